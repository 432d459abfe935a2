import {
  histogram,
  histogramOver,
  stats,
  sum,
} from '../../../../engine/rdd/operators/statistics.js';
import { BoundedDouble, PartialResult } from '../../../../engine/rdd/partial-result.js';
import type { RDD } from '../../../../engine/rdd/rdd.js';
import { registerExtensions } from './bind.js';

registerExtensions<RDD>('org.apache.spark.rdd.DoubleRDDFunctions', {
  sum,
  stats,
  mean: (rdd) => stats(rdd).mean(),
  variance: (rdd) => stats(rdd).variance(),
  stdev: (rdd) => stats(rdd).stdev(),
  sampleVariance: (rdd) => stats(rdd).sampleVariance(),
  sampleStdev: (rdd) => stats(rdd).sampleStdev(),
  meanApprox: (rdd) => new PartialResult(new BoundedDouble(stats(rdd).mean())),
  sumApprox: (rdd) => new PartialResult(new BoundedDouble(sum(rdd))),
  histogram,
  histogramOver: (rdd, bounds: unknown[], areEven?: boolean) => histogramOver(rdd, bounds, areEven),
});
