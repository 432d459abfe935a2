import { boxDouble, isDouble, isLong, unboxDouble } from '../../values/boxes.js';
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
 * A growing list of values. While they are all Longs or all Doubles they are kept unboxed: a
 * million boxes that stay alive cost more in garbage collection than all of the hashing.
 */
export class Column {
  length = 0;
  private longs: BigInt64Array | undefined = undefined;
  private doubles: Float64Array | undefined = undefined;
  private boxed: unknown[] = [];

  get(index: number): unknown {
    if (this.longs !== undefined) return this.longs[index];
    return this.doubles !== undefined ? boxDouble(this.doubles[index]) : this.boxed[index];
  }

  set(index: number, value: unknown): void {
    if (this.longs === undefined && this.doubles === undefined) this.boxed[index] = value;
    else if (this.longs !== undefined && isLong(value)) this.longs[index] = value;
    else if (this.doubles !== undefined && isDouble(value))
      this.doubles[index] = unboxDouble(value);
    else this.boxAll()[index] = value;
  }

  push(value: unknown): void {
    const { length, longs, doubles } = this;
    if (length === 0 && isLong(value)) this.longs = new BigInt64Array(FIRST_CAPACITY);
    else if (length === 0 && isDouble(value)) this.doubles = new Float64Array(FIRST_CAPACITY);
    else if (length === longs?.length) this.longs = doubled(longs);
    else if (length === doubles?.length) this.doubles = doubled(doubles);
    this.set(length, value);
    this.length++;
  }

  estimateBytes(): number {
    const { boxed } = this;
    const step = Math.max(1, boxed.length / SAMPLED_VALUES);
    let sampled = 0;
    for (let i = 0; i < boxed.length; i += step) sampled += estimateSize(boxed[Math.floor(i)]);
    return 1.5 * POINTER_BYTES * this.length + sampled * step;
  }

  private boxAll(): unknown[] {
    this.boxed = Array.from({ length: this.length }, (_, index) => this.get(index));
    this.longs = undefined;
    this.doubles = undefined;
    return this.boxed;
  }
}
