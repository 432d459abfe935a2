import { fit, widest } from '../../../render/fit.js';
import { printable } from '../../../render/printable.js';
import type { TableColumn } from '../../session/protocol.js';
import type { Key } from '../input/keys.js';
import { style } from '../style.js';

export interface Viewer {
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly string[])[];
  /** Whether `rows` is the whole result. */
  readonly hasAll: boolean;
  readonly failure?: string;
  readonly top: number;
  readonly left: number;
}

const WIDEST_CELL = 40;
/** The names, the types, the status line and one to spare, so that Ink's area never fills the screen. */
const FIXED_LINES = 4;

export function pageSize(height: number): number {
  return Math.max(1, height - FIXED_LINES);
}

/** The viewer after a key, or undefined when it closes. `top` may lie past the rows fetched so far. */
export function scroll(viewer: Viewer, key: Key, page: number): Viewer | undefined {
  const down = (rows: number): Viewer => ({ ...viewer, top: Math.max(0, viewer.top + rows) });
  const right = (step: number): Viewer => {
    return {
      ...viewer,
      left: Math.max(0, Math.min(viewer.columns.length - 1, viewer.left + step)),
    };
  };
  switch (key.command === 'insert' ? key.text : key.command) {
    case 'down':
    case 'enter':
    case 'j':
      return down(1);
    case 'up':
    case 'k':
      return down(-1);
    case 'pageDown':
    case ' ':
      return down(page);
    case 'pageUp':
    case 'b':
      return down(-page);
    case 'lineStart':
    case 'g':
      return down(-Infinity);
    case 'lineEnd':
    case 'G':
      return down(viewer.rows.length + 50 * page);
    case 'right':
    case 'l':
      return right(1);
    case 'left':
    case 'h':
      return right(-1);
    case 'escape':
    case 'interrupt':
    case 'endOfInput':
    case 'q':
      return undefined;
    default:
      return viewer;
  }
}

export function viewerLines(
  { columns, rows, hasAll, failure, top, left }: Viewer,
  width: number,
  page: number,
): string[] {
  const shown = rows.slice(top, top + page).map((row) => row.map(printable));
  const numberWidth = String(top + shown.length).length;
  const widths: number[] = [];
  for (let i = left, room = width - numberWidth - 1; i < columns.length && room > 4; i++) {
    const texts = [
      columns[i].name,
      columns[i].type,
      ...shown.map((row) => row[i].slice(0, 2 * WIDEST_CELL)),
    ];
    // The leftmost column may take the whole screen, so that any cell can be read.
    widths.push(Math.min(widest(texts), i === left ? Infinity : WIDEST_CELL, room - 2));
    room -= widths.at(-1)! + 2;
  }
  const line = (number: string, cells: readonly string[]): string => {
    const fitted = widths.map((cellWidth, i) =>
      fit(cells[left + i], cellWidth, columns[left + i].isNumeric ? 'right' : 'left'),
    );
    return [style.faint(number.padStart(numberWidth)), ...fitted].join('  ');
  };
  const rowRange = `rows ${Math.min(top + 1, rows.length)}-${top + shown.length} of ${rows.length}${hasAll ? '' : '+'}`;
  const columnRange = `columns ${left + 1}-${left + widths.length} of ${columns.length}`;
  return [
    style.title(
      line(
        '',
        columns.map(({ name }) => printable(name)),
      ),
    ),
    style.faint(
      line(
        '',
        columns.map(({ type }) => printable(type)),
      ),
    ),
    ...shown.map((row, i) => line(String(top + i + 1), row)),
    failure
      ? style.error(fit(printable(failure), width - 1))
      : style.selected(` ${rowRange}, ${columnRange}. Arrows scroll, q closes `),
  ];
}
