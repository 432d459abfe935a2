/** Tells the Web UI about each query. */
import { planText } from '../../api/explain/explain.js';
import { publishStart } from '../../runtime/activity.js';
import { inputsOf, type Plan } from '../plan/plan.js';
import { expressionsOf, nodesOfKind } from '../plan/traversal.js';

const statementTexts = new WeakMap<Plan, string>();
let lastQueryId = 0;
/** A tree spells out each use of a CTE and each column of each step, which can dwarf the query. */
const MOST_SHOWN_COLUMNS = 20_000;

function columnsInTree(plan: Plan, known = new Map<Plan, number>()): number {
  let count = known.get(plan);
  if (count === undefined) {
    const subqueries = nodesOfKind(expressionsOf(plan), 'subquery').map((node) => node.plan);
    count = plan.output.length + 1;
    for (const input of [...inputsOf(plan), ...subqueries]) count += columnsInTree(input, known);
    known.set(plan, count);
  }
  return count;
}

/** Queries over this plan will be listed under its SQL. */
export function rememberStatement(plan: Plan, text: string): void {
  statementTexts.set(plan, text);
}

export function describeQuery(plan: Plan): string {
  for (let node: Plan | undefined = plan; node; node = inputsOf(node)[0]) {
    const text = statementTexts.get(node);
    if (text !== undefined) return text;
  }
  return `Dataset [${plan.output.map(({ name }) => name).join(', ')}]`;
}

/** Call the result when the query ends, with its error if it has one. */
export function reportQuery(plan: Plan): (error?: unknown) => void {
  return publishStart(lastQueryId++, () => ({
    kind: 'query',
    description: describeQuery(plan),
    plan:
      columnsInTree(plan) > MOST_SHOWN_COLUMNS ? 'The plan is too large to show.' : planText(plan),
  }));
}
