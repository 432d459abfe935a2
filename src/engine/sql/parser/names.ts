import { parseColumnName } from '../plan/name-parts.js';
import type { ComputedName, NameParts } from '../plan/unresolved-expression.js';
import { expression } from './expressions/operators.js';
import { stringLiteral } from './expressions/strings.js';
import { ANSI_RESERVED } from './keywords.js';
import { QuotedName, Text, Word, type SqlToken } from './lexer.js';
import { atName, atText } from './lookahead.js';
import { rule, type Rule, type SqlParser } from './sql-parser.js';

function unquote({ image }: SqlToken): string {
  const quote = image[0];
  return image.slice(1, -1).replaceAll(quote + quote, quote);
}

function rejectUnquoted(p: SqlParser, start: SqlToken): never {
  const message = `Put the name ${p.textSince(start)} in backticks. Without them a name holds only ASCII letters, digits and underscores.`;
  return p.reject('INVALID_IDENTIFIER', message, start);
}

function isReserved({ conf }: SqlParser, word: string): boolean {
  if (!ANSI_RESERVED.has(word)) return false;
  return conf.ansi && conf.getBoolean('spark.sql.ansi.enforceReservedKeywords');
}

function word(p: SqlParser): string {
  p.action(() => isReserved(p, p.peek().payload!) && p.fail());
  const token = p.take(Word);
  return /^\w+$/.test(token.image) ? token.image : rejectUnquoted(p, token);
}

/** `IDENTIFIER('a.b')`, with a name that is known at once. */
function atSpelledName(p: SqlParser): boolean {
  if (!p.at('IDENTIFIER (') || !atText(p, 3)) return false;
  let distance = 4;
  while (atText(p, distance)) distance++;
  return p.at(')', distance);
}

function spelledName(p: SqlParser): NameParts {
  p.expect('IDENTIFIER');
  const text = p.parenthesized(stringLiteral);
  return p.action(() => parseColumnName(text.trim()));
}

const nameParts: Rule<NameParts> = rule('nameParts', (p) =>
  p.first<NameParts>([
    [atSpelledName, spelledName],
    [() => p.atType(Word), () => [word(p)]],
    [() => p.atType(QuotedName), () => [unquote(p.take(QuotedName))]],
    [atName, () => [unquote(p.take(Text))]],
  ]),
);

export function identifier(p: SqlParser): string {
  const start = p.peek();
  const parts = nameParts(p);
  if (!(parts.length > 1)) return parts[0];
  return p.reject('IDENTIFIER_TOO_MANY_NAME_PARTS', 'A name of one part belongs here.', start);
}

/** Where no subtraction can follow a name, `a-b` is a name that lacks its backticks. */
function hyphenChecked<T>(p: SqlParser, name: Rule<T>): T {
  const start = p.peek();
  const result = name(p);
  const suffixes = p.repeat(
    () => p.at('-') && atName(p, 2),
    () => [p.expect('-'), identifier(p)],
  );
  p.action(() => suffixes.length > 0 && rejectUnquoted(p, start));
  return result;
}

/** A name that is being declared or that names an object, as against one in an expression. */
export const declaredName: Rule<string> = rule('declaredName', (p) => hyphenChecked(p, identifier));

export const multipartName: Rule<NameParts> = rule('multipartName', (p) =>
  p.list(() => hyphenChecked(p, nameParts), '.').flat(),
);

/** A dotted name in an expression. It stops before `.*`. */
export const qualifiedName: Rule<NameParts> = rule('qualifiedName', (p) => {
  const first = nameParts(p);
  const others = p.repeat(
    () => p.at('.') && atName(p, 2),
    () => {
      p.expect('.');
      return nameParts(p);
    },
  );
  return [first, ...others].flat();
});

export const nameList: Rule<string[]> = rule('nameList', (p) => p.tuple(declaredName));

export function atComputedName(p: SqlParser): boolean {
  return p.at('IDENTIFIER (') && !atSpelledName(p);
}

export function computedName(p: SqlParser): ComputedName {
  p.expect('IDENTIFIER');
  return { identifier: p.parenthesized(expression) };
}

export const nameReference: Rule<NameParts | ComputedName> = rule('nameReference', (p) =>
  p.first<NameParts | ComputedName>([[atComputedName, computedName]], multipartName),
);
