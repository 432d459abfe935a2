/** Rounding dates and timestamps down to a unit or a bucket. */
import type { Expression } from '../../../plan/expression.js';
import { DATE, STRING, TIMESTAMP } from '../../../types/data-type.js';
import { ANY_TIMESTAMP, DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { isTimestamp } from '../../coercion/type-groups.js';
import { scalar, type Builder, type Call, type FunctionDefinition } from '../../definition.js';
import { differingTypes, typeMismatch } from '../../errors.js';
import { literal } from '../../nodes.js';
import {
  dateOf,
  daysOf,
  floorDivide,
  MICROS_PER_DAY,
  MICROS_PER_MILLI,
  weekdayOf,
} from '../../time/calendar.js';
import { FIELD_SIZES } from '../../time/interval-fields.js';
import { checkedMicros } from '../../time/limits.js';
import { shiftByDayTime, shiftCalendar } from '../../time/shift.js';
import { zoneOf, type Zone } from '../../time/zones.js';
import { clockZone } from './timestamp-arithmetic.js';

const UNIT_SYNONYMS = new Map([
  ['yyyy', 'year'],
  ['yy', 'year'],
  ['mm', 'month'],
  ['mon', 'month'],
  ['dd', 'day'],
]);
const MONTHS_IN_UNIT = new Map([
  ['year', 12],
  ['quarter', 3],
  ['month', 1],
]);
const MICROS_IN_UNIT = new Map([
  ['day', MICROS_PER_DAY],
  ['hour', FIELD_SIZES.hour],
  ['minute', FIELD_SIZES.minute],
  ['second', FIELD_SIZES.second],
  ['millisecond', MICROS_PER_MILLI],
  ['microsecond', 1n],
]);

function unitOf(format: unknown): string {
  const unit = String(format).toLowerCase();
  return UNIT_SYNONYMS.get(unit) ?? unit;
}

function isDateUnit(unit: string): boolean {
  return unit === 'week' || MONTHS_IN_UNIT.has(unit);
}

function truncateDate(days: number, unit: string): number | null {
  if (unit === 'week') return days - weekdayOf(days);
  const months = MONTHS_IN_UNIT.get(unit);
  if (!months) return null;
  const { year, month } = dateOf(days);
  return daysOf(year, month - ((month - 1) % months), 1);
}

function truncateTimestamp(micros: bigint, unit: string, zone: Zone): bigint | null {
  const size = MICROS_IN_UNIT.get(unit);
  if (size)
    return zone.fromLocal(floorDivide(zone.toLocal(micros), size) * size, zone.offsetAt(micros));
  const days = truncateDate(zone.dayOf(micros), unit);
  return days === null ? null : zone.startOfDay(days);
}

/** The start of 1970 on the timestamp's own clock. */
function withDefaultOrigin(args: readonly Expression[], build: Builder): Expression | undefined {
  if (args.length === 3) return undefined;
  const type = args[1].type.kind === 'timestampNtz' ? args[1].type : TIMESTAMP;
  return build.call('time_bucket', ...args, literal(clockZone(build, 1).startOfDay(0), type));
}

function checkBucket(call: Call): void {
  if (call.constants[0] !== null && Number(call.constants[0]) <= 0) {
    throw typeMismatch(call, 'VALUE_OUT_OF_RANGE', 'the size of a bucket must be positive');
  }
  if (call.types[1].kind !== call.types[2].kind) throw differingTypes(call, call.types.slice(1));
}

/** The mean length of a month, for a first guess at the bucket. */
const MICROS_PER_MONTH = 2_629_746_000_000n;

function bucketStart(size: number | bigint, micros: bigint, origin: bigint, zone: Zone): bigint {
  if (typeof size === 'bigint' && size < MICROS_PER_DAY) {
    return checkedMicros(origin + floorDivide(micros - origin, size) * size);
  }
  const startOf = (index: bigint) =>
    typeof size === 'number'
      ? shiftCalendar(origin, Number(index) * size, 0, zone)
      : shiftByDayTime(origin, index * size, zone);
  let index = floorDivide(
    micros - origin,
    typeof size === 'number' ? BigInt(size) * MICROS_PER_MONTH : size,
  );
  while (startOf(index) > micros) index--;
  while (startOf(index + 1n) <= micros) index++;
  return startOf(index);
}

export const truncationFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'trunc',
    help: 'The first day of the year, quarter, month or week of a date.',
    parameters: { date: DATE, unit: STRING },
    returns: DATE,
    nullable: true,
    sql([date], { constants }) {
      const unit = unitOf(constants[1]);
      return isDateUnit(unit) ? `date_trunc('${unit}', ${date})` : undefined;
    },
    kernel: () => (days: number, format: string) => truncateDate(days, unitOf(format)),
  }),
  scalar({
    name: 'date_trunc',
    help: 'The start of the year, month, day, hour or other unit that a timestamp falls in.',
    parameters: { unit: STRING, timestamp: TIMESTAMP },
    returns: TIMESTAMP,
    nullable: true,
    sql([, timestamp], { constants, settings }) {
      const unit = unitOf(constants[0]);
      const isNative =
        (isDateUnit(unit) || MICROS_IN_UNIT.has(unit)) &&
        zoneOf(settings.timeZone).fixedOffset === 0;
      return isNative ? `date_trunc('${unit}', ${timestamp})` : undefined;
    },
    kernel({ settings }) {
      const zone = zoneOf(settings.timeZone);
      return (format: string, micros: bigint) => truncateTimestamp(micros, unitOf(format), zone);
    },
  }),
  scalar({
    name: 'time_bucket',
    help: 'The start of the bucket that a timestamp falls in, among buckets of one size from an origin.',
    parameters: {
      size: [DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL],
      timestamp: ANY_TIMESTAMP,
      'origin?': ANY_TIMESTAMP,
    },
    strict: true,
    constants: ['size', 'origin'],
    rewrite: withDefaultOrigin,
    coerce: ({ types: [, timestamp, origin] }) => [
      undefined,
      undefined,
      origin.kind === 'null' && isTimestamp(timestamp) ? timestamp : undefined,
    ],
    check: checkBucket,
    returns: ({ types }) => types[1],
    kernel(call) {
      const zone = clockZone(call, 1);
      return (size: number | bigint, micros: bigint, origin: bigint) =>
        bucketStart(size, micros, origin, zone);
    },
  }),
];
