/** Moves each condition as near to the rows' source as it can go without changing the result. */
import { resolveCall } from '../functions/resolve.js';
import type { SqlSettings } from '../functions/settings.js';
import { isVolatile, operandsOf } from '../plan/expression-traits.js';
import type { Attribute, ColumnId, Expression } from '../plan/expression.js';
import { filter } from '../plan/operators.js';
import { withInputs, type Join, type Plan } from '../plan/plan.js';
import {
  containsKind,
  expressionsOf,
  findIn,
  referencesOf,
  replaceIn,
  withExpressions,
} from '../plan/traversal.js';
import { mergeAdditions } from './merge-additions.js';

type Conditions = readonly Expression[];
type Renaming = ReadonlyMap<ColumnId, Attribute>;

/** AND reads no setting. */
const settings: SqlSettings = { ansi: true, caseSensitive: false, timeZone: 'UTC', properties: {} };

function allOf(conditions: Conditions): Expression {
  if (conditions.length === 1) return conditions[0];
  const middle = Math.ceil(conditions.length / 2);
  const halves = [conditions.slice(0, middle), conditions.slice(middle)];
  return resolveCall('and', halves.map(allOf), { settings });
}

/** DuckDB plans subqueries and correlations best where the query has put them. */
function isAnchored(condition: Expression): boolean {
  return findIn(condition, ({ kind }) => kind === 'subquery' || kind === 'outer') !== undefined;
}

function filtered(plan: Plan, conditions: Conditions): Plan {
  return conditions.length > 0 ? filter(plan, allOf(conditions)) : plan;
}

/** The output columns that are nothing but a column of the input, by id. */
function renaming(output: readonly Attribute[], sources: readonly Expression[]): Renaming {
  return new Map(
    sources.flatMap((source, index) =>
      source.kind === 'attribute' ? [[output[index].id, source]] : [],
    ),
  );
}

function unchanged(columns: readonly Attribute[]): Renaming {
  return renaming(columns, columns);
}

/** The conditions that read only renamed columns, in terms of the input, and the others. */
function split(conditions: Conditions, columns: Renaming): [Expression[], Expression[]] {
  const [moved, stuck]: [Expression[], Expression[]] = [[], []];
  for (const condition of conditions) {
    if (referencesOf([condition]).every(({ id }) => columns.has(id))) {
      moved.push(
        replaceIn(condition, (node) =>
          node.kind === 'attribute' ? columns.get(node.id) : undefined,
        ),
      );
    } else {
      stuck.push(condition);
    }
  }
  return [moved, stuck];
}

/** The columns by which a condition may pass a unary operator; none where no condition may. */
function passage(plan: Plan): Renaming | undefined {
  switch (plan.kind) {
    case 'project':
      return plan.expressions.some(isVolatile)
        ? undefined
        : renaming(plan.output, plan.expressions);
    case 'alias':
    case 'sort':
    case 'repartition':
    case 'generate':
      return unchanged(plan.input.output);
    case 'aggregate':
      return plan.groupingSets || plan.keys.length === 0
        ? undefined
        : renaming(plan.output, plan.keys);
    case 'distinct':
      return unchanged(plan.keys);
    default:
      return undefined;
  }
}

class FilterPusher {
  /** A shared plan stays shared. */
  private readonly done = new Map<Plan, Plan>();
  private readonly merged = new Set<Plan>();

  constructor(private readonly isBarrier: (plan: Plan) => boolean) {}

  push(plan: Plan, conditions: Conditions): Plan {
    if (this.isBarrier(plan)) return filtered(plan, conditions);
    if (conditions.length > 0) return this.pushInto(plan, conditions);
    if (!this.done.has(plan)) this.done.set(plan, this.pushInto(plan, []));
    return this.done.get(plan)!;
  }

  private inSubqueries(plan: Plan): Plan {
    if (!expressionsOf(plan).some((expression) => containsKind(expression, 'subquery')))
      return plan;
    const rewrite = (expression: Expression): Expression =>
      replaceIn(expression, (node) => {
        if (node.kind !== 'subquery') return undefined;
        return { ...node, values: node.values.map(rewrite), plan: this.push(node.plan, []) };
      });
    return withExpressions(plan, rewrite);
  }

  private pushInto(original: Plan, conditions: Conditions): Plan {
    const plan = this.inSubqueries(
      original.kind === 'project'
        ? mergeAdditions(original, this.isBarrier, this.merged)
        : original,
    );
    if (plan.kind === 'filter' && !isVolatile(plan.condition)) {
      const own = operandsOf(plan.condition, 'and');

      const input = this.push(plan.input, [
        ...own.filter((condition) => !isAnchored(condition)),
        ...conditions,
      ]);
      return filtered(input, own.filter(isAnchored));
    }
    if (plan.kind === 'join') return this.pushIntoJoin(plan, conditions);
    if (plan.kind === 'setOperation' && plan.operator === 'union') {
      return withInputs(plan, (input) =>
        this.push(input, split(conditions, renaming(plan.output, input.output))[0]),
      );
    }
    const columns = conditions.length > 0 ? passage(plan) : undefined;
    const [moved, stuck] = columns ? split(conditions, columns) : [[], conditions];
    return filtered(
      withInputs(plan, (input) => this.push(input, moved)),
      stuck,
    );
  }

  private pushIntoJoin(plan: Join, conditions: Conditions): Plan {
    const { type } = plan;
    const isInner = (type === 'inner' || type === 'cross') && !plan.correlated;
    const into = (side: Plan, isAllowed: boolean, candidates: Conditions): [Plan, Conditions] => {
      const [moved, stuck] =
        isAllowed && candidates.length > 0
          ? split(candidates, unchanged(side.output))
          : [[], candidates];
      return [this.push(side, moved), stuck];
    };
    const [left, notLeft] = into(plan.left, type !== 'right' && type !== 'full', conditions);
    const [right, neither] = into(plan.right, isInner || type === 'right', notLeft);
    if (!isInner || neither.length === 0) return filtered({ ...plan, left, right }, neither);
    const condition = allOf(plan.condition ? [plan.condition, ...neither] : neither);
    return { ...plan, type: 'inner', left, right, condition };
  }
}

/** A plan for which `isBarrier` holds, such as a cached one, is left as the very same object. */
export function pushFilters(plan: Plan, isBarrier: (plan: Plan) => boolean): Plan {
  return new FilterPusher(isBarrier).push(plan, []);
}
