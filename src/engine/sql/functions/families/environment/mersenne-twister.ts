const SIZE = 624;
const SHIFT = 397;

/** MT19937, seeded as Commons Math seeds it, so that a seed gives what it gives in Spark. */
export class MersenneTwister {
  private readonly state = new Uint32Array(SIZE);
  private index = 0;

  constructor(seed: bigint) {
    const { state } = this;
    const key = [Number(BigInt.asUintN(32, seed >> 32n)), Number(BigInt.asUintN(32, seed))];
    const spread = (at: number, factor: number) =>
      Math.imul(state[at - 1] ^ (state[at - 1] >>> 30), factor);
    state[0] = 19650218;
    for (let at = 1; at < SIZE; at++) state[at] = spread(at, 1812433253) + at;
    for (let step = 0, at = 1; step < 2 * SIZE - 1; step++) {
      state[at] =
        step < SIZE
          ? (state[at] ^ spread(at, 1664525)) + key[step % 2] + (step % 2)
          : (state[at] ^ spread(at, 1566083941)) - at;
      if (++at === SIZE) [state[0], at] = [state[SIZE - 1], 1];
    }
    state[0] = 0x80000000;
  }

  /** 32 bits, without a sign. */
  nextWord(): number {
    const { state, index } = this;
    this.index = (index + 1) % SIZE;
    const joined = (state[index] & 0x80000000) | (state[this.index] & 0x7fffffff);
    let word = state[(index + SHIFT) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    state[index] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  nextInt(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * (this.nextWord() >>> 1)) / 2 ** 31);
    for (;;) {
      const bits = this.nextWord() >>> 1;
      if (bits - (bits % bound) + bound - 1 < 2 ** 31) return bits % bound;
    }
  }
}
