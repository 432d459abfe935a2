import { onHostLost } from '../../host/bridge.js';
import type { Plan } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import { withLoweredPlan } from './execute.js';
import { dropTable, newTableName, storeQuery } from './tables.js';

interface CacheEntry {
  readonly session: SessionState;
  table?: string;
  isFilling?: boolean;
}

/** Shared by every SparkSession, as in Spark. */
const entries = new Map<Plan, CacheEntry>();

onHostLost(() => {
  for (const entry of entries.values()) entry.table = undefined;
});

/** A view of a plan has the plan's own rows. */
function keyOf(plan: Plan): Plan {
  return plan.kind === 'alias' ? keyOf(plan.input) : plan;
}

function dropRows(entry: CacheEntry): void {
  if (entry.table) dropTable(entry.table);
  entry.table = undefined;
}

/** Marks a plan. The first query that reads it stores its rows. */
export function cachePlan(plan: Plan, session: SessionState): void {
  if (!isCached(plan)) entries.set(keyOf(plan), { session });
}

export function uncachePlan(plan: Plan): void {
  const entry = entries.get(keyOf(plan));
  if (entry) dropRows(entry);
  entries.delete(keyOf(plan));
}

export function isCached(plan: Plan): boolean {
  return entries.has(keyOf(plan));
}

export function clearCache(): void {
  refreshCache();
  entries.clear();
}

/** Drops the stored rows of the stale plans, which stay marked. */
export function refreshCache(isStale: (plan: Plan) => boolean = () => true): void {
  for (const [plan, entry] of entries) {
    if (isStale(plan)) dropRows(entry);
  }
}

export function cachedTable(plan: Plan): string | undefined {
  const entry = entries.get(plan);
  if (!entry || entry.table || entry.isFilling) return entry?.table;
  const table = newTableName();
  entry.isFilling = true;
  try {
    withLoweredPlan(plan, entry.session, (sql) => storeQuery(table, sql));
  } finally {
    entry.isFilling = false;
  }
  return (entry.table = table);
}
