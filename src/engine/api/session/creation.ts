/** The ways to make a Dataset from Scala values. */
import { RDD } from '../../rdd/rdd.js';
import type { UnresolvedRelation } from '../../sql/plan/unresolved-relation.js';
import { structType } from '../../sql/types/data-type.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { Dataset } from '../dataset.js';
import { Encoder } from '../encoders/encoder.js';
import { beanEncoder } from '../encoders/encoders-object.js';
import type { JavaClass } from '../scala-values.js';
import type { SparkSession } from '../spark-session.js';
import type { StructType } from '../types/struct-type.js';
import { RddSource } from './rdd-source.js';

export type Values = Iterable<unknown> | RDD;

function relationOf(values: Values, encoder: Encoder): UnresolvedRelation {
  if (values instanceof RDD) return { kind: 'source', source: new RddSource(values, encoder) };
  return { kind: 'local', schema: encoder.columns, rows: Array.from(values, encoder.writer()) };
}

export function createDataset(session: SparkSession, values: Values, encoder: Encoder): Dataset {
  return session.dataFrame(relationOf(values, encoder)).as(encoder);
}

export function emptyDataset(session: SparkSession, encoder: Encoder): Dataset {
  return createDataset(session, [], encoder);
}

export function createDataFrame(
  session: SparkSession,
  values: Values,
  shape: StructType | RuntimeType,
): Dataset {
  const encoder = 'type' in shape ? Encoder.ofRows(shape.type) : Encoder.of(shape);
  return session.dataFrame(relationOf(values, encoder));
}

export function createBeanFrame(
  session: SparkSession,
  values: Values,
  beanClass: JavaClass,
): Dataset {
  return session.dataFrame(relationOf(values, beanEncoder(beanClass)));
}

export function emptyDataFrame(session: SparkSession, schema?: StructType): Dataset {
  return session.dataFrame({ kind: 'local', schema: schema?.type ?? structType([]), rows: [] });
}

export function range(
  session: SparkSession,
  first: bigint,
  end?: bigint,
  step = 1n,
  partitions?: number,
): Dataset {
  const bounds = end === undefined ? { start: 0n, end: first } : { start: first, end };
  const relation: UnresolvedRelation = { kind: 'range', ...bounds, step, partitions };
  return Dataset.of(session, relation, Encoder.ofLeaf('java.lang.Long'));
}
