import { runtimeError } from '../errors.js';
import {
  dayOfMicros,
  floorDivide,
  MICROS_PER_SECOND,
  SECONDS_PER_DAY,
  startOfDay,
} from './calendar.js';

/** A time zone. "Local" microseconds are a wall-clock time counted as if it were UTC. */
export abstract class Zone {
  constructor(
    readonly id: string,
    /** In seconds, for a zone whose offset never changes. */
    readonly fixedOffset?: number,
  ) {}

  protected abstract offsetAtSecond(second: number): number;

  /** In seconds east of UTC. */
  offsetAt(micros: bigint): number {
    return this.fixedOffset ?? this.offsetAtSecond(secondOf(micros));
  }

  toLocal(micros: bigint): bigint {
    return micros + BigInt(this.offsetAt(micros) * 1e6);
  }

  /**
   * A time that a change of offset skips moves on by the length of the gap. One that it repeats
   * takes `preferredOffset` if that fits, else the earlier instant.
   */
  fromLocal(local: bigint, preferredOffset?: number): bigint {
    const offset = this.fixedOffset ?? this.offsetOfLocal(secondOf(local), preferredOffset);
    return local - BigInt(offset * 1e6);
  }

  dayOf(micros: bigint): number {
    return dayOfMicros(this.toLocal(micros));
  }

  startOfDay(days: number): bigint {
    return this.fromLocal(startOfDay(days));
  }

  private offsetOfLocal(second: number, preferred?: number): number {
    const before = this.offsetAtSecond(second - SECONDS_PER_DAY);
    const after = this.offsetAtSecond(second + SECONDS_PER_DAY);
    if (before === after) return before;
    const valid = [before, after].filter(
      (offset) => this.offsetAtSecond(second - offset) === offset,
    );
    return valid.find((offset) => offset === preferred) ?? valid[0] ?? before;
  }
}

function secondOf(micros: bigint): number {
  const approximate = Number(micros);
  if (Math.abs(approximate) < 2 ** 52) return Math.floor(approximate / 1e6);
  return Number(floorDivide(micros, MICROS_PER_SECOND));
}

class FixedZone extends Zone {
  protected offsetAtSecond(): number {
    return this.fixedOffset!;
  }
}

/** No zone changes its offset twice within a span. */
const SPAN_SECONDS = 4 * SECONDS_PER_DAY;
const CYCLE_SECONDS = 146_097 * SECONDS_PER_DAY;
/** The years 1800 and 2200: offsets are constant before the first and periodic after the second. */
const FIRST_CHANGE = -5_364_662_400;
const PERIODIC_FROM = 7_258_118_400;

interface Span {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

/** Reads the rules from the time zone data that Node carries, a few days at a time. */
class RegionZone extends Zone {
  private readonly spans = new Map<number, Span>();

  constructor(
    id: string,
    private readonly format: Intl.DateTimeFormat,
  ) {
    super(id);
  }

  protected offsetAtSecond(instant: number): number {
    const second =
      instant > PERIODIC_FROM
        ? PERIODIC_FROM + ((instant - PERIODIC_FROM) % CYCLE_SECONDS)
        : Math.max(instant, FIRST_CHANGE);
    const index = Math.floor(second / SPAN_SECONDS);
    let span = this.spans.get(index);
    if (!span) this.spans.set(index, (span = this.readSpan(index * SPAN_SECONDS)));
    return second < span.change ? span.before : span.after;
  }

  private readSpan(start: number): Span {
    let [low, high] = [start, start + SPAN_SECONDS];
    const [before, after] = [this.readOffset(low), this.readOffset(high)];
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.readOffset(middle) === before) low = middle;
      else high = middle;
    }
    return { before, change: high, after };
  }

  private readOffset(second: number): number {
    const [, offset] = this.format.format(second * 1000).split('GMT');
    return parseOffset(offset.replace('\u2212', '-')) ?? 0;
  }
}

