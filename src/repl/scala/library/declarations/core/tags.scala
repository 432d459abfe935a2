// The compiler supplies these tags, each as a RuntimeType.
package scala.reflect {
  @static("scala.reflect.TagOps") trait ClassTag[T] {
    def runtimeClass: Class[_]
    def unapply(value: Any): Option[T]
  }

  trait Manifest[T] extends ClassTag[T]

}

package scala.reflect.runtime {
  object universe {
    trait TypeTag[T]
    @missing def typeOf
    @missing def runtimeMirror
  }
}
