import { randomBytes } from 'node:crypto';
import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { unboxDouble } from '../../values/boxes.js';
import { JavaRandom } from '../../values/random.js';
import { doubleToText, toText } from '../../values/to-text.js';
import { Tuple2 } from '../../values/tuples.js';
import {
  arrayCursor,
  filterCursor,
  flatMapCursor,
  mapCursor,
  takeCursor,
  type Cursor,
} from '../cursor.js';
import { narrowOperator, type Step } from '../kinds/map-partitions-rdd.js';
import type { RDD } from '../rdd.js';
import { requireThat } from '../require.js';
import { PoissonRandom } from '../sampling/poisson.js';
import { bernoulliSampler, poissonSampler } from '../sampling/samplers.js';
import { XorShiftRandom } from '../sampling/xor-shift-random.js';
import type { Pair } from '../shuffle/external-combiner.js';
import { KeyIndex } from '../shuffle/key-index.js';
import { collect, count } from './actions.js';
import { groupByKey, type PairRDD } from './pair-transformations.js';

const KEEPS_KEYS = { keepsKeys: true };

function anySeed(): bigint {
  return randomBytes(8).readBigInt64LE();
}

function repeated<T>(input: Cursor<T>, copies: (value: T) => number): Cursor<T> {
  return flatMapCursor(input, (value) => takeCursor(() => value, copies(value)));
}

const sampled = narrowOperator(
  'sample',
  (replaces: boolean, fraction: number, seed: bigint): Step =>
    (input, index) => {
      const seeds = new JavaRandom(seed);
      for (let skipped = 0; skipped < index; skipped++) seeds.nextLong();
      const sampler = (replaces ? poissonSampler : bernoulliSampler)(fraction, seeds.nextLong());
      return replaces ? repeated(input, sampler) : filterCursor(input, () => sampler() > 0);
    },
  KEEPS_KEYS,
);

export function sample(
  rdd: RDD,
  replaces: boolean,
  fraction: number,
  seed: bigint = anySeed(),
): RDD {
  requireThat(fraction >= 0, `Fraction must be nonnegative, but got ${doubleToText(fraction)}`);
  requireThat(
    replaces || fraction <= 1 + 1e-6,
    `Sampling fraction (${doubleToText(fraction)}) must be on interval [0, 1]`,
  );
  return sampled(rdd, replaces, fraction, seed);
}

const withDrawBetween = narrowOperator(
  'randomSplit',
  (low: number, high: number, seed: bigint): Step =>
    (input, index) => {
      const random = new XorShiftRandom(seed + BigInt(index));
      return filterCursor(input, () => {
        const draw = random.nextDouble();
        return draw >= low && draw < high;
      });
    },
  KEEPS_KEYS,
);

export function randomSplit(rdd: RDD, boxedWeights: unknown[], seed: bigint = anySeed()): RDD[] {
  const weights = boxedWeights.map(unboxDouble);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  requireThat(
    weights.every((weight) => weight >= 0),
    'Weights must be nonnegative',
  );
  requireThat(total > 0, 'Sum of weights must be positive');
  let bound = 0;
  return weights.map((weight) => withDrawBetween(rdd, bound, (bound += weight / total), seed));
}

/** A fraction that gives at least `size` of `total` values all but once in 10,000 times. */
function fractionFor(size: number, total: number, replaces: boolean): number {
  if (replaces) {
    const deviations = size < 6 ? 12 : size < 16 ? 9 : 6;
    return (size + deviations * Math.sqrt(size)) / total;
  }
  const fraction = size / total;
  const gamma = -Math.log(1e-4) / total;
  return Math.min(1, fraction + gamma + Math.sqrt(gamma * gamma + 2 * gamma * fraction));
}

function shuffled<T>(values: T[], random: { nextInt(bound: number): number }): T[] {
  for (let i = values.length - 1; i >= 1; i--) {
    const j = random.nextInt(i + 1);
    [values[i], values[j]] = [values[j], values[i]];
  }
  return values;
}

export function takeSample(
  rdd: RDD,
  replaces: boolean,
  size: number,
  seed: bigint = anySeed(),
): unknown[] {
  requireThat(size >= 0, 'Negative number of elements requested');
  const total = size === 0 ? 0 : Number(count(rdd));
  if (total === 0) return [];
  const random = new JavaRandom(seed);
  if (!replaces && size >= total) return shuffled(collect(rdd), random);
  const fraction = fractionFor(size, total, replaces);
  let values: unknown[] = [];
  while (values.length < size)
    values = collect(sample(rdd, replaces, fraction, BigInt(random.nextInt())));
  return shuffled(values, random).slice(0, size);
}

function fractionLookup(fractions: readonly Pair[]): (key: unknown) => number {
  const index = new KeyIndex();
  const byEntry: unknown[] = [];
  for (const { _1: key, _2: fraction } of fractions) byEntry[index.entryOf(key)] = fraction;
  return (key) => {
    const fraction = byEntry[index.entryOf(key)];
    if (fraction === undefined) throw new NoSuchElementException(`key not found: ${toText(key)}`);
    return unboxDouble(fraction);
  };
}

const sampledByKey = narrowOperator(
  'sampleByKey',
  (replaces: boolean, fractions: Pair[], seed: bigint): Step<Pair, Pair> =>
    (input, index) => {
      const fractionOf = fractionLookup(fractions);
      const partitionSeed = seed + BigInt(index);
      const uniform = new XorShiftRandom(partitionSeed);
      if (!replaces)
        return filterCursor(input, (pair) => uniform.nextDouble() < fractionOf(pair._1));
      const poissonByMean = new Map<number, PoissonRandom>();
      return repeated(input, (pair) => {
        const mean = fractionOf(pair._1);
        if (!poissonByMean.has(mean)) poissonByMean.set(mean, new PoissonRandom(partitionSeed));
        return poissonByMean.get(mean)!.next(mean);
      });
    },
  KEEPS_KEYS,
);

const sampledGroups = narrowOperator(
  'sampleGroups',
  (replaces: boolean, fractions: Pair[], seed: bigint): Step<Pair, Pair> =>
    (input, index) => {
      const fractionOf = fractionLookup(fractions);
      const random = new XorShiftRandom(seed + BigInt(index));
      return flatMapCursor(input, ({ _1: key, _2: group }) => {
        const values = [...(group as Iterable<unknown>)];
        const draws = replaces
          ? (): unknown => values[random.nextInt(values.length)]
          : arrayCursor(shuffled(values, random));
        return mapCursor(
          takeCursor(draws, Math.ceil(values.length * fractionOf(key))),
          (value) => new Tuple2(key, value),
        );
      });
    },
  KEEPS_KEYS,
);

function validFractions(fractions: Iterable<Pair>): Pair[] {
  const pairs = [...fractions];
  requireThat(
    pairs.every((pair) => unboxDouble(pair._2) >= 0),
    'Negative sampling rates.',
  );
  return pairs;
}

export function sampleByKey(
  rdd: PairRDD,
  replaces: boolean,
  fractions: Iterable<Pair>,
  seed: bigint = anySeed(),
): PairRDD {
  return sampledByKey(rdd, replaces, validFractions(fractions), seed);
}

/** Each key's sample has exactly Spark's size; a seed picks other values than in Spark. */
export function sampleByKeyExact(
  rdd: PairRDD,
  replaces: boolean,
  fractions: Iterable<Pair>,
  seed: bigint = anySeed(),
): PairRDD {
  return sampledGroups(groupByKey(rdd), replaces, validFractions(fractions), seed);
}
