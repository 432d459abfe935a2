package scala.jdk {
  import java.{lang => jl, util => ju}
  import scala.collection.mutable

  @hidden trait GeneralConverters {
    @static("scala.jdk.Converters") implicit class IterableHasAsJava[A](i: Iterable[A]) {
      def asJava: jl.Iterable[A]
      def asJavaCollection: ju.Collection[A]
    }
    @static("scala.jdk.Converters") implicit class IterableHasAsScala[A](i: jl.Iterable[A]) {
      def asScala: Iterable[A]
    }
  }

  @hidden trait Converters extends GeneralConverters {
    @static("scala.jdk.Converters") implicit class IteratorHasAsJava[A](i: Iterator[A]) {
      def asJava: ju.Iterator[A]
      @js("asJava") def asJavaEnumeration: ju.Enumeration[A]
    }
    @static("scala.jdk.Converters") implicit class SeqHasAsJava[A](s: scala.collection.Seq[A]) {
      def asJava: ju.List[A]
    }
    @static("scala.jdk.Converters") implicit class SetHasAsJava[A](s: scala.collection.Set[A]) {
      def asJava: ju.Set[A]
    }
    @static("scala.jdk.Converters") implicit class MapHasAsJava[K, V](m: scala.collection.Map[K, V]) {
      def asJava: ju.Map[K, V]
    }
    @static("scala.jdk.Converters") implicit class IteratorHasAsScala[A](i: ju.Iterator[A]) {
      def asScala: Iterator[A]
    }
    @static("scala.jdk.Converters") implicit class EnumerationHasAsScala[A](e: ju.Enumeration[A]) {
      def asScala: Iterator[A]
    }
    @static("scala.jdk.Converters") implicit class ListHasAsScala[A](l: ju.List[A]) {
      def asScala: mutable.Buffer[A]
    }
    @static("scala.jdk.Converters") implicit class SetHasAsScala[A](s: ju.Set[A]) {
      def asScala: mutable.Set[A]
    }
    @static("scala.jdk.Converters") implicit class MapHasAsScala[K, V](m: ju.Map[K, V]) {
      def asScala: mutable.Map[K, V]
    }
    @static("scala.jdk.Converters") implicit class PropertiesHasAsScala(p: ju.Properties) {
      def asScala: mutable.Map[String, String]
    }
  }

  object CollectionConverters extends Converters

  object OptionConverters {
    @static("scala.jdk.Converters") implicit class RichOptional[A](o: ju.Optional[A]) {
      def toScala: Option[A]
    }
    @static("scala.jdk.Converters") implicit class RichOption[A](o: Option[A]) {
      def toJava: ju.Optional[A]
    }
  }

  object StreamConverters {
    @static("scala.jdk.StreamOps") implicit class StreamHasToScala[A](stream: ju.stream.Stream[A]) {
      def toScala(factory: scala.collection.IterableFactory): factory.CC[A]
    }
  }

  package javaapi {
    object CollectionConverters {
      def asScala[A](l: ju.List[A]): mutable.Buffer[A]
      def asScala[A](i: ju.Iterator[A]): Iterator[A]
      def asScala[A](s: ju.Set[A]): mutable.Set[A]
      def asScala[K, V](m: ju.Map[K, V]): mutable.Map[K, V]
      def asJava[A](s: scala.collection.Seq[A]): ju.List[A]
      def asJava[A](i: Iterator[A]): ju.Iterator[A]
      def asJava[A](s: scala.collection.Set[A]): ju.Set[A]
      def asJava[K, V](m: scala.collection.Map[K, V]): ju.Map[K, V]
    }
  }
}

package scala.collection {
  import java.{lang => jl, util => ju}

  object JavaConverters extends scala.jdk.Converters {
    @js("asScala") def asScalaBuffer[A](l: ju.List[A]): mutable.Buffer[A]
    @js("asScala") def asScalaIterator[A](i: ju.Iterator[A]): Iterator[A]
    @js("asScala") def asScalaSet[A](s: ju.Set[A]): mutable.Set[A]
    @js("asScala") def iterableAsScalaIterable[A](i: jl.Iterable[A]): Iterable[A]
    @js("asScala") def collectionAsScalaIterable[A](c: ju.Collection[A]): Iterable[A]
    @js("asScala") def mapAsScalaMap[K, V](m: ju.Map[K, V]): mutable.Map[K, V]
    @js("asJava") def asJavaIterator[A](i: Iterator[A]): ju.Iterator[A]
    @js("asJava") def asJavaIterable[A](i: Iterable[A]): jl.Iterable[A]
    def asJavaCollection[A](i: Iterable[A]): ju.Collection[A]
    @js("asJava") def seqAsJavaList[A](s: Seq[A]): ju.List[A]
    @js("asJava") def bufferAsJavaList[A](b: mutable.Buffer[A]): ju.List[A]
    @js("asJava") def setAsJavaSet[A](s: Set[A]): ju.Set[A]
    @js("asJava") def mapAsJavaMap[K, V](m: Map[K, V]): ju.Map[K, V]
  }
}
