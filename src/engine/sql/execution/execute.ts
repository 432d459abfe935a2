import { rowsOf, type ColumnBatch } from '../../host/column-batch.js';
import { lowerPlan } from '../lowering/operators/lower-plan.js';
import type { OrderNeed } from '../lowering/operators/lowering.js';
import type { Plan } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import type { DatumRow } from '../types/datum.js';
import type { QueryInputs } from './query-inputs.js';
import { QueryScope, withInputs } from './query-scope.js';
import { reportQuery } from './report-query.js';
import { hasFewRows, resultSizeGuard } from './result-size.js';
import { streamBatches } from './run-sql.js';

/** For storing rows: gives `body` the plan's SQL, with the columns c0, c1…, valid until it returns. */
export function withLoweredPlan<T>(
  plan: Plan,
  session: SessionState,
  body: (sql: string, inputs: QueryInputs) => T,
  order: OrderNeed = 'kept',
): T {
  const end = reportQuery(plan);
  try {
    const result = withInputs((inputs) =>
      body(lowerPlan(plan, session.conf, inputs, order), inputs),
    );
    end();
    return result;
  } catch (error) {
    end(error);
    throw error;
  }
}

export function* executeInBatches(plan: Plan, session: SessionState): Generator<ColumnBatch> {
  const scope = new QueryScope();
  const end = reportQuery(plan);
  let failure: unknown;
  try {
    yield* streamBatches(lowerPlan(plan, session.conf, scope), undefined, hasFewRows(plan));
  } catch (error) {
    failure = error;
    throw error;
  } finally {
    scope.close();
    end(failure);
  }
}

/** Streams the plan's rows. Leaving early stops the query. */
export function* execute(plan: Plan, session: SessionState): Generator<DatumRow> {
  if (plan.kind === 'local') return yield* plan.rows;
  if (session.remote) return yield* session.remote.rows(plan);
  for (const batch of executeInBatches(plan, session)) yield* rowsOf(batch, plan.output.length);
}

/** All of the plan's rows, within `spark.driver.maxResultSize`. */
export function collectRows(plan: Plan, session: SessionState): DatumRow[] {
  if (plan.kind === 'local') return [...plan.rows];
  if (session.remote) return [...session.remote.rows(plan)];
  const count = resultSizeGuard(session.conf);
  const rows: DatumRow[] = [];
  for (const batch of executeInBatches(plan, session)) {
    count(batch);
    rows.push(...rowsOf(batch, plan.output.length));
  }
  return rows;
}
