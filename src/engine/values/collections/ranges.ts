import { IllegalArgumentException, NoSuchElementException } from '../../errors/java-exceptions.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { registerClass } from '../class-registry.js';
import { rangeHash } from '../hashing.js';
import { INT_MAX, longToInt, wrapLong } from '../numbers.js';
import type { Numeric } from '../numeric.js';
import { intOrdering, type Ordering } from '../ordering.js';
import { toText } from '../to-text.js';
import { build, tabulate } from './builders.js';
import { Vector } from './indexed-seqs.js';
import type { Predicate } from './iterable-once.js';
import type { ScalaIterable } from './iterable.js';
import { exhausted, ScalaIterator } from './iterator.js';
import { IndexedSeq, SEQ_SEED, type Seq } from './seq.js';

/** What Range and NumericRange share. `total` may be beyond what a sequence can hold. */
abstract class Progression<A> extends IndexedSeq<A> {
  constructor(
    protected readonly from: A,
    protected readonly limit: A,
    protected readonly stride: A,
    protected readonly includesLimit: boolean,
    protected readonly total: number,
  ) {
    super();
  }

  abstract override elementAt(index: number): A;
  protected abstract spanning(start: A, end: A, step: A, inclusive: boolean): Progression<A>;

  start(): A {
    return this.from;
  }

  end(): A {
    return this.limit;
  }

  step(): A {
    return this.stride;
  }

  isInclusive(): boolean {
    return this.includesLimit;
  }

  length(): number {
    if (this.total <= INT_MAX) return this.total;
    const bounds = `${toText(this.from)} ${this.includesLimit ? 'to' : 'until'} ${toText(this.limit)} by ${toText(this.stride)}`;
    throw new IllegalArgumentException(
      `${bounds}: seqs cannot contain more than Int.MaxValue elements.`,
    );
  }

  override isEmpty(): boolean {
    return this.total === 0;
  }

  override buildAny<B>(elements: B[]): Seq<B> {
    return new Vector(elements);
  }

  iterator(): ScalaIterator<A> {
    return new ProgressionIterator(this, this.total);
  }

  by(step: A): Progression<A> {
    return this.spanning(this.from, this.limit, step, this.includesLimit);
  }

  inclusive(): Progression<A> {
    return this.spanning(this.from, this.limit, this.stride, true);
  }

  override slice(from: number, until: number): ScalaIterable<A> {
    return this.part(from, until);
  }

  override take(count: number): Progression<A> {
    return this.part(0, count);
  }

  protected part(from: number, until: number): Progression<A> {
    const [first, end] = [Math.max(from, 0), Math.min(until, this.total)];
    if (first < end) {
      return this.spanning(this.elementAt(first), this.elementAt(end - 1), this.stride, true);
    }
    const edge = first >= this.total ? this.limit : this.elementAt(first);
    return this.spanning(edge, edge, this.stride, false);
  }

  override drop(count: number): Progression<A> {
    if (count >= this.total) return this.part(count, count);
    const start = this.elementAt(Math.max(count, 0));
    return this.spanning(start, this.limit, this.stride, this.includesLimit);
  }

  override toSeq(): this {
    return this;
  }

  override toIndexedSeq(): this {
    return this;
  }

  protected describe(kind: string): string {
    const bounds = [this.from, this.includesLimit ? 'to' : 'until', this.limit].map(toText);
    const step = toText(this.stride);
    const isUnitStep = step === '1' || step === '\u0001';
    const emptiness = this.total === 0 ? 'empty ' : '';
    return `${emptiness}${kind} ${bounds.join(' ')}${isUnitStep ? '' : ` by ${step}`}`;
  }

  protected override emptyMessage(operation: string): string {
    return `${operation} on empty Range`;
  }
}

class ProgressionIterator<A> extends ScalaIterator<A> {
  private index = 0;

  constructor(
    private readonly source: Progression<A>,
    private readonly total: number,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.index < this.total;
  }

  next(): A {
    if (this.index >= this.total) throw exhausted();
    return this.source.elementAt(this.index++);
  }

  override knownSize(): number {
    return this.total - this.index;
  }
}

/** How many steps fit, given the exact number of steps from start to end. */
function countSteps(distance: number, isExact: boolean, inclusive: boolean): number {
  return distance < 0 ? 0 : Math.floor(distance) + Number(inclusive || !isExact);
}

function zeroStep(): Error {
  return new IllegalArgumentException('step cannot be 0.');
}

export class Range extends Progression<number> {
  constructor(start: number, end: number, step: number, inclusive: boolean) {
    if (step === 0) throw zeroStep();
    const total = countSteps((end - start) / step, (end - start) % step === 0, inclusive);
    super(start, end, step, inclusive, total);
  }

  elementAt(index: number): number {
    return (this.from + index * this.stride) | 0;
  }

  protected spanning(start: number, end: number, step: number, inclusive: boolean): Range {
    return rangeOf(start, end, step, inclusive);
  }

  override foreach(action: (element: number) => unknown): void {
    for (let index = 0, value = this.from; index < this.total; index++) {
      if ((index & 0xfff) === 0xfff) checkCancelled();
      action(value);
      value = (value + this.stride) | 0;
    }
  }

  protected override mapped<B>(transform: (element: number) => B): B[] {
    return tabulate(this.length(), (index) => transform(this.elementAt(index)));
  }

  override sum(numeric: Numeric<number>): number {
    if (this.total < 2 || typeof numeric.zero() !== 'number') return super.sum(numeric);
    return longToInt((BigInt(this.total) * BigInt(this.from + this.last())) / 2n);
  }

