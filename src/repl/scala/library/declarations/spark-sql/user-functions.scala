package org.apache.spark.sql {
  import org.apache.spark.sql.api.java._
  import org.apache.spark.sql.expressions.{UserDefinedAggregateFunction, UserDefinedFunction}
  import org.apache.spark.sql.types.DataType
  import scala.reflect.runtime.universe.TypeTag

  abstract class UDFRegistration {
    /** Makes a function callable from SQL under a name. */
    def register(name: String, udf: UserDefinedFunction): UserDefinedFunction
    @js("registerAggregate") def register(name: String, udaf: UserDefinedAggregateFunction): UserDefinedAggregateFunction
    @js("registerTyped") def register[RT: TypeTag](name: String, func: () => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag](name: String, func: A1 => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag](name: String, func: (A1, A2) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag](name: String, func: (A1, A2, A3) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag](name: String, func: (A1, A2, A3, A4) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag](name: String, func: (A1, A2, A3, A4, A5) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6, A7) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6, A7, A8) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6, A7, A8, A9) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag, A10: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6, A7, A8, A9, A10) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag, A10: TypeTag, A11: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11) => RT): UserDefinedFunction
    @js("registerTyped") def register[RT: TypeTag, A1: TypeTag, A2: TypeTag, A3: TypeTag, A4: TypeTag, A5: TypeTag, A6: TypeTag, A7: TypeTag, A8: TypeTag, A9: TypeTag, A10: TypeTag, A11: TypeTag, A12: TypeTag](name: String, func: (A1, A2, A3, A4, A5, A6, A7, A8, A9, A10, A11, A12) => RT): UserDefinedFunction
    @js("registerJava") def register(name: String, f: UDF0[_], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF1[_, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF2[_, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF3[_, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF4[_, _, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF5[_, _, _, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF6[_, _, _, _, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF7[_, _, _, _, _, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF8[_, _, _, _, _, _, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF9[_, _, _, _, _, _, _, _, _, _], returnType: DataType): Unit
    @js("registerJava") def register(name: String, f: UDF10[_, _, _, _, _, _, _, _, _, _, _], returnType: DataType): Unit
    @missing def registerJava
  }
}

package org.apache.spark.sql.expressions {
  import org.apache.spark.sql.{Column, Encoder, Row, TypedColumn}
  import org.apache.spark.sql.types.{DataType, StructType}

  abstract class UserDefinedFunction extends Serializable {
    /** Calls the function on columns. */
    def apply(exprs: Column*): Column
    def name: String
    def nullable: Boolean
    def deterministic: Boolean
    def withName(name: String): UserDefinedFunction
    def asNonNullable(): UserDefinedFunction
    def asNondeterministic(): UserDefinedFunction
  }

  abstract class Aggregator[-IN, BUF, OUT] extends Serializable {
    @abstract def zero: BUF
    @abstract def reduce(b: BUF, a: IN): BUF
    @abstract def merge(b1: BUF, b2: BUF): BUF
    @abstract def finish(reduction: BUF): OUT
    @abstract def bufferEncoder: Encoder[BUF]
    @abstract def outputEncoder: Encoder[OUT]
    /** This aggregator as a column that reads a Dataset's whole rows. */
    def toColumn: TypedColumn[IN, OUT]
  }

  abstract class UserDefinedAggregateFunction extends Serializable {
    @abstract def inputSchema: StructType
    @abstract def bufferSchema: StructType
    @abstract def dataType: DataType
    @abstract def deterministic: Boolean
    @abstract def initialize(buffer: MutableAggregationBuffer): Unit
    @abstract def update(buffer: MutableAggregationBuffer, input: Row): Unit
    @abstract def merge(buffer1: MutableAggregationBuffer, buffer2: Row): Unit
    @abstract def evaluate(buffer: Row): Any
    def apply(exprs: Column*): Column
    def distinct(exprs: Column*): Column
  }

  abstract class MutableAggregationBuffer extends Row {
    def update(i: Int, value: Any): Unit
  }
}

package org.apache.spark.sql.api.java {
  trait UDF0[R] extends Serializable { @abstract def call(): R }
  trait UDF1[T1, R] extends Serializable { @abstract def call(t1: T1): R }
  trait UDF2[T1, T2, R] extends Serializable { @abstract def call(t1: T1, t2: T2): R }
  trait UDF3[T1, T2, T3, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3): R }
  trait UDF4[T1, T2, T3, T4, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4): R }
  trait UDF5[T1, T2, T3, T4, T5, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4, t5: T5): R }
  trait UDF6[T1, T2, T3, T4, T5, T6, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4, t5: T5, t6: T6): R }
  trait UDF7[T1, T2, T3, T4, T5, T6, T7, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4, t5: T5, t6: T6, t7: T7): R }
  trait UDF8[T1, T2, T3, T4, T5, T6, T7, T8, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4, t5: T5, t6: T6, t7: T7, t8: T8): R }
  trait UDF9[T1, T2, T3, T4, T5, T6, T7, T8, T9, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4, t5: T5, t6: T6, t7: T7, t8: T8, t9: T9): R }
  trait UDF10[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, R] extends Serializable { @abstract def call(t1: T1, t2: T2, t3: T3, t4: T4, t5: T5, t6: T6, t7: T7, t8: T8, t9: T9, t10: T10): R }
}

package org.apache.spark.api.java.function {
  trait FilterFunction[T] extends Serializable { @abstract def call(value: T): Boolean }
  trait FlatMapFunction[T, R] extends Serializable { @abstract def call(t: T): _root_.java.util.Iterator[R] }
  trait ForeachFunction[T] extends Serializable { @abstract def call(t: T): Unit }
  trait MapFunction[T, U] extends Serializable { @abstract def call(value: T): U }
  trait ReduceFunction[T] extends Serializable { @abstract def call(v1: T, v2: T): T }
}
