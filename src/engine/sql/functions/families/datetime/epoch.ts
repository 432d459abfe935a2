/** To and from counts of days, seconds, milliseconds and microseconds since 1970. */
import { DATE, INT, LONG, TIMESTAMP, TIMESTAMP_NTZ } from '../../../types/data-type.js';
import { isFloating, isIntegral } from '../../../types/type-relations.js';
import { INTEGRAL, NUMERIC, type Accepts } from '../../accepts.js';
import { powerOfTen } from '../../casts/decimal-math.js';
import { saturate } from '../../casts/integral-ranges.js';
import { anyNullable, scalar, type Call, type FunctionDefinition } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import type { KernelFunction } from '../../kernel.js';
import { MICROS_PER_MILLI, MICROS_PER_SECOND } from '../../time/calendar.js';
import { checkedMicros } from '../../time/limits.js';
import { mostlyNative } from '../data-support/sql-fragments.js';

/** Well within the range of a timestamp. */
const PLAIN_MICROS = 1n << 62n;
const FIRST_DAY = "DATE '1970-01-01'";

function floorQuotientSql(dividend: string, divisor: bigint): string {
  if (divisor === 1n) return dividend;
  return `(${dividend} // ${divisor} - CAST(${dividend} % ${divisor} < 0 AS BIGINT))`;
}

function toCount(name: string, units: string, unit: bigint): FunctionDefinition {
  return scalar({
    name,
    help: `The ${units} from the start of 1970 in UTC to a timestamp.`,
    parameters: { timestamp: [TIMESTAMP, TIMESTAMP_NTZ] },
    strict: true,
    returns: LONG,
    sql: ([timestamp]) => floorQuotientSql(`epoch_us(${timestamp})`, unit),
  });
}

function fromCount(name: string, units: string, unit: bigint, count: Accepts): FunctionDefinition {
  return scalar({
    name,
    help: `The timestamp a number of ${units} after the start of 1970 in UTC.`,
    parameters: { count },
    strict: true,
    returns: TIMESTAMP,
    nullable: (call) => anyNullable(call) || isFloating(call.types[0]),
    sql: mostlyNative(
      name,
      ([value], { types: [type] }) => {
        if (!isIntegral(type)) return undefined;
        const sql = `make_timestamp(CAST(${value} AS BIGINT) * ${unit})`;
        if (unit === 1n || type.kind !== 'long') return sql;
        const limit = PLAIN_MICROS / unit;
        return { guard: `${value} BETWEEN -${limit} AND ${limit}`, sql };
      },
      (call) => countKernel(call, unit),
    ),
  });
}

function countKernel({ types: [type] }: Call, unit: bigint): KernelFunction {
  if (isFloating(type))
    return (value: number) => (Number.isFinite(value) ? saturate(value * 1e6, 64) : null);
  const divisor = powerOfTen(type.kind === 'decimal' ? type.scale : 0);
  return (value: number | bigint) => {
    const scaled = BigInt(value) * unit;
    if (scaled % divisor === 0n) return checkedMicros(scaled / divisor);
    throw runtimeError(
      'arithmetic',
      'DATETIME_OVERFLOW',
      'A timestamp cannot hold a part of a microsecond.',
    );
  };
}

export const epochFunctions: readonly FunctionDefinition[] = [
  toCount('unix_seconds', 'seconds', MICROS_PER_SECOND),
  toCount('unix_millis', 'milliseconds', MICROS_PER_MILLI),
  toCount('unix_micros', 'microseconds', 1n),
  fromCount('timestamp_seconds', 'seconds', MICROS_PER_SECOND, NUMERIC),
  fromCount('timestamp_millis', 'milliseconds', MICROS_PER_MILLI, INTEGRAL),
  fromCount('timestamp_micros', 'microseconds', 1n, INTEGRAL),
  scalar({
    name: 'unix_date',
    help: 'The days from 1970-01-01 to a date.',
    parameters: { date: DATE },
    strict: true,
    returns: INT,
    sql: ([date]) => `${date} - ${FIRST_DAY}`,
  }),
  scalar({
    name: 'date_from_unix_date',
    help: 'The date a number of days after 1970-01-01.',
    parameters: { days: INT },
    returns: DATE,
    sql: ([days]) => `${FIRST_DAY} + ${days}`,
  }),
];
