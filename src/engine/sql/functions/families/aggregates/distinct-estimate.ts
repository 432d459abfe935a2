/** HyperLogLog++ over Spark's hash, so that the estimates are Spark's. */
import { analysisError, AnalysisException } from '../../../../errors/spark-errors.js';
import { arrayType, DOUBLE, LONG } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { ANY } from '../../accepts.js';
import { aggregate, type Call } from '../../definition.js';
import { defineKernel } from '../../kernel.js';
import { operand } from '../data-support/sql-fragments.js';
import { HASH_SEED, valueHasher } from '../digests/hash-values.js';
import { xxHash64 } from '../digests/xxhash64.js';

const DEFAULT_DEVIATION = 0.05;
const LEAST_INDEX_BITS = 4;
const MOST_CORRECTED_INDEX_BITS = 18;
const RANK_BITS = 6n;
const SMALL_ALPHAS: Readonly<Record<number, number>> = { 16: 0.673, 32: 0.697, 64: 0.709 };

function indexBitsOf({ constants }: Call): number {
  return Math.ceil(2 * Math.log2(1.106 / ((constants[1] as number) ?? DEFAULT_DEVIATION)));
}

/** A register's index and a rank in one number. There are few of them, however many the values. */
const observe = defineKernel('hll_observe', ({ types, options }) => {
  const hashOf = valueHasher(xxHash64, types[0]);
  const restBits = 64 - (options as number);
  return (value: Datum) => {
    const hash = BigInt.asUintN(64, hashOf(value, BigInt(HASH_SEED)));
    const rest = BigInt.asUintN(restBits, hash);
    const rank = restBits + 1 - (rest === 0n ? 0 : rest.toString(2).length);
    return ((hash >> BigInt(restBits)) << RANK_BITS) | BigInt(rank);
  };
});

function rawEstimate(registerCount: number, meanInverse: number): number {
  const alpha = SMALL_ALPHAS[registerCount] ?? 0.7213 / (1 + 1.079 / registerCount);
  return (alpha * registerCount) / meanInverse;
}

/** How far the raw estimate overshoots `count` on average. Spark reads this from measured tables. */
function expectedBias(registerCount: number, count: number): number {
  const atMost = (rank: number) => (rank < 0 ? 0 : Math.exp(-count / registerCount / 2 ** rank));
  let [mean, meanSquare] = [0, 0];
  for (let rank = 0; rank < 64; rank++) {
    mean += (atMost(rank) - atMost(rank - 1)) / 2 ** rank;
    meanSquare += (atMost(rank) - atMost(rank - 1)) / 4 ** rank;
  }
  const spread = (meanSquare / mean ** 2 - 1) / registerCount;
  return rawEstimate(registerCount, mean) * (1 + spread) - count;
}

function estimate(ranks: ReadonlyMap<bigint, number>, indexBits: number): number {
  const registerCount = 2 ** indexBits;
  const empty = registerCount - ranks.size;
  let inverseSum = empty;
  for (const rank of ranks.values()) inverseSum += 2 ** -rank;
  const raw = rawEstimate(registerCount, inverseSum / registerCount);
  if (empty > 0 && raw <= 2.5 * registerCount)
    return registerCount * Math.log(registerCount / empty);
  const isBiased = indexBits <= MOST_CORRECTED_INDEX_BITS && raw < 5 * registerCount;
  return isBiased ? raw - expectedBias(registerCount, raw - expectedBias(registerCount, raw)) : raw;
}

const conclude = defineKernel('hll_estimate', ({ options }) => (observations: bigint[]) => {
  const ranks = new Map<bigint, number>();
  for (const observation of observations) {
    const index = observation >> RANK_BITS;
    ranks.set(index, Math.max(ranks.get(index) ?? 0, Number(observation - (index << RANK_BITS))));
  }
  return BigInt(Math.round(estimate(ranks, options as number)));
});

export const approxCountDistinct = aggregate({
  name: 'approx_count_distinct',
  help: 'An estimate of the number of distinct values, within the relative standard deviation.',
  parameters: { expr: ANY, 'relativeSD?': DOUBLE },
  returns: LONG,
  nullable: false,
  display: ([value]) => `approx_count_distinct(${value})`,
  check(call) {
    if (call.args.length > 1 && typeof call.constants[1] !== 'number') {
      throw new AnalysisException(
        'The second argument of `approx_count_distinct` must be a literal.',
      );
    }
    if (indexBitsOf(call) >= LEAST_INDEX_BITS) return;
    throw analysisError(
      'FAILED_FUNCTION_CALL',
      '`approx_count_distinct` allows a deviation of at most 0.39.',
    );
  },
  sql([value], call) {
    const indexBits = indexBitsOf(call);
    const observation = call.run(observe, [call.operands[0]], LONG, indexBits);
    const seen = call.aggregate('list', [observation], {
      distinct: true,
      where: `${value} IS NOT NULL`,
    });
    return `coalesce(${call.run(conclude, [operand(seen, arrayType(LONG))], LONG, indexBits)}, 0)`;
  },
});
