import { boxByte, boxChar, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { tabulate } from '../../../../engine/values/collections/builders.js';
import {
  iteratorOf,
  mutableArraySeqOf,
  ScalaIterable,
  type IterableOnce,
} from '../../../../engine/values/collections/index.js';
import { emptyLazyList, type LazyList } from '../../../../engine/values/collections/lazy-list.js';
import { INT_MAX, LONG_MAX } from '../../../../engine/values/numbers.js';
import { JavaRandom } from '../../../../engine/values/random.js';
import { requirement } from './assertions.js';

const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const FIRST_SURROGATE = 0xd800;

export function shuffleArray<A>(elements: A[], random: JavaRandom): A[] {
  for (let size = elements.length; size > 1; size--) {
    const chosen = random.nextInt(size);
    [elements[size - 1], elements[chosen]] = [elements[chosen], elements[size - 1]];
  }
  return elements;
}

function requireBounds(min: number | bigint, max: number | bigint): void {
  requirement(min < max, () => 'Invalid bounds');
}

class Random {
  readonly self: JavaRandom;

  constructor(source?: bigint | JavaRandom) {
    this.self = source instanceof JavaRandom ? source : new JavaRandom(source);
  }

  setSeed(seed: bigint): void {
    this.self.setSeed(seed);
  }

  nextBoolean(): boolean {
    return this.self.nextBoolean();
  }

  nextInt(bound?: number): number {
    return this.self.nextInt(bound);
  }

  /** Halves the bound at random until it fits an Int. */
  nextLong(bound?: bigint): bigint {
    if (bound === undefined) return this.self.nextLong();
    requirement(bound > 0n, () => 'n must be positive');
    let [offset, size] = [0n, bound];
    while (size >= INT_MAX) {
      const bits = this.nextInt(2);
      const half = size >> 1n;
      const next = (bits & 2) === 0 ? half : size - half;
      if ((bits & 1) === 0) offset += size - next;
      size = next;
    }
    return offset + BigInt(this.nextInt(Number(size)));
  }

  nextFloat(): number {
    return this.self.nextFloat();
  }

  nextDouble(): number {
    return this.self.nextDouble();
  }

  nextGaussian(): number {
    return this.self.nextGaussian();
  }

  nextBytes(bytes: BoxedByte[]): void {
    this.self.nextBytes(bytes);
  }

  newBytes(count: number): BoxedByte[] {
    const bytes = tabulate(count, () => boxByte(0));
    this.nextBytes(bytes);
    return bytes;
  }

  nextString(length: number): string {
    return tabulate(length, () => String.fromCharCode(this.nextInt(FIRST_SURROGATE - 1) + 1)).join(
      '',
    );
  }

  nextPrintableChar(): number {
    return this.betweenInts('!'.charCodeAt(0), '~'.charCodeAt(0) + 1);
  }

  betweenInts(min: number, max: number): number {
    requireBounds(min, max);
    if (max - min <= INT_MAX) return this.nextInt(max - min) + min;
    return drawWithin(min, max, () => this.nextInt());
  }

  betweenLongs(min: bigint, max: bigint): bigint {
    requireBounds(min, max);
    if (max - min <= LONG_MAX) return this.nextLong(max - min) + min;
    return drawWithin(min, max, () => this.nextLong());
  }

  betweenDoubles(min: number, max: number): number {
    requireBounds(min, max);
    return this.self.nextDoubleBetween(min, max);
  }

  betweenFloats(min: number, max: number): number {
    requireBounds(min, max);
    return Math.fround(Math.fround(this.nextFloat() * Math.fround(max - min)) + min);
  }

  shuffle(source: IterableOnce | unknown[]): IterableOnce {
    if (Array.isArray(source)) return this.shuffle(mutableArraySeqOf(source));
    const shuffled = shuffleArray(source.toArray(), this.self);
    return source instanceof ScalaIterable ? source.buildAny(shuffled) : iteratorOf(shuffled);
  }

  alphanumeric(): LazyList {
    const { self } = this;
    function* draws(): Generator<unknown> {
      for (;;) yield boxChar(ALPHANUMERIC.charCodeAt(self.nextInt(ALPHANUMERIC.length)));
    }
    return emptyLazyList.deferred(() => iteratorOf(draws()));
  }
}

function drawWithin<T>(min: T, max: T, draw: () => T): T {
  for (;;) {
    const value = draw();
    if (value >= min && value < max) return value;
  }
}

registerClass('scala.util.Random', Random);
registerObject('scala.util.Random', new Random());
