/** Unary minus and plus, `abs` and `sign`. */
import { DOUBLE, INT, LONG } from '../../../types/data-type.js';
import type { CalendarIntervalDatum } from '../../../types/datum.js';
import { isIntegral, isNumeric } from '../../../types/type-relations.js';
import { DAY_TIME_INTERVAL, NUMERIC, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { magnitude } from '../../casts/decimal-math.js';
import { firstType, scalar, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { calendarInterval } from '../datetime/calendar-intervals.js';
import { NUMBER_OR_INTERVAL } from './arithmetic.js';
import { integralResult, widened, wrapped } from './number-results.js';

function signChangeSql(apply: (value: string) => string) {
  return ([value]: readonly string[], { resultType, settings }: SqlCall): string | undefined => {
    if (!isNumeric(resultType)) return undefined;
    const wraps = isIntegral(resultType) && !settings.ansi;
    return wraps ? wrapped(apply(widened(value, resultType)), resultType) : apply(value);
  };
}

export const signFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'negative',
    aliases: ['-'],
    help: 'The value with its sign turned over.',
    parameters: { value: NUMBER_OR_INTERVAL },
    returns: firstType,
    display: ([value], { name }) => (name === '-' ? `(- ${value})` : `negative(${value})`),
    sql: signChangeSql((value) => `(- ${value})`),
    kernel(call) {
      if (call.resultType.kind === 'calendarInterval') {
        return (interval: CalendarIntervalDatum) =>
          calendarInterval((part) => -BigInt(interval[part]), call.settings);
      }
      const finish = integralResult(call);
      return (value: number | bigint) => finish(-BigInt(value));
    },
  }),
  scalar({
    name: 'positive',
    aliases: ['+'],
    help: 'The value as it is.',
    parameters: { value: NUMBER_OR_INTERVAL },
    returns: firstType,
    display: ([value]) => `(+ ${value})`,
    sql: ([value]) => value,
  }),
  scalar({
    name: 'abs',
    help: 'The absolute value of a number or an interval.',
    parameters: { value: [NUMERIC, DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL] },
    returns: firstType,
    sql: signChangeSql((value) => `abs(${value})`),
    kernel(call) {
      const resultType = call.resultType.kind === 'yearMonthInterval' ? INT : LONG;
      const finish = integralResult({
        ...call,
        resultType,
        settings: { ...call.settings, ansi: true },
      });
      return (value: number | bigint) => finish(magnitude(BigInt(value)));
    },
  }),
  scalar({
    name: 'signum',
    aliases: ['sign'],
    help: '-1.0, 0.0 or 1.0, as the value is negative, zero or positive.',
    parameters: { value: [DOUBLE, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL] },
    returns: DOUBLE,
    nullable: true,
    display: ([value], { name }) => `${name === 'sign' ? name : 'SIGNUM'}(${value})`,
    sql: ([value]) =>
      `CASE WHEN ${value} = 0 OR isnan(${value}) THEN ${value} ELSE sign(${value}) END`,
  }),
];
