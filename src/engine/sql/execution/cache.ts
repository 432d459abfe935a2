import { onHostLost } from '../../host/bridge.js';
import { STORAGE_LEVELS, type StorageLevel } from '../../rdd/storage/storage-level.js';
import { publish } from '../../runtime/activity.js';
import { analyze } from '../analyzer/analyze.js';
import { partitionCount, storesPartition } from '../lowering/operators/partitions.js';
import { builtinCall } from '../parser/expressions/nodes.js';
import type { Plan } from '../plan/plan.js';
import { resultKey } from '../plan/result-key.js';
import type { SessionState } from '../session/session-state.js';
import { withLoweredPlan } from './execute.js';
import { describeQuery } from './report-query.js';
import { dropTable, newTableName, storedBytes, storeQuery } from './tables.js';

interface CacheEntry {
  readonly id: number;
  readonly plan: Plan;
  readonly session: SessionState;
  readonly level: StorageLevel;
  table?: string;
  isFilling?: boolean;
}

/** By `resultKey`. Shared by every SparkSession, as in Spark. */
const entries = new Map<string, CacheEntry>();
/** The Web UI lists these among the RDDs, so their ids start far from an RDD's. */
let lastId = 1_000_000;

onHostLost(() => {
  for (const entry of entries.values()) entry.table = undefined;
});

function entryOf(plan: Plan): CacheEntry | undefined {
  return entries.size === 0 ? undefined : entries.get(resultKey(plan));
}

function report({ id, plan, level, table }: CacheEntry): void {
  publish(() => {
    const numPartitions = partitionCount(plan);
    const rdd = {
      id,
      name: describeQuery(plan),
      storageLevel: level.description(),
      numPartitions,
      numCachedPartitions: table ? numPartitions : 0,
      memoryUsed: table ? storedBytes(table) : 0,
      diskUsed: 0,
    };
    return { kind: 'cache', rdd };
  });
}

function dropRows(entry: CacheEntry): void {
  if (!entry.table) return;
  dropTable(entry.table);
  entry.table = undefined;
  report(entry);
}

/** Marks a plan, and each that gives the same rows. The first query that reads one stores them. */
export function cachePlan(
  plan: Plan,
  session: SessionState,
  level = STORAGE_LEVELS.MEMORY_AND_DISK,
): void {
  if (!isCached(plan)) entries.set(resultKey(plan), { id: ++lastId, plan, session, level });
}

export function uncachePlan(plan: Plan): void {
  const entry = entryOf(plan);
  if (!entry) return;
  dropRows(entry);
  entries.delete(resultKey(plan));
}

export function isCached(plan: Plan): boolean {
  return entryOf(plan) !== undefined;
}

export function cacheLevel(plan: Plan): StorageLevel | undefined {
  return entryOf(plan)?.level;
}

export function clearCache(): void {
  refreshCache();
  entries.clear();
}

/** Drops the stored rows of the stale plans, which stay marked. */
export function refreshCache(isStale: (plan: Plan) => boolean = () => true): void {
  for (const entry of entries.values()) {
    if (isStale(entry.plan)) dropRows(entry);
  }
}

/** Runs the plan into a new table, with a last column for the partition if it `storesPartition`. */
export function storePlan(plan: Plan, session: SessionState): string {
  const expressions = [{ kind: 'star' } as const, builtinCall('spark_partition_id', [])];
  const stored = storesPartition(plan)
    ? analyze({ kind: 'project', input: { kind: 'analyzed', plan }, expressions }, session)
    : plan;
  const table = newTableName();
  withLoweredPlan(stored, session, (sql) => storeQuery(table, sql));
  return table;
}

export function cachedTable(plan: Plan): string | undefined {
  const entry = entryOf(plan);
  if (!entry || entry.table || entry.isFilling) return entry?.table;
  entry.isFilling = true;
  try {
    entry.table = storePlan(entry.plan, entry.session);
  } finally {
    entry.isFilling = false;
  }
  report(entry);
  return entry.table;
}

export function cachedPlans(): Plan[] {
  return [...entries.values()].map(({ plan }) => plan);
}
