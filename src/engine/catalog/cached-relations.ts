/** The cache knows a plan by its identity, so a cached name must keep giving the same plan. */
import { StorageLevel } from '../rdd/storage/storage-level.js';
import { FileSource } from '../sources/files/file-source.js';
import { analyze } from '../sql/analyzer/analyze.js';
import { cachedPlans, cachePlan, isCached, uncachePlan } from '../sql/execution/cache.js';
import type { Plan } from '../sql/plan/plan.js';
import type { NameParts } from '../sql/plan/unresolved-expression.js';
import type { SessionState, View } from '../sql/session/session-state.js';
import { requireRelation, type TemporaryRelation } from './lookup.js';
import type { StoredName } from './records.js';
import { createTemporaryView } from './temporary-views.js';

const storedPlans = new Map<string, Plan>();
const uncachedViews = new WeakMap<View, View>();

export function withoutAliases(plan: Plan): Plan {
  return plan.kind === 'alias' ? withoutAliases(plan.input) : plan;
}

function keyOf({ database, name }: StoredName): string {
  return `${database}.${name}`;
}

export function cachedPlanOf(id: StoredName): Plan | undefined {
  const plan = storedPlans.get(keyOf(id));
  if (plan && isCached(plan)) return plan;
  // `spark.table(name).cache()` caches the table for every later use of its name.
  return cachedPlans()
    .map(withoutAliases)
    .find(
      (own) =>
        own.kind === 'scan' &&
        own.source instanceof FileSource &&
        own.source.layout.table === keyOf(id),
    );
}

/** Tells whether it was cached. */
export function uncacheStored(id: StoredName): boolean {
  const plan = cachedPlanOf(id);
  if (plan) uncachePlan(plan);
  storedPlans.delete(keyOf(id));
  return plan !== undefined;
}

function replaceView(
  session: SessionState,
  { name, isGlobal }: TemporaryRelation,
  view: View,
): void {
  createTemporaryView(session, [name], view, { global: isGlobal, replace: true });
}

/** Marks a table or a view, and gives its plan. */
export function cacheRelation(session: SessionState, name: NameParts, level?: StorageLevel): Plan {
  const relation = requireRelation(session, name);
  const plan = analyze({ kind: 'table', name }, session);
  cachePlan(plan, session, level);
  if (relation.kind !== 'temporary') {
    storedPlans.set(keyOf(relation), plan);
  } else if (relation.view.query.kind !== 'analyzed') {
    const pinned: View = { query: { kind: 'analyzed', plan } };
    uncachedViews.set(pinned, relation.view);
    replaceView(session, relation, pinned);
  }
  return plan;
}

export function uncacheRelation(session: SessionState, name: NameParts): void {
  const relation = requireRelation(session, name);
  if (relation.kind !== 'temporary') return void uncacheStored(relation);
  const { view } = relation;
  if (view.query.kind === 'analyzed') uncachePlan(view.query.plan);
  replaceView(session, relation, uncachedViews.get(view) ?? view);
}

export function isRelationCached(session: SessionState, name: NameParts): boolean {
  return isCached(analyze({ kind: 'table', name }, session));
}
