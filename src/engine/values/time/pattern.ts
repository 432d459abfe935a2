/** The patterns of SimpleDateFormat ("legacy") and of DateTimeFormatter. */
import { DateTimeException, IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { exceptionClass } from '../../errors/throwable.js';

export const DateTimeParseException = exceptionClass(
  'java.time.format.DateTimeParseException',
  DateTimeException,
);
export const UnsupportedTemporalTypeException = exceptionClass(
  'java.time.temporal.UnsupportedTemporalTypeException',
  DateTimeException,
);

export interface FieldToken {
  readonly kind: 'field';
  readonly letter: string;
  readonly count: number;
}

export type Token =
  | FieldToken
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'optional'; readonly tokens: Token[] };

export interface Pattern {
  readonly tokens: readonly Token[];
  readonly isLegacy: boolean;
  /** A legacy pattern always ignores the case of names. */
  readonly ignoresCase?: boolean;
  /** A BCP 47 tag, for the names of months and days. */
  readonly language: string;
}

/** Only the built-in ISO formats use it: a point and as many digits as there are. */
export const FRACTION = 'f';

const LEGACY_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXL';
const MODERN_LETTERS = 'GuyDMLdQqYwWEecFahKkHmsSAnNVzOXxZ';
const LACKING_LETTERS = 'pBgv';

const MOST_KEPT_PATTERNS = 256;
const compiled = new Map<string, Token[]>();

/** Remembered, since a UDF often makes its formatter anew for each row. */
export function compileTokens(source: string, isLegacy: boolean, extraLetters = ''): Token[] {
  const key = `${isLegacy} ${extraLetters} ${source}`;
  let tokens = compiled.get(key);
  if (!tokens) {
    if (compiled.size === MOST_KEPT_PATTERNS) compiled.clear();
    compiled.set(key, (tokens = parseTokens(source, isLegacy, extraLetters)));
  }
  return tokens;
}

function parseTokens(source: string, isLegacy: boolean, extraLetters: string): Token[] {
  const open: Token[][] = [[]];
  const letters = (isLegacy ? LEGACY_LETTERS : MODERN_LETTERS) + extraLetters;
  for (const [text, letter] of source.matchAll(/([a-zA-Z])\1*|'(?:[^']|'')+'|''|[^]/g)) {
    const tokens = open.at(-1)!;
    if (letter !== undefined) {
      if (!letters.includes(letter)) throw unknownLetter(letter, isLegacy);
      if (!isLegacy && text.length > 2 && 'dhHkKmsa'.includes(letter)) {
        throw new IllegalArgumentException(`Too many pattern letters: ${letter}`);
      }
      tokens.push({ kind: 'field', letter, count: text.length });
    } else if (text === "'") {
      throw new IllegalArgumentException('Unterminated quote');
    } else if (text === '[' && !isLegacy) {
      open.push([]);
      tokens.push({ kind: 'optional', tokens: open.at(-1)! });
    } else if (text === ']' && !isLegacy) {
      if (open.length === 1) throw new IllegalArgumentException('The pattern has ] without [');
      open.pop();
    } else {
      const quoted = text.length > 2 ? text.slice(1, -1) : text;
      tokens.push({ kind: 'literal', text: quoted.replaceAll("''", "'") });
    }
  }
  return open[0];
}

function unknownLetter(letter: string, isLegacy: boolean): Error {
  if (isLegacy) return new IllegalArgumentException(`Illegal pattern character '${letter}'`);
  if (LACKING_LETTERS.includes(letter)) return unsupported(`the date pattern letter '${letter}'`);
  return new IllegalArgumentException(`Unknown pattern letter: ${letter}`);
}

export function legacyPattern(source: string, language = 'en'): Pattern {
  return { tokens: compileTokens(source, true), isLegacy: true, language };
}

export function isNumeric({ letter, count }: FieldToken): boolean {
  return 'MLQqec'.includes(letter) ? count <= 2 : !`GEaVzOXxZ${FRACTION}`.includes(letter);
}
