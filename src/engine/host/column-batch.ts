/** Rows by column, in a form that crosses threads as a few copies of memory. */
import type { Datum, DatumRow } from '../sql/types/datum.js';

type Numbers = Int32Array | Float64Array | BigInt64Array;

export type PackedColumn =
  | readonly Datum[]
  | { readonly numbers: Numbers; readonly nulls: readonly number[] }
  /** A length of -1 stands for NULL. */
  | { readonly text: string; readonly lengths: Int32Array };

export interface ColumnBatch {
  readonly rowCount: number;
  readonly columns: readonly PackedColumn[];
}

const FEWEST_PACKED = 64;
const LONGEST_TEXT = 1 << 24;

function packTexts(values: readonly (string | null)[]): PackedColumn {
  const lengths = new Int32Array(values.length);
  let total = 0;
  for (let row = 0; row < values.length; row++) total += lengths[row] = values[row]?.length ?? -1;
  return total > LONGEST_TEXT ? values : { text: values.join(''), lengths };
}

/** Undefined if the array changes one of the values. */
function packNumbers(values: readonly Datum[], numbers: Numbers): PackedColumn | undefined {
  const nulls: number[] = [];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null) nulls.push(row);
    else {
      numbers[row] = value as never;
      if (!Object.is(numbers[row], value)) return undefined;
    }
  }
  return { numbers, nulls };
}

export function packColumn(values: readonly Datum[]): PackedColumn {
  const { length } = values;
  if (length < FEWEST_PACKED) return values;
  switch (typeof values.find((value) => value !== null)) {
    case 'string':
      return packTexts(values as (string | null)[]);
    case 'bigint':
      return packNumbers(values, new BigInt64Array(length)) ?? values;
    case 'number':
      return (
        packNumbers(values, new Int32Array(length)) ??
        packNumbers(values, new Float64Array(length))!
      );
    default:
      return values;
  }
}

export function unpackColumn(column: PackedColumn): readonly Datum[] {
  const values: Datum[] = [];
  if ('numbers' in column) {
    const { numbers, nulls } = column;
    for (let row = 0; row < numbers.length; row++) values.push(numbers[row]);
    for (const row of nulls) values[row] = null;
  } else if ('text' in column) {
    const { text, lengths } = column;
    for (let row = 0, start = 0; row < lengths.length; row++) {
      values.push(lengths[row] < 0 ? null : text.slice(start, (start += lengths[row])));
    }
  } else return column;
  return values;
}

/** Takes the given columns of the rows. One that a row lacks is NULL. */
export function batchOf(rows: readonly DatumRow[], positions: readonly number[]): ColumnBatch {
  const columns = positions.map((position) => packColumn(rows.map((row) => row[position] ?? null)));
  return { rowCount: rows.length, columns };
}

/** `width` leaves out the columns past it, such as the stand-in of a plan with no columns. */
export function rowsOf(batch: ColumnBatch, width = batch.columns.length): DatumRow[] {
  const columns = batch.columns.slice(0, width).map(unpackColumn);
  const rows: DatumRow[] = [];
  for (let index = 0; index < batch.rowCount; index++) {
    const row = new Array<Datum>(width);
    for (let column = 0; column < width; column++) row[column] = columns[column][index];
    rows.push(row);
  }
  return rows;
}
