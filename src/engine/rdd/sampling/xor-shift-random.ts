import { finalizeHash, mix } from '../../values/hashing.js';

const ARRAY_SEED = 0x3c074a61;

/** Spark's generator for sampling, so that a seed picks the rows that it picks in Spark. */
export class XorShiftRandom {
  private high: number;
  private low: number;

  constructor(seed: bigint) {
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setBigInt64(0, seed);
    const hash = (start: number): number =>
      finalizeHash(mix(mix(start, bytes.getInt32(0, true)), bytes.getInt32(4, true)), 8);
    this.low = hash(ARRAY_SEED);
    this.high = hash(this.low);
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextInt(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.next(31)) / 2 ** 31);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % bound) + bound - 1 < 2 ** 31) return bits % bound;
    }
  }

  /** The 64-bit state is kept as two halves, which is several times faster than a BigInt. */
  next(bits: number): number {
    let high = this.high ^ ((this.high << 21) | (this.low >>> 11));
    let low = this.low ^ (this.low << 21);
    low ^= high >>> 3;
    high ^= (high << 4) | (low >>> 28);
    low ^= low << 4;
    this.high = high;
    this.low = low;
    return low & (2 ** bits - 1);
  }
}
