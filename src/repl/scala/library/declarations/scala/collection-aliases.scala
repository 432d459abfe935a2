package scala {
  object #:: {
    def unapply[A](s: scala.collection.immutable.LinearSeq[A]): Option[(A, s.Self)]
  }
}

package scala.collection {
  package object mutable {
    type WrappedArray[A] = ArraySeq[A]
    val WrappedArray = scala.collection.mutable.ArraySeq
    type ArrayStack[A] = Stack[A]
    val ArrayStack = scala.collection.mutable.Stack
  }
}