  override min(ordering: Ordering<number>): number {
    if (ordering !== intOrdering) return super.min(ordering);
    return this.stride > 0 ? this.head() : this.last();
  }

  override max(ordering: Ordering<number>): number {
    if (ordering !== intOrdering) return super.max(ordering);
    return this.stride > 0 ? this.last() : this.head();
  }

  override indexOf(value: unknown, from = 0): number {
    if (typeof value !== 'number') return super.indexOf(value, from);
    const index = (value - this.from) / this.stride + 0;
    return this.contains(value) && index >= from ? index : -1;
  }

  override hashCode(): number {
    return this.total < 2
      ? super.hashCode()
      : rangeHash(this.from, this.stride, this.last(), SEQ_SEED);
  }

  override contains(value: unknown): boolean {
    if (typeof value !== 'number') return super.contains(value);
    const index = (value - this.from) / this.stride;
    return Number.isInteger(index) && index >= 0 && index < this.total;
  }

  override reverse(): Range {
    return this.isEmpty() ? this : rangeOf(this.last(), this.from, -this.stride, true);
  }

  override takeRight(count: number): ScalaIterable<number> {
    return count <= 0 ? this.take(0) : super.takeRight(count);
  }

  override dropRight(count: number): ScalaIterable<number> {
    if (count <= 0) return this;
    return count >= this.total ? this.drop(this.total) : super.dropRight(count);
  }

  override tail(): ScalaIterable<number> {
    return this.nonEmptyFor('tail').drop(1);
  }

  override init(): ScalaIterable<number> {
    return this.nonEmptyFor('init').dropRight(1);
  }

  override sorted(ordering: Ordering<number>): ScalaIterable<number> {
    if (ordering !== intOrdering) return super.sorted(ordering);
    return this.stride > 0 ? this : this.reverse();
  }

  override distinct(): this {
    return this;
  }

  override takeWhile(test: Predicate<number>): ScalaIterable<number> {
    const length = this.prefixLength(test);
    return length === this.total ? this : this.take(length);
  }

  override sliding(size: number, step = 1): ScalaIterator<ScalaIterable<number>> {
    if (size < 1 || step < 1) return super.sliding(size, step);
    const needed = Math.ceil(Math.max(this.total - size, 0) / step) + 1;
    const count = Math.min(needed, Math.ceil(this.total / step));
    return rangeOf(0, count)
      .iterator()
      .map((index) => this.slice(index * step, index * step + size));
  }

  private nonEmptyFor(operation: string): this {
    if (this.isEmpty()) throw new NoSuchElementException(this.emptyMessage(operation));
    return this;
  }

  override toString(): string {
    const isInexact = this.total > 0 && (this.limit - this.from) % this.stride !== 0;
    return this.describe(isInexact ? 'inexact Range' : 'Range');
  }
}

class InclusiveRange extends Range {}
class ExclusiveRange extends Range {}

export function rangeOf(start: number, end: number, step = 1, inclusive = false): Range {
  return new (inclusive ? InclusiveRange : ExclusiveRange)(start, end, step, inclusive);
}

export class NumericRange<A = unknown> extends Progression<A> {
  constructor(
    start: A,
    end: A,
    step: A,
    inclusive: boolean,
    readonly numeric: Numeric<A>,
  ) {
    if (numeric.signum(step) === 0) throw zeroStep();
    const isBackwards = Math.sign(numeric.compare(end, start)) === -numeric.signum(step);
    const gap = numeric.minus(end, start);
    const distance = isBackwards ? -1 : numeric.toDouble(numeric.quot(gap, step));
    const isExact = numeric.signum(numeric.rem(gap, step)) === 0;
    super(start, end, step, inclusive, countSteps(distance, isExact, inclusive));
  }

  elementAt(index: number): A {
    const { numeric } = this;
    return numeric.plus(this.from, numeric.times(this.stride, numeric.fromInt(index)));
  }

  protected spanning(start: A, end: A, step: A, inclusive: boolean): NumericRange<A> {
    return new NumericRange(start, end, step, inclusive, this.numeric);
  }

  override foreach(action: (element: A) => unknown): void {
    for (let index = 0, value = this.from; index < this.total; index++) {
      if ((index & 0xfff) === 0xfff) checkCancelled();
      action(value);
      value = this.numeric.plus(value, this.stride);
    }
  }

  override sum(numeric: Numeric<A>): A {
    if (typeof this.from !== 'bigint' || this.isEmpty()) return super.sum(numeric);
    return wrapLong((BigInt(this.total) * (this.from + (this.last() as bigint))) / 2n) as A;
  }

  override slice(from: number, until: number): ScalaIterable<A> {
    return this.part(from, until).toVector();
  }

  override reverse(): ScalaIterable<A> {
    const step = this.numeric.negate(this.stride);
    const isUnsigned = this.numeric.signum(step) === this.numeric.signum(this.stride);
    if (this.isEmpty() || isUnsigned) return super.reverse();
    return this.spanning(this.last(), this.from, step, true);
  }

  override toString(): string {
    return this.describe('NumericRange');
  }
}

build.range = rangeOf;

const PACKAGE = 'scala.collection.immutable';
registerClass(`${PACKAGE}.Range`, Range);
registerClass(`${PACKAGE}.Range.Inclusive`, InclusiveRange, {
  displayName: `${PACKAGE}.Range$Inclusive`,
});
registerClass(`${PACKAGE}.Range.Exclusive`, ExclusiveRange, {
  displayName: `${PACKAGE}.Range$Exclusive`,
});
for (const suffix of ['', '.Inclusive', '.Exclusive']) {
  registerClass(`${PACKAGE}.NumericRange${suffix}`, NumericRange);
}
