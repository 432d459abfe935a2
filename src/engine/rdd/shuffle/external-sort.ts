import type { Comparator } from '../../values/ordering.js';
import { Tuple2 } from '../../values/tuples.js';
import { END, type Cursor, type End } from '../cursor.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { readBlocks, removeBlocks, writeBlocks } from '../storage/blocks.js';
import { Column } from './column.js';
import type { Pair } from './external-combiner.js';
import { sortedOrder } from './sorted-order.js';
import { SpillPolicy } from './spill-policy.js';

type Compare = (a: Pair, b: Pair) => number;

const SORTING_BYTES_PER_PAIR = 28;
const GATHERED_PAIRS = 1024;

class SortBuffer {
  private readonly keys = new Column();
  private readonly values = new Column();

  add(pair: Pair): void {
    this.keys.push(pair._1);
    this.values.push(pair._2);
  }

  estimateBytes(): number {
    const { keys, values } = this;
    return keys.estimateBytes() + values.estimateBytes() + SORTING_BYTES_PER_PAIR * keys.length;
  }

  sorted(ordering: Comparator<unknown>): Cursor<Pair> {
    const order = sortedOrder(this.keys, ordering);
    let keys: unknown[] = [];
    let values: unknown[] = [];
    let gathered = 0;
    let next = 0;
    return () => {
      if (next === keys.length) {
        if (gathered === order.length) return END;
        const positions = order.subarray(gathered, gathered + GATHERED_PAIRS);
        keys = this.keys.gather(positions);
        values = this.values.gather(positions);
        gathered += positions.length;
        next = 0;
      }
      return new Tuple2(keys[next], values[next++]);
    };
  }
}

/** A stable sort by key. What does not fit goes to disk in sorted runs, which are merged. */
export function sortByKey(
  input: Cursor<Pair>,
  ordering: Comparator<unknown>,
  task: TaskContext,
): Cursor<Pair> {
  const runs: Cursor<Pair>[] = [];
  let buffer = new SortBuffer();
  const policy = new SpillPolicy(task, () => buffer.estimateBytes());
  for (let pair = input(); pair !== END; pair = input()) {
    buffer.add(pair);
    if (!policy.shouldSpill()) continue;
    const blocks = writeBlocks(buffer.sorted(ordering), { lenient: true });
    task.recordSpill(blocks);
    task.onEnd(() => removeBlocks(blocks));
    runs.push(readBlocks(blocks));
    buffer = new SortBuffer();
  }
  return mergeRuns([...runs, buffer.sorted(ordering)], (a, b) => ordering.compare(a._1, b._1));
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
