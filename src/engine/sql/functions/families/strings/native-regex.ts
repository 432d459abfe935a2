/** Finds the Java patterns that DuckDB's RE2 reads alike, since those run many times faster. */
import { compileJavaRegex } from '../../../../values/text/java-regex.js';

const LINE_BREAKS = '\\n\\r\\x{85}\\x{2028}\\x{2029}';
const SPACES = '\\t-\\r ';
const ESCAPE = String.raw`\\[dDwWsStnr!-/:-@[-^\x60{-~]`;
const CLASS = String.raw`\[\^?(?:(?!\\S)${ESCAPE}|[^\\[\]&])+\]`;
const QUANTIFIER = String.raw`(?:[*+?]|\{\d{1,2}(?:,\d{0,2})?\})\??(?![*+?{])`;
/** A repeated group may match nothing, and the two engines then disagree. */
const GROUP_EDGE = String.raw`\((?:\?:)?(?![?*+{])|\)(?![*+{])`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|${CLASS}|${QUANTIFIER}|${GROUP_EDGE}|[^\\[\](){}*+?]`,
  'gy',
);
const MAY_TAKE_RETURN = /\\[srDW]|\[\^|\r/;
const FIXED_TEXT = /^(?:[^\\^$.|?*+()[\]{}]|\\[^a-zA-Z\d])+$/;

export interface RegexUse {
  /** Only whether it matches counts, not where the match ends. */
  readonly testsOnly?: boolean;
  /** It is matched again after each match. */
  readonly repeats?: boolean;
}

function translateToken(token: string): string {
  if (token === '.') return `[^${LINE_BREAKS}]`;
  if (token === '$') return `(?:\\r\\n|[${LINE_BREAKS}])?\\z`;
  if (token === '\\s') return `[${SPACES}]`;
  if (token === '\\S') return `[^${SPACES}]`;
  return token.startsWith('[')
    ? token.replace(/\\./g, (escape) => (escape === '\\s' ? SPACES : escape))
    : token;
}

function repeatsNothing(token: string, index: number, tokens: readonly string[]): boolean {
  return /^[*+?{]/.test(token) && /^[|^(]/.test(tokens[index - 1] ?? '|');
}

export function nativeRegex(
  pattern: unknown,
  { testsOnly, repeats }: RegexUse = {},
): string | undefined {
  if (typeof pattern !== 'string' || /\\[dws]-[^\]]/i.test(pattern)) return undefined;
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  if (tokens.join('') !== pattern || tokens.some(repeatsNothing)) return undefined;
  const firstEnd = tokens.indexOf('$');
  const allowsEnd = testsOnly && firstEnd === tokens.length - 1 && !MAY_TAKE_RETURN.test(pattern);
  if (firstEnd >= 0 && !allowsEnd) return undefined;
  try {
    const matchesNothing = compileJavaRegex(pattern).test('');
    if (repeats && (matchesNothing || tokens.includes('^'))) return undefined;
  } catch {
    // The kernel reports the invalid pattern.
    return undefined;
  }
  return tokens.map(translateToken).join('');
}

/** ASCII that does not end in a line break. */
export function isPlainTextSql(text: string): string {
  return `strlen(${text}) = length(${text}) AND ascii(right(${text}, 1)) NOT IN (10, 13)`;
}

const CASE_FLAG = '(?i)';
const EDGE_OR_TOKEN = new RegExp(String.raw`(?:\\b|\$)(?![*+?{])|${TOKEN.source}`, 'gy');

/** On plain text the engines also agree on `$`, `\b` and a leading `(?i)`. */
export function plainTextRegex(pattern: unknown, use: RegexUse = {}): string | undefined {
  if (typeof pattern !== 'string' || /[^ -~]/.test(pattern)) return undefined;
  const flag = pattern.startsWith(CASE_FLAG) ? CASE_FLAG : '';
  const tokens: string[] = pattern.slice(flag.length).match(EDGE_OR_TOKEN) ?? [];
  const withoutEdges = tokens.filter((token) => token !== '$' && token !== '\\b').join('');
  if (flag + tokens.join('') !== pattern || nativeRegex(withoutEdges, use) === undefined)
    return undefined;
  return flag + tokens.map((token) => (token === '$' ? '\\z' : translateToken(token))).join('');
}

/** A replacement text with its `$1` as RE2's `\1`. */
export function nativeReplacement(replacement: unknown, groupCount: number): string | undefined {
  if (typeof replacement !== 'string' || /\\|\$(?!\d(?!\d))/.test(replacement)) return undefined;
  const groups = Array.from(replacement.matchAll(/\$(\d)/g), ([, group]) => Number(group));
  return groups.every((group) => group <= groupCount)
    ? replacement.replaceAll('$', '\\')
    : undefined;
}

/** The text that a pattern such as `,` or `\|` stands for. */
export function fixedText(pattern: unknown): string | undefined {
  return typeof pattern === 'string' && FIXED_TEXT.test(pattern)
    ? pattern.replace(/\\([^])/g, '$1')
    : undefined;
}
