import { daysOf } from '../../sql/functions/time/calendar.js';

/** 1582-10-15, when the Gregorian calendar began. */
const FIRST_GREGORIAN_DAY = -141_427;
/** From 1 March of the Julian year 0 to 1970. */
const JULIAN_EPOCH_DAYS = 719_470;
const DAYS_IN_FOUR_YEARS = 1461;

/** Java's old calendar is Julian before 1582. This gives the day that has the same name in ours. */
export function fromJulianDay(days: number): number {
  if (days >= FIRST_GREGORIAN_DAY) return days;
  const sinceEpoch = days + JULIAN_EPOCH_DAYS;
  const year = Math.floor((4 * sinceEpoch + 3) / DAYS_IN_FOUR_YEARS);
  return daysOf(year, 3, 1) + sinceEpoch - Math.floor((year * DAYS_IN_FOUR_YEARS) / 4);
}
