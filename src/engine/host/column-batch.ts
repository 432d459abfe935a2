/** Rows by column, in a form that crosses threads as a few copies of memory. */
import type { Datum, DatumRow } from '../sql/types/datum.js';
import { isLong } from '../values/boxes.js';
import { firstColumns, onEachRow, type OnEachRow } from './row-loop.js';
import { doubleArray, intArray, longArray, numbersIn } from './vectors/number-arrays.js';

type Numbers = Int32Array | Float64Array | BigInt64Array;

export interface PackedTexts {
  readonly text: string;
  /** -1 stands for NULL. */
  readonly lengths: Int32Array;
}

interface PackedNumbers {
  readonly numbers: Numbers;
  readonly nulls: readonly number[];
}

/** A column that a query leaves unread is all NULL. */
interface OnlyNulls {
  readonly nullCount: number;
}

interface PackedStructs {
  readonly fields: readonly PackedColumn[];
  readonly nulls: readonly number[];
}

export interface PackedLists {
  readonly elements: PackedColumn;
  /** -1 stands for NULL. */
  readonly lengths: Int32Array;
}

interface PackedMaps {
  readonly mapKeys: PackedLists;
  readonly mapValues: PackedLists;
}

type PackedNested = PackedStructs | PackedLists | PackedMaps;

export type PackedColumn =
  readonly Datum[] | PackedNumbers | PackedTexts | OnlyNulls | PackedNested;

export interface ColumnBatch {
  readonly rowCount: number;
  readonly columns: readonly PackedColumn[];
}

export const FEWEST_PACKED = 64;
export const LONGEST_TEXT = 1 << 24;

function packTexts(values: readonly (string | null)[]): PackedColumn {
  const lengths = new Int32Array(values.length);
  let total = 0;
  for (let row = 0; row < values.length; row++) total += lengths[row] = values[row]?.length ?? -1;
  return total > LONGEST_TEXT ? values : { text: values.join(''), lengths };
}

export function nullRows(values: readonly Datum[]): number[] {
  const nulls: number[] = [];
  for (let row = values.indexOf(null); row >= 0; row = values.indexOf(null, row + 1)) {
    nulls.push(row);
  }
  return nulls;
}

function packNumbers(values: readonly Datum[], numbers: Numbers): PackedColumn {
  return { numbers, nulls: nullRows(values) };
}

function fitsInt(value: Datum): boolean {
  return value === null || Object.is((value as number) | 0, value);
}

function fitsLong(value: Datum): boolean {
  return value === null || isLong(value);
}

export function packColumn(values: readonly Datum[]): PackedColumn {
  if (values.length < FEWEST_PACKED) return values;
  switch (typeof values.find((value) => value !== null)) {
    case 'string':
      return packTexts(values as (string | null)[]);
    case 'bigint':
      return values.every(fitsLong) ? packNumbers(values, longArray(values)) : values;
    case 'number':
      return packNumbers(values, values.every(fitsInt) ? intArray(values) : doubleArray(values));
    case 'undefined':
      return { nullCount: values.length };
    default:
      return values;
  }
}

function unpackTexts(text: string, lengths: Int32Array): Datum[] {
  const values = new Array<Datum>(lengths.length);
  for (let row = 0, start = 0; row < lengths.length; row++) {
    values[row] = lengths[row] < 0 ? null : text.slice(start, (start += lengths[row]));
  }
  return values;
}

function unpackLists({ elements, lengths }: PackedLists): (DatumRow | null)[] {
  const all = unpackColumn(elements);
  const lists = new Array<DatumRow | null>(lengths.length);
  for (let row = 0, start = 0; row < lengths.length; row++) {
    lists[row] = lengths[row] < 0 ? null : all.slice(start, (start += lengths[row]));
  }
  return lists;
}

function unpackMaps({ mapKeys, mapValues }: PackedMaps): Datum[] {
  const values = unpackLists(mapValues);
  return unpackLists(mapKeys).map((keys, row) => keys && { keys, values: values[row]! });
}

function unpackStructs({ fields }: PackedStructs): Datum[] {
  const columns = fields.map(unpackColumn);
  return rowsOf({ rowCount: columns[0].length, columns });
}

export function unpackColumn(column: PackedColumn): readonly Datum[] {
  if ('text' in column) return unpackTexts(column.text, column.lengths);
  if ('nullCount' in column) return new Array<Datum>(column.nullCount).fill(null);
  if ('elements' in column) return unpackLists(column);
  if ('mapKeys' in column) return unpackMaps(column);
  if (!('nulls' in column)) return column;
  const values = 'fields' in column ? unpackStructs(column) : numbersIn(column.numbers);
  for (const row of column.nulls) values[row] = null;
  return values;
}

/** A value that a row lacks is NULL. */
export function columnAt(rows: readonly (DatumRow | null)[], position: number): Datum[] {
  const values = new Array<Datum>(rows.length);
  for (let row = 0; row < rows.length; row++) values[row] = rows[row]?.[position] ?? null;
  return values;
}

/** Several times as quick as `flat`. */
export function elementsOfAll(lists: readonly (readonly Datum[] | null)[]): Datum[] {
  const elements: Datum[] = [];
  for (const list of lists) {
    for (let index = 0; list !== null && index < list.length; index++) elements.push(list[index]);
  }
  return elements;
}

export function batchOf(rows: readonly DatumRow[], width: number): ColumnBatch {
  const columns = firstColumns(width).map((position) => packColumn(columnAt(rows, position)));
  return { rowCount: rows.length, columns };
}

const rowBuilders: OnEachRow<DatumRow>[] = [];

/** `width` leaves out the columns past it, such as the stand-in of a plan with no columns. */
export function rowsOf(batch: ColumnBatch, width = batch.columns.length): DatumRow[] {
  const columns = batch.columns.slice(0, width).map(unpackColumn);
  rowBuilders[width] ??= onEachRow(firstColumns(width), (row) => row);
  return rowBuilders[width](columns, batch.rowCount);
}

/** The rows of batches. A generator would take several times as long for each. */
export class RowStream implements IterableIterator<DatumRow> {
  private rows: readonly DatumRow[] = [];
  private position = 0;

  constructor(private readonly batches: Iterator<ColumnBatch>) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<DatumRow> {
    while (this.position === this.rows.length) {
      const batch = this.batches.next();
      if (batch.done) return batch;
      this.rows = rowsOf(batch.value);
      this.position = 0;
    }
    return { done: false, value: this.rows[this.position++] };
  }

  return(): IteratorResult<DatumRow> {
    this.batches.return?.();
    return { done: true, value: undefined };
  }
}
