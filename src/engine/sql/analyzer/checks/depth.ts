import { analysisError } from '../../../errors/spark-errors.js';
import { inputsOf, type Plan } from '../../plan/plan.js';

export const MAX_PLAN_DEPTH = 4000;
export const MAX_EXPRESSION_DEPTH = 4000;

const depths = new WeakMap<Plan, number>();

function depthOf(plan: Plan): number {
  let depth = depths.get(plan);
  if (depth === undefined) {
    depth = 1 + inputsOf(plan).reduce((deepest, input) => Math.max(deepest, depthOf(input)), 0);
    depths.set(plan, depth);
  }
  return depth;
}

export function tooDeep(what: string, limit: number, advice: string): Error {
  return analysisError(
    'SPARKLET_NESTING_LIMIT',
    `${what} may be nested at most ${limit} deep. ${advice}`,
  );
}

export function checkDepth(plan: Plan): void {
  if (depthOf(plan) <= MAX_PLAN_DEPTH) return;
  throw tooDeep(
    'Operators',
    MAX_PLAN_DEPTH,
    'Cut the chain short with checkpoint(), or save a step as a table.',
  );
}
