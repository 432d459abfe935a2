import type { ColumnBatch } from '../../host/database/results.js';
import { lowerPlan } from '../lowering/operators/lower-plan.js';
import type { OrderNeed } from '../lowering/operators/lowering.js';
import type { Plan } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import type { DatumRow } from '../types/datum.js';
import type { QueryInputs } from './query-inputs.js';
import { QueryScope, withInputs } from './query-scope.js';
import { resultSizeGuard } from './result-size.js';
import { rowsOf, streamBatches } from './run-sql.js';

let lastQueryId = 0;

/** Numbers the queries that the user runs, for the Web UI. */
export function nextQueryId(): number {
  return lastQueryId++;
}

/** For storing rows: gives `body` the plan's SQL, with the columns c0, c1…, valid until it returns. */
export function withLoweredPlan<T>(
  plan: Plan,
  session: SessionState,
  body: (sql: string, inputs: QueryInputs) => T,
  order: OrderNeed = 'kept',
): T {
  return withInputs((inputs) => body(lowerPlan(plan, session.conf, inputs, order), inputs));
}

function* executeInBatches(plan: Plan, session: SessionState): Generator<ColumnBatch> {
  const scope = new QueryScope();
  try {
    yield* streamBatches(lowerPlan(plan, session.conf, scope));
  } finally {
    scope.close();
  }
}

/** Streams the plan's rows. Leaving early stops the query. */
export function* execute(plan: Plan, session: SessionState): Generator<DatumRow> {
  if (plan.kind === 'local') return yield* plan.rows;
  for (const batch of executeInBatches(plan, session)) yield* rowsOf(batch, plan.output.length);
}

/** All of the plan's rows, within `spark.driver.maxResultSize`. */
export function collectRows(plan: Plan, session: SessionState): DatumRow[] {
  if (plan.kind === 'local') return [...plan.rows];
  const count = resultSizeGuard(session.conf);
  const rows: DatumRow[] = [];
  for (const batch of executeInBatches(plan, session)) {
    count(batch);
    rows.push(...rowsOf(batch, plan.output.length));
  }
  return rows;
}
