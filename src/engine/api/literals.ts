import { sparkError, SparkRuntimeException } from '../errors/spark-errors.js';
import { digitCount } from '../sql/functions/casts/decimal-math.js';
import { checkedDecimal } from '../sql/parser/data-types.js';
import { literal, textLiteral } from '../sql/parser/expressions/nodes.js';
import type { UnresolvedLiteral } from '../sql/plan/unresolved-expression.js';
import { arrayType, BINARY, NULL, STRING, type DataType } from '../sql/types/data-type.js';
import { JavaBigDecimal, ScalaBigDecimal } from '../values/big-numbers/index.js';
import { BoxedByte, BoxedChar } from '../values/boxes.js';
import { ArraySeq, MutableSeq } from '../values/collections/index.js';
import { classNameOf, toText } from '../values/to-text.js';
import { codecOfDataType } from './encoders/codec.js';
import { encoderOf } from './encoders/encode.js';
import { LEAVES } from './encoders/leaves.js';
import { SparkDecimal } from './types/decimal.js';

function decimalTypeOf(value: JavaBigDecimal): DataType {
  const scale = Math.max(value.scale(), 0);
  const digits = digitCount(value.unscaled) + scale - value.scale();
  return checkedDecimal(Math.max(digits, scale), scale);
}

function isArrayLike(value: unknown): value is Iterable<unknown> {
  if (Array.isArray(value) || value instanceof ArraySeq) return true;
  return value instanceof MutableSeq && value.className() === 'ArraySeq';
}

function elementTypeOf(elements: readonly unknown[]): DataType {
  const sample = elements.find((element) => element !== null);
  if (sample === undefined) return STRING;
  const type = typeOfValue(sample);
  return type.kind === 'decimal' ? checkedDecimal(38, 18) : type;
}

function typeOfValue(value: unknown): DataType {
  if (value === null) return NULL;
  if (value instanceof ScalaBigDecimal) return decimalTypeOf(value.bigDecimal);
  if (value instanceof SparkDecimal) return checkedDecimal(value.precision(), value.scale());
  if (value instanceof JavaBigDecimal) return decimalTypeOf(value);
  if (Array.isArray(value) && value[0] instanceof BoxedByte) return BINARY;
  if (isArrayLike(value)) return arrayType(elementTypeOf([...value]));
  const className = classNameOf(value);
  const leaf = /BigInt/.test(className) ? undefined : LEAVES.get(className);
  if (leaf) return leaf.type;
  const message = `lit cannot take ${toText(value)}, a ${className}. For collections and case classes use typedLit.`;
  throw sparkError(SparkRuntimeException, 'UNSUPPORTED_FEATURE.LITERAL_TYPE', message);
}

/** The literal that `lit` makes of a generic Scala value. */
export function literalOf(value: unknown): UnresolvedLiteral {
  if (typeof value === 'string' || value instanceof BoxedChar) return textLiteral(toText(value));
  const type = typeOfValue(value);
  return literal(encoderOf(codecOfDataType(type))(value), type);
}
