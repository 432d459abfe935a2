package scala.collection.parallel

import scala.collection.SeqOps

object CollectionConverters {
  @static("scala.collection.parallel.CollectionConverters") implicit class SeqIsParallelizable[A](coll: scala.collection.Seq[A]) {
    def par: immutable.ParSeq[A]
  }
  @static("scala.collection.parallel.CollectionConverters") implicit class VectorIsParallelizable[A](coll: Vector[A]) {
    def par: immutable.ParVector[A]
  }
  @static("scala.collection.parallel.CollectionConverters") implicit class ArrayIsParallelizable[A](coll: Array[A]) {
    def par: mutable.ParArray[A]
  }
  @static("scala.collection.parallel.CollectionConverters") implicit class SetIsParallelizable[A](coll: scala.collection.Set[A]) {
    @missing def par
  }
  @static("scala.collection.parallel.CollectionConverters") implicit class MapIsParallelizable[K, V](coll: scala.collection.Map[K, V]) {
    @missing def par
  }
}

@missing class ForkJoinTaskSupport

package immutable {
  sealed trait ParSeq[+A] extends IterableOnce[A] with SeqOps[A] {
    type CC[B] = ParSeq[B]
    def seq: Seq[A]
    @missing def tasksupport
  }
  final class ParVector[+A] private () extends ParSeq[A] {
    type CC[B] = ParVector[B]
    def seq: Vector[A]
  }
}

package mutable {
  final class ParArray[A] private () extends IterableOnce[A] with SeqOps[A] {
    type CC[B] = ParArray[B]
    def seq: scala.collection.mutable.ArraySeq[A]
    @missing def tasksupport
  }
}
