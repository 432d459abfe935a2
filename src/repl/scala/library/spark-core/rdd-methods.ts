import { SparkUnsupportedOperationException } from '../../../../engine/errors/spark-errors.js';
import { toUri } from '../../../../engine/io/paths.js';
import { checkpoint, localCheckpoint } from '../../../../engine/rdd/checkpoint.js';
import { toDebugString } from '../../../../engine/rdd/debug-string.js';
import { ShuffleDependency } from '../../../../engine/rdd/dependencies.js';
import { saveAsObjectFile, saveAsTextFile } from '../../../../engine/rdd/files/writing.js';
import * as actions from '../../../../engine/rdd/operators/actions.js';
import {
  estimateDistinct,
  indexBitsFor,
} from '../../../../engine/rdd/operators/distinct-estimates.js';
import { distinct, intersection, subtract } from '../../../../engine/rdd/operators/joins.js';
import { countByValue, treeAggregate } from '../../../../engine/rdd/operators/pair-actions.js';
import { groupBy, type Reducer } from '../../../../engine/rdd/operators/pair-transformations.js';
import { pipe } from '../../../../engine/rdd/operators/pipe.js';
import { randomSplit, sample, takeSample } from '../../../../engine/rdd/operators/sampling.js';
import { sortBy } from '../../../../engine/rdd/operators/sorting.js';
import * as narrow from '../../../../engine/rdd/operators/transformations.js';
import { BoundedDouble, PartialResult } from '../../../../engine/rdd/partial-result.js';
import { RDD } from '../../../../engine/rdd/rdd.js';
import { requireThat } from '../../../../engine/rdd/require.js';
import { publishCache } from '../../../../engine/rdd/scheduler/describe-activity.js';
import { removeBlocks } from '../../../../engine/rdd/storage/blocks.js';
import {
  NO_STORAGE,
  STORAGE_LEVELS,
  type StorageLevel,
} from '../../../../engine/rdd/storage/storage-level.js';
import {
  iteratorOf,
  listOf,
  mapOf,
  type ScalaMap,
} from '../../../../engine/values/collections/index.js';
import { optionOf } from '../../../../engine/values/option.js';
import { addMethods, type NamedClass } from './bind.js';
import { partitionsOf } from './user-rdd.js';

function persist(rdd: RDD, level: StorageLevel = STORAGE_LEVELS.MEMORY_ONLY): RDD {
  const mayChange = rdd.storageLevel.equals(NO_STORAGE) || rdd.checkpointState?.isLocal;
  if (!mayChange && !rdd.storageLevel.equals(level)) {
    throw new SparkUnsupportedOperationException(
      'This RDD already has a storage level. Unpersist it first.',
    );
  }
  rdd.storageLevel = level;
  rdd.sc.persisted.set(rdd.rddId, rdd);
  return rdd;
}

function unpersist(rdd: RDD): RDD {
  rdd.storageLevel = NO_STORAGE;
  rdd.sc.persisted.delete(rdd.rddId);
  for (const blocks of rdd.cached.values()) removeBlocks(blocks);
  rdd.cached.clear();
  publishCache(rdd);
  return rdd;
}

/** A later job runs the map stages again. */
function cleanShuffleDependencies(rdd: RDD): void {
  for (const dependency of rdd.deps) {
    if (dependency instanceof ShuffleDependency) dependency.discardOutput();
    if (!dependency.parent.isPersisted) cleanShuffleDependencies(dependency.parent);
  }
}

function setName(rdd: RDD, name: string | null): RDD {
  rdd.label = name;
  return rdd;
}

export function exactCounts(counts: unknown): PartialResult {
  const pairs = [...(counts as ScalaMap<unknown, bigint>)];
  return new PartialResult(
    mapOf(pairs.map((pair) => [pair._1, new BoundedDouble(Number(pair._2))] as const)),
  );
}

addMethods<RDD>(RDD, {
  id: (rdd) => rdd.rddId,
  name: (rdd) => rdd.label,
  'name_=': (rdd, name: string) => void setName(rdd, name),
  setName,
  sparkContext: (rdd) => rdd.sc,
  context: (rdd) => rdd.sc,
  partitioner: (rdd) => optionOf(rdd.keyPartitioner),
  partitions: partitionsOf,
  getNumPartitions: (rdd) => rdd.splits.length,
  dependencies: (rdd) => listOf([...rdd.deps]),
  preferredLocations: () => listOf([]),
  toDebugString,

  persist,
  cache: (rdd) => persist(rdd),
  unpersist,
  cleanShuffleDependencies,
  getStorageLevel: (rdd) => rdd.storageLevel,
  checkpoint,
  localCheckpoint,
  isCheckpointed: (rdd) => rdd.checkpointState?.stored !== undefined,
  getCheckpointFile: ({ checkpointState }) =>
    optionOf(checkpointState?.folder && toUri(checkpointState.folder)),

  map: narrow.map,
  flatMap: narrow.flatMap,
  filter: narrow.filter,
  collectDefined: narrow.collectDefined,
  glom: narrow.glom,
  keyBy: narrow.keyBy,
  mapPartitions: narrow.mapPartitions,
  mapPartitionsWithIndex: narrow.mapPartitionsWithIndex,
  union: narrow.union,
  '++': narrow.union,
  cartesian: narrow.cartesian,
  coalesce: narrow.coalesce,
  repartition: narrow.repartition,
  zip: narrow.zip,
  zipPartitions: narrow.zipPartitions,
  zipWithIndex: narrow.zipWithIndex,
  zipWithUniqueId: narrow.zipWithUniqueId,
  distinct,
  intersection,
  subtract,
  groupBy,
  sortBy,
  sample,
  randomSplit,
  pipe,

  collect: (rdd) => actions.collect(rdd),
  toArray: (rdd) => actions.collect(rdd),
  toLocalIterator: (rdd) => iteratorOf(actions.localValues(rdd)),
  count: actions.count,
  take: actions.take,
  first: actions.first,
  isEmpty: actions.isEmpty,
  takeSample,
  takeOrdered: actions.takeOrdered,
  top: actions.top,
  min: actions.min,
  max: actions.max,
  reduce: actions.reduce,
  fold: actions.fold,
  aggregate: actions.aggregate,
  treeAggregate,
  treeReduce(rdd, f: Reducer, depth: number = 2) {
    requireThat(depth >= 1, `Depth must be greater than or equal to 1 but got ${depth}.`);
    return actions.reduce(rdd, f);
  },
  foreach: actions.foreach,
  foreachPartition: actions.foreachPartition,
  countByValue,
  countApprox: (rdd) => new PartialResult(new BoundedDouble(Number(actions.count(rdd)))),
  countByValueApprox: (rdd) => exactCounts(countByValue(rdd)),
  countApproxDistinct: (rdd, deviation?: number) => estimateDistinct(rdd, indexBitsFor(deviation)),
  estimateDistinct,
  saveAsTextFile: (rdd, path: string, codec?: NamedClass) =>
    saveAsTextFile(rdd, path, codec?.getName()),
  saveAsObjectFile,
});
