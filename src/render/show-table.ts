export interface ShowOptions {
  /** How many rows to print; the rows may hold one more, to tell that some are left out. */
  readonly rowCount: number;
  /** The longest cell; zero or less keeps cells whole and aligns them to the left. */
  readonly truncate: number;
  readonly vertical: boolean;
}

const MIN_WIDTH = 3;

/** The ranges that Spark counts as two columns wide. */
const FULL_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;

const ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
  ['\f', '\\f'],
  ['\b', '\\b'],
  ['\v', '\\v'],
  ['\x07', '\\a'],
]);

function widthOf(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), MIN_WIDTH);
}

function pad(text: string, width: number, alignRight = false): string {
  const padding = ' '.repeat(width - widthOf(text));
  return alignRight ? padding + text : text + padding;
}

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => ESCAPES.get(character) ?? character);
}

function shortened(text: string, limit: number): string {
  if (limit <= 0 || text.length <= limit) return text;
  const kept = limit < 4 ? text.slice(0, limit) : `${text.slice(0, limit - 3)}...`;
  // Java prints half of a surrogate pair as a question mark.
  return kept.replace(/\p{Cs}/gu, '?');
}

function grid(header: string[], rows: string[][], alignRight: boolean): string {
  const widths = header.map((name, column) => widest([name, ...rows.map((row) => row[column])]));
  const rule = `+${widths.map((width) => '-'.repeat(width)).join('+')}+\n`;
  const line = (cells: string[]): string =>
    `|${cells.map((cell, column) => pad(cell, widths[column], alignRight)).join('|')}|\n`;
  return rule + line(header) + rule + rows.map(line).join('') + rule;
}

function records(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '(0 rows)';
  const nameWidth = widest(header);
  const valueWidth = widest(rows.flat());
  const record = (row: string[], index: number): string => {
    const title = `-RECORD ${index}`.padEnd(nameWidth + valueWidth + 5, '-');
    const lines = row.map(
      (cell, column) => ` ${pad(header[column], nameWidth)} | ${pad(cell, valueWidth)} `,
    );
    return `${title}\n${lines.join('\n')}\n`;
  };
  return rows.map(record).join('');
}

/** The text of `Dataset.show`. */
export function showTable(
  names: readonly string[],
  rows: readonly (readonly string[])[],
  { rowCount, truncate, vertical }: ShowOptions,
): string {
  const header = names.map(escaped);
  const shown = rows
    .slice(0, rowCount)
    .map((row) => row.map((cell) => shortened(escaped(cell), truncate)));
  const body = vertical ? records(header, shown) : grid(header, shown, truncate > 0);
  if (rows.length <= rowCount || (vertical && shown.length === 0)) return body;
  return `${body}only showing top ${rowCount} ${rowCount === 1 ? 'row' : 'rows'}`;
}
