import { boxDouble, isDouble, isInt, isLong, unboxDouble } from '../../values/boxes.js';
import { estimateSize } from '../storage/size-estimate.js';

const FIRST_CAPACITY = 8;
const SAMPLED_VALUES = 64;
const POINTER_BYTES = 8;

/** A typed array with twice the room, and the same start. */
export function doubled<A extends Int32Array | Float64Array | BigInt64Array>(array: A): A {
  const larger = new (array.constructor as new (length: number) => A)(2 * array.length);
  larger.set(array as never);
  return larger;
}

/**
 * A growing list of values. While they are all Ints, all Longs or all Doubles they are kept
 * unboxed: a million boxes that stay alive cost more in garbage collection than all of the hashing.
 */
export class Column {
  length = 0;
  private ints: Int32Array | undefined = undefined;
  private longs: BigInt64Array | undefined = undefined;
  private doubles: Float64Array | undefined = undefined;
  private boxed: unknown[] = [];

  get(index: number): unknown {
    if (this.ints !== undefined) return this.ints[index];
    if (this.longs !== undefined) return this.longs[index];
    return this.doubles !== undefined ? boxDouble(this.doubles[index]) : this.boxed[index];
  }

  set(index: number, value: unknown): void {
    const { ints, longs, doubles } = this;
    if (ints !== undefined && isInt(value)) ints[index] = value;
    else if (longs !== undefined && isLong(value)) longs[index] = value;
    else if (doubles !== undefined && isDouble(value)) doubles[index] = unboxDouble(value);
    else if (ints === undefined && longs === undefined && doubles === undefined) {
      this.boxed[index] = value;
    } else this.boxAll()[index] = value;
  }

  push(value: unknown): void {
    const { length, ints, longs, doubles } = this;
    if (length === 0) this.chooseStorage(value);
    else if (ints !== undefined && length === ints.length) this.ints = doubled(ints);
    else if (longs !== undefined && length === longs.length) this.longs = doubled(longs);
    else if (doubles !== undefined && length === doubles.length) this.doubles = doubled(doubles);
    this.set(length, value);
    this.length++;
  }

  /** The values at scattered positions. In so short a loop their cache misses overlap. */
  gather(positions: Int32Array): unknown[] {
    const values = new Array<unknown>(positions.length);
    for (let i = 0; i < positions.length; i++) values[i] = this.get(positions[i]);
    return values;
  }

  estimateBytes(): number {
    const { boxed } = this;
    const step = Math.max(1, boxed.length / SAMPLED_VALUES);
    let sampled = 0;
    for (let i = 0; i < boxed.length; i += step) sampled += estimateSize(boxed[Math.floor(i)]);
    return 1.5 * POINTER_BYTES * this.length + sampled * step;
  }

  private chooseStorage(first: unknown): void {
    if (isInt(first)) this.ints = new Int32Array(FIRST_CAPACITY);
    else if (isLong(first)) this.longs = new BigInt64Array(FIRST_CAPACITY);
    else if (isDouble(first)) this.doubles = new Float64Array(FIRST_CAPACITY);
  }

  private boxAll(): unknown[] {
    this.boxed = Array.from({ length: this.length }, (_, index) => this.get(index));
    this.ints = undefined;
    this.longs = undefined;
    this.doubles = undefined;
    return this.boxed;
  }
}
