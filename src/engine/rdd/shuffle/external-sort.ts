import type { Comparator } from '../../values/ordering.js';
import { arrayCursor, END, type Cursor, type End } from '../cursor.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { readBlocks, removeBlocks, writeBlocks } from '../storage/blocks.js';
import { estimateSize } from '../storage/size-estimate.js';
import type { Pair } from './external-combiner.js';
import { SpillPolicy } from './spill-policy.js';

type Compare = (a: Pair, b: Pair) => number;

/** A stable sort by key. What does not fit goes to disk in sorted runs, which are merged. */
export function sortByKey(
  input: Cursor<Pair>,
  ordering: Comparator<unknown>,
  task: TaskContext,
): Cursor<Pair> {
  const compare: Compare = (a, b) => ordering.compare(a._1, b._1);
  const runs: Cursor<Pair>[] = [];
  let pairs: Pair[] = [];
  const policy = new SpillPolicy(task, () => estimateSize(pairs));
  for (let pair = input(); pair !== END; pair = input()) {
    pairs.push(pair);
    if (!policy.shouldSpill()) continue;
    const blocks = writeBlocks(arrayCursor(pairs.sort(compare)), { lenient: true });
    task.recordSpill(blocks);
    task.onEnd(() => removeBlocks(blocks));
    runs.push(readBlocks(blocks));
    pairs = [];
  }
  return mergeRuns([...runs, arrayCursor(pairs.sort(compare))], compare);
}

function mergeRuns(runs: Cursor<Pair>[], compare: Compare): Cursor<Pair> {
  if (runs.length === 1) return runs[0];
  const nextLeft = mergeRuns(runs.slice(0, runs.length >> 1), compare);
  const nextRight = mergeRuns(runs.slice(runs.length >> 1), compare);
  let left = nextLeft();
  let right = nextRight();
  return () => {
    let smallest: Pair | End;
    if (right === END || (left !== END && compare(left, right) <= 0)) {
      smallest = left;
      left = nextLeft();
    } else {
      smallest = right;
      right = nextRight();
    }
    return smallest;
  };
}
