import Table from 'cli-table3';
import stringWidth from 'string-width';
import { printable } from './printable.js';

/** A border and a space on each side. */
const CELL_OVERHEAD = 3;
const NARROWEST_CUT = 12;
const ELLIPSIS = '…';
/** cli-table3 takes time that grows with the square of the rows, so long tables go in pieces. */
const ROWS_PER_PIECE = 50;

export interface BoxedColumn {
  readonly name: string;
  readonly type: string;
  readonly alignsRight: boolean;
  readonly cells: readonly string[];
}

export interface BoxedTable {
  readonly text: string;
  readonly hiddenColumns: number;
  readonly cutsValues: boolean;
}

function onOneLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

function totalWidth(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + CELL_OVERHEAD, 1);
}

/** Narrows the widest columns first, and drops columns from the right once that is not enough. */
function fittedWidths(natural: readonly number[], available: number): number[] {
  const cappedAt = (cap: number, count: number) =>
    natural.slice(0, count).map((width) => Math.min(width, cap));
  let count = Math.min(natural.length, available);
  while (count > 1 && totalWidth(cappedAt(NARROWEST_CUT, count)) > available) count--;
  let cap = Math.min(Math.max(...natural), available);
  while (cap > 1 && totalWidth(cappedAt(cap, count)) > available) cap--;
  return cappedAt(cap, count);
}

function cut(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (stringWidth(kept + segment) >= width) break;
    kept += segment;
  }
  return kept + ELLIPSIS;
}

/** The lines of a box around the rows, with no rules between them. */
function drawBox(
  rows: readonly string[][],
  widths: readonly number[],
  columns: readonly BoxedColumn[],
): string[] {
  const table = new Table({
    colWidths: widths.map((width) => width + 2),
    colAligns: columns.map(({ alignsRight }) => (alignsRight ? 'right' : 'left')),
    chars: { mid: '', 'left-mid': '', 'mid-mid': '', 'right-mid': '' },
    style: { head: [], border: [] },
  });
  table.push(...rows);
  return table.toString().split('\n');
}

/** A table with a name and a type above each column, no wider than `available`. */
export function boxedTable(columns: readonly BoxedColumn[], available: number): BoxedTable {
  const texts = columns.map(({ name, type, cells }) => [name, type, ...cells].map(onOneLine));
  const natural = texts.map((column) =>
    column.reduce((most, text) => Math.max(most, stringWidth(text)), 1),
  );
  const widths = fittedWidths(natural, available);
  const [names, types, ...rows] = texts[0].map((_, row) =>
    widths.map((width, index) => cut(texts[index][row], width)),
  );
  const lines = drawBox([names, types], widths, columns);
  const bottom = lines.pop()!;
  if (rows.length > 0) lines.push(bottom.replace('└', '├').replaceAll('┴', '┼').replace('┘', '┤'));
  for (let start = 0; start < rows.length; start += ROWS_PER_PIECE) {
    lines.push(...drawBox(rows.slice(start, start + ROWS_PER_PIECE), widths, columns).slice(1, -1));
  }
  return {
    text: [...lines, bottom].join('\n'),
    hiddenColumns: columns.length - widths.length,
    cutsValues: widths.some((width, index) => width < natural[index]),
  };
}
