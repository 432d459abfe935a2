/** Runs a function of rows on columns. Once V8 has inlined it, the rows are never built. */
import { specialised } from '../runtime/specialised.js';
import type { Datum, DatumRow } from '../sql/types/datum.js';

type Columns = readonly (readonly Datum[])[];

/** The column for each place in the row, or -1 for NULL. */
type Layout = readonly number[];

export type OnEachRow<T> = (columns: Columns, rowCount: number) => T[];

export function firstColumns(width: number): Layout {
  return Array.from({ length: width }, (_, column) => column);
}

export function onOneRow<T>(
  layout: Layout,
  compute: (row: DatumRow) => T,
): (columns: Columns, row: number) => T {
  const cells = layout.map((column) => (column < 0 ? 'null' : `columns[${column}][row]`));
  return specialised(`(columns, row) => compute([${cells.join()}])`, { compute });
}

export function onEachRow<T>(layout: Layout, compute: (row: DatumRow) => T): OnEachRow<T> {
  const source = `(columns, rowCount) => {
    const results = new Array(rowCount);
    for (let row = 0; row < rowCount; row++) results[row] = compute(columns, row);
    return results;
  }`;
  return specialised(source, { compute: onOneRow(layout, compute) });
}
