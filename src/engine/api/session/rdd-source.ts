import { columnAt, type ColumnBatch } from '../../host/column-batch.js';
import { VECTOR_SIZE } from '../../host/database/bindings.js';
import { packerOf } from '../../host/nested-packers.js';
import { END, takeCursor } from '../../rdd/cursor.js';
import { narrowOperator } from '../../rdd/kinds/map-partitions-rdd.js';
import { localValues, streamRdd } from '../../rdd/operators/actions.js';
import type { RDD } from '../../rdd/rdd.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import { INT, type StructType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { withoutCharTypes } from '../../sql/types/type-relations.js';
import type { Encoder } from '../encoders/encoder.js';

/** The tasks encode the values, so that the driver only hands their batches on. */
const encodeInBatches = narrowOperator<[Encoder, readonly number[], boolean], unknown, ColumnBatch>(
  'encodeInBatches',
  (encoder, positions, withPartition) => (values, partition) => {
    const write = encoder.writer();
    const { fields } = encoder.columns;
    const packers = positions.map((at) => packerOf(fields[at].type));
    let hasEnded = false;
    return () => {
      const rows: DatumRow[] = [];
      while (!hasEnded && rows.length < VECTOR_SIZE) {
        const value = values();
        if (value === END) hasEnded = true;
        else rows.push(write(value));
      }
      if (rows.length === 0) return END;
      const columns = positions.map((at, index) => packers[index](columnAt(rows, at)));
      return {
        rowCount: rows.length,
        columns: withPartition ? [...columns, rows.map(() => partition)] : columns,
      };
    };
  },
);

const firstOfEach = narrowOperator<[number], unknown, unknown>(
  'firstOfEach',
  (count) => (values) => takeCursor(values, count),
);

/** Computes one partition after another, until there are enough rows. */
function* firstBatches(batches: RDD<ColumnBatch>, wanted: number): Generator<ColumnBatch> {
  let rowCount = 0;
  for (const batch of localValues(batches)) {
    yield batch;
    if ((rowCount += batch.rowCount) >= wanted) return;
  }
}

const BYTES_PER_ROW = 12;

/** How much the first RDDs of a lineage read. */
function sourceBytes(last: RDD): number {
  const lineage = new Set([last]);
  for (const { deps } of lineage) for (const { parent } of deps) lineage.add(parent);
  const sources = [...lineage].filter(({ deps }) => deps.length === 0);
  return sources.flatMap(({ splits }) => splits).reduce((sum, { bytes = 0 }) => sum + bytes, 0);
}

export class RddSource implements RowSource {
  readonly description = 'LogicalRDD';
  readonly isInPartitionOrder = true;
  readonly schema: StructType;

  constructor(
    private readonly rdd: RDD,
    private readonly encoder: Encoder,
  ) {
    this.schema = withoutCharTypes(encoder.columns) as StructType;
  }

  get estimatedRows(): number {
    return sourceBytes(this.rdd) / BYTES_PER_ROW;
  }

  partitionCount(): number {
    return this.rdd.splits.length;
  }

  scan(request: ScanRequest, inputs: QueryInputs): string {
    const { columns, withPartition = false, mostRows } = request;
    const types = columns.map((column) => this.schema.fields[column].type);
    if (withPartition) types.push(INT);
    const encoded = (values: RDD): RDD<ColumnBatch> =>
      encodeInBatches(values, this.encoder, columns, withPartition);
    const batches =
      mostRows === undefined
        ? streamRdd(encoded(this.rdd))
        : firstBatches(encoded(firstOfEach(this.rdd, mostRows)), mostRows);
    return `SELECT * FROM ${inputs.batches(types, batches)}`;
  }
}
