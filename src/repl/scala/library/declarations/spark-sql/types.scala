package org.apache.spark.sql.types

abstract class DataType extends Serializable {
  /** The name that printSchema shows. */
  def typeName: String
  /** The short form, such as array<int>. */
  def simpleString: String
  def catalogString: String
  /** The type as SQL writes it. */
  def sql: String
  def json: String
  def prettyJson: String
  def defaultSize: Int
  def sameType(other: DataType): Boolean
}

object DataType {
  def fromJson(json: String): DataType
  def fromDDL(ddl: String): DataType
  def equalsIgnoreNullability(left: DataType, right: DataType): Boolean
  def equalsStructurally(from: DataType, to: DataType, ignoreNullability: Boolean = default): Boolean
}

@hidden abstract class AtomicType extends DataType
abstract class NumericType extends AtomicType
@hidden abstract class IntegralType extends NumericType

abstract class NullType extends DataType
object NullType extends NullType
abstract class BooleanType extends AtomicType
object BooleanType extends BooleanType
abstract class ByteType extends IntegralType
object ByteType extends ByteType
abstract class ShortType extends IntegralType
object ShortType extends ShortType
abstract class IntegerType extends IntegralType
object IntegerType extends IntegerType
abstract class LongType extends IntegralType
object LongType extends LongType
abstract class FloatType extends NumericType
object FloatType extends FloatType
abstract class DoubleType extends NumericType
object DoubleType extends DoubleType
abstract class StringType extends AtomicType
object StringType extends StringType
abstract class BinaryType extends AtomicType
object BinaryType extends BinaryType
abstract class DateType extends AtomicType
object DateType extends DateType
abstract class TimestampType extends AtomicType
object TimestampType extends TimestampType
abstract class TimestampNTZType extends AtomicType
object TimestampNTZType extends TimestampNTZType
abstract class CalendarIntervalType extends DataType
object CalendarIntervalType extends CalendarIntervalType

class DecimalType(val precision: Int, val scale: Int) extends NumericType {
  def this()
  def this(precision: Int)
}

object DecimalType {
  def apply(precision: Int, scale: Int): DecimalType
  def unapply(t: DataType): Boolean
  val SYSTEM_DEFAULT: DecimalType
  val USER_DEFAULT: DecimalType
  val MAX_PRECISION: Int
  val MAX_SCALE: Int
}

case class CharType(length: Int) extends AtomicType
case class VarcharType(length: Int) extends AtomicType
case class ArrayType(elementType: DataType, containsNull: Boolean = default) extends DataType
case class MapType(keyType: DataType, valueType: DataType, valueContainsNull: Boolean = default) extends DataType

class YearMonthIntervalType(val startField: Byte, val endField: Byte) extends AtomicType

object YearMonthIntervalType {
  def apply(): YearMonthIntervalType
  def apply(field: Byte): YearMonthIntervalType
  def apply(startField: Byte, endField: Byte): YearMonthIntervalType
  val YEAR: Byte
  val MONTH: Byte
}

class DayTimeIntervalType(val startField: Byte, val endField: Byte) extends AtomicType

object DayTimeIntervalType {
  def apply(): DayTimeIntervalType
  def apply(field: Byte): DayTimeIntervalType
  def apply(startField: Byte, endField: Byte): DayTimeIntervalType
  val DAY: Byte
  val HOUR: Byte
  val MINUTE: Byte
  val SECOND: Byte
}

case class StructField(@field name: String, @field dataType: DataType, @field nullable: Boolean = default, @field metadata: Metadata = default) {
  def withComment(comment: String): StructField
  def clearComment(): StructField
  def getComment(): Option[String]
  def toDDL: String
  @missing def getCurrentDefaultValue
  @missing def withCurrentDefaultValue
}

class StructType(val fields: Array[StructField]) extends DataType with Seq[StructField] {
  def this()
  def fieldNames: Array[String]
  @js("fieldNames") def names: Array[String]
  def fieldIndex(name: String): Int
  /** The field of that name. */
  @js("named") def apply(name: String): StructField
  @js("subset") def apply(names: Set[String]): StructType
  /** This schema with one more field. */
  def add(field: StructField): StructType
  def add(name: String, dataType: DataType): StructType
  def add(name: String, dataType: DataType, nullable: Boolean): StructType
  def add(name: String, dataType: DataType, nullable: Boolean, metadata: Metadata): StructType
  def add(name: String, dataType: DataType, nullable: Boolean, comment: String): StructType
  def add(name: String, dataType: String): StructType
  def add(name: String, dataType: String, nullable: Boolean): StructType
  def add(name: String, dataType: String, nullable: Boolean, metadata: Metadata): StructType
  def add(name: String, dataType: String, nullable: Boolean, comment: String): StructType
  /** The fields as CREATE TABLE lists them. */
  def toDDL: String
  /** The text that printSchema prints. */
  def treeString: String
  def treeString(maxDepth: Int): String
  def printTreeString(): Unit
}

