import type { ColumnBatch } from '../../host/column-batch.js';
import { collectRows, execute, executeInBatches } from '../../sql/execution/execute.js';
import { inputsOf, type Plan } from '../../sql/plan/plan.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { expressionsOf, lit, type Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { readerOf } from '../encoders/encoder.js';

function needsJob(plan: Plan): boolean {
  return plan.kind === 'scan' || plan.kind === 'range' || inputsOf(plan).some(needsJob);
}

function requireRunning({ session, plan }: Dataset): void {
  if (session.isStopped && !session.state.remote && needsJob(plan)) session.context.assertRunning();
}

export function rowsOf(dataset: Dataset): DatumRow[] {
  requireRunning(dataset);
  return collectRows(dataset.plan, dataset.session.state);
}

export function streamRows(dataset: Dataset): Iterable<DatumRow> {
  requireRunning(dataset);
  return execute(dataset.plan, dataset.session.state);
}

export function streamBatches(dataset: Dataset): Iterable<ColumnBatch> {
  requireRunning(dataset);
  return executeInBatches(dataset.plan, dataset.session.state);
}

export function* streamValues(dataset: Dataset): Generator<unknown> {
  const read = readerOf(dataset.binding);
  for (const row of streamRows(dataset)) yield read(row);
}

export function counted(
  dataset: Dataset,
  kind: 'limit' | 'offset' | 'tail',
  count: number,
): Dataset {
  return dataset.typed({ kind, input: dataset.relation, count: lit(count).expression });
}

/** The one row of these aggregates over the whole Dataset. */
export function aggregateRow(dataset: Dataset, aggregates: readonly Column[]): DatumRow {
  const expressions = expressionsOf(aggregates);
  return rowsOf(
    dataset.untyped({ kind: 'aggregate', input: dataset.relation, grouping: [], expressions }),
  )[0];
}
