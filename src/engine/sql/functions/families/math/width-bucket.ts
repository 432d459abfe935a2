import { DOUBLE, LONG } from '../../../types/data-type.js';
import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { saturate } from '../../casts/integral-ranges.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { differingTypes } from '../../errors.js';

const MEASURE = [DOUBLE, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL];

function bucketOf(value: number, from: number, to: number, count: bigint): bigint | null {
  const isValid = count > 0n && count < saturate(Infinity, 64) && from !== to;
  if (!isValid || Number.isNaN(value) || !Number.isFinite(from) || !Number.isFinite(to))
    return null;
  const ascending = from < to;
  if (ascending ? value < from : value > from) return 0n;
  if (ascending ? value >= to : value <= to) return count + 1n;
  return saturate((Number(count) * Math.abs(value - from)) / Math.abs(to - from), 64) + 1n;
}

export const widthBucket: FunctionDefinition = scalar({
  name: 'width_bucket',
  help: 'Which of a number of equal buckets between two bounds the value falls in, from 1.',
  parameters: { value: MEASURE, min: MEASURE, max: MEASURE, buckets: LONG },
  check(call) {
    const measures = call.types.slice(0, 3);
    if (measures.some(({ kind }) => kind !== measures[0].kind))
      throw differingTypes(call, measures);
  },
  returns: LONG,
  nullable: true,
  kernel:
    () => (value: number | bigint, min: number | bigint, max: number | bigint, count: bigint) =>
      bucketOf(Number(value), Number(min), Number(max), count),
});
