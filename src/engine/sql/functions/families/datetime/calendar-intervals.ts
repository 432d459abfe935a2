import type { CalendarIntervalDatum } from '../../../types/datum.js';
import { fitsBits } from '../../casts/integral-ranges.js';
import { runtimeError } from '../../errors.js';
import { isStrict, type SqlSettings } from '../../settings.js';

/** Builds an interval part by part. A part that overflows fails, or wraps outside ANSI mode. */
export function calendarInterval(
  amountOf: (part: keyof CalendarIntervalDatum) => bigint,
  settings: SqlSettings,
): CalendarIntervalDatum {
  const fitted = (part: keyof CalendarIntervalDatum, bits: number) => {
    const amount = amountOf(part);
    if (fitsBits(amount, bits) || !isStrict(settings)) return BigInt.asIntN(bits, amount);
    throw runtimeError('arithmetic', 'ARITHMETIC_OVERFLOW', `The interval has too many ${part}.`);
  };
  return {
    months: Number(fitted('months', 32)),
    days: Number(fitted('days', 32)),
    micros: fitted('micros', 64),
  };
}
