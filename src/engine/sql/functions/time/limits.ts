import type { SparkThrowable } from '../../../errors/spark-errors.js';
import { fitsBits } from '../casts/integral-ranges.js';
import { runtimeError } from '../errors.js';

export function datetimeOverflow(): SparkThrowable {
  const message = 'The result is outside the range of dates and timestamps.';
  return runtimeError('arithmetic', 'DATETIME_OVERFLOW', message);
}

export function checkedMicros(micros: bigint): bigint {
  if (!fitsBits(micros, 64)) throw datetimeOverflow();
  return micros;
}

export function checkedDays(days: number): number {
  if (days === (days | 0)) return days;
  throw runtimeError(
    'arithmetic',
    'ARITHMETIC_OVERFLOW',
    'The result is outside the range of dates.',
  );
}

export function intervalOverflow(): SparkThrowable {
  const message = 'The result is outside the range of its interval type.';
  return runtimeError('arithmetic', 'INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION', message);
}
