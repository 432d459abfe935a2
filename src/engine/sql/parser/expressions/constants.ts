import { settingsFrom } from '../../functions/settings.js';
import { typedLiteral, type LiteralKeyword } from '../../functions/typed-literals.js';
import type { UnresolvedExpression, UnresolvedLiteral } from '../../plan/unresolved-expression.js';
import { BINARY, BOOLEAN, NULL } from '../../types/data-type.js';
import { Word, type SqlToken } from '../lexer.js';
import { atText } from '../lookahead.js';
import { identifier } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { atIntervalPart, intervalLiteral } from './intervals.js';
import { literal, textLiteral } from './nodes.js';
import { atNumber, numberLiteral } from './numbers.js';
import { stringLiteral } from './strings.js';

const TYPE_KEYWORDS = ['DATE', 'TIMESTAMP', 'TIMESTAMP_LTZ', 'TIMESTAMP_NTZ', 'INTERVAL'];

/** Words after which a string is an operand, though they could be the name of a literal's type. */
const OPERAND_TAKERS = 'CASE|WHEN|THEN|ELSE|FROM';

function typedValue(p: SqlParser, start: SqlToken, text: string): UnresolvedLiteral {
  const keyword = start.payload!;
  if (TYPE_KEYWORDS.includes(keyword)) {
    const settings = settingsFrom(p.conf.entries());
    const { value, type } = typedLiteral(keyword as LiteralKeyword, text, settings, p.since(start));
    return literal(value, type);
  }
  if (keyword === 'TIME') p.refuse('the type TIME');
  if (keyword !== 'X') {
    const message = `There are no ${keyword} literals, only ${TYPE_KEYWORDS.join(', ')} and X.`;
    p.reject('UNSUPPORTED_TYPED_LITERAL', message, start);
  }
  if (!/^[\da-f]*$/i.test(text)) {
    p.reject('INVALID_TYPED_LITERAL', `'${text}' is not hexadecimal.`, start);
  }
  const digits = text.length % 2 === 0 ? text : `0${text}`;
  return literal(new Uint8Array(Buffer.from(digits, 'hex')), BINARY);
}

function typed(p: SqlParser): UnresolvedLiteral {
  const start = p.take(Word);
  const text = stringLiteral(p);
  return p.action(() => typedValue(p, start, text));
}

function atInterval(p: SqlParser): boolean {
  return p.at('INTERVAL') && atIntervalPart(p, 2);
}

function atTyped(p: SqlParser): boolean {
  return p.atType(Word) && atText(p, 2) && !p.at(OPERAND_TAKERS);
}

export function atConstant(p: SqlParser): boolean {
  if (atNumber(p) || atText(p) || atTyped(p) || atInterval(p)) return true;
  return (p.at('NULL|TRUE|FALSE') && !p.at('(', 2)) || p.at('?') || p.at(':');
}

/** A literal or a parameter marker. */
export const constant: Rule<UnresolvedExpression> = rule('constant', (p) => {
  const start = p.peek();
  const word = (): UnresolvedExpression =>
    p.choose<UnresolvedExpression>({
      NULL: () => literal(null, NULL),
      TRUE: () => literal(true, BOOLEAN),
      FALSE: () => literal(false, BOOLEAN),
      '?': () => ({ kind: 'parameter', key: start.markerIndex ?? p.positionalCount++ }),
      ':': () => ({ kind: 'parameter', key: identifier(p) }),
    });
  const value = p.first(
    [
      [atNumber, numberLiteral],
      [atText, () => textLiteral(stringLiteral(p))],
      [atInterval, intervalLiteral],
      [atTyped, typed],
    ],
    word,
  );
  return { ...value, position: p.since(start) };
});
