/** HyperLogLog++ over Spark's hash, so that the estimates are Spark's. */
import { analysisError, AnalysisException } from '../../../../errors/spark-errors.js';
import { estimateOf, observationOf } from '../../../../values/hyper-log-log.js';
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

function indexBitsOf({ constants }: Call): number {
  return Math.ceil(2 * Math.log2(1.106 / ((constants[1] as number) ?? DEFAULT_DEVIATION)));
}

const observe = defineKernel('hll_observe', ({ types, options }) => {
  const hashOf = valueHasher(xxHash64, types[0]);
  return (value: Datum) =>
    observationOf(BigInt.asUintN(64, hashOf(value, BigInt(HASH_SEED))), options as number);
});

const conclude = defineKernel(
  'hll_estimate',
  ({ options }) =>
    (observations: bigint[]) =>
      estimateOf(observations, options as number),
);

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
