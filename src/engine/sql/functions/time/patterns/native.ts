/** The date patterns that DuckDB's `strftime` and `strptime` treat as Java does. */
import type { SqlSettings } from '../../settings.js';
import { parserPolicy } from './index.js';
import { fieldsIn, findModernTokens, type Token } from './tokens.js';

const SPECIFIERS: Partial<Record<string, string>> = {
  yyyy: '%Y',
  yy: '%y',
  M: '%-m',
  MM: '%m',
  MMM: '%b',
  MMMM: '%B',
  d: '%-d',
  dd: '%d',
  DDD: '%j',
  E: '%a',
  EEE: '%a',
  EEEE: '%A',
  H: '%-H',
  HH: '%H',
  h: '%-I',
  hh: '%I',
  m: '%-M',
  mm: '%M',
  ss: '%S',
  SSS: '%g',
  SSSSSS: '%f',
  a: '%p',
};

/** What each field that is read natively must look like. */
const SPELLINGS: Partial<Record<string, string>> = {
  yyyy: '[1-9]\\d{3}',
  M: '\\d\\d?',
  MM: '\\d\\d',
  d: '\\d\\d?',
  dd: '\\d\\d',
  H: '\\d\\d?',
  HH: '\\d\\d',
  mm: '\\d\\d',
  ss: '\\d\\d',
  SSS: '\\d{3}',
  SSSSSS: '\\d{6}',
};

const PLAIN_SEPARATOR = /^[-/:., T_]+$/;

function tokensOf(pattern: unknown, settings: SqlSettings): Token[] | undefined {
  if (typeof pattern !== 'string' || pattern === '') return undefined;
  return parserPolicy(settings) === 'LEGACY' ? undefined : findModernTokens(pattern, 'format');
}

function translate(
  tokens: readonly Token[],
  fields: Partial<Record<string, string>>,
  text: (text: string) => string | undefined,
): string | undefined {
  const parts = tokens.map((token) => {
    if (token.kind === 'field') return fields[token.letter.repeat(token.count)];
    return token.kind === 'text' ? text(token.text) : undefined;
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

function specifiersOf(tokens: readonly Token[]): string | undefined {
  return translate(tokens, SPECIFIERS, (text) => text.replaceAll('%', '%%'));
}

/** Right for the years 1000 to 9999. */
export function strftimeFormat(pattern: unknown, settings: SqlSettings): string | undefined {
  const tokens = tokensOf(pattern, settings);
  return tokens && specifiersOf(tokens);
}

/** The format is right for the texts that match `spelling`, a regular expression. */
export function strptimeFormat(
  pattern: unknown,
  settings: SqlSettings,
): { format: string; spelling: string } | undefined {
  const tokens = tokensOf(pattern, settings) ?? [];
  const letters = fieldsIn(tokens).map(({ letter }) => letter);
  if (!letters.includes('y') || new Set(letters).size < letters.length) return undefined;
  const touchesField = (index: number) =>
    tokens[index - 1]?.kind === 'field' || tokens[index + 1]?.kind === 'field';
  const isAmbiguous = tokens.some(
    (token, index) =>
      token.kind === 'field' && ![2, 4].includes(token.count) && touchesField(index),
  );
  const spelling = translate(tokens, SPELLINGS, (text) =>
    PLAIN_SEPARATOR.test(text) ? text.replaceAll('.', '\\.') : undefined,
  );
  return isAmbiguous || !spelling ? undefined : { format: specifiersOf(tokens)!, spelling };
}
