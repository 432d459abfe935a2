import { isSparkThrowable } from '../../../errors/spark-errors.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import { keepColumns } from '../../plan/operators.js';
import type { Aggregate, Plan } from '../../plan/plan.js';
import { referencesOf } from '../../plan/traversal.js';
import type { ColumnSource } from '../context.js';
import { columnsOf } from './column-set.js';

const TRANSPARENT = new Set<Plan['kind']>([
  'project',
  'filter',
  'window',
  'generate',
  'sort',
  'limit',
  'offset',
  'tail',
  'sample',
  'repartition',
]);

function beneath(plan: Plan): Plan | undefined {
  const keepsOtherColumns = plan.kind === 'distinct' && plan.keys !== plan.output;
  return (TRANSPARENT.has(plan.kind) || keepsOtherColumns) && 'input' in plan
    ? plan.input
    : undefined;
}

function firstBeneath<T>(plan: Plan, look: (plan: Plan) => T | undefined): T | undefined {
  for (let next = beneath(plan); next; next = beneath(next)) {
    const found = look(next);
    if (found) return found;
  }
  return undefined;
}

/** A source in which an ambiguous name or a missing field is no match, so that the next is tried. */
export function lenient(source: ColumnSource): ColumnSource {
  return {
    byId: (id) => source.byId?.(id),
    find(name, context) {
      try {
        return source.find(name, context);
      } catch (error) {
        if (isSparkThrowable(error)) return undefined;
        throw error;
      }
    },
  };
}

/** The columns that projections below have dropped, which a filter or a sort may still use. */
export function droppedColumns(plan: Plan): ColumnSource {
  return {
    find: (name, context) =>
      firstBeneath(plan, (next) => lenient(columnsOf(next)).find(name, context)),
    byId: (id) => firstBeneath(plan, (next) => columnsOf(next).byId(id)),
  };
}

function without(hidden: Plan['hidden'], shown: readonly Attribute[]): Plan['hidden'] {
  return hidden?.filter(({ id }) => !shown.some((attribute) => attribute.id === id));
}

function absentFrom(plan: Plan, wanted: readonly Attribute[]): Attribute[] {
  const present = new Set(plan.output.map(({ id }) => id));
  return wanted.filter(({ id }) => !present.has(id) && present.add(id));
}

/**
 * Adds hidden or dropped columns to a plan's output. `aggregate` takes the place of the aggregate
 * on the way down, when that has to compute more than it did.
 */
export function expose(plan: Plan, wanted: readonly Attribute[], aggregate?: Aggregate): Plan {
  const missing = wanted.length === 0 ? [] : absentFrom(plan, wanted);
  if (missing.length === 0) return plan;
  if (plan.kind === 'aggregate' && aggregate) return aggregate;
  if (plan.kind === 'scan')
    return { ...plan, output: [...plan.output, ...plan.hidden!], hidden: undefined };
  const grown = { output: [...plan.output, ...missing], hidden: without(plan.hidden, missing) };
  if (plan.kind === 'join') {
    const exposeIn = (side: Plan): Plan =>
      expose(
        side,
        missing.filter(({ id }) => columnsOf(side).byId(id)),
      );
    return { ...plan, ...grown, left: exposeIn(plan.left), right: exposeIn(plan.right) };
  }
  if (!('input' in plan)) throw new Error(`A ${plan.kind} has no column ${missing[0].name}`);
  const input = expose(plan.input, missing, aggregate);
  if (plan.kind !== 'project') return { ...plan, ...grown, input };
  return { ...plan, ...grown, input, expressions: [...plan.expressions, ...missing] };
}

/** Puts an operator on `input` that may read columns which `input` does not show. */
export function overExposed(
  input: Plan,
  expressions: readonly Expression[],
  build: (input: Plan) => Plan,
  aggregate?: Aggregate,
): Plan {
  const exposed = expose(input, referencesOf(expressions), aggregate);
  return exposed === input ? build(input) : keepColumns(build(exposed), input.output, input.hidden);
}
