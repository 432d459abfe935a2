const WORDS = 624;
/** Past this mean the product of uniform numbers gets slow, so a draw is summed from parts. */
const LARGEST_DIRECT_MEAN = 40;

/** Poisson draws from the WELL19937c generator, as Spark samples with replacement. */
export class PoissonRandom {
  private readonly pool = new Int32Array(WORDS);
  private index = 0;

  constructor(seed: bigint) {
    const { pool } = this;
    pool[0] = Number(BigInt.asIntN(32, seed >> 32n));
    pool[1] = Number(BigInt.asIntN(32, seed));
    for (let i = 2; i < WORDS; i++)
      pool[i] = Math.imul(1812433253, pool[i - 2] ^ (pool[i - 2] >> 30)) + i;
  }

  next(mean: number): number {
    if (mean >= LARGEST_DIRECT_MEAN) return this.next(mean / 2) + this.next(mean / 2);
    const limit = Math.exp(-mean);
    let count = 0;
    for (let product = this.nextDouble(); product >= limit; product *= this.nextDouble()) count++;
    return count;
  }

  private nextDouble(): number {
    return (this.nextBits(26) * 2 ** 26 + this.nextBits(26)) / 2 ** 52;
  }

  private nextBits(bits: number): number {
    const { pool, index } = this;
    const at = (offset: number): number => (index + offset + WORDS) % WORDS;
    const [v0, v1, v2, v3] = [pool[index], pool[at(70)], pool[at(179)], pool[at(449)]];
    const z0 = (pool[at(-1)] & 0x80000000) ^ (pool[at(-2)] & 0x7fffffff);
    const z1 = v0 ^ (v0 << 25) ^ v1 ^ (v1 >>> 27);
    const z2 = (v2 >>> 9) ^ v3 ^ (v3 >>> 1);
    const z3 = z1 ^ z2;
    let z4 = z0 ^ z1 ^ (z1 << 9) ^ z2 ^ (z2 << 21) ^ z3 ^ (z3 >>> 21);
    pool[index] = z3;
    pool[at(-1)] = z4;
    pool[at(-2)] &= 0x80000000;
    this.index = at(-1);
    z4 ^= (z4 << 7) & 0xe46e1700;
    z4 ^= (z4 << 15) & 0x9b868000;
    return z4 >>> (32 - bits);
  }
}
