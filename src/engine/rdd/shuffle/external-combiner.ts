import { hashCode } from '../../values/hashing.js';
import type { Tuple2 } from '../../values/tuples.js';
import { arrayCursor, END, flatMapCursor, type Cursor } from '../cursor.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { BlockStore, BlockWriter, readBlocks, removeBlocks } from '../storage/blocks.js';
import { KeyTable, scatter } from './key-table.js';
import { SpillPolicy } from './spill-policy.js';

export type Pair<K = unknown, V = unknown> = Tuple2<K, V>;

/** How the values of one key become one combined value. */
export interface Combiner<V = unknown, C = unknown> {
  create(value: V): C;
  add(combined: C, value: V): C;
  merge(first: C, second: C): C;
}

const SPILL_BUCKETS = 16;
/** Past this depth a bucket is a few huge keys, which splitting cannot help. */
const DEEPEST_SPILL = 3;

/** For values that are already combined. */
export function mergerOf({ merge }: Combiner): Combiner {
  return { create: (combined) => combined, add: merge, merge };
}

/** Combines as much as fits, handing each full table to `overflow`; gives the last table. */
export function combineInMemory(
  input: Cursor<Pair>,
  { create, add }: Combiner,
  task: TaskContext,
  overflow: ((full: KeyTable) => void) | undefined,
): KeyTable {
  let table = new KeyTable();
  const policy = new SpillPolicy(task, () => table.estimateBytes());
  for (let pair = input(); pair !== END; pair = input()) {
    const { values } = table;
    const entry = table.entryOf(pair._1);
    if (entry === values.length) values.push(create(pair._2));
    else values[entry] = add(values[entry], pair._2);
    if (overflow && policy.shouldSpill()) {
      overflow(table);
      table = new KeyTable();
    }
  }
  return table;
}

/** One pair for each key. What does not fit is split by hash on disk, and combined a part at a time. */
export function combineByKey(
  input: Cursor<Pair>,
  combiner: Combiner,
  task: TaskContext,
  depth = 0,
): Cursor<Pair> {
  let buckets: BlockWriter[] | undefined;
  const spill = ({ keys, values }: KeyTable): void => {
    const writers = (buckets ??= newBuckets());
    keys.forEach((key, i) => {
      const hash = key === null ? 0 : scatter(hashCode(key), depth + 1);
      writers[hash & (SPILL_BUCKETS - 1)].addPair(key, values[i]);
    });
  };
  const table = combineInMemory(input, combiner, task, depth < DEEPEST_SPILL ? spill : undefined);
  if (!buckets) return table.pairs();
  spill(table);
  return combineBuckets(buckets, mergerOf(combiner), task, depth + 1);
}

function newBuckets(): BlockWriter[] {
  const store = new BlockStore();
  return Array.from({ length: SPILL_BUCKETS }, () => new BlockWriter({ store, lenient: true }));
}

function combineBuckets(
  buckets: BlockWriter[],
  merger: Combiner,
  task: TaskContext,
  depth: number,
): Cursor<Pair> {
  const spilled = buckets.map((bucket) => bucket.finish());
  task.recordSpill(spilled.flat());
  task.onEnd(() => removeBlocks(spilled.flat()));
  return flatMapCursor(arrayCursor(spilled), (blocks) =>
    combineByKey(readBlocks(blocks), merger, task, depth),
  );
}
