import stringWidth from 'string-width';

const CONTEXT = 60;

/** The line of `text` that holds `start`, with carets under the stretch. A long line is cut. */
export function pointAt(text: string, start: number, end: number = start + 1): string {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const newline = text.indexOf('\n', start);
  const lineEnd = newline < 0 ? text.length : newline;
  const from = Math.max(lineStart, start - CONTEXT);
  const to = Math.min(lineEnd, start + 2 * CONTEXT);
  const shown = (a: number, b: number): string => text.slice(a, b).replace(/\s/g, ' ');
  const before = (from > lineStart ? '...' : '') + shown(from, start);
  const after = shown(start, to) + (to < lineEnd ? '...' : '');
  const carets = '^'.repeat(Math.max(1, stringWidth(shown(start, Math.min(end, to)))));
  return `  ${before}${after}\n  ${' '.repeat(stringWidth(before))}${carets}`;
}
