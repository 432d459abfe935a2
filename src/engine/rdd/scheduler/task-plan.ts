import { NarrowDependency, ShuffleDependency } from '../dependencies.js';
import type { Partition, RDD } from '../rdd.js';
import { totalBytes, type Block } from '../storage/blocks.js';
import { publishCache } from './describe-activity.js';
import type { StoredPartition } from './messages.js';
import { cacheKey, shuffleKey } from './task-context.js';

/** What one task reads, found by following narrow dependencies back from its partition. */
export class TaskPlan {
  readonly partition: Partition;
  readonly inputs = new Map<string, readonly Block[]>();
  /** The persisted RDDs that the task will compute, by id. */
  private readonly toCache = new Map<number, RDD>();
  bytes = 0;
  shuffleBytes = 0;
  private readonly visited = new Set<string>();

  /** `runShuffle` runs the map stage of a shuffle that has no output yet. */
  constructor(
    rdd: RDD,
    readonly index: number,
    private readonly runShuffle: (shuffle: ShuffleDependency) => Block[][],
  ) {
    this.partition = rdd.splits[index];
    this.visit(rdd, index);
  }

  /** The classes and closures in the inputs, whose shell variables the task needs. */
  inputCode(): string[] {
    return [...this.inputs.values()].flat().flatMap(({ code }) => code);
  }

  keepCached(stored: readonly StoredPartition[]): void {
    for (const { rddId, index, blocks } of stored) {
      const rdd = this.toCache.get(rddId);
      if (!rdd) continue;
      rdd.cached.set(index, blocks);
      publishCache(rdd);
    }
  }

  private visit(rdd: RDD, index: number): void {
    const key = cacheKey(rdd.rddId, index);
    if (this.visited.has(key)) return;
    this.visited.add(key);
    const cached = rdd.cached.get(index);
    if (cached) return this.read(key, cached);
    if (rdd.isPersisted) this.toCache.set(rdd.rddId, rdd);
    if (rdd.deps.length === 0) this.bytes += rdd.splits[index].bytes ?? 0;
    for (const dependency of rdd.deps) {
      if (dependency instanceof NarrowDependency) {
        for (const parent of dependency.parentsOf(index)) this.visit(dependency.parent, parent);
      } else if (dependency instanceof ShuffleDependency) {
        const blocks = (dependency.output ??= this.runShuffle(dependency))[index];
        this.shuffleBytes += totalBytes(blocks);
        this.read(shuffleKey(dependency.shuffleId, index), blocks);
      }
    }
  }

  private read(key: string, blocks: readonly Block[]): void {
    this.inputs.set(key, blocks);
    this.bytes += totalBytes(blocks);
  }
}
