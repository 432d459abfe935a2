/** Splits a Java date pattern into its parts, and rejects what Spark rejects. */
import type { SparkThrowable } from '../../../../errors/spark-errors.js';
import { runtimeError } from '../../errors.js';

export interface FieldToken {
  readonly kind: 'field';
  readonly letter: string;
  readonly count: number;
}

export type Token =
  | FieldToken
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'optional'; readonly tokens: Token[] };

const PIECE = /([A-Za-z])\1*|'(?:[^']|'')*'(?!')|[^]/g;

/** The most repeats that each letter allows. */
const LONGEST: Readonly<Record<string, number>> = {
  G: 4,
  y: 6,
  D: 3,
  M: 4,
  L: 4,
  d: 2,
  Q: 4,
  q: 4,
  E: 4,
  F: 1,
  a: 1,
  g: 19,
  h: 2,
  K: 2,
  k: 2,
  H: 2,
  m: 2,
  s: 2,
  S: 9,
  V: 2,
  v: 4,
  z: 4,
  O: 4,
  X: 5,
  x: 5,
  Z: 5,
};
const FORMAT_ONLY_LETTERS = 'EFQq';
const LEGACY_LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX';
const MEANINGLESS_COUNTS = /^(V|[Ov]{2,3})$/;

/** Gives nothing for a quote that is not closed, or a section that was never opened. */
function split(pattern: string, hasSections: boolean): Token[] | undefined {
  const open: Token[][] = [[]];
  for (const [piece, letter] of pattern.matchAll(PIECE)) {
    const current = open[open.length - 1];
    if (letter) {
      current.push({ kind: 'field', letter, count: piece.length });
    } else if (piece.startsWith("'")) {
      if (piece === "'") return undefined;
      current.push({
        kind: 'text',
        text: piece === "''" ? "'" : piece.slice(1, -1).replaceAll("''", "'"),
      });
    } else if (!hasSections || !'[]{}#'.includes(piece)) {
      current.push({ kind: 'text', text: piece });
    } else if (piece === '[') {
      const tokens: Token[] = [];
      current.push({ kind: 'optional', tokens });
      open.push(tokens);
    } else if (piece === ']' && open.length > 1) {
      open.pop();
    } else {
      return undefined;
    }
  }
  return open[0];
}

export function fieldsIn(tokens: readonly Token[]): FieldToken[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'optional') return fieldsIn(token.tokens);
    return token.kind === 'field' ? [token] : [];
  });
}

function invalidPattern(pattern: string): SparkThrowable {
  return runtimeError(
    'runtime',
    'INVALID_DATETIME_PATTERN.WITH_SUGGESTION',
    `'${pattern}' is not a valid date pattern.`,
  );
}

/** The tokens as `SimpleDateFormat` reads them, if it can. */
export function findLegacyTokens(pattern: string): Token[] | undefined {
  const tokens = split(pattern, false);
  const isValid = ({ letter, count }: FieldToken) =>
    LEGACY_LETTERS.includes(letter) && (letter !== 'X' || count <= 3);
  return tokens && fieldsIn(tokens).every(isValid) ? tokens : undefined;
}

export function legacyTokens(pattern: string): Token[] {
  const tokens = findLegacyTokens(pattern);
  if (!tokens) throw invalidPattern(pattern);
  return tokens;
}

export function findModernTokens(pattern: string, use: 'parse' | 'format'): Token[] | undefined {
  const tokens = split(pattern, true);
  const isValid = ({ letter, count }: FieldToken) =>
    count <= (LONGEST[letter] ?? 0) &&
    !MEANINGLESS_COUNTS.test(letter.repeat(count)) &&
    !(use === 'parse' && FORMAT_ONLY_LETTERS.includes(letter));
  return tokens && fieldsIn(tokens).every(isValid) ? tokens : undefined;
}

/** `hadOldMeaning` is false for TIMESTAMP_NTZ, which Spark 2 did not have. */
export function modernTokens(
  pattern: string,
  use: 'parse' | 'format',
  hadOldMeaning = true,
): Token[] {
  const tokens = findModernTokens(pattern, use);
  if (tokens) return tokens;
  if (fieldsIn(split(pattern, true) ?? []).some(({ letter }) => 'ec'.includes(letter))) {
    const message = `The pattern '${pattern}' is week-based. Use EXTRACT for those fields.`;
    throw runtimeError(
      'illegalArgument',
      'INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN',
      message,
    );
  }
  if (!hadOldMeaning || !findLegacyTokens(pattern)) throw invalidPattern(pattern);
  throw runtimeError(
    'upgrade',
    'INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION',
    `The pattern '${pattern}' has not been valid since Spark 3.0. Rewrite it, or set spark.sql.legacy.timeParserPolicy to LEGACY.`,
  );
}
