import { IncompleteInput } from '../../scala/syntax/compile-error.js';
import { scan } from '../../scala/syntax/scanner.js';
import { closerOf, closers } from '../../scala/syntax/tokens.js';

/** Follows an entry as it grows line by line, and scans each line once. */
export class OpenBrackets {
  private scanned = '';
  private depth = 0;

  areOpenIn(text: string): boolean {
    if (!text.startsWith(`${this.scanned}\n`)) [this.scanned, this.depth] = ['', 0];
    try {
      for (const { tokenType } of scan(text.slice(this.scanned.length))) {
        if (closerOf.has(tokenType)) this.depth++;
        else if (closers.has(tokenType)) this.depth--;
      }
    } catch (error) {
      return error instanceof IncompleteInput;
    }
    this.scanned = text;
    return this.depth > 0;
  }
}
