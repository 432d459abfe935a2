import type { Plan } from '../plan/plan.js';
import { pruneColumns } from './prune-columns.js';
import { pushFilters } from './push-filters.js';

/** The plan as lowering runs it, for EXPLAIN. Cached plans are left whole. */
export function optimize(plan: Plan, isCached: (plan: Plan) => boolean = () => false): Plan {
  return pruneColumns(pushFilters(plan, isCached), isCached);
}
