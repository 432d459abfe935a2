/** What runs the functions of a KeyValueGroupedDataset, over rows that end in their key's columns. */
import { cursorOf, END, type Cursor, type End } from '../../rdd/cursor.js';
import { datumComparator, type DatumComparator } from '../../sql/functions/datum-order.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';
import { iteratorOf } from '../../values/collections/index.js';
import { LookaheadIterator } from '../../values/collections/iterator.js';
import { NO_MATCH } from '../../values/partial-function.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import type { Rows } from '../dataset/lambdas.js';
import { readerOf, type Binding, type Encoder } from '../encoders/encoder.js';

type Lambda = (value: unknown) => unknown;
export type GroupFunction = (key: unknown, ...groups: never[]) => unknown;

function keyOf(row: DatumRow, key: Binding): DatumRow {
  return row.slice(row.length - key.schema.fields.length);
}

/** Walks sorted rows by the runs that share a key. A run that is left unread is skipped. */
class Runs {
  /** The key of the present run. */
  key: DatumRow = [];
  private hasStarted = false;
  private readonly comparators: DatumComparator[];
  private readonly rows: Cursor<DatumRow>;
  private ahead: DatumRow | End;

  constructor(
    rows: Rows,
    private readonly binding: Binding,
  ) {
    this.comparators = binding.schema.fields.map(({ type }) => datumComparator(type));
    this.rows = cursorOf(rows);
    this.ahead = this.rows();
  }

  /** False when there is no other run. */
  advance(): boolean {
    while (this.hasStarted && this.nextRow(this.key) !== END);
    this.hasStarted = true;
    if (this.ahead === END) return false;
    this.key = keyOf(this.ahead, this.binding);
    return true;
  }

  /** Ends with the run that has this key, also if it is read after that. */
  nextRow(key: DatumRow): DatumRow | End {
    const row = this.ahead;
    if (row === END) return END;
    for (let index = 0; index < key.length; index++) {
      const value = row[row.length - key.length + index];
      if (value !== key[index] && this.comparators[index](value, key[index]) !== 0) return END;
    }
    this.ahead = this.rows();
    return row;
  }
}

class RunIterator extends LookaheadIterator<unknown> {
  constructor(
    private readonly runs: Runs,
    private readonly key: DatumRow,
    private readonly read: (row: DatumRow) => unknown,
  ) {
    super();
  }

  protected fetchNext(): unknown {
    const row = this.runs.nextRow(this.key);
    return row === END ? NO_MATCH : this.read(row);
  }
}

export const mappingValues = portableFunction(
  'groups.mapValues',
  (key: Binding, value: Binding, f: Lambda, output: Encoder) => () => {
    const [read, write] = [readerOf(value), output.writer()];
    return function* (rows: Rows): Rows {
      for (const row of rows) yield [...write(f(read(row))), ...keyOf(row, key)];
    };
  },
);

export const mappingGroups = portableFunction(
  'groups.flatMap',
  (key: Binding, value: Binding, f: GroupFunction, output: Encoder) => () => {
    const [readKey, read, write] = [readerOf(key), readerOf(value), output.writer()];
    return function* (rows: Rows): Rows {
      for (const runs = new Runs(rows, key); runs.advance();) {
        const results = f(readKey(runs.key), new RunIterator(runs, runs.key, read) as never);
        for (const result of results as Iterable<unknown>) yield write(result);
      }
    };
  },
);

/** Each row starts with the left side's struct or with NULL and the right side's. */
export const cogrouping = portableFunction(
  'groups.cogroup',
  (key: Binding, sides: readonly Binding[], f: GroupFunction, output: Encoder) => () => {
    const [readKey, readers, write] = [readerOf(key), sides.map(readerOf), output.writer()];
    return function* (rows: Rows): Rows {
      for (const runs = new Runs(rows, key); runs.advance();) {
        const groups: unknown[][] = [[], []];
        for (let row = runs.nextRow(runs.key); row !== END; row = runs.nextRow(runs.key)) {
          const side = row[0] === null ? 1 : 0;
          groups[side].push(readers[side](row[side] as DatumRow));
        }
        const results = f(readKey(runs.key), ...groups.map((group) => iteratorOf(group) as never));
        for (const result of results as Iterable<unknown>) yield write(result);
      }
    };
  },
);

export const singleResult = portableFunction(
  'groups.map',
  (f: GroupFunction): GroupFunction =>
    (key, values) => [f(key, values)],
);

export const reducing = portableFunction(
  'groups.reduce',
  (f: (left: unknown, right: unknown) => unknown): GroupFunction =>
    (key, values: { reduceLeft(combine: typeof f): unknown }) => [
      new Tuple2(key, values.reduceLeft(f)),
    ],
);

const MOST_PARTIAL_RESULTS = 1 << 17;

/** Reduces the rows of each key as they come, so that fewer are sorted. The key is one column. */
export const combining = portableFunction(
  'groups.combine',
  (value: Binding, f: (left: unknown, right: unknown) => unknown) => () => {
    const [read, write] = [readerOf(value), value.encoder.writer()];
    const partials = new Map<Datum, { result: unknown }>();
    function* flush(): Rows {
      for (const [key, { result }] of partials) yield [...write(result), key];
      partials.clear();
    }
    return function* (rows: Rows): Rows {
      for (const row of rows) {
        const key = row[row.length - 1];
        const partial = partials.get(key);
        if (partial) partial.result = f(partial.result, read(row));
        else partials.set(key, { result: read(row) });
        if (partials.size === MOST_PARTIAL_RESULTS) yield* flush();
      }
      yield* flush();
    };
  },
);
