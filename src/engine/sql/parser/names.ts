import { parseError } from '../../errors/spark-errors.js';
import type { ComputedName, NameParts } from '../plan/unresolved-expression.js';
import { expression } from './expressions/operators.js';
import { stringLiteral } from './expressions/strings.js';
import { ANSI_RESERVED } from './keywords.js';
import { QuotedName, Text, tokenize, Word, type SqlToken } from './lexer.js';
import { atName, atSpelledName, countInArguments } from './lookahead.js';
import { rule, type Rule, type SqlParser } from './sql-parser.js';

/** Reserved words that are the names of functions all the same. */
const RESERVED_CALL = 'FILTER|LEFT|RIGHT (';
const BARE_CALLS = 'CURRENT_DATE|CURRENT_TIMESTAMP|CURRENT_USER|CURRENT_PATH|SESSION_USER|USER';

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

/** Whether a function without parentheses comes next, whose name no column can have. */
export function atReservedCall(p: SqlParser): boolean {
  return p.at(BARE_CALLS) && isReserved(p, p.peek().payload!);
}

function word(p: SqlParser): string {
  p.action(() => isReserved(p, p.peek().payload!) && !p.at(RESERVED_CALL) && p.fail());
  const token = p.take(Word);
  return /^\w+$/.test(token.image) ? token.image : rejectUnquoted(p, token);
}

/** The parser is busy with the text around this one, so the name is read from its tokens. */
function splitName(text: string): NameParts {
  const tokens = tokenize(text);
  if (tokens.length === 0)
    throw parseError('PARSE_EMPTY_STATEMENT', 'IDENTIFIER was given no name.');
  const isInPlace = ({ tokenType, payload }: SqlToken, index: number): boolean =>
    index % 2 === 1 ? payload === '.' : tokenType === Word || tokenType === QuotedName;
  if (tokens.length % 2 === 0 || !tokens.every(isInPlace)) {
    const message = `IDENTIFIER takes a name, and '${text}' is none. Put odd parts in backticks.`;
    throw parseError(
      tokens.some(({ payload }) => payload === '-') ? 'INVALID_IDENTIFIER' : 'PARSE_SYNTAX_ERROR',
      message,
    );
  }
  return tokens
    .filter((_, index) => index % 2 === 0)
    .map((token) => (token.tokenType === Word ? token.image : unquote(token)));
}

function spelledName(p: SqlParser): NameParts {
  p.expect('IDENTIFIER');
  const text = p.parenthesized(stringLiteral);
  return p.action(() => splitName(text));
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
  return p.at('IDENTIFIER (') && !atSpelledName(p) && countInArguments(p, ',') === 0;
}

export function computedName(p: SqlParser): ComputedName {
  p.expect('IDENTIFIER');
  return { identifier: p.parenthesized(expression) };
}

export const nameReference: Rule<NameParts | ComputedName> = rule('nameReference', (p) =>
  p.first<NameParts | ComputedName>([[atComputedName, computedName]], multipartName),
);
