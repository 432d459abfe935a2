import { Text } from '../lexer.js';
import { atText } from '../lookahead.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPES: Readonly<Record<string, string>> = {
  '0': '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

const ESCAPE = /\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|[01][0-7]{2}|[^])|''|""/g;

function unescape(escape: string): string {
  if (escape.length === 1) return ESCAPES[escape] ?? escape;
  if (escape.length === 3) return String.fromCharCode(parseInt(escape, 8));
  const code = parseInt(escape.slice(1), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '??';
}

function valueOf(p: SqlParser, image: string): string {
  const quote = image[0];
  if (quote === 'r' || quote === 'R') return image.slice(2, -1);
  const body = image.slice(1, -1);
  if (p.conf.getBoolean('spark.sql.parser.escapedStringLiterals')) return body;
  return body.replace(ESCAPE, (match, escape?: string) => {
    if (escape !== undefined) return unescape(escape);
    if (match[0] !== quote) return match;
    return p.conf.getBoolean('spark.sql.legacy.consecutiveStringLiterals.enabled') ? '' : quote;
  });
}

export function singleString(p: SqlParser): string {
  const { image, parameter } = p.take(Text);
  return p.action(() => parameter?.value ?? valueOf(p, image));
}

/** Strings that follow one another are one. */
export const stringLiteral: Rule<string> = rule('stringLiteral', (p) =>
  [singleString(p), ...p.repeat(atText, singleString)].join(''),
);
