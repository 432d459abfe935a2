import { asPhysical } from '../../../lowering/physical-types.js';
import {
  CALENDAR_INTERVAL,
  DATE,
  LONG,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from '../../../types/data-type.js';
import type { CalendarIntervalDatum } from '../../../types/datum.js';
import { ANY_TIMESTAMP, DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { isTimestamp } from '../../coercion/type-groups.js';
import {
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
  type SqlCall,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { defineKernel, type KernelCall, type KernelFunction } from '../../kernel.js';
import { isStrict } from '../../settings.js';
import {
  addMonths,
  dateOf,
  dayOfMicros,
  MICROS_PER_DAY,
  MICROS_PER_MILLI,
  startOfDay,
} from '../../time/calendar.js';
import { DAY_TO_SECOND, FIELD_SIZES } from '../../time/interval-fields.js';
import { checkedDays, checkedMicros, datetimeOverflow } from '../../time/limits.js';
import { shiftByDayTime, shiftCalendar } from '../../time/shift.js';
import { UTC, zoneOf, type Zone } from '../../time/zones.js';
import { usesLegacyIntervals } from '../../typed-literals.js';
import { allConstant } from '../data-support/sql-fragments.js';
import { infix } from '../operators/number-results.js';
import { localSql } from './fields.js';

/** The zone whose wall clock the timestamp argument at `index` follows. */
export function clockZone({ types, settings }: Call, index = 0): Zone {
  return types[index].kind === 'timestampNtz' ? UTC : zoneOf(settings.timeZone);
}

function shiftKernel(call: KernelCall, sign: 1 | -1): KernelFunction {
  const [start, interval] = call.types;
  if (start.kind === 'date' && interval.kind === 'yearMonthInterval') {
    return (days: number, months: number) => checkedDays(addMonths(days, sign * months));
  }
  const zone = clockZone(call);
  if (interval.kind === 'yearMonthInterval') {
    return (micros: bigint, months: number) => shiftCalendar(micros, sign * months, 0, zone);
  }
  if (interval.kind === 'dayTimeInterval') {
    return (micros: bigint, amount: bigint) => shiftByDayTime(micros, BigInt(sign) * amount, zone);
  }
  const shift = (micros: bigint, by: CalendarIntervalDatum) =>
    checkedMicros(
      shiftCalendar(micros, sign * by.months, sign * by.days, zone) + BigInt(sign) * by.micros,
    );
  if (start.kind !== 'date') return shift;
  return (days: number, by: CalendarIntervalDatum) => {
    if (by.micros === 0n) return checkedDays(addMonths(days, sign * by.months) + sign * by.days);
    if (!isStrict(call.settings)) return zone.dayOf(shift(zone.startOfDay(days), by));
    const message = 'An interval with hours, minutes or seconds cannot be added to a date.';
    throw runtimeError('illegalArgument', 'INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION', message);
  };
}

const SHIFT_KERNELS = {
  '+': defineKernel('shift_forward', (call) => shiftKernel(call, 1)),
  '-': defineKernel('shift_backward', (call) => shiftKernel(call, -1)),
};

/** Ten thousand years. Past that DuckDB may run out of range where Spark does not, or otherwise. */
const MOST_NATIVE_MONTHS = 120_000;

function shiftSql(
  operator: '+' | '-',
  [start, interval]: readonly string[],
  call: SqlCall,
): string {
  const [{ kind }, { kind: intervalKind }] = call.types;
  const general = call.run(SHIFT_KERNELS[operator], call.operands, call.resultType);
  const needsKernel =
    call.settings.nullOnError ||
    intervalKind === 'calendarInterval' ||
    allConstant(call) ||
    (kind === 'timestamp' && clockZone(call).fixedOffset !== 0);
  if (needsKernel) return general;
  if (intervalKind === 'dayTimeInterval')
    return `${start} ${operator} to_microseconds(${interval})`;
  const native = asPhysical(`${start} ${operator} to_months(${interval})`, call.resultType);
  if (Math.abs(call.constants[1] as number) <= MOST_NATIVE_MONTHS) return native;
  const isFar = `${interval} NOT BETWEEN -${MOST_NATIVE_MONTHS} AND ${MOST_NATIVE_MONTHS}`;
  return `CASE WHEN ${isFar} THEN ${general} ELSE ${native} END`;
}

function shiftByInterval(name: string, operator: '+' | '-'): FunctionDefinition {
  return scalar({
    name,
    internal: true,
    help: 'Moves a date or a timestamp by an interval.',
    parameters: {
      start: [ANY_TIMESTAMP, DATE],
      interval: [YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL, CALENDAR_INTERVAL],
    },
    returns: firstType,
    display: ([start, interval]) => `${start} ${operator} ${interval}`,
    sql: (args, call) => shiftSql(operator, args, call),
  });
}

const MONTHS_IN_UNIT: Partial<Record<string, bigint>> = { YEAR: 12n, QUARTER: 3n, MONTH: 1n };
const MICROS_IN_UNIT: Partial<Record<string, bigint>> = {
  WEEK: 7n * MICROS_PER_DAY,
  DAY: MICROS_PER_DAY,
  DAYOFYEAR: MICROS_PER_DAY,
  HOUR: FIELD_SIZES.hour,
  MINUTE: FIELD_SIZES.minute,
  SECOND: FIELD_SIZES.second,
  MILLISECOND: MICROS_PER_MILLI,
  MICROSECOND: 1n,
};

function unitOf({ name, constants }: Call): { months?: bigint; micros?: bigint } {
  const unit = String(constants[0]).toUpperCase();
  const [months, micros] = [MONTHS_IN_UNIT[unit], MICROS_IN_UNIT[unit]];
  if ((months || micros) && (name !== 'timestampdiff' || unit !== 'DAYOFYEAR'))
    return { months, micros };
  throw runtimeError(
    'illegalArgument',
    'INVALID_PARAMETER_VALUE.DATETIME_UNIT',
    `\`${name}\` has no unit ${unit}.`,
  );
}

/** Whole months between two wall-clock times, as `java.time` counts them. */
function wholeMonths(start: bigint, end: bigint): bigint {
  const [startDay, endDay] = [dayOfMicros(start), dayOfMicros(end)];
  const clockGap = end - startOfDay(endDay) - (start - startOfDay(startDay));
  const shortfall =
    Number(endDay > startDay && clockGap < 0n) - Number(endDay < startDay && clockGap > 0n);
  const [first, last] = [startDay, endDay - shortfall].map((days) => {
    const { year, month, day } = dateOf(days);
    return (year * 12 + month) * 32 + day;
  });
  return BigInt(last - first) / 32n;
}

export const timestampArithmeticFunctions: readonly FunctionDefinition[] = [
  shiftByInterval('plus_interval', '+'),
  shiftByInterval('minus_interval', '-'),
  scalar({
    name: 'subtract_timestamps',
    internal: true,
    help: 'The wall-clock interval from the second timestamp to the first.',
    parameters: { end: ANY_TIMESTAMP, start: ANY_TIMESTAMP },
    strict: true,
    coerce({ types, settings }) {
      const convertible = settings.ansi ? ['date', 'null', 'string'] : ['date', 'null'];
      const timestamps = types.filter(isTimestamp);
      const common =
        timestamps.length === 2 && timestamps[0].kind !== timestamps[1].kind
          ? TIMESTAMP_NTZ
          : timestamps[0];
      return types.map((type) =>
        isTimestamp(type) || convertible.includes(type.kind) ? common : type,
      );
    },
    returns: ({ settings }) => (usesLegacyIntervals(settings) ? CALENDAR_INTERVAL : DAY_TO_SECOND),
    display: infix('-'),
    sql: ([end, start], call) =>
      usesLegacyIntervals(call.settings)
        ? `to_microseconds(epoch_us(${end}) - epoch_us(${start}))`
        : `epoch_us(${localSql(call, 0)}) - epoch_us(${localSql(call, 1)})`,
  }),
  scalar({
    name: 'timestampadd',
    internal: true,
    help: 'The timestamp a number of units later.',
    parameters: { unit: STRING, quantity: LONG, timestamp: ANY_TIMESTAMP },
    constants: ['unit'],
    returns: ({ types }) => types[2],
    kernel(call) {
      const [{ months, micros }, zone] = [unitOf(call), clockZone(call, 2)];
      return (_unit: string, quantity: bigint, start: bigint) => {
        if (micros && micros < MICROS_PER_DAY) return checkedMicros(start + quantity * micros);
        if (micros) return shiftByDayTime(start, checkedMicros(quantity * micros), zone);
        const total = Number(quantity * months!);
        if (total !== (total | 0)) throw datetimeOverflow();
        return shiftCalendar(start, total, 0, zone);
      };
    },
  }),
  scalar({
    name: 'timestampdiff',
    internal: true,
    help: 'The number of whole units from the first timestamp to the second.',
    parameters: { unit: STRING, start: TIMESTAMP, end: TIMESTAMP },
    constants: ['unit'],
    returns: LONG,
    kernel(call) {
      const [{ months, micros }, zone] = [unitOf(call), clockZone(call, 1)];
      return (_unit: string, start: bigint, end: bigint) => {
        const [from, to] = [zone.toLocal(start), zone.toLocal(end)];
        return micros ? checkedMicros((to - from) / micros) : wholeMonths(from, to) / months!;
      };
    },
  }),
];
