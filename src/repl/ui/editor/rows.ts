import { characters, characterWidth } from './text-motion.js';

/** One row of the screen: a line of the text, or a piece of a wrapped one. */
export interface Row {
  readonly start: number;
  readonly end: number;
}

/** A line that fills its last row gets an empty one more, for the cursor. */
export function wrapRows(text: string, width: number): Row[] {
  const rows: Row[] = [];
  let start = 0;
  for (const line of text.split('\n')) {
    let end = start;
    let used = 0;
    // No character is wider than two columns, so a short line needs no measuring.
    for (const character of 2 * line.length < width ? [] : characters(line)) {
      const columns = characterWidth(character);
      if (used + columns > width) {
        rows.push({ start, end });
        [start, used] = [end, 0];
      }
      end += character.length;
      used += columns;
    }
    if (used === 0 && end === start) end += line.length;
    rows.push({ start, end });
    if (used === width) rows.push({ start: end, end });
    start = end + 1;
  }
  return rows;
}

export function rowIndexAt(rows: readonly Row[], offset: number): number {
  return rows.findLastIndex((row) => row.start <= offset);
}

export function columnAt(text: string, row: Row, offset: number): number {
  const before = characters(text.slice(row.start, offset));
  return before.reduce((sum, character) => sum + characterWidth(character), 0);
}

/** The offset one row up or down, in the same column; undefined at the first or last row. */
export function moveByRow(
  text: string,
  offset: number,
  step: number,
  width: number,
): number | undefined {
  const rows = wrapRows(text, width);
  const index = rowIndexAt(rows, offset);
  const target = rows[index + step] as Row | undefined;
  if (!target) return undefined;
  const isWrapped = rows[index + step + 1]?.start === target.end;
  const choices = characters(text.slice(target.start, target.end));
  let columnsLeft = columnAt(text, rows[index], offset);
  let result = target.start;
  for (const character of isWrapped ? choices.slice(0, -1) : choices) {
    columnsLeft -= characterWidth(character);
    if (columnsLeft < 0) break;
    result += character.length;
  }
  return result;
}
