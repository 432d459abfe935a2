/** `countApproxDistinct`: HyperLogLog over the hash that Spark's RDDs use, so the estimates agree. */
import { estimateOf, observationOf } from '../../values/hyper-log-log.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { toText } from '../../values/to-text.js';
import type { Partitioning } from '../partitioner.js';
import type { RDD } from '../rdd.js';
import { requireThat } from '../require.js';
import { aggregate } from './actions.js';
import { aggregateByKey, mapValues, type PairRDD } from './pair-transformations.js';

const LEAST_INDEX_BITS = 4;
const SMALLEST_DEVIATION = 0.000017;
const [MULTIPLIER, SHIFT, SEED] = [0xc6a4a7935bd1e995n, 47n, 0xe17a1465n];

const multiplied = (value: bigint): bigint => BigInt.asUintN(64, value * MULTIPLIER);
const folded = (value: bigint): bigint => value ^ (value >> SHIFT);

/** MurmurHash64A of the value's text. */
function hashOf(value: unknown): bigint {
  if (value === null) return 0n;
  const bytes = Buffer.from(toText(value));
  const padded = Buffer.concat([bytes, Buffer.alloc(8)]);
  let hash = SEED ^ multiplied(BigInt(bytes.length));
  for (let offset = 0; offset < bytes.length; offset += 8) {
    const word = padded.readBigUInt64LE(offset);
    const isWhole = offset + 8 <= bytes.length;
    hash = multiplied(hash ^ (isWhole ? multiplied(folded(multiplied(word))) : word));
  }
  return folded(multiplied(folded(hash)));
}

/** There are few distinct observations, however many the values. */
type Sketch = Set<bigint>;

const adding = portableFunction('rdd.addToSketch', (indexBits: number) => {
  return (sketch: unknown, value: unknown) =>
    (sketch as Sketch).add(observationOf(hashOf(value), indexBits));
});
const merging = portableFunction('rdd.mergeSketches', () => {
  return (left: unknown, right: unknown) => new Set([...(left as Sketch), ...(right as Sketch)]);
});
const estimating = portableFunction('rdd.estimateSketch', (indexBits: number) => {
  return (sketch: unknown) => estimateOf(sketch as Sketch, indexBits);
});

export function indexBitsFor(deviation = 0.05): number {
  requireThat(deviation > SMALLEST_DEVIATION, `The accuracy must be above ${SMALLEST_DEVIATION}.`);
  return Math.max(Math.ceil(2 * Math.log2(1.054 / deviation)), LEAST_INDEX_BITS);
}

export function estimateDistinct(rdd: RDD, indexBits: number): bigint {
  requireThat(indexBits >= LEAST_INDEX_BITS, `p (${indexBits}) must be at least 4.`);
  return estimating(indexBits)(aggregate(rdd, new Set(), adding(indexBits), merging()));
}

export function estimateDistinctByKey(
  rdd: PairRDD,
  deviation?: number,
  partitioning?: Partitioning,
): PairRDD {
  const indexBits = indexBitsFor(deviation);
  const sketches = aggregateByKey(rdd, new Set(), adding(indexBits), merging(), partitioning);
  return mapValues(sketches, estimating(indexBits));
}