object StructType {
  def apply(fields: Array[StructField]): StructType
  def apply(fields: Seq[StructField]): StructType
  def apply(fields: java.util.List[StructField]): StructType
  def unapply(struct: StructType): Option[Array[StructField]]
  /** Reads a schema such as "a INT, b STRING". */
  def fromDDL(ddl: String): StructType
}

object DataTypes {
  val NullType: DataType
  val BooleanType: DataType
  val ByteType: DataType
  val ShortType: DataType
  val IntegerType: DataType
  val LongType: DataType
  val FloatType: DataType
  val DoubleType: DataType
  val StringType: DataType
  val BinaryType: DataType
  val DateType: DataType
  val TimestampType: DataType
  val TimestampNTZType: DataType
  val CalendarIntervalType: DataType
  def createArrayType(elementType: DataType): ArrayType
  def createArrayType(elementType: DataType, containsNull: Boolean): ArrayType
  def createMapType(keyType: DataType, valueType: DataType): MapType
  def createMapType(keyType: DataType, valueType: DataType, valueContainsNull: Boolean): MapType
  def createDecimalType(): DecimalType
  def createDecimalType(precision: Int, scale: Int): DecimalType
  def createCharType(length: Int): CharType
  def createVarcharType(length: Int): VarcharType
  def createYearMonthIntervalType(): YearMonthIntervalType
  def createYearMonthIntervalType(startField: Byte, endField: Byte): YearMonthIntervalType
  def createDayTimeIntervalType(): DayTimeIntervalType
  def createDayTimeIntervalType(startField: Byte, endField: Byte): DayTimeIntervalType
  def createStructField(name: String, dataType: DataType, nullable: Boolean): StructField
  def createStructField(name: String, dataType: DataType, nullable: Boolean, metadata: Metadata): StructField
  def createStructType(fields: Array[StructField]): StructType
  def createStructType(fields: java.util.List[StructField]): StructType
}

abstract class Metadata extends Serializable {
  def contains(key: String): Boolean
  def isEmpty: Boolean
  def json: String
  def getLong(key: String): Long
  def getLongArray(key: String): Array[Long]
  @js("get") def getDouble(key: String): Double
  def getDoubleArray(key: String): Array[Double]
  @js("get") def getBoolean(key: String): Boolean
  @js("get") def getBooleanArray(key: String): Array[Boolean]
  @js("get") def getString(key: String): String
  @js("get") def getStringArray(key: String): Array[String]
  def getMetadata(key: String): Metadata
  def getMetadataArray(key: String): Array[Metadata]
}

object Metadata {
  def empty: Metadata
  def fromJson(json: String): Metadata
}

class MetadataBuilder {
  def withMetadata(metadata: Metadata): MetadataBuilder
  @js("put") def putNull(key: String): MetadataBuilder
  @js("put") def putLong(key: String, value: Long): MetadataBuilder
  @js("put") def putLongArray(key: String, value: Array[Long]): MetadataBuilder
  @js("put") def putDouble(key: String, value: Double): MetadataBuilder
  @js("put") def putDoubleArray(key: String, value: Array[Double]): MetadataBuilder
  @js("put") def putBoolean(key: String, value: Boolean): MetadataBuilder
  @js("put") def putBooleanArray(key: String, value: Array[Boolean]): MetadataBuilder
  @js("put") def putString(key: String, value: String): MetadataBuilder
  @js("put") def putStringArray(key: String, value: Array[String]): MetadataBuilder
  @js("put") def putMetadata(key: String, value: Metadata): MetadataBuilder
  @js("put") def putMetadataArray(key: String, value: Array[Metadata]): MetadataBuilder
  def remove(key: String): MetadataBuilder
  def build(): Metadata
}

final class Decimal private () extends Serializable {
  def precision: Int
  def scale: Int
  def toBigDecimal: BigDecimal
  def toJavaBigDecimal: java.math.BigDecimal
  def toDouble: Double
  def toLong: Long
  def toInt: Int
  @missing val +, -, *, /, abs, ceil, changePrecision, compare, floor, isZero, set, toUnscaledLong: Nothing
}

object Decimal {
  def apply(value: BigDecimal): Decimal
  def apply(value: java.math.BigDecimal): Decimal
  def apply(value: BigDecimal, precision: Int, scale: Int): Decimal
  def apply(value: java.math.BigDecimal, precision: Int, scale: Int): Decimal
  @js("ofText") def apply(value: String): Decimal
  @js("ofDouble") def apply(value: Double): Decimal
  @js("ofInt") def apply(value: Int): Decimal
  @js("ofLong") def apply(value: Long): Decimal
  @js("ofLong") def apply(unscaled: Long, precision: Int, scale: Int): Decimal
}

@missing class TimeType
@missing class UserDefinedType
@missing object VariantType
