import { unpackColumn, type ColumnBatch } from '../../host/column-batch.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { writeArrow, type Columns } from './write-arrow.js';

export interface ArrowBatch {
  readonly rowCount: bigint;
  readonly startOffset: bigint;
  readonly data: Uint8Array;
}

export interface ArrowBatcher {
  add(batch: ColumnBatch): Iterable<ArrowBatch>;
  /** Gives at least one batch in all, since clients take the schema from it. */
  finish(): Iterable<ArrowBatch>;
}

const VALUES_PER_BATCH = 1 << 16;
const BYTES_PER_BATCH = 4 << 20;

function slice({ columns }: Columns, start: number, end: number): Columns {
  return { rowCount: end - start, columns: columns.map((values) => values.slice(start, end)) };
}

/** Regroups rows into Arrow streams that each fit well within a gRPC message. */
export function arrowBatches(schema: StructType, timeZone: string): ArrowBatcher {
  const rowsPerBatch = Math.ceil(VALUES_PER_BATCH / Math.max(schema.fields.length, 1));
  let waiting: ColumnBatch[] = [];
  let waitingRows = 0;
  let sentRows = 0n;

  function* encode(batch: Columns): Generator<ArrowBatch> {
    const { rowCount } = batch;
    const data = rowCount > 2 * rowsPerBatch ? undefined : writeArrow(schema, batch, timeZone);
    if (data && (data.length <= BYTES_PER_BATCH || rowCount < 2)) {
      yield { rowCount: BigInt(rowCount), startOffset: sentRows, data };
      sentRows += BigInt(rowCount);
      return;
    }
    const step = data
      ? Math.ceil(rowCount / Math.ceil(data.length / BYTES_PER_BATCH))
      : rowsPerBatch;
    for (let start = 0; start < rowCount; start += step) {
      yield* encode(slice(batch, start, Math.min(start + step, rowCount)));
    }
  }

  function flush(): Iterable<ArrowBatch> {
    const columns = schema.fields.map((_, index) =>
      ([] as Datum[]).concat(...waiting.map((batch) => unpackColumn(batch.columns[index]))),
    );
    const batch = { rowCount: waitingRows, columns };
    waiting = [];
    waitingRows = 0;
    return encode(batch);
  }

  return {
    add(batch) {
      waiting.push(batch);
      waitingRows += batch.rowCount;
      return waitingRows < rowsPerBatch ? [] : flush();
    },
    finish: () => (waitingRows > 0 || sentRows === 0n ? flush() : []),
  };
}
