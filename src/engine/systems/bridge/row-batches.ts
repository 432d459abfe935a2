/** Cuts rows into the batches that pass between threads. */
import type { ColumnBatch } from '../../host/column-batch.js';
import { packerOf } from '../../host/nested-packers.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';

const MOST_ROWS = 2048;
const MOST_BYTES = 2 << 20;

/** Gathers rows a value at a time. */
export class BatchBuilder {
  private columns: Datum[][];
  private count = 0;
  private bytes = 0;

  constructor(private readonly types: readonly DataType[]) {
    this.columns = types.map(() => []);
  }

  set(column: number, value: Datum): void {
    this.columns[column].push(value);
    if (typeof value === 'string' || value instanceof Uint8Array) this.bytes += value.length;
  }

  /** Tells whether the batch is now full. */
  endRow(): boolean {
    return ++this.count >= MOST_ROWS || this.bytes >= MOST_BYTES;
  }

  add(row: DatumRow): boolean {
    for (let column = 0; column < this.types.length; column++) this.set(column, row[column]);
    return this.endRow();
  }

  take(): ColumnBatch {
    const { count: rowCount, types } = this;
    const columns = this.columns.map((values, index) => packerOf(types[index])(values));
    this.columns = types.map(() => []);
    this.count = this.bytes = 0;
    return { rowCount, columns };
  }
}

export function* batchesOf(
  rows: Iterable<DatumRow>,
  types: readonly DataType[],
): Generator<ColumnBatch> {
  const builder = new BatchBuilder(types);
  for (const row of rows) if (builder.add(row)) yield builder.take();
  yield builder.take();
}
