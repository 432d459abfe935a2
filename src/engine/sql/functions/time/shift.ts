import { addMonths, dayOfMicros, MICROS_PER_DAY, startOfDay } from './calendar.js';
import { checkedMicros } from './limits.js';
import type { Zone } from './zones.js';

/** Months and days move the wall clock, so they keep the time of day across a change of offset. */
export function shiftCalendar(micros: bigint, months: number, days: number, zone: Zone): bigint {
  if (months !== 0 && days !== 0)
    return shiftCalendar(shiftCalendar(micros, months, 0, zone), 0, days, zone);
  if (months === 0 && days === 0) return micros;
  const local = zone.toLocal(micros);
  const day = dayOfMicros(local);
  const distance = months === 0 ? days : addMonths(day, months) - day;
  return checkedMicros(zone.fromLocal(local + startOfDay(distance), zone.offsetAt(micros)));
}

export function shiftByDayTime(micros: bigint, interval: bigint, zone: Zone): bigint {
  const days = Number(interval / MICROS_PER_DAY);
  return checkedMicros(shiftCalendar(micros, 0, days, zone) + (interval % MICROS_PER_DAY));
}
