import { orNull } from '../errors.js';
import { checkedMicros } from '../time/limits.js';
import { dayOfMicros, MICROS_PER_SECOND, startOfDay } from '../time/calendar.js';
import { FIELD_SIZES, type IntervalType } from '../time/interval-fields.js';
import { intervalParser, parseUnitsInterval } from '../time/parse-intervals.js';
import { parseDate, parseTimestamp, parseTimestampNtz } from '../time/parse-text.js';
import { UTC, zoneOf } from '../time/zones.js';
import {
  malformed,
  overflow,
  strictly,
  type CastRequest,
  type Conversion,
} from './cast-failures.js';
import { rescale } from './decimal-math.js';
import { bitsOf, fitsBits, integralDatum, saturate } from './integral-ranges.js';
import { exactReader } from './to-numbers.js';

export function toDate(request: CastRequest): Conversion {
  if (request.from.kind === 'string')
    return (text: string) => parseDate(text) ?? malformed(request, text);
  if (request.from.kind === 'timestampNtz') return dayOfMicros;
  const zone = zoneOf(request.settings.timeZone);
  return (micros: bigint) => zone.dayOf(micros);
}

export function toTimestampNtz(request: CastRequest): Conversion {
  if (request.from.kind === 'string') {
    return (text: string) => parseTimestampNtz(text) ?? malformed(request, text);
  }
  if (request.from.kind === 'date') return (days: number) => checkedMicros(startOfDay(days));
  const zone = zoneOf(request.settings.timeZone);
  return (micros: bigint) => checkedMicros(zone.toLocal(micros));
}

export function toTimestamp(request: CastRequest): Conversion {
  const { from } = request;
  const needsZone = ['string', 'date', 'timestampNtz'].includes(from.kind);
  const zone = needsZone ? zoneOf(request.settings.timeZone) : UTC;
  switch (from.kind) {
    case 'string':
      return (text: string) => parseTimestamp(text, zone) ?? malformed(request, text);
    case 'date':
      return (days: number) => checkedMicros(zone.startOfDay(days));
    case 'timestampNtz':
      return (local: bigint) => checkedMicros(zone.fromLocal(local));
    case 'boolean':
      return (value: boolean) => BigInt(value);
    case 'decimal':
      return (unscaled: bigint) => BigInt.asIntN(64, rescale(unscaled, from.scale, 6, 'down'));
    case 'float':
    case 'double':
      return (seconds: number) => {
        if (!Number.isFinite(seconds)) return malformed(request, seconds);
        const fits = request.mode === 'legacy' || Math.abs(seconds * 1e6) <= 2 ** 63;
        return fits ? saturate(seconds * 1e6, 64) : overflow(request, seconds);
      };
    default:
      return (seconds: number | bigint) => {
        const micros = BigInt(seconds) * MICROS_PER_SECOND;
        return fitsBits(micros, 64) ? micros : saturate(Number(micros), 64);
      };
  }
}

export function toInterval(request: CastRequest, to: IntervalType): Conversion {
  const { from } = request;
  const [bits, unit] = [bitsOf(to), FIELD_SIZES[to.end]];
  if (from.kind === 'string') return intervalParser(to);
  if (from.kind === to.kind) {
    if (to.end === 'second') return (micros: bigint) => micros;
    return (value: number | bigint) => integralDatum((BigInt(value) / unit) * unit, bits);
  }
  const read = exactReader(from);
  return (value: number | bigint) => {
    const { unscaled, scale } = read(value);
    const amount = rescale(unscaled * unit, scale, 0);
    if (!fitsBits(amount, bits)) return overflow(strictly(request), value);
    return integralDatum(to.end === 'second' ? amount : (amount / unit) * unit, bits);
  };
}

export function toCalendarInterval(): Conversion {
  return orNull((text: string) => parseUnitsInterval(text).value);
}
