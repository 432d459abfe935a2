/** What `spark.sql.crossJoin.enabled=false` refuses: a join that nothing but CROSS JOIN may be. */
import { AnalysisException } from '../../errors/spark-errors.js';
import { operandsOf } from '../plan/expression-traits.js';
import type { Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { operatorsOf, referencesOf } from '../plan/traversal.js';

/** The tables and the conditions of a run of inner joins, which Spark is free to reorder. */
function flatten(plan: Plan): { tables: Plan[]; conditions: Expression[] } {
  if (plan.kind !== 'join' || plan.type !== 'inner' || plan.correlated) {
    return { tables: [plan], conditions: [] };
  }
  const { tables, conditions } = flatten(plan.left);
  const own = plan.condition ? operandsOf(plan.condition, 'and') : [];
  return { tables: [...tables, plan.right], conditions: [...conditions, ...own] };
}

function areConnected(tables: readonly Plan[], conditions: readonly Expression[]): boolean {
  const links = conditions.map((condition) => {
    const read = new Set(referencesOf([condition]).map(({ id }) => id));
    return tables.filter(({ output }) => output.some(({ id }) => read.has(id)));
  });
  const reached = new Set([tables[0]]);
  for (const table of reached) {
    for (const other of links.filter((link) => link.includes(table)).flat()) reached.add(other);
  }
  return reached.size === tables.length;
}

/** The plan's filters must have been pushed into its joins. */
export function rejectCartesianProducts(root: Plan): void {
  const joins = [...operatorsOf(root)].filter((plan) => plan.kind === 'join');
  const continued = new Set(joins.flatMap(({ type, left }) => (type === 'inner' ? [left] : [])));
  for (const plan of joins) {
    if (plan.correlated || ['cross', 'semi', 'anti'].includes(plan.type)) continue;
    if (plan.type === 'inner' && continued.has(plan)) continue;
    const { tables, conditions } = flatten({ ...plan, type: 'inner' });
    if (areConnected(tables, conditions)) continue;
    throw new AnalysisException(
      'A join has no condition on both of its sides. ' +
        'Write CROSS JOIN, or set spark.sql.crossJoin.enabled to true.',
    );
  }
}
