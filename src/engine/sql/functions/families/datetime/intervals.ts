/** Making intervals, and scaling them. */
import {
  CALENDAR_INTERVAL,
  decimalType,
  DOUBLE,
  INT,
  type DataType,
} from '../../../types/data-type.js';
import type { CalendarIntervalDatum } from '../../../types/datum.js';
import { isFloating } from '../../../types/type-relations.js';
import { DAY_TIME_INTERVAL, NUMERIC, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { divideRounded, powerOfTen } from '../../casts/decimal-math.js';
import { saturate } from '../../casts/integral-ranges.js';
import { anyNullable, derived, scalar, type FunctionDefinition } from '../../definition.js';
import { orNull, runtimeError } from '../../errors.js';
import type { KernelCall, KernelFunction } from '../../kernel.js';
import { literal, type LiteralNode } from '../../nodes.js';
import { isStrict } from '../../settings.js';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE } from '../../time/calendar.js';
import { DAY_TO_SECOND, YEAR_TO_MONTH } from '../../time/interval-fields.js';
import { intervalOverflow } from '../../time/limits.js';
import { infix, integralResult } from '../operators/number-results.js';
import { calendarInterval } from './calendar-intervals.js';

const SECONDS = decimalType(18, 6);

/** Every field is optional, and zero by default. */
function fields(...names: readonly string[]): {
  parameters: Record<string, DataType>;
  defaults: Record<string, LiteralNode>;
} {
  const zeros = names.map(
    (name) => [name, name === 'secs' ? literal(0n, SECONDS) : literal(0, INT)] as const,
  );
  return {
    parameters: Object.fromEntries(zeros.map(([name, zero]) => [`${name}?`, zero.type])),
    defaults: Object.fromEntries(zeros),
  };
}

const CALENDAR_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'mins', 'secs'];
const CALENDAR_FIELDS = fields(...CALENDAR_UNITS);

function clockMicros(hours: number, minutes: number, micros: bigint): bigint {
  return BigInt(hours) * MICROS_PER_HOUR + BigInt(minutes) * MICROS_PER_MINUTE + micros;
}

function roundHalfUp(value: number): bigint {
  if (!Number.isFinite(value)) throw intervalOverflow();
  return BigInt(Math.sign(value) * Math.round(Math.abs(value)));
}

function dividedByZero(): never {
  throw runtimeError(
    'arithmetic',
    'INTERVAL_DIVIDED_BY_ZERO',
    'An interval was divided by zero. `try_divide` gives NULL instead.',
  );
}

function scaleKernel(call: KernelCall, divides: boolean): KernelFunction {
  const [, factorType] = call.types;
  const finish = integralResult(call);
  const unit = powerOfTen(factorType.kind === 'decimal' ? factorType.scale : 0);
  return (interval: number | bigint, factor: number | bigint) => {
    if (divides && Number(factor) === 0) return dividedByZero();
    if (isFloating(factorType)) {
      return finish(
        roundHalfUp(
          divides ? Number(interval) / Number(factor) : Number(interval) * Number(factor),
        ),
      );
    }
    const [numerator, denominator] = divides ? [unit, BigInt(factor)] : [BigInt(factor), unit];
    return finish(divideRounded(BigInt(interval) * numerator, denominator));
  };
}

/** The fraction of a month is dropped, and that of a day goes to the time. */
function scaleCalendarKernel({ settings }: KernelCall, divides: boolean): KernelFunction {
  return (interval: CalendarIntervalDatum, factor: number) => {
    if (divides && factor === 0) return isStrict(settings) ? dividedByZero() : null;
    const scaled = (amount: number | bigint) =>
      divides ? Number(amount) / factor : Number(amount) * factor;
    const days = scaled(interval.days);
    const micros = Math.round(
      scaled(interval.micros) + Number(MICROS_PER_DAY) * (days - Math.trunc(days)),
    );
    const amounts = { months: scaled(interval.months), days, micros };
    return calendarInterval(
      (part) => saturate(amounts[part], part === 'micros' || isStrict(settings) ? 64 : 32),
      settings,
    );
  };
}

function scaling(name: string, operator: '*' | '/'): FunctionDefinition[] {
  const common = { name, internal: true, help: 'Scales an interval by a number.' };
  return [
    scalar({
      ...common,
      when: ({ types }) => types[0].kind === 'calendarInterval',
      parameters: { interval: CALENDAR_INTERVAL, factor: DOUBLE },
      returns: CALENDAR_INTERVAL,
      nullable: true,
      kernel: (call) => scaleCalendarKernel(call, operator === '/'),
    }),
    scalar({
      ...common,
      parameters: { interval: [YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL], factor: NUMERIC },
      returns: ({ types }) =>
        types[0].kind === 'yearMonthInterval' ? YEAR_TO_MONTH : DAY_TO_SECOND,
      display: infix(operator),
      kernel: (call) => scaleKernel(call, operator === '/'),
    }),
  ];
}

export const intervalFunctions: readonly FunctionDefinition[] = [
  ...scaling('multiply_interval', '*'),
  ...scaling('divide_interval', '/'),
  scalar({
    name: 'make_interval',
    help: 'An interval from years, months, weeks, days, hours, minutes and seconds.',
    ...CALENDAR_FIELDS,
    returns: CALENDAR_INTERVAL,
    nullable: (call) => !call.settings.ansi || anyNullable(call),
    kernel({ settings }) {
      const make = (
        years: number,
        months: number,
        weeks: number,
        days: number,
        hours: number,
        minutes: number,
        micros: bigint,
      ) => {
        const amounts = {
          months: years * 12 + months,
          days: weeks * 7 + days,
          micros: clockMicros(hours, minutes, micros),
        };
        return calendarInterval((part) => BigInt(amounts[part]), { ...settings, ansi: true });
      };
      return settings.ansi ? make : orNull(make);
    },
  }),
  derived({
    name: 'try_make_interval',
    help: 'Like `make_interval`, with NULL on overflow.',
    ...CALENDAR_FIELDS,
    parameters: { years: INT, ...fields(...CALENDAR_UNITS.slice(1)).parameters },
    nullable: true,
    expand: (args, build) => build.using({ ansi: false }).call('make_interval', ...args),
  }),
  scalar({
    name: 'make_dt_interval',
    help: 'A day-time interval from days, hours, minutes and seconds.',
    ...fields('days', 'hours', 'mins', 'secs'),
    returns: DAY_TO_SECOND,
    kernel(call) {
      const finish = integralResult(call);
      return (days: number, hours: number, minutes: number, micros: bigint) =>
        finish(BigInt(days) * MICROS_PER_DAY + clockMicros(hours, minutes, micros));
    },
  }),
  scalar({
    name: 'make_ym_interval',
    help: 'A year-month interval from years and months.',
    ...fields('years', 'months'),
    returns: YEAR_TO_MONTH,
    kernel(call) {
      const finish = integralResult(call);
      return (years: number, months: number) => finish(BigInt(years * 12 + months));
    },
  }),
];
