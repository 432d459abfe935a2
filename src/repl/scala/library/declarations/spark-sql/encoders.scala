package org.apache.spark.sql {
  import org.apache.spark.rdd.RDD
  import org.apache.spark.sql.types.StructType
  import scala.reflect.ClassTag
  import scala.reflect.runtime.universe.TypeTag

  trait Encoder[T] extends Serializable {
    /** The columns that a Dataset of this type has. */
    def schema: StructType
    @missing def clsTag
  }

  object Encoders {
    def BOOLEAN: Encoder[java.lang.Boolean]
    def BYTE: Encoder[java.lang.Byte]
    def SHORT: Encoder[java.lang.Short]
    def INT: Encoder[java.lang.Integer]
    def LONG: Encoder[java.lang.Long]
    def FLOAT: Encoder[java.lang.Float]
    def DOUBLE: Encoder[java.lang.Double]
    def STRING: Encoder[String]
    def DECIMAL: Encoder[java.math.BigDecimal]
    def DATE: Encoder[java.sql.Date]
    def LOCALDATE: Encoder[java.time.LocalDate]
    def LOCALDATETIME: Encoder[java.time.LocalDateTime]
    def TIMESTAMP: Encoder[java.sql.Timestamp]
    def INSTANT: Encoder[java.time.Instant]
    def BINARY: Encoder[Array[Byte]]
    def DURATION: Encoder[java.time.Duration]
    def PERIOD: Encoder[java.time.Period]
    def scalaInt: Encoder[Int]
    def scalaLong: Encoder[Long]
    def scalaDouble: Encoder[Double]
    def scalaFloat: Encoder[Float]
    def scalaByte: Encoder[Byte]
    def scalaShort: Encoder[Short]
    def scalaBoolean: Encoder[Boolean]
    /** The encoder of a case class or a tuple. */
    def product[T <: Product: TypeTag]: Encoder[T]
    /** The encoder of a class with getters and setters. */
    def bean[T](beanClass: Class[T]): Encoder[T]
    /** The encoder of Rows of a schema. */
    def row(schema: StructType): Encoder[Row]
    /** Stores each value whole, in one binary column. */
    def kryo[T: ClassTag]: Encoder[T]
    def kryo[T](clazz: Class[T]): Encoder[T]
    def javaSerialization[T: ClassTag]: Encoder[T]
    def javaSerialization[T](clazz: Class[T]): Encoder[T]
    def tuple[T1, T2](e1: Encoder[T1], e2: Encoder[T2]): Encoder[(T1, T2)]
    def tuple[T1, T2, T3](e1: Encoder[T1], e2: Encoder[T2], e3: Encoder[T3]): Encoder[(T1, T2, T3)]
    def tuple[T1, T2, T3, T4](e1: Encoder[T1], e2: Encoder[T2], e3: Encoder[T3], e4: Encoder[T4]): Encoder[(T1, T2, T3, T4)]
    def tuple[T1, T2, T3, T4, T5](e1: Encoder[T1], e2: Encoder[T2], e3: Encoder[T3], e4: Encoder[T4], e5: Encoder[T5]): Encoder[(T1, T2, T3, T4, T5)]

    @missing def CHAR
    @missing def VARCHAR
    @missing def LOCALTIME
    @missing def GEOGRAPHY
    @missing def GEOMETRY
    @missing def udt
  }

  trait LowPrioritySQLImplicits {
    @js("derivedEncoder") implicit def newProductEncoder[T <: Product: TypeTag]: Encoder[T]
  }

  abstract class SQLImplicits extends LowPrioritySQLImplicits with Serializable {
    implicit def StringToColumn(sc: StringContext): StringToColumn
    implicit def symbolToColumn(s: Symbol): ColumnName
    @js("toDatasetHolder") implicit def localSeqToDatasetHolder[T: Encoder](s: Seq[T]): DatasetHolder[T]
    @js("toDatasetHolder") implicit def rddToDatasetHolder[T: Encoder](rdd: RDD[T]): DatasetHolder[T]

    implicit def newIntEncoder: Encoder[Int]
    implicit def newLongEncoder: Encoder[Long]
    implicit def newDoubleEncoder: Encoder[Double]
    implicit def newFloatEncoder: Encoder[Float]
    implicit def newByteEncoder: Encoder[Byte]
    implicit def newShortEncoder: Encoder[Short]
    implicit def newBooleanEncoder: Encoder[Boolean]
    implicit def newStringEncoder: Encoder[String]
    implicit def newBoxedIntEncoder: Encoder[java.lang.Integer]
    implicit def newBoxedLongEncoder: Encoder[java.lang.Long]
    implicit def newBoxedDoubleEncoder: Encoder[java.lang.Double]
    implicit def newBoxedFloatEncoder: Encoder[java.lang.Float]
    implicit def newBoxedByteEncoder: Encoder[java.lang.Byte]
    implicit def newBoxedShortEncoder: Encoder[java.lang.Short]
    implicit def newBoxedBooleanEncoder: Encoder[java.lang.Boolean]
    implicit def newJavaDecimalEncoder: Encoder[java.math.BigDecimal]
    implicit def newScalaDecimalEncoder: Encoder[scala.math.BigDecimal]
    implicit def newDateEncoder: Encoder[java.sql.Date]
    implicit def newLocalDateEncoder: Encoder[java.time.LocalDate]
    implicit def newLocalDateTimeEncoder: Encoder[java.time.LocalDateTime]
    implicit def newTimeStampEncoder: Encoder[java.sql.Timestamp]
    implicit def newInstantEncoder: Encoder[java.time.Instant]
    implicit def newDurationEncoder: Encoder[java.time.Duration]
    implicit def newPeriodEncoder: Encoder[java.time.Period]
    implicit def newIntArrayEncoder: Encoder[Array[Int]]
    implicit def newLongArrayEncoder: Encoder[Array[Long]]
    implicit def newDoubleArrayEncoder: Encoder[Array[Double]]
    implicit def newFloatArrayEncoder: Encoder[Array[Float]]
    implicit def newByteArrayEncoder: Encoder[Array[Byte]]
    implicit def newShortArrayEncoder: Encoder[Array[Short]]
    implicit def newBooleanArrayEncoder: Encoder[Array[Boolean]]
    implicit def newStringArrayEncoder: Encoder[Array[String]]
    implicit def newProductArrayEncoder[A <: Product: TypeTag]: Encoder[Array[A]]
    @js("derivedEncoder") implicit def newSequenceEncoder[T <: scala.collection.Seq[_]: TypeTag]: Encoder[T]
    @js("derivedEncoder") implicit def newMapEncoder[T <: scala.collection.Map[_, _]: TypeTag]: Encoder[T]
    @js("derivedEncoder") implicit def newSetEncoder[T <: scala.collection.Set[_]: TypeTag]: Encoder[T]
  }

  abstract class StringToColumn {
    /** The column of that name. */
    def $(args: Any*): ColumnName
  }
}

package org.apache.spark.sql.catalyst.encoders {
  import org.apache.spark.sql.{Encoder, Row}
  import org.apache.spark.sql.types.StructType
  import scala.reflect.runtime.universe.TypeTag

  object RowEncoder {
    def apply(schema: StructType): Encoder[Row]
    @js("apply") def encoderFor(schema: StructType): Encoder[Row]
  }

  sealed trait ExpressionEncoder[T] extends Encoder[T]
  object ExpressionEncoder {
    def apply[T: TypeTag](): ExpressionEncoder[T]
    @js("row") def apply(schema: StructType): ExpressionEncoder[Row]
  }
}

package org.apache.spark.sql.catalyst {
  object ScalaReflection {
    /** The SQL type of a Scala type. */
    def schemaFor[T: scala.reflect.runtime.universe.TypeTag]: Schema
    @field abstract class Schema(val dataType: org.apache.spark.sql.types.DataType, val nullable: Boolean)
  }
}
