/** What runs the functions of a KeyValueGroupedDataset, over rows that end in their key's columns. */
import { datumComparator } from '../../sql/functions/datum-order.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { iteratorOf } from '../../values/collections/index.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import type { Rows } from '../dataset/lambdas.js';
import { readerOf, type Binding, type Encoder } from '../encoders/encoder.js';

type Lambda = (value: unknown) => unknown;
export type GroupFunction = (key: unknown, ...groups: never[]) => unknown;

function keyOf(row: DatumRow, key: Binding): DatumRow {
  return row.slice(row.length - key.schema.fields.length);
}

/** The runs of sorted rows that share a key. A run that is left unread is skipped. */
function* runsOf(rows: Rows, key: Binding): Generator<[DatumRow, Iterable<DatumRow>]> {
  const compare = datumComparator(key.schema);
  const iterator = rows[Symbol.iterator]();
  let next = iterator.next();
  function* run(shared: DatumRow): Generator<DatumRow> {
    while (!next.done && compare(keyOf(next.value, key), shared) === 0) {
      const row = next.value;
      next = iterator.next();
      yield row;
    }
  }
  while (!next.done) {
    const shared = keyOf(next.value, key);
    yield [shared, run(shared)];
    for (const skipped of run(shared)) void skipped;
  }
}

function* decoded(rows: Rows, read: (row: DatumRow) => unknown): Generator<unknown> {
  for (const row of rows) yield read(row);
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
      for (const [shared, run] of runsOf(rows, key)) {
        const results = f(readKey(shared), iteratorOf(decoded(run, read)) as never);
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
      for (const [shared, run] of runsOf(rows, key)) {
        const groups: unknown[][] = [[], []];
        for (const row of run) {
          const side = row[0] === null ? 1 : 0;
          groups[side].push(readers[side](row[side] as DatumRow));
        }
        const results = f(readKey(shared), ...groups.map((group) => iteratorOf(group) as never));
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
