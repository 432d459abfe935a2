import { publish, type CachedRdd, type RddNode, type Start } from '../../runtime/activity.js';
import { callSite } from '../call-site.js';
import { ShuffleDependency } from '../dependencies.js';
import type { RDD } from '../rdd.js';
import { totalBytes } from '../storage/blocks.js';

const MOST_NODES = 60;

export function describeJob({ sc }: RDD): Start {
  const description = sc.localProperties.get('spark.job.description');
  return {
    kind: 'job',
    name: callSite(),
    description,
    group: sc.localProperties.get('spark.jobGroup.id'),
  };
}

export function describeStage(last: RDD, numTasks: number, isMapStage: boolean): Start {
  const members = new Set([last]);
  const rdds: RddNode[] = [];
  for (const rdd of members) {
    const parents = rdd.deps.map(({ parent }) => parent.rddId);
    if (
      rdds.push({ id: rdd.rddId, label: rdd.toString(), isCached: rdd.isPersisted, parents }) >=
      MOST_NODES
    )
      break;
    for (const dependency of rdd.deps) {
      if (!(dependency instanceof ShuffleDependency)) members.add(dependency.parent);
    }
  }
  return { kind: 'stage', name: isMapStage ? last.creationSite : callSite(), numTasks, rdds };
}

export function describeCache(rdd: RDD): CachedRdd {
  const blocks = [...rdd.cached.values()].flat();
  const memoryUsed = totalBytes(blocks.filter((block) => 'bytes' in block));
  return {
    id: rdd.rddId,
    name: rdd.label ?? rdd.toString(),
    storageLevel: rdd.storageLevel.description(),
    numPartitions: rdd.cached.size > 0 ? rdd.splits.length : 0,
    numCachedPartitions: rdd.cached.size,
    memoryUsed,
    diskUsed: totalBytes(blocks) - memoryUsed,
  };
}

export function publishCache(rdd: RDD): void {
  publish(() => ({ kind: 'cache', rdd: describeCache(rdd) }));
}
