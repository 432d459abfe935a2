/** Rows on their way between threads. Copying many small strings or BigInts one by one is slow. */
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';

type PackedColumn =
  | { readonly kind: 'plain'; readonly values: readonly Datum[] }
  | { readonly kind: 'longs'; readonly values: BigInt64Array; readonly nulls: Uint8Array }
  | { readonly kind: 'texts'; readonly joined: string; readonly lengths: Int32Array };

export interface RowBatch {
  readonly count: number;
  readonly columns: readonly PackedColumn[];
}

const MOST_ROWS = 2048;
const MOST_BYTES = 2 << 20;
const LONGEST_JOINED = 1 << 26;

function fitsLong(type: DataType): boolean {
  if (type.kind === 'decimal') return type.precision <= 18;
  return type.kind === 'long' || type.kind === 'timestamp' || type.kind === 'timestampNtz';
}

function packColumn(values: readonly Datum[], type: DataType, bytes: number): PackedColumn {
  if (type.kind === 'string' && bytes < LONGEST_JOINED) {
    const lengths = new Int32Array(values.length);
    for (let row = 0; row < values.length; row++) {
      lengths[row] = (values[row] as string | null)?.length ?? -1;
    }
    return { kind: 'texts', joined: values.join(''), lengths };
  }
  if (!fitsLong(type)) return { kind: 'plain', values };
  const [longs, nulls] = [new BigInt64Array(values.length), new Uint8Array(values.length)];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === null) nulls[row] = 1;
    else longs[row] = values[row] as bigint;
  }
  return { kind: 'longs', values: longs, nulls };
}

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

  take(): RowBatch {
    const { count, bytes, types } = this;
    const columns = this.columns.map((values, index) => packColumn(values, types[index], bytes));
    this.columns = types.map(() => []);
    this.count = this.bytes = 0;
    return { count, columns };
  }
}

export function* batchesOf(
  rows: Iterable<DatumRow>,
  types: readonly DataType[],
): Generator<RowBatch> {
  const builder = new BatchBuilder(types);
  for (const row of rows) if (builder.add(row)) yield builder.take();
  yield builder.take();
}

function unpackColumn(packed: PackedColumn, rows: Datum[][], column: number): void {
  if (packed.kind === 'plain') {
    for (let row = 0; row < rows.length; row++) rows[row][column] = packed.values[row];
  } else if (packed.kind === 'longs') {
    const { values, nulls } = packed;
    for (let row = 0; row < rows.length; row++) rows[row][column] = nulls[row] ? null : values[row];
  } else {
    const { joined, lengths } = packed;
    for (let row = 0, start = 0; row < rows.length; row++) {
      rows[row][column] = lengths[row] < 0 ? null : joined.slice(start, (start += lengths[row]));
    }
  }
}

export function rowsOf({ count, columns }: RowBatch): Datum[][] {
  const rows: Datum[][] = [];
  for (let row = 0; row < count; row++) rows.push(new Array<Datum>(columns.length));
  columns.forEach((packed, column) => unpackColumn(packed, rows, column));
  return rows;
}
