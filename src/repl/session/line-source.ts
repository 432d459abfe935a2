import { fillInputIfCut, peekInputLine, readInputLine } from '../../engine/runtime/input.js';

/** Lines to be cut into entries: a pipe, a file or pasted text. */
export interface LineSource {
  /** The file that the lines come from, for error messages. */
  readonly file?: string;
  /** How many lines `next` has given. */
  readonly linesRead: number;
  next(): string | null;
  /** A later line, if it is at hand; 0 is the one that `next` would give. */
  peek(ahead: number): string | undefined;
}

export function linesOf(text: string, file?: string): LineSource {
  const lines = text.split(/\r\n?|\n/);
  let position = 0;
  return {
    file,
    get linesRead() {
      return position;
    },
    next: () => (position < lines.length ? lines[position++] : null),
    peek: (ahead) => lines[position + ahead],
  };
}

export function standardInputLines(): LineSource {
  return {
    linesRead: 0,
    next: readInputLine,
    peek(ahead) {
      fillInputIfCut();
      return peekInputLine(ahead);
    },
  };
}
