/** The vector of Spark's ML library, which the libsvm format reads: a struct with a name of its own. */
import { doubleToText } from '../../values/to-text.js';
import * as types from './data-type.js';
import type { DataType, StructType } from './data-type.js';

export const [SPARSE, DENSE] = [0, 1];

export type VectorDatum = [
  kind: number,
  size: number | null,
  indices: number[] | null,
  values: number[],
];

export const VECTOR_CLASS = 'org.apache.spark.ml.linalg.VectorUDT';

export const VECTOR: StructType = {
  ...types.structType([
    types.structField('type', types.BYTE, false),
    types.structField('size', types.INT),
    types.structField('indices', types.arrayType(types.INT, false)),
    types.structField('values', types.arrayType(types.DOUBLE, false)),
  ]),
  userType: 'vector',
};

export function isVector(type: DataType | undefined): boolean {
  return type?.kind === 'struct' && type.userType === 'vector';
}

export function vectorToText([kind, size, indices, values]: VectorDatum): string {
  const numbers = `[${values.map((value) => doubleToText(value))}]`;
  return kind === DENSE ? numbers : `(${size},[${indices}],${numbers})`;
}
