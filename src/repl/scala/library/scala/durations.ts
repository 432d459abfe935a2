import {
  IllegalArgumentException,
  NumberFormatException,
} from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { longHash } from '../../../../engine/values/hashing.js';
import { defineEnum, JavaEnum } from '../../../../engine/values/java-enum.js';
import { Ordered } from '../../../../engine/values/ordered.js';
import { comparePlain } from '../../../../engine/values/ordering.js';
import { sleepFor } from './task-queue.js';

/** Each unit's name, its length, the name of the method that converts to it, and its abbreviations. */
const UNITS = [
  ['nanosecond', 1n, 'Nanos', 'ns nano nanos'],
  ['microsecond', 1000n, 'Micros', 'µs micro micros'],
  ['millisecond', 1_000_000n, 'Millis', 'ms milli millis'],
  ['second', 1_000_000_000n, 'Seconds', 's sec secs'],
  ['minute', 60_000_000_000n, 'Minutes', 'm min mins'],
  ['hour', 3_600_000_000_000n, 'Hours', 'h hr hrs'],
  ['day', 86_400_000_000_000n, 'Days', 'd'],
] as const;

class TimeUnit extends JavaEnum {
  get nanos(): bigint {
    return UNITS[this.ordinal()][1];
  }

  convert(amount: bigint, unit: TimeUnit): bigint {
    return (amount * unit.nanos) / this.nanos;
  }

  sleep(amount: bigint): void {
    sleepFor(Number(amount * this.nanos) / 1e6);
  }
}

const unitStatics = defineEnum(
  'java.util.concurrent.TimeUnit',
  UNITS.map(([name]) => `${name.toUpperCase()}S`),
  TimeUnit,
);
const units = unitStatics.values();

export abstract class Duration extends Ordered<Duration> {
  abstract readonly milliseconds: number;

  isFinite(): boolean {
    return Number.isFinite(this.milliseconds);
  }

  compare(other: Duration): number {
    return comparePlain(this.milliseconds, other.milliseconds);
  }

  min(other: Duration): Duration {
    return this.compare(other) < 0 ? this : other;
  }

  max(other: Duration): Duration {
    return this.compare(other) > 0 ? this : other;
  }

  toUnit(unit: TimeUnit): number {
    return (this.milliseconds * 1e6) / Number(unit.nanos);
  }

  toNanos(): bigint {
    throw new IllegalArgumentException('toNanos not allowed on infinite Durations');
  }
}

class Infinite extends Duration {
  readonly milliseconds = Infinity;

  '+'(): this {
    return this;
  }

  '-'(): this {
    return this;
  }

  scaledBy(): this {
    return this;
  }

  override toString(): string {
    return 'Duration.Inf';
  }
}

class FiniteDuration extends Duration {
  constructor(
    readonly length: bigint,
    readonly unit: TimeUnit,
  ) {
    super();
  }

  get milliseconds(): number {
    return Number(this.toNanos()) / 1e6;
  }

  override toNanos(): bigint {
    return this.length * this.unit.nanos;
  }

  toCoarsest(): FiniteDuration {
    return fromNanos(this.toNanos());
  }

  '+'(other: FiniteDuration): FiniteDuration {
    if (!other.isFinite()) return other;
    const finer = this.unit.compareTo(other.unit) < 0 ? this.unit : other.unit;
    return new FiniteDuration((this.toNanos() + other.toNanos()) / finer.nanos, finer);
  }

  '-'(other: FiniteDuration): FiniteDuration {
    return this['+'](other['*'](-1n));
  }

  '*'(factor: bigint): FiniteDuration {
    return new FiniteDuration(this.length * factor, this.unit);
  }

  '/'(by: bigint | FiniteDuration): FiniteDuration | number {
    return typeof by === 'bigint'
      ? fromNanos(this.toNanos() / by)
      : this.milliseconds / by.milliseconds;
  }

  'unary_-'(): FiniteDuration {
    return this['*'](-1n);
  }

  scaledBy(factor: number): FiniteDuration {
    return fromNanos(BigInt(Math.round(Number(this.toNanos()) * factor)));
  }

  equals(other: unknown): boolean {
    return other instanceof FiniteDuration && other.toNanos() === this.toNanos();
  }

  hashCode(): number {
    return longHash(this.toNanos());
  }

  override toString(): string {
    return `${this.length} ${UNITS[this.unit.ordinal()][0]}${this.length === 1n ? '' : 's'}`;
  }
}

function fromNanos(nanos: bigint): FiniteDuration {
  const unit = units.findLast((each) => nanos % each.nanos === 0n)!;
  return new FiniteDuration(nanos / unit.nanos, unit);
}

function unitNamed(name: string): TimeUnit | undefined {
  return units[
    UNITS.findIndex(([full, , , short]) => [full, `${full}s`, ...short.split(' ')].includes(name))
  ];
}

function durationOf(length: bigint | number, given: TimeUnit | string): FiniteDuration {
  const unit = typeof given === 'string' ? unitNamed(given) : given;
  if (!unit) throw new NumberFormatException(`format error ${String(given)}`);
  if (typeof length === 'bigint') return new FiniteDuration(length, unit);
  return fromNanos(BigInt(Math.round(length * Number(unit.nanos))));
}

function parse(text: string): FiniteDuration {
  const [, digits, unit] = /^\s*(-?\d*\.?\d+)\s*(\S+)\s*$/.exec(text) ?? [];
  if (digits === undefined) throw new NumberFormatException(`format error ${text}`);
  return durationOf(digits.includes('.') ? Number(digits) : BigInt(digits), unit);
}

const wholeLengths: Record<string, (length: bigint | number) => FiniteDuration> = {};
const fractionalLengths: typeof wholeLengths = {};
for (const [index, [name, nanos, conversion]] of UNITS.entries()) {
  wholeLengths[name] = (length) => durationOf(BigInt(length), units[index]);
  fractionalLengths[name] = (length) => durationOf(length, units[index]);
  Reflect.set(TimeUnit.prototype, `to${conversion}`, function (this: TimeUnit, amount: bigint) {
    return units[index].convert(amount, this);
  });
  if (index === 0) continue;
  Reflect.set(Duration.prototype, `to${conversion}`, function (this: Duration) {
    return this.toNanos() / nanos;
  });
}

const PACKAGE = 'scala.concurrent.duration';
const infinite = registerObject(`${PACKAGE}.Duration.Inf`, new Infinite());

registerClass(`${PACKAGE}.Duration`, Duration);
registerClass(`${PACKAGE}.FiniteDuration`, FiniteDuration);
registerObject(`${PACKAGE}.package`, { ...unitStatics });
registerObject(`${PACKAGE}.WholeLengths`, wholeLengths);
registerObject(`${PACKAGE}.FractionalLengths`, fractionalLengths);
registerObject(`${PACKAGE}.FiniteDuration`, { apply: durationOf });
registerObject(`${PACKAGE}.Duration`, {
  apply: durationOf,
  parse,
  fromNanos,
  Zero: () => fromNanos(0n),
  Inf: () => infinite,
});
