import { showTable } from '../../../render/show-table.js';
import { NoSuchElementException } from '../../errors/java-exceptions.js';
import * as rddActions from '../../rdd/operators/actions.js';
import { printOut } from '../../runtime/output.js';
import { datumToText } from '../../sql/functions/casts/to-text.js';
import { iteratorOf } from '../../values/collections/index.js';
import { call } from '../column.js';
import type { Dataset } from '../dataset.js';
import { readerOf } from '../encoders/encoder.js';
import { functionOf, javaListOf, type Callable } from '../scala-values.js';
import { select } from './columns.js';
import { aggregateRow, counted, rowsOf, streamValues } from './execution.js';
import { freshRdd } from './partitions.js';

const DEFAULT_ROW_COUNT = 20;
const DEFAULT_TRUNCATE = 20;
const MAX_ROW_COUNT = 2 ** 31 - 17;

export function collect(dataset: Dataset): unknown[] {
  return rowsOf(dataset).map(readerOf(dataset.binding));
}

export function collectAsList(dataset: Dataset): unknown {
  return javaListOf(collect(dataset));
}

export function take(dataset: Dataset, count: number): unknown[] {
  return collect(counted(dataset, 'limit', count));
}

export function takeAsList(dataset: Dataset, count: number): unknown {
  return javaListOf(take(dataset, count));
}

export function tail(dataset: Dataset, count: number): unknown[] {
  return collect(counted(dataset, 'tail', count));
}

export function first(dataset: Dataset): unknown {
  const values = take(dataset, 1);
  if (values.length === 0) throw new NoSuchElementException('head of empty array');
  return values[0];
}

export function count(dataset: Dataset): bigint {
  return aggregateRow(dataset, [call('count', 1)])[0] as bigint;
}

export function isEmpty(dataset: Dataset): boolean {
  return rowsOf(counted(select(dataset), 'limit', 1)).length === 0;
}

export function toLocalIterator(dataset: Dataset): unknown {
  return iteratorOf(streamValues(dataset));
}

export function reduce(dataset: Dataset, reducer: Callable<[unknown, unknown], unknown>): unknown {
  const combine = functionOf(reducer);
  return rddActions.reduce(freshRdd(dataset), combine);
}

export function foreach(dataset: Dataset, action: Callable<[unknown], unknown>): void {
  rddActions.foreach(freshRdd(dataset), functionOf(action));
}

export function foreachPartition(dataset: Dataset, action: Callable<[unknown], unknown>): void {
  rddActions.foreachPartition(freshRdd(dataset), functionOf(action));
}

export function showString(
  dataset: Dataset,
  rows: number,
  truncate: number,
  vertical = false,
): string {
  const rowCount = Math.min(Math.max(rows, 0), MAX_ROW_COUNT);
  const { output } = dataset.plan;
  const { timeZone } = dataset.session.state.conf;
  const cells = rowsOf(counted(dataset, 'limit', rowCount + 1)).map((row) =>
    output.map(({ type }, index) => datumToText(row[index], type, timeZone, 'show')),
  );
  const names = output.map(({ name }) => name);
  return showTable(names, cells, { rowCount, truncate, vertical });
}

export function show(
  dataset: Dataset,
  rows: number | boolean = DEFAULT_ROW_COUNT,
  truncate: number | boolean = DEFAULT_TRUNCATE,
  vertical = false,
): void {
  if (typeof rows === 'boolean') return show(dataset, DEFAULT_ROW_COUNT, rows);
  const width = truncate === true ? DEFAULT_TRUNCATE : Number(truncate);
  printOut(`${showString(dataset, rows, width, vertical)}\n`);
}
