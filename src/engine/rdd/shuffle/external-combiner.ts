import { hashCode } from '../../values/hashing.js';
import { Tuple2 } from '../../values/tuples.js';
import { CompactBuffer } from '../compact-buffer.js';
import { arrayCursor, END, flatMapCursor, type Cursor } from '../cursor.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { BlockStore, BlockWriter, readBlocks, removeBlocks } from '../storage/blocks.js';
import { scatter } from './key-index.js';
import { ReadAhead } from './read-ahead.js';
import { SpillPolicy } from './spill-policy.js';
import { CombiningTable, GroupingTable, type Combiner, type Table } from './tables.js';

export type { Combiner };
export type Pair<K = unknown, V = unknown> = Tuple2<K, V>;

/** In place of a combiner: gathers each key's values. */
export const GROUPING = 'grouping';
export type Combining = Combiner | typeof GROUPING;

export interface Aggregation {
  newTable(): Table;
  /** Joins the results that two tables gave for one key. */
  merge(first: unknown, second: unknown): unknown;
}

const SPILL_BUCKETS = 16;
/** Past this depth a bucket is a few huge keys, which splitting cannot help. */
const DEEPEST_SPILL = 3;

const GROUPING_AGGREGATION: Aggregation = {
  newTable: () =>
    new GroupingTable({ count: 1, current: 0 }, (groups) => new CompactBuffer(groups[0])),
  merge: (first: CompactBuffer, second: CompactBuffer) => first.appendAll(second),
};

export function aggregationOf(combining: Combining): Aggregation {
  if (combining === GROUPING) return GROUPING_AGGREGATION;
  return { newTable: () => new CombiningTable(combining), merge: combining.merge };
}

/** For values that are already combined. */
export function mergerOf({ merge }: Pick<Combiner, 'merge'>): Combiner {
  return { create: (combined) => combined, add: merge, merge };
}

/** Combines as much as fits, handing each full table to `overflow`; gives the last table. */
export function combineInMemory(
  input: Cursor<Pair>,
  { newTable }: Aggregation,
  task: TaskContext,
  overflow: ((full: Table) => void) | undefined,
): Table {
  let table = newTable();
  const policy = new SpillPolicy(task, () => table.estimateBytes());
  const add = (key: unknown, value: unknown): void => {
    table.add(key, value);
    if (overflow && policy.shouldSpill()) {
      overflow(table);
      table = newTable();
    }
  };
  const ahead = new ReadAhead(add);
  for (let pair = input(); pair !== END; pair = input()) ahead.add(pair._1, pair._2, table.index);
  ahead.flush(table.index);
  return table;
}

export function combineByKey(
  input: Cursor<Pair>,
  combining: Combining,
  task: TaskContext,
): Cursor<Pair> {
  return aggregateExternally(input, aggregationOf(combining), task);
}

/** One pair for each key. What does not fit is split by hash on disk, and combined a part at a time. */
export function aggregateExternally(
  input: Cursor<Pair>,
  aggregation: Aggregation,
  task: TaskContext,
  depth = 0,
): Cursor<Pair> {
  let buckets: BlockWriter[] | undefined;
  const spill = (table: Table): void => {
    buckets ??= newBuckets();
    const { keys } = table.index;
    for (let entry = 0; entry < keys.length; entry++) {
      const key = keys.get(entry);
      buckets[scatter(hashCode(key), depth + 1) & (SPILL_BUCKETS - 1)].addPair(
        key,
        table.resultOf(entry),
      );
    }
  };
  const table = combineInMemory(
    input,
    aggregation,
    task,
    depth < DEEPEST_SPILL ? spill : undefined,
  );
  if (!buckets) return pairsOf(table);
  spill(table);
  return combineBuckets(buckets, aggregationOf(mergerOf(aggregation)), task, depth + 1);
}

function pairsOf(table: Table): Cursor<Pair> {
  const { keys } = table.index;
  const order = table.index.tableOrder();
  let position = 0;
  return () => {
    if (position === keys.length) return END;
    const entry = order ? order[position++] : position++;
    return new Tuple2(keys.get(entry), table.resultOf(entry));
  };
}

function newBuckets(): BlockWriter[] {
  const store = new BlockStore();
  return Array.from({ length: SPILL_BUCKETS }, () => new BlockWriter({ store, lenient: true }));
}

function combineBuckets(
  buckets: BlockWriter[],
  merging: Aggregation,
  task: TaskContext,
  depth: number,
): Cursor<Pair> {
  const spilled = buckets.map((bucket) => bucket.finish());
  task.recordSpill(spilled.flat());
  task.onEnd(() => removeBlocks(spilled.flat()));
  return flatMapCursor(arrayCursor(spilled), (blocks) =>
    aggregateExternally(readBlocks(blocks), merging, task, depth),
  );
}
