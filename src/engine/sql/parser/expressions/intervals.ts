import { settingsFrom } from '../../functions/settings.js';
import { intervalTypeSpanning, type IntervalField } from '../../functions/time/interval-fields.js';
import { multiUnitInterval, unitToUnitInterval } from '../../functions/typed-literals.js';
import type { UnresolvedLiteral } from '../../plan/unresolved-expression.js';
import { CALENDAR_INTERVAL, type DataType } from '../../types/data-type.js';
import { Numeral } from '../lexer.js';
import { atText } from '../lookahead.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { literal } from './nodes.js';
import { stringLiteral } from './strings.js';

const FIELDS = 'YEAR|MONTH|DAY|HOUR|MINUTE|SECOND';
const UNITS = `${FIELDS}|WEEK|MILLISECOND|MICROSECOND|NANOSECOND`.replace(/\w+/g, '$&|$&S');

interface Part {
  readonly negated: boolean;
  readonly text: string;
  readonly isString: boolean;
  readonly unit: string;
  readonly toUnit?: string;
}

/** What follows INTERVAL in a type. */
export function intervalType(p: SqlParser): DataType {
  const first = p.peek(0);
  const from = p.acceptWord(FIELDS);
  const to = p.after('TO', () => p.expect(FIELDS));
  return p.action(() => {
    if (from === undefined) return CALENDAR_INTERVAL;
    const [start, end] = [from, to ?? from].map((unit) => unit.toLowerCase() as IntervalField);
    const type = intervalTypeSpanning([start, end]);
    if (type?.start === start && type.end === end && from !== to) return type;
    const message = `There is no interval from ${from} to ${to}.`;
    return p.reject('INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION', message, first);
  });
}

/** Whether an amount and its unit start at this distance. */
export function atIntervalPart(p: SqlParser, distance = 1): boolean {
  let next = p.at('-', distance) || p.at('+', distance) ? distance + 1 : distance;
  if (p.atType(Numeral, next)) return /^[\d.]+$/.test(p.peek(next).image) && p.at(UNITS, next + 1);
  if (!atText(p, next)) return false;
  while (atText(p, next)) next++;
  return p.at(UNITS, next);
}

function part(p: SqlParser): Part {
  const negated = p.accept('-');
  p.accept('+');
  const isString = atText(p);
  const text = p.first([[atText, stringLiteral]], () => p.take(Numeral).image);
  const unit = p.expect(UNITS);
  return { negated, text, isString, unit, toUnit: p.after('TO', () => p.expect(FIELDS)) };
}

export const intervalLiteral: Rule<UnresolvedLiteral> = rule('intervalLiteral', (p) => {
  const start = p.peek();
  p.expect('INTERVAL');
  const parts = p.repeat(atIntervalPart, part);
  return p.action(() => {
    const settings = settingsFrom(p.conf.entries());
    const position = p.since(start);
    if (parts.every(({ toUnit }) => toUnit === undefined)) {
      const amounts = parts.map(({ negated, text, unit }) => ({
        amount: negated ? `-${text}` : text,
        unit,
      }));
      const { value, type } = multiUnitInterval(amounts, settings, position);
      return literal(value, type);
    }
    const [{ negated, text, isString, unit, toUnit }] = parts;
    if (parts.length > 1 || !isString) {
      const message = 'An interval with TO is one string and its two units, and nothing more.';
      p.reject('INVALID_INTERVAL_FORMAT.INVALID_FROM_TO', message, start);
    }
    const range = { text, negated, from: unit, to: toUnit! };
    const { value, type } = unitToUnitInterval(range, settings, position);
    return literal(value, type);
  });
});
