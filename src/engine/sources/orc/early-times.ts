/** Before 1900, the time zones of ORC's Java library keep their standard offset, not local mean time. */
import { daysOf, MICROS_PER_DAY } from '../../sql/functions/time/calendar.js';
import type { Zone } from '../../sql/functions/time/zones.js';

export const EARLY_TIMES_END = -25_567n * MICROS_PER_DAY;

export function standardOffset(zone: Zone): bigint {
  const [january, july] = [1, 7].map((month) => {
    const instant = BigInt(daysOf(2025, month, 1)) * MICROS_PER_DAY;
    return zone.toLocal(instant) - instant;
  });
  return january < july ? january : july;
}
