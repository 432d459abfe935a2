/** Tells the Web UI about each query. */
import { planText } from '../../api/explain/explain.js';
import { publishStart } from '../../runtime/activity.js';
import { inputsOf, type Plan } from '../plan/plan.js';

const statementTexts = new WeakMap<Plan, string>();
let lastQueryId = 0;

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
    plan: planText(plan),
  }));
}
