import type { LineSource } from './line-source.js';

/** No statement starts like this, so the line belongs to the one before it. */
const CONTINUATION = /^\s*(?:\.(?!\d)|(?:else|catch|finally|extends|with|yield|match)\b)/;
const BLANK_OR_COMMENT = /^\s*(?:\/\/.*)?$/;
const MODIFIERS = '(?:(?:case|sealed|abstract|final|private|implicit)\\s+)*';
const DEFINITION = new RegExp(`^\\s*${MODIFIERS}(class|trait|object)\\s+([\\p{L}\\w]+)`, 'u');
/** A header such as `class A` or `def f() =` may have its brace on the next line. */
const OPENS_BODY = /^\s*\{/;

export interface EntryRules {
  isComplete(text: string): boolean;
  /** Whether later lines may belong to an entry that is complete without them, as in Scala. */
  readonly looksAhead: boolean;
}

/** Reads the rest of the entry that starts with `firstLine`. */
export function readEntry(firstLine: string, lines: LineSource, rules: EntryRules): string {
  let entry = firstLine;
  while (!rules.isComplete(entry) || (rules.looksAhead && goesOn(entry, lines))) {
    const line = lines.next();
    if (line === null) break;
    entry += `\n${line}`;
  }
  return entry;
}

function goesOn(entry: string, lines: LineSource): boolean {
  if (BLANK_OR_COMMENT.test(entry)) return false;
  let ahead = 0;
  while (BLANK_OR_COMMENT.test(lines.peek(ahead) ?? 'end')) ahead++;
  const next = lines.peek(ahead) ?? '';
  if (CONTINUATION.test(next)) return true;
  const definition = DEFINITION.exec(entry);
  if (!definition) return false;
  if (OPENS_BODY.test(next)) return !entry.includes('{');
  return isCompanion(definition, DEFINITION.exec(next));
}

function isCompanion(first: RegExpExecArray, second: RegExpExecArray | null): boolean {
  return second?.[2] === first[2] && (first[1] === 'object') !== (second[1] === 'object');
}
