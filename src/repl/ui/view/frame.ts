import stringWidth from 'string-width';
import { printable } from '../../../render/printable.js';
import type { Language } from '../../session/protocol.js';
import type { EditorState, Menu } from '../editor/editor-state.js';
import { highlight, type Span } from '../editor/highlight.js';
import { columnAt, rowIndexAt, wrapRows, type Row } from '../editor/rows.js';
import { hasColour, style } from '../style.js';

export interface FrameOptions {
  readonly language: Language;
  readonly labels: readonly [string, string];
  readonly columns: number;
  readonly height: number;
  readonly suggestion: string;
}

/** The editor as it is drawn: styled lines, and the cursor's place among them. */
export interface Frame {
  readonly lines: readonly string[];
  readonly cursor: { readonly x: number; readonly y: number };
}

const MENU_ROWS = 8;

export function textWidth(columns: number, labels: readonly string[]): number {
  // Writing in the last column makes some terminals wrap.
  return Math.max(4, columns - labels[0].length - 1);
}

/** Ink replays all history when its area is as tall as the terminal, so this shows a window. */
export function buildFrame(state: EditorState, options: FrameOptions): Frame {
  const { labels, columns, height, language } = options;
  const footer = footerLines(state, Math.min(MENU_ROWS, Math.floor(height / 2) - 1));
  const rows = wrapRows(state.text, textWidth(columns, labels));
  const cursorRow = rowIndexAt(rows, state.cursor);
  const room = Math.max(1, height - footer.length - 2);
  const first = Math.max(0, Math.min(cursorRow - Math.floor(room / 2), rows.length - room));
  const spans = highlight(state.text, language);
  const lines = rows.slice(first, first + room).map((row) => {
    return labelOf(state.text, row, labels) + styledText(state.text, row, spans);
  });
  if (hasColour) lines[lines.length - 1] += style.faint(shown(options.suggestion.split('\n')[0]));
  const x = labels[0].length + columnAt(state.text, rows[cursorRow], state.cursor);
  return { lines: [...lines, ...footer], cursor: { x, y: cursorRow - first } };
}

/** The whole entry, as it stays in the scrollback. The terminal wraps it, so it copies whole. */
export function finishedEntry(text: string, language: Language, labels: readonly string[]): string {
  const styled = styledText(text, { start: 0, end: text.length }, highlight(text, language));
  return `${style.prompt(labels[0])}${styled.replaceAll('\n', `\n${style.faint(labels[1])}`)}\n`;
}

function labelOf(text: string, row: Row, labels: readonly string[]): string {
  if (row.start === 0) return style.prompt(labels[0]);
  return text[row.start - 1] === '\n' ? style.faint(labels[1]) : ' '.repeat(labels[0].length);
}

function shown(text: string): string {
  return printable(text).replaceAll('\t', '  ');
}

function styledText(text: string, row: Row, spans: readonly Span[]): string {
  let result = '';
  let position = row.start;
  for (const span of spans) {
    if (span.end <= row.start || span.start >= row.end) continue;
    const start = Math.max(span.start, row.start);
    const end = Math.min(span.end, row.end);
    result += shown(text.slice(position, start)) + style[span.style](shown(text.slice(start, end)));
    position = end;
  }
  return result + shown(text.slice(position, row.end));
}

function footerLines({ menu, search }: EditorState, menuRows: number): string[] {
  if (search) {
    const label = search.failed ? 'no match for' : 'search history:';
    return [`${style.faint(label)} ${oneLine(search.query)}`];
  }
  return menu ? menuLines(menu, Math.max(1, menuRows)) : [];
}

function oneLine(text: string): string {
  return shown(text).replaceAll('\n', ' ');
}

function menuLines({ candidates, selected }: Menu, rows: number): string[] {
  const first = Math.max(0, selected - rows + 1);
  const visible = candidates.slice(first, first + rows);
  const width = Math.max(...visible.map(({ text }) => stringWidth(oneLine(text))));
  const lines = visible.map(({ text, detail = '' }, i) => {
    const name = ` ${oneLine(text)}${' '.repeat(width - stringWidth(oneLine(text)))} `;
    return ` ${first + i === selected ? `${style.selected(name)}<` : `${name} `}${style.faint(oneLine(detail))}`;
  });
  const hidden = candidates.length - visible.length;
  return hidden > 0
    ? [...lines, style.faint(`  ${hidden} more: Tab moves on, typing narrows`)]
    : lines;
}
