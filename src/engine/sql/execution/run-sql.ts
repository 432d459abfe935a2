import { onHostLost } from '../../host/bridge.js';
import { RowStream, type ColumnBatch } from '../../host/column-batch.js';
import * as services from '../../host/database/services.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { printErr } from '../../runtime/output.js';
import { kernelsIn } from '../lowering/expressions/kernel-calls.js';
import type { Datum, DatumRow } from '../types/datum.js';
import { translatingFailures, type FailureTranslator } from './database-errors.js';

const definedKernels = new Set<string>();
onHostLost(() => definedKernels.clear());

let lastQueryId = 0;

export function newQueryId(): number {
  return ++lastQueryId;
}

export function prepareHostFor(sql: string): void {
  if (process.env.SPARKLET_DEBUG === 'sql') printErr(`${sql}\n`);
  const missing = kernelsIn(sql).filter(
    (spec) => spec.volatile || !definedKernels.has(spec.sqlName),
  );
  if (missing.length === 0) return;
  services.defineKernels(missing);
  for (const spec of missing) definedKernels.add(spec.sqlName);
}

/** Runs DuckDB statements of our own making, for their effect. */
export function runSql(sql: string, translate?: FailureTranslator): void {
  prepareHostFor(sql);
  translatingFailures(sql, () => services.runStatement(sql), translate);
}

/** Streams the result of one DuckDB statement of our own making. Leaving early stops it. */
export function* streamBatches(
  sql: string,
  translate?: FailureTranslator,
  isShort = false,
): Generator<ColumnBatch> {
  prepareHostFor(sql);
  const id = newQueryId();
  let isOpen = true;
  try {
    let page = translatingFailures(sql, () => services.startQuery(id, sql, isShort), translate);
    for (;;) {
      isOpen = !page.isLast;
      yield* page.batches;
      if (!isOpen) return;
      checkCancelled();
      page = translatingFailures(sql, () => services.continueQuery(id), translate);
    }
  } finally {
    if (isOpen) services.abandonQuery.notify(id);
  }
}

export function streamSql(sql: string, translate?: FailureTranslator): RowStream {
  return new RowStream(streamBatches(sql, translate));
}

export function querySql(sql: string, translate?: FailureTranslator): DatumRow[] {
  return [...streamSql(sql, translate)];
}

/** The value of a DuckDB expression that reads no column. */
export function evaluateSql(expression: string): Datum {
  return querySql(`SELECT ${expression}`)[0][0];
}
