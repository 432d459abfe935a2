import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { tracked } from '../../runtime/activity.js';
import { writeCheckpoints } from '../checkpoint.js';
import type { RDD } from '../rdd.js';
import { describeJob } from './describe-activity.js';
import { allPartitions, runStage } from './run-stage.js';
import type { Action } from './run-task.js';

let nextJobId = 0;

/** Gives the result of `action` for each partition, in their order. */
export function runJob<T, U>(
  rdd: RDD<T>,
  action: Action<T, U>,
  partitions?: readonly number[],
): U[] {
  rdd.sc.assertRunning();
  const count = rdd.splits.length;
  const missing = partitions?.find((index) => index < 0 || index >= count);
  if (missing !== undefined) {
    throw new IllegalArgumentException(`There is no partition ${missing}: the RDD has ${count}.`);
  }
  return tracked(
    nextJobId++,
    () => describeJob(rdd),
    () => {
      const results = runStage(rdd, action, partitions ?? allPartitions(rdd));
      if (rdd.sc.pendingCheckpoints > 0) writeCheckpoints(rdd);
      return results;
    },
  );
}
