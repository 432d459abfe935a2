import { registerObject } from '../../values/class-registry.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { runtimeTypeOf, type JavaClass } from '../scala-values.js';
import { fromDataType } from '../types/data-types.js';
import type { StructType } from '../types/struct-type.js';
import { isNullable, tupleCodec, typeOf } from './codec.js';
import { Encoder } from './encoder.js';
import { SERIALIZED } from './leaves.js';
import { beanCodec, codecOf, leafCodec } from './reflection.js';

const LEAF_ENCODERS = {
  BOOLEAN: 'java.lang.Boolean',
  BYTE: 'java.lang.Byte',
  SHORT: 'java.lang.Short',
  INT: 'java.lang.Integer',
  LONG: 'java.lang.Long',
  FLOAT: 'java.lang.Float',
  DOUBLE: 'java.lang.Double',
  STRING: 'java.lang.String',
  DECIMAL: 'java.math.BigDecimal',
  DATE: 'java.sql.Date',
  LOCALDATE: 'java.time.LocalDate',
  LOCALDATETIME: 'java.time.LocalDateTime',
  TIMESTAMP: 'java.sql.Timestamp',
  INSTANT: 'java.time.Instant',
  BINARY: '[B',
  DURATION: 'java.time.Duration',
  PERIOD: 'java.time.Period',
  scalaBoolean: 'scala.Boolean',
  scalaByte: 'scala.Byte',
  scalaShort: 'scala.Short',
  scalaInt: 'scala.Int',
  scalaLong: 'scala.Long',
  scalaFloat: 'scala.Float',
  scalaDouble: 'scala.Double',
};

/** A method for each name, which gives the encoder of that name's class. */
export function leafEncoders(
  classes: Readonly<Record<string, string>>,
): Record<string, () => Encoder> {
  return Object.fromEntries(
    Object.entries(classes).map(([name, className]) => [name, () => Encoder.ofLeaf(className)]),
  );
}

export function tupleEncoder(encoders: readonly Encoder[]): Encoder {
  return new Encoder(tupleCodec(encoders.map(({ codec }) => codec)));
}

export function beanEncoder(beanClass: JavaClass): Encoder {
  return new Encoder(beanCodec(runtimeTypeOf(beanClass)));
}

function serializing(type: RuntimeType | { getName(): string }): Encoder {
  const className = 'getName' in type ? type.getName() : type.name;
  const text = `TransformingEncoder(${className},BinaryEncoder,<function0>,false)`;
  return new Encoder(leafCodec(SERIALIZED), text);
}

const row = (schema: StructType): Encoder => Encoder.ofRows(schema.type);

registerObject('org.apache.spark.sql.Encoders', {
  ...leafEncoders(LEAF_ENCODERS),
  product: (type: RuntimeType) => Encoder.of(type),
  tuple(...encoders: Encoder[]) {
    const tuple = tupleEncoder(encoders);
    return new Encoder(tuple.codec, tuple.toString().replace('List(', 'ArraySeq('));
  },
  bean: beanEncoder,
  kryo: serializing,
  javaSerialization: serializing,
  row,
});
registerObject('org.apache.spark.sql.catalyst.ScalaReflection', {
  schemaFor(type: RuntimeType) {
    const codec = codecOf(type);
    return { dataType: fromDataType(typeOf(codec)), nullable: isNullable(codec) };
  },
});
registerObject('org.apache.spark.sql.catalyst.encoders.RowEncoder', { apply: row });
registerObject('org.apache.spark.sql.catalyst.encoders.ExpressionEncoder', {
  apply: (type: RuntimeType) => Encoder.of(type).asExpressionEncoder(),
  row: (schema: StructType) => row(schema).asExpressionEncoder(),
});
