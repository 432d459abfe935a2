/** The ways to make a Dataset from Scala values. */
import { streamPartitions } from '../../rdd/operators/actions.js';
import { RDD } from '../../rdd/rdd.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import type { UnresolvedRelation } from '../../sql/plan/unresolved-relation.js';
import { INT, structType, type StructType as Schema } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { withoutCharTypes } from '../../sql/types/type-relations.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { Dataset } from '../dataset.js';
import { Encoder } from '../encoders/encoder.js';
import { beanEncoder } from '../encoders/encoders-object.js';
import type { JavaClass } from '../scala-values.js';
import type { SparkSession } from '../spark-session.js';
import type { StructType } from '../types/struct-type.js';

export type Values = Iterable<unknown> | RDD;

export class RddSource implements RowSource {
  readonly description = 'LogicalRDD';
  readonly schema: Schema;

  constructor(
    readonly rdd: RDD,
    private readonly encoder: Encoder,
  ) {
    this.schema = withoutCharTypes(encoder.columns) as Schema;
  }

  partitionCount(): number {
    return this.rdd.splits.length;
  }

  scan({ columns, withPartition }: ScanRequest, inputs: QueryInputs): string {
    const types = columns.map((column) => this.schema.fields[column].type);
    if (withPartition) types.push(INT);
    return `SELECT * FROM ${inputs.rows(types, this.rows(columns, withPartition))}`;
  }

  private *rows(columns: readonly number[], withPartition = false): Generator<DatumRow> {
    const write = this.encoder.writer();
    let index = 0;
    for (const partition of streamPartitions(this.rdd)) {
      for (const value of partition) {
        const row = write(value);
        const wanted = columns.map((column) => row[column]);
        if (withPartition) wanted.push(index);
        yield wanted;
      }
      index++;
    }
  }
}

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
