import { PoissonRandom } from './poisson.js';
import { XorShiftRandom } from './xor-shift-random.js';

/** Says how many times the next value is in the sample. */
export type Sampler = () => number;

/** Up to this fraction Spark draws the gaps between sampled values, not one number for each. */
const LARGEST_GAP_FRACTION = 0.4;
const SMALLEST_DRAW = 5e-11;

export function bernoulliSampler(fraction: number, seed: bigint): Sampler {
  if (fraction <= 0 || fraction >= 1) return () => Number(fraction >= 1);
  const random = new XorShiftRandom(seed);
  if (fraction > LARGEST_GAP_FRACTION) return () => Number(random.nextDouble() <= fraction);
  return gapSampler(random, Math.log1p(-fraction), () => 1);
}

export function poissonSampler(fraction: number, seed: bigint): Sampler {
  if (fraction <= 0) return () => 0;
  if (fraction > LARGEST_GAP_FRACTION) {
    const poisson = new PoissonRandom(seed);
    return () => poisson.next(fraction);
  }
  const random = new XorShiftRandom(seed);
  const chanceOfNone = Math.exp(-fraction);
  return gapSampler(random, -fraction, () => {
    let product = chanceOfNone + (1 - chanceOfNone) * random.nextDouble();
    let count = 1;
    while ((product *= random.nextDouble()) > chanceOfNone) count++;
    return count;
  });
}

function gapSampler(
  random: XorShiftRandom,
  logChanceOfNone: number,
  copies: () => number,
): Sampler {
  const drawGap = (): number =>
    Math.trunc(Math.log(Math.max(random.nextDouble(), SMALLEST_DRAW)) / logChanceOfNone);
  let gap = drawGap();
  return () => {
    if (gap-- > 0) return 0;
    const count = copies();
    gap = drawGap();
    return count;
  };
}
