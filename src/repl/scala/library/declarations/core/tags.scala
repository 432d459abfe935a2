// The compiler supplies these tags, each as a RuntimeType.
package scala.reflect {
  @static("scala.reflect.TagOps") trait ClassTag[T] {
    def runtimeClass: Class[_]
    def unapply(value: Any): Option[T]
  }

  @missing object ClassTag

  trait Manifest[T] extends ClassTag[T]
}

package scala {
  package object reflect {
    def classTag[T](implicit tag: ClassTag[T]): ClassTag[T]
  }
}

package scala.reflect.runtime {
  object universe {
    trait TypeTag[T] {
      def tpe: Type
    }
    trait Type {
      def =:=(that: Type): Boolean
      @missing def <:<
      @missing def decls
      @missing def members
      @missing def typeArgs
      @missing def typeSymbol
    }
    def typeTag[T](implicit tag: TypeTag[T]): TypeTag[T]
    def typeOf[T](implicit tag: TypeTag[T]): Type
    @missing def runtimeMirror
  }
}
