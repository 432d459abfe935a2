/** Jobs block the driver, so an asynchronous action has ended by the time that it returns. */
import * as actions from '../../../../engine/rdd/operators/actions.js';
import type { RDD } from '../../../../engine/rdd/rdd.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { seqOf } from '../../../../engine/values/collections/index.js';
import { attempt } from '../../../../engine/values/try.js';
import { Future } from '../scala/futures.js';
import { registerExtensions } from './bind.js';

class FutureAction extends Future {
  get(): unknown {
    return this.value().get().get();
  }

  /** As in Spark, a job that has ended keeps its result. */
  cancel(): void {}
}
registerClass('org.apache.spark.FutureAction', FutureAction, { serializable: false });

function asFuture<A extends unknown[]>(action: (rdd: RDD, ...args: A) => unknown) {
  return (rdd: RDD, ...args: A): FutureAction =>
    new FutureAction().complete(attempt(() => action(rdd, ...args)));
}

registerExtensions<RDD>('org.apache.spark.rdd.AsyncRDDActions', {
  countAsync: asFuture(actions.count),
  collectAsync: asFuture((rdd) => seqOf(actions.collect(rdd))),
  takeAsync: asFuture((rdd, count: number) => seqOf(actions.take(rdd, count))),
  foreachAsync: asFuture(actions.foreach),
  foreachPartitionAsync: asFuture(actions.foreachPartition),
});
