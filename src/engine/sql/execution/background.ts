/** Queries that leave the driver free while DuckDB works, so that a server can run many at once. */
import type { ColumnBatch } from '../../host/column-batch.js';
import type { Page } from '../../host/database/results.js';
import * as services from '../../host/database/services.js';
import { Cancelled } from '../../runtime/cancellation.js';
import { lowerPlan } from '../lowering/operators/lower-plan.js';
import type { Plan } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import { translatingFailures } from './database-errors.js';
import { QueryScope } from './query-scope.js';
import { reportQuery } from './report-query.js';
import { hasFewRows } from './result-size.js';
import { newQueryId, prepareHostFor } from './run-sql.js';

export interface BackgroundCaller {
  readonly signal: AbortSignal;
  /** Runs the part that does block the driver. */
  blocking<T>(work: () => T): T;
}

async function* pagesOf(sql: string, isShort: boolean, signal: AbortSignal): AsyncGenerator<Page> {
  const id = newQueryId();
  const job = { group: id, signal };
  let isOpen = true;
  try {
    let page = await services.startQuery.inBackground(job, id, sql, isShort);
    for (;;) {
      isOpen = !page.isLast;
      yield page;
      if (!isOpen) return;
      page = await services.continueQuery.inBackground(job, id);
    }
  } catch (error) {
    translatingFailures(sql, () => {
      throw error;
    });
  } finally {
    if (isOpen) services.abandonQuery.notify(id);
  }
}

async function* attempt(
  plan: Plan,
  session: SessionState,
  caller: BackgroundCaller,
): AsyncGenerator<ColumnBatch> {
  const scope = new QueryScope();
  try {
    const sql = caller.blocking(() => {
      const lowered = lowerPlan(plan, session.conf, scope);
      prepareHostFor(lowered);
      return lowered;
    });
    for await (const { batches } of pagesOf(sql, hasFewRows(plan), caller.signal)) yield* batches;
  } finally {
    scope.close();
  }
}

/** Streams the plan's rows. Leaving early, or the caller's signal, stops the query. */
export async function* executeInBackground(
  plan: Plan,
  session: SessionState,
  caller: BackgroundCaller,
): AsyncGenerator<ColumnBatch> {
  const end = reportQuery(plan);
  let failure: unknown;
  let hasRows = false;
  try {
    for (;;) {
      try {
        for await (const batch of attempt(plan, session, caller)) {
          hasRows = true;
          yield batch;
        }
        return;
      } catch (error) {
        // The flag that cancels blocking work is the whole process's, so it may have been another's.
        if (error instanceof Cancelled && !caller.signal.aborted && !hasRows) continue;
        throw (failure = error);
      }
    }
  } finally {
    end(failure);
  }
}
