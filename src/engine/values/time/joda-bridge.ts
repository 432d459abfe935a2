/** Presents js-joda's values as java.time's: Java's names, Long as bigint, and our exceptions. */
import type * as Joda from '@js-joda/core';
import {
  ArithmeticException,
  DateTimeException,
  IllegalArgumentException,
  NullPointerException,
} from '../../errors/java-exceptions.js';
import { exceptionClass } from '../../errors/throwable.js';
import { lazyModule } from '../../runtime/lazy-module.js';
import { MONTH_NAMES, SECONDS_PER_DAY } from '../../sql/functions/time/calendar.js';
import { findZone, type Zone } from '../../sql/functions/time/zones.js';
import { defaultText } from '../to-text.js';
import { DateTimeParseException, UnsupportedTemporalTypeException } from './pattern.js';
import { defaultZone, offsetAtMillis } from './zones.js';

const ZoneRulesException = exceptionClass('java.time.zone.ZoneRulesException', DateTimeException);

const load = lazyModule<typeof Joda>('@js-joda/core');
let library: typeof Joda | undefined;

export function joda(): typeof Joda {
  if (!library) installZoneRules((library = load()));
  return library;
}

export function zoneNamed(id: string): Zone {
  // The engine also takes the three-letter names that only java.util.TimeZone knows.
  const isShortName = /^[A-Z]{2}T$/.test(id) && !/^(GM|CE|EE|WE|ME|UC)T$/.test(id);
  const zone = isShortName ? undefined : findZone(id);
  if (!zone) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
  return zone;
}

/** Regions take their rules from the engine's zones, which need no second copy of the data. */
function installZoneRules(time: typeof Joda): void {
  Object.assign(time.ZoneRulesProvider, { getRules: (id: string) => rulesOf(zoneNamed(id), time) });
  Object.assign(time.ZoneId, { systemDefault: () => time.ZoneId.of(defaultZone().id) });
  Object.assign(time.Clock, {
    systemDefaultZone: () => time.Clock.system(time.ZoneId.systemDefault()),
  });
}

function rulesOf(zone: Zone, time: typeof Joda): object {
  const offsetAt = (second: number): Joda.ZoneOffset =>
    time.ZoneOffset.ofTotalSeconds(offsetAtMillis(zone, second * 1000));
  const offsetsAround = (local: Joda.LocalDateTime): Joda.ZoneOffset[] => {
    const second = local.toEpochSecond(time.ZoneOffset.UTC);
    const [before, after] = [
      offsetAt(second - SECONDS_PER_DAY),
      offsetAt(second + SECONDS_PER_DAY),
    ];
    return before.equals(after) ? [before] : [before, after];
  };
  const isValidOffset = (local: Joda.LocalDateTime, offset: Joda.ZoneOffset): boolean =>
    offsetAt(local.toEpochSecond(offset)).equals(offset);
  const validOffsets = (local: Joda.LocalDateTime): Joda.ZoneOffset[] =>
    offsetsAround(local).filter((offset) => isValidOffset(local, offset));
  return {
    isFixedOffset: () => zone.fixedOffset !== undefined,
    isValidOffset,
    validOffsets,
    offsetOfEpochMilli: (millis: number) => offsetAt(Math.floor(millis / 1000)),
    offset: (moment: Joda.Instant | Joda.LocalDateTime) =>
      moment instanceof time.Instant
        ? offsetAt(moment.epochSecond())
        : (validOffsets(moment)[0] ?? offsetsAround(moment)[0]),
    transition(local: Joda.LocalDateTime) {
      if (validOffsets(local).length === 1) return null;
      const [before, after] = offsetsAround(local);
      return time.ZoneOffsetTransition.of(local.withNano(0), before, after);
    },
  };
}

/** A java.time value, or one of its enum constants. */
export interface Bridged {
  toJoda(): object;
}

type Wrapper = (value: never) => unknown;

const wrappers: [className: string, wrap: Wrapper][] = [];

const wrappersByClass = new Map<unknown, Wrapper>();

/** A subclass must come before its parent. */
export function bridge(className: string, wrap: Wrapper): void {
  wrappers.push([className, wrap]);
}

function jodaClass(name: string): new () => object {
  return joda()[name as keyof typeof Joda] as never;
}

export function fromJoda(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  let wrap = wrappersByClass.get(value.constructor);
  if (!wrap) {
    wrap =
      wrappers.find(([name]) => value instanceof jodaClass(name))?.[1] ??
      ((inner) => new OpaqueValue(inner));
    wrappersByClass.set(value.constructor, wrap);
  }
  return wrap(value as never);
}

/** An adjuster, a field or a clock, which users only pass back. */
export class OpaqueValue implements Bridged {
  constructor(private readonly inner: object) {}

  toJoda(): object {
    return this.inner;
  }

  toString(): string {
    // Fields and units have names.
    return 'duration' in this.inner || 'baseUnit' in this.inner
      ? String(this.inner)
      : defaultText(this);
  }
}

function toJoda(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  return (value as Partial<Bridged> | null | undefined)?.toJoda?.() ?? value;
}

const EXCEPTIONS: Readonly<Record<string, new (message: string) => Error>> = {
  ArithmeticException,
  DateTimeException,
  DateTimeParseException,
  IllegalArgumentException,
  NullPointerException,
  UnsupportedTemporalTypeException,
};

function javaMessage(message: string): string {
  const dateText = (_: string, month: string, day: string): string =>
    `Invalid date '${MONTH_NAMES[Number(month) - 1].toUpperCase()} ${day}'`;
  return message
    .split('\n')[0]
    .replace(/^Invalid date '-?\d+' '(\d+)' '(\d+)'/, dateText)
    .replace(/: .*, at index: \d+$/, '');
}

export function translatingErrors<T>(body: () => T): T {
  try {
    return body();
  } catch (error) {
    const exception = error instanceof Error && EXCEPTIONS[error.name];
    throw exception ? new exception(javaMessage(error.message)) : error;
  }
}

function call(target: object, name: string, args: readonly unknown[]): unknown {
  const member = (target as Record<string, unknown>)[name];
  if (typeof member !== 'function') return fromJoda(member);
  return fromJoda(translatingErrors(() => member.apply(target, args.map(toJoda)) as unknown));
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/**
 * Methods that pass each call on. `names` are Java's, separated by spaces; js-joda spells `getYear`
 * as `year`. A name that ends in `:Long` gives a Long where js-joda gives a number.
 */
function forwarding(names: string, target: (self: Bridged) => object): Methods {
  const methods: Methods = {};
  for (const [name, type] of names
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split(':'))) {
    const isGetter = /^get[A-Z]/.test(name) && name !== 'getLong';
    const jodaName = isGetter ? name[3].toLowerCase() + name.slice(4) : name;
    methods[name] = function (this: Bridged, ...args) {
      const result = call(target(this), jodaName, args);
      return type === 'Long' && typeof result === 'number' ? BigInt(result) : result;
    };
  }
  return methods;
}

/** A method that the class defines itself stays. */
export function forwardMethods(prototype: Bridged, names: string): void {
  const methods = Object.entries(forwarding(names, (self) => self.toJoda()));
  Object.assign(
    prototype,
    Object.fromEntries(methods.filter(([name]) => !Object.hasOwn(prototype, name))),
  );
}

export function forwardedStatics(className: string, names: string): Methods {
  return forwarding(names, () => jodaClass(className));
}
