/** Dates and timestamps from their fields. */
import {
  DATE,
  decimalType,
  INT,
  NULL,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../../../types/data-type.js';
import {
  anyNullable,
  derived,
  scalar,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { orNull, runtimeError } from '../../errors.js';
import { defaultTimestampType, type SqlSettings } from '../../settings.js';
import {
  daysInMonth,
  daysOf,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  microsOf,
} from '../../time/calendar.js';
import { checkedDays, checkedMicros } from '../../time/limits.js';
import { UTC, zoneOf } from '../../time/zones.js';
import { mostlyNative } from '../data-support/sql-fragments.js';

const LARGEST_YEAR = 999_999_999;
const DATE_FIELDS = { year: INT, month: INT, day: INT };
const TIMESTAMP_FIELDS = { ...DATE_FIELDS, hour: INT, minute: INT, second: decimalType(16, 6) };

function checkRange(field: string, value: number, least: number, most: number): void {
  if (value >= least && value <= most) return;
  const message = `The ${field} must be from ${least} to ${most}, not ${value}.`;
  throw runtimeError('dateTime', 'DATETIME_FIELD_OUT_OF_BOUNDS.WITHOUT_SUGGESTION', message);
}

function makeDate(year: number, month: number, day: number): number {
  checkRange('year', year, -LARGEST_YEAR, LARGEST_YEAR);
  checkRange('month', month, 1, 12);
  checkRange('day', day, 1, daysInMonth(year, month));
  return checkedDays(daysOf(year, month, day));
}

type TimestampFields = [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  micros: bigint,
];

function makeLocal(...[year, month, day, hour, minute, micros]: TimestampFields): bigint {
  const days = makeDate(year, month, day);
  checkRange('hour', hour, 0, 23);
  checkRange('minute', minute, 0, 59);
  if (micros > MICROS_PER_MINUTE && micros < MICROS_PER_MINUTE + MICROS_PER_SECOND) {
    throw runtimeError(
      'dateTime',
      'INVALID_FRACTION_OF_SECOND',
      'The 60th second can have no fraction.',
    );
  }
  checkRange('second', Number(micros) / 1e6, 0, 60);
  return microsOf(days, { hour, minute, second: 0, micro: 0 }) + micros;
}

function mayGiveNull(call: Call): boolean {
  return !call.settings.ansi || anyNullable(call);
}

function makeTimestamp(
  name: string,
  typeOf: (settings: SqlSettings) => DataType,
  what: string,
): FunctionDefinition[] {
  const help = `A ${what} from a year, month, day, hour, minute and second.`;
  const zone = name.endsWith('_ntz') ? undefined : { 'timezone?': STRING };
  const fromFields = scalar({
    name,
    help,
    parameters: { ...TIMESTAMP_FIELDS, ...zone },
    returns: ({ settings }) => typeOf(settings),
    nullable: mayGiveNull,
    kernel({ resultType, settings }) {
      const local = settings.ansi ? makeLocal : orNull(makeLocal);
      return (...args: [...TimestampFields, zone?: string]) => {
        const zone = zoneOf(args[6] ?? settings.timeZone);
        const micros = local(...(args.slice(0, 6) as TimestampFields)) as bigint | null;
        return micros === null
          ? null
          : checkedMicros((resultType.kind === 'timestamp' ? zone : UTC).fromLocal(micros));
      };
    },
  });
  const attempt = derived({
    name: `try_${name}`,
    help: `Like \`${name}\`, with NULL for fields that are out of range.`,
    parameters: fromFields.parameters,
    nullable: true,
    display: (args) =>
      `try_${name}(${args.slice(0, name === 'make_timestamp' ? 6 : 7).join(', ')})`,
    expand: (args, build) => build.using({ ansi: false }).call(name, ...args),
  });
  return [fromFields, attempt];
}

/** The forms over a date and a TIME. NULL is the only TIME that we can be given. */
function fromDateAndTime(
  name: string,
  type: DataType,
  parameters: Record<string, DataType>,
  display?: FunctionDefinition['display'],
): FunctionDefinition {
  return scalar({
    name,
    help: 'A timestamp from a date and a time of day.',
    parameters: { date: DATE, ...parameters },
    strict: true,
    returns: type,
    display,
    sql: (args, call) => (args.length > 1 ? 'NULL' : call.cast(call.operands[0], type)),
  });
}

export const makeDatetimeFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'make_date',
    help: 'A date from a year, a month and a day.',
    parameters: DATE_FIELDS,
    returns: DATE,
    nullable: mayGiveNull,
    sql: mostlyNative(
      'make_date',
      ([year, month, day]) => ({
        guard: `${year} BETWEEN 1 AND 9999 AND ${month} BETWEEN 1 AND 12 AND ${day} BETWEEN 1 AND 28`,
        sql: `make_date(${year}, ${month}, ${day})`,
      }),
      ({ settings }) => (settings.ansi ? makeDate : orNull(makeDate)),
    ),
  }),
  ...makeTimestamp('make_timestamp', defaultTimestampType, 'timestamp'),
  ...makeTimestamp('make_timestamp_ltz', () => TIMESTAMP, 'timestamp with the local time zone'),
  ...makeTimestamp('make_timestamp_ntz', () => TIMESTAMP_NTZ, 'timestamp without a time zone'),
  fromDateAndTime('make_timestamp', TIMESTAMP, { 'time?': NULL, 'timezone?': STRING }),
  fromDateAndTime('try_make_timestamp', TIMESTAMP, { 'time?': NULL, 'timezone?': STRING }),
  fromDateAndTime(
    'make_timestamp_ltz',
    TIMESTAMP,
    { time: NULL, 'timezone?': STRING },
    'make_timestamp',
  ),
  fromDateAndTime(
    'try_make_timestamp_ltz',
    TIMESTAMP,
    { time: NULL, 'timezone?': STRING },
    'make_timestamp',
  ),
  fromDateAndTime('make_timestamp_ntz', TIMESTAMP_NTZ, { time: NULL }),
  fromDateAndTime(
    'try_make_timestamp_ntz',
    TIMESTAMP_NTZ,
    { time: NULL },
    (args) => `try_make_timestamp_ntz(make_timestamp_ntz(${args.join(', ')}))`,
  ),
];
