import { pointAt } from '../../../render/point-at.js';
import type { SourceLine } from '../../scala/runtime/source-lines.js';
import type { CompileError } from '../../scala/syntax/compile-error.js';

export interface SourceFile {
  readonly text: string;
  /** The position of its first character. */
  readonly base: number;
  readonly lines: readonly (SourceLine & { readonly start: number })[];
}

/** The texts that are compiled together, laid end to end so that a position names its file. */
export class SourceFiles {
  private readonly files: SourceFile[] = [];

  add(name: string, text: string, firstLine = 1): SourceFile {
    const previous = this.files.at(-1);
    const base = previous ? previous.base + previous.text.length + 1 : 0;
    let next = base;
    const lines = text.split('\n').map((line, index) => {
      const start = next;
      next += line.length + 1;
      return { file: name, line: firstLine + index, text: line, start };
    });
    const file = { text, base, lines };
    this.files.push(file);
    return file;
  }

  readonly lineAt = (position: number): SourceFile['lines'][number] => {
    const { lines } = this.files.findLast(({ base }) => base <= position) ?? this.files[0];
    return lines.findLast(({ start }) => start <= position) ?? lines[0];
  };

  /** The message, the line and a caret. */
  describe(error: CompileError): string {
    const { file, line, text, start } = this.lineAt(error.offset);
    const column = Math.max(0, Math.min(error.offset - start, text.length));
    return `${file}:${line}:${column + 1}: error: ${error.message}\n${pointAt(text, column)}`;
  }
}
