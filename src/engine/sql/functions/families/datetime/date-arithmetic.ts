import { analysisError } from '../../../../errors/spark-errors.js';
import { sqlLiteral } from '../../../lowering/sql-literal.js';
import type { Expression } from '../../../plan/expression.js';
import {
  BOOLEAN,
  BYTE,
  CALENDAR_INTERVAL,
  DATE,
  DOUBLE,
  INT,
  SHORT,
  STRING,
  TIMESTAMP,
} from '../../../types/data-type.js';
import { DAY_TIME_INTERVAL } from '../../accepts.js';
import { fitsBits } from '../../casts/integral-ranges.js';
import { parseInteger } from '../../casts/parse-numbers.js';
import {
  scalar,
  type Builder,
  type Call,
  type FunctionDefinition,
  type Operand,
  type ScalarDefinition,
  type SqlCall,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { literal } from '../../nodes.js';
import {
  addMonths,
  dateOf,
  DAY_NAMES,
  dayOfMicros,
  daysInMonth,
  floorModulo,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  SECONDS_PER_DAY,
  weekdayOf,
} from '../../time/calendar.js';
import { YEAR_TO_MONTH } from '../../time/interval-fields.js';
import { zoneOf, type Zone } from '../../time/zones.js';
import { usesLegacyIntervals } from '../../typed-literals.js';
import { allConstant } from '../data-support/sql-fragments.js';
import { infix } from '../operators/number-results.js';

/** Outside ANSI mode, a number of days may be a string only if it is a constant. */
function withConstantDays([start]: readonly Expression[], build: Builder): Expression | undefined {
  const text = build.constants[1];
  if (build.settings.ansi || typeof text !== 'string') return undefined;
  const whole = parseInteger(text);
  if (whole !== undefined && fitsBits(whole, 32))
    return build.call(build.name, start, literal(Number(whole), INT));
  const message = `The second argument of \`${build.name}\` must be an integer, not '${text}'.`;
  throw analysisError('SECOND_FUNCTION_ARGUMENT_NOT_INTEGER', message);
}

function shiftDays(name: string, operator: string, help: string): ScalarDefinition {
  return scalar({
    name,
    help,
    parameters: { start: DATE, days: [INT, SHORT, BYTE] },
    strict: true,
    rewrite: withConstantDays,
    coerce: ({ types: [start, days], settings }) => [
      ['string', 'timestamp', 'timestampNtz'].includes(start.kind) ? DATE : start,
      settings.ansi && days.kind === 'string' ? INT : days,
    ],
    returns: DATE,
    display: name,
    sql: infix(operator),
  });
}

function nextDay(days: number, dayName: string, failsOnUnknown: boolean): number | null {
  const wanted = dayName.toLowerCase();
  const target = DAY_NAMES.findIndex((name) =>
    [2, 3, Infinity].some((length) => name.slice(0, length).toLowerCase() === wanted),
  );
  if (target >= 0) return days + 1 + floorModulo(target - weekdayOf(days + 1), 7);
  if (!failsOnUnknown) return null;
  throw runtimeError(
    'illegalArgument',
    'ILLEGAL_DAY_OF_WEEK',
    `'${dayName}' is not a day of the week.`,
  );
}

/** The part of a month counts every month as 31 days. */
function monthsBetween(end: bigint, start: bigint, zone: Zone): number {
  const [last, first] = [end, start].map((micros) => {
    const days = dayOfMicros(zone.toLocal(micros));
    const { year, month, day } = dateOf(days);
    const seconds = Number((micros - zone.startOfDay(days)) / MICROS_PER_SECOND);
    return { months: year * 12 + month, day, seconds, endsMonth: day === daysInMonth(year, month) };
  });
  const months = last.months - first.months;
  if (last.day === first.day || (last.endsMonth && first.endsMonth)) return months;
  const seconds = (last.day - first.day) * SECONDS_PER_DAY + last.seconds - first.seconds;
  return months + seconds / (31 * SECONDS_PER_DAY);
}

/** SQL for the date that a timestamp is the start of, where that is known ahead. */
function wholeDay({ uncast, constant }: Operand, { settings }: Call): string | undefined {
  if (typeof constant !== 'bigint') return uncast?.type.kind === 'date' ? uncast.sql : undefined;
  const zone = zoneOf(settings.timeZone);
  return zone.startOfDay(zone.dayOf(constant)) === constant
    ? sqlLiteral(zone.dayOf(constant), DATE)
    : undefined;
}

function monthsBetweenDatesSql(_: readonly string[], call: SqlCall): string | undefined {
  const [end, start] = call.operands.slice(0, 2).map((operand) => wholeDay(operand, call));
  if (!end || !start || call.constants[2] !== true || allConstant(call)) return undefined;
  const months = `(12 * (year(${end}) - year(${start})) + month(${end}) - month(${start}))`;
  const exact = `(${months} + (day(${end}) - day(${start})) / 31e0)`;
  const bothEndMonths = `${end} = last_day(${end}) AND ${start} = last_day(${start})`;
  return `CASE WHEN ${bothEndMonths} THEN ${months} ELSE floor(${exact} * 1e8 + 0.5e0) / 1e8 END`;
}

/** `java.time.Period.between`. */
function periodBetween(
  start: number,
  end: number,
): { months: number; days: number; micros: bigint } {
  const [first, last] = [dateOf(start), dateOf(end)];
  const months = (last.year - first.year) * 12 + last.month - first.month;
  const days = last.day - first.day;
  if (months > 0 && days < 0)
    return { months: months - 1, days: end - addMonths(start, months - 1), micros: 0n };
  if (months < 0 && days > 0)
    return { months: months + 1, days: days - daysInMonth(last.year, last.month), micros: 0n };
  return { months, days, micros: 0n };
}

export const dateArithmeticFunctions: readonly FunctionDefinition[] = [
  { ...shiftDays('date_add', '+', 'The date a number of days later.'), aliases: ['dateadd'] },
  shiftDays('date_sub', '-', 'The date a number of days earlier.'),
  scalar({
    name: 'datediff',
    aliases: ['date_diff'],
    help: 'The number of days from the second date to the first.',
    parameters: { end: DATE, start: DATE },
    returns: INT,
    sql: infix('-'),
  }),
  scalar({
    name: 'add_months',
    help: 'The date a number of months later, or the end of that month if it is too short.',
    parameters: { start: DATE, months: INT },
    returns: DATE,
    sql: ([start, months], call) =>
      call.invoke('plus_interval', { sql: start, type: DATE }, { sql: months, type: YEAR_TO_MONTH })
        .sql,
  }),
  scalar({
    name: 'next_day',
    help: 'The first date after the given one that falls on the named weekday.',
    parameters: { start: DATE, dayOfWeek: STRING },
    returns: DATE,
    nullable: true,
    kernel:
      ({ settings }) =>
      (days: number, name: string) =>
        nextDay(days, name, settings.ansi),
  }),
  scalar({
    name: 'months_between',
    help: 'The number of months from the second timestamp to the first, with a fraction.',
    parameters: { end: TIMESTAMP, start: TIMESTAMP, 'roundOff?': BOOLEAN },
    defaults: { roundOff: literal(true, BOOLEAN) },
    returns: DOUBLE,
    sql: monthsBetweenDatesSql,
    kernel({ settings }) {
      const zone = zoneOf(settings.timeZone);
      return (end: bigint, start: bigint, roundOff: boolean) => {
        const months = monthsBetween(end, start, zone);
        return roundOff ? Math.round(months * 1e8) / 1e8 + 0 : months;
      };
    },
  }),
  scalar({
    name: 'subtract_dates',
    internal: true,
    help: 'The interval from the second date to the first.',
    parameters: { end: DATE, start: DATE },
    returns: ({ settings }) =>
      usesLegacyIntervals(settings)
        ? CALENDAR_INTERVAL
        : { kind: 'dayTimeInterval', start: 'day', end: 'day' },
    display: infix('-'),
    sql: ([end, start], { settings }) =>
      usesLegacyIntervals(settings) ? undefined : `(${end} - ${start}) * ${MICROS_PER_DAY}`,
    kernel: () => (end: number, start: number) => periodBetween(start, end),
  }),
  scalar({
    name: 'extractansiintervaldays',
    internal: true,
    help: 'The whole days of an interval.',
    parameters: { interval: DAY_TIME_INTERVAL },
    returns: INT,
    sql: ([interval]) => `${interval} // ${MICROS_PER_DAY}`,
  }),
];