/** `java.time.ZoneId.SHORT_IDS`. */
const SHORT_IDS: Readonly<Record<string, string>> = {
  ACT: 'Australia/Darwin',
  AET: 'Australia/Sydney',
  AGT: 'America/Argentina/Buenos_Aires',
  ART: 'Africa/Cairo',
  AST: 'America/Anchorage',
  BET: 'America/Sao_Paulo',
  BST: 'Asia/Dhaka',
  CAT: 'Africa/Harare',
  CNT: 'America/St_Johns',
  CST: 'America/Chicago',
  CTT: 'Asia/Shanghai',
  EAT: 'Africa/Addis_Ababa',
  ECT: 'Europe/Paris',
  EST: '-05:00',
  HST: '-10:00',
  IET: 'America/Indiana/Indianapolis',
  IST: 'Asia/Kolkata',
  JST: 'Asia/Tokyo',
  MIT: 'Pacific/Apia',
  MST: '-07:00',
  NET: 'Asia/Yerevan',
  NST: 'Pacific/Auckland',
  PLT: 'Asia/Karachi',
  PNT: 'America/Phoenix',
  PRT: 'America/Puerto_Rico',
  PST: 'America/Los_Angeles',
  SST: 'Pacific/Guadalcanal',
  VST: 'Asia/Ho_Chi_Minh',
};

const OFFSET = /^([+-])(?:(\d\d?)|(\d\d)(:?)(\d\d)(?:\4(\d\d))?)$/;
const UTC_NAMES = /^(Z|UT|(Etc\/)?(UTC|UCT|GMT0?|Greenwich|Universal|Zulu))$/;
const LARGEST_OFFSET = 18 * 3600;

function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = [match[2] ?? match[3], match[5] ?? 0, match[6] ?? 0].map(
    Number,
  );
  const total = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || total > LARGEST_OFFSET) return undefined;
  return match[1] === '-' ? 0 - total : total;
}

/** `+05:30`, with the seconds only if there are any. */
export function offsetText(offset: number): string {
  const total = Math.abs(offset);
  const parts = [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60];
  const shown = parts.slice(0, parts[2] === 0 ? 2 : 3).map((part) => String(part).padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + shown.join(':');
}

export function fixedZone(offset: number, prefix = ''): Zone {
  return new FixedZone(offset === 0 ? prefix || 'Z' : prefix + offsetText(offset), offset);
}

export const UTC: Zone = new FixedZone('UTC', 0);

function loadZone(name: string): Zone | undefined {
  const padded = name.replace(/([+-])(\d):/, '$10$2:').replace(/([+-]\d\d):(\d)$/, '$1:0$2');
  const id = Object.hasOwn(SHORT_IDS, padded) ? SHORT_IDS[padded] : padded;
  if (UTC_NAMES.test(id)) return new FixedZone(id, 0);
  const withOffset = /^(UTC|GMT|UT|)([+-].*)$/s.exec(id);
  if (withOffset) {
    const offset = parseOffset(withOffset[2]);
    return offset === undefined ? undefined : fixedZone(offset, withOffset[1]);
  }
  // Intl takes a region in any letter case; Java does not.
  if (!/^[A-Z][\w+-]+(\/[A-Z][\w+-]*)*$/.test(id)) return undefined;
  try {
    const options = { timeZone: id, timeZoneName: 'longOffset', hour: 'numeric' } as const;
    const format = new Intl.DateTimeFormat('en-US', options);
    const canonical = format.resolvedOptions().timeZone;
    if (canonical !== id && canonical.toLowerCase() === id.toLowerCase()) return undefined;
    return new RegionZone(id, format);
  } catch {
    return undefined;
  }
}

const MOST_CACHED_ZONES = 4096;
const zonesByName = new Map<string, Zone | undefined>();

export function findZone(name: string): Zone | undefined {
  if (!zonesByName.has(name)) {
    if (zonesByName.size >= MOST_CACHED_ZONES) zonesByName.clear();
    zonesByName.set(name, loadZone(name));
  }
  return zonesByName.get(name);
}

export function zoneOf(name: string): Zone {
  const zone = findZone(name);
  if (zone) return zone;
  const message = `'${name}' is no time zone. Give a region such as 'Europe/Paris', or an offset such as '+01:00'.`;
  throw runtimeError('dateTime', 'INVALID_TIMEZONE', message);
}
