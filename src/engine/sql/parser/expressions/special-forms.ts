import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { dataType } from '../data-types.js';
import { atName, atText, countInArguments } from '../lookahead.js';
import { identifier } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { builtinCall, textLiteral } from './nodes.js';
import { expression, valueExpression } from './operators.js';
import { namedExpression } from './primary.js';
import { stringLiteral } from './strings.js';

type Expression = UnresolvedExpression;

const DATE_UNITS =
  'YEAR|QUARTER|MONTH|WEEK|DAY|DAYOFYEAR|HOUR|MINUTE|SECOND|MILLISECOND|MICROSECOND';
const ADDITIONS = 'TIMESTAMPADD|DATEADD|DATE_ADD';
const DIFFERENCES = 'TIMESTAMPDIFF|DATEDIFF|DATE_DIFF|TIMEDIFF';

/** Whether a call comes next that has keywords among its arguments, or a unit as its first. */
export function atSpecialForm(p: SqlParser): boolean {
  if (!p.at('(', 2)) return false;
  if (p.at('CAST|TRY_CAST|STRUCT')) return true;
  if (p.at('EXTRACT|TRIM')) return countInArguments(p, 'FROM') > 0;
  if (p.at('SUBSTR|SUBSTRING')) return countInArguments(p, 'FROM|FOR') > 0;
  if (p.at('POSITION')) return countInArguments(p, 'IN') > 0;
  if (p.at('OVERLAY')) return countInArguments(p, 'PLACING') > 0;
  if (!p.at(ADDITIONS) && !p.at(DIFFERENCES)) return false;
  return (p.at(DATE_UNITS, 3) || atText(p, 3)) && countInArguments(p, ',') === 2;
}

function cast(p: SqlParser, isTry: boolean): Expression {
  const child = expression(p);
  p.expect('AS');
  return { kind: 'cast', child, type: dataType(p), isTry };
}

function valueAfter(p: SqlParser, phrase: string): Expression {
  p.expect(phrase);
  return valueExpression(p);
}

function optionalLength(p: SqlParser): Expression[] {
  const length = p.after('FOR', valueExpression) ?? p.after(',', valueExpression);
  return length ? [length] : [];
}

function substring(p: SqlParser): Expression {
  const text = valueExpression(p);
  const from = p.choose({ FROM: valueExpression, ',': valueExpression });
  return builtinCall('substring', [text, from, ...optionalLength(p)]);
}

function overlay(p: SqlParser): Expression {
  const args = [valueExpression(p), valueAfter(p, 'PLACING'), valueAfter(p, 'FROM')];
  return builtinCall('overlay', [...args, ...optionalLength(p)]);
}

function trim(p: SqlParser): Expression {
  const side = p.acceptWord('BOTH|LEADING|TRAILING');
  const characters = p.optional(() => !p.at('FROM'), valueExpression);
  const text = valueAfter(p, 'FROM');
  const name = side === 'LEADING' ? 'ltrim' : side === 'TRAILING' ? 'rtrim' : 'trim';
  return builtinCall(name, characters ? [characters, text] : [text]);
}

function withUnit(p: SqlParser, name: string): Expression {
  const start = p.peek();
  p.optional(atText, () => {
    const message = `Write the unit ${stringLiteral(p)} without quotes.`;
    p.reject('INVALID_PARAMETER_VALUE.DATETIME_UNIT', message, start);
  });
  const unit = textLiteral(identifier(p));
  return builtinCall(name, [unit, valueAfter(p, ','), valueAfter(p, ',')]);
}

function extract(p: SqlParser): Expression {
  const field = p.first([[atName, identifier]], stringLiteral);
  return builtinCall('extract', [textLiteral(field), valueAfter(p, 'FROM')]);
}

function struct(p: SqlParser): Expression {
  const fields = p.optional(
    () => !p.at(')'),
    () => p.list(namedExpression),
  );
  return builtinCall('struct', fields ?? []);
}

export const specialForm: Rule<Expression> = rule('specialForm', (p) => {
  const start = p.peek();
  const form = p.choose<Expression>({
    'CAST (': () => cast(p, false),
    'TRY_CAST (': () => cast(p, true),
    'STRUCT (': struct,
    'EXTRACT (': extract,
    'TRIM (': trim,
    'SUBSTR|SUBSTRING (': substring,
    'POSITION (': () => builtinCall('locate', [valueExpression(p), valueAfter(p, 'IN')]),
    'OVERLAY (': overlay,
    [`${ADDITIONS} (`]: () => withUnit(p, 'timestampadd'),
    [`${DIFFERENCES} (`]: () => withUnit(p, 'timestampdiff'),
  });
  p.expect(')');
  return { ...form, position: p.since(start) };
});
