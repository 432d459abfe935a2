/** ASOF and NEAREST BY joins. Each is a lateral join that sorts a row's matches and keeps the first. */
import { analysisError } from '../../../errors/spark-errors.js';
import { isVolatileNode } from '../../plan/expression-traits.js';
import type { Expression, SortOrder } from '../../plan/expression.js';
import { addColumns, aliased, filter, keepColumns, over } from '../../plan/operators.js';
import type { Join, Plan } from '../../plan/plan.js';
import { findIn, referencesOf, replaceIn } from '../../plan/traversal.js';
import type { NameParts, UnresolvedCall } from '../../plan/unresolved-expression.js';
import type { BestMatch } from '../../plan/unresolved-relation.js';
import { quotedTypeName } from '../../types/type-names.js';
import { isOrderable } from '../../types/type-relations.js';
import { allOf, call, castTo, columnsCommonType } from '../builtins.js';
import { requireRowWise } from '../checks/placement.js';
import { scopeOver, type Context, type Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { columnsOf } from '../names/column-set.js';
import { OuterScope } from '../names/outer-scope.js';
import { join } from './joins.js';

interface Ranking {
  readonly order: SortOrder;
  readonly count: number;
  readonly condition?: Expression;
}

function rankNearest(
  { ranking, ascending, count }: Extract<BestMatch, { form: 'nearest' }>,
  scope: Scope,
): Ranking {
  const child = resolveExpression(ranking, scope);
  requireRowWise(child, 'NEAREST BY');
  if (isOrderable(child.type)) return { order: { child, ascending, nullsFirst: false }, count };
  const message = `${quoteExpression(child)} is of type ${quotedTypeName(child.type)}, which has no order.`;
  throw analysisError('NEAREST_BY_JOIN.NON_ORDERABLE_RANKING_EXPRESSION', message);
}

function checkOperand(operand: Expression): void {
  const isInvalid = (node: Expression): boolean =>
    ['subquery', 'aggregate', 'window'].includes(node.kind) || isVolatileNode(node);
  if (!findIn(operand, isInvalid)) return;
  const message = `MATCH_CONDITION compares plain, deterministic values, and ${quoteExpression(operand)} is none.`;
  throw analysisError('ASOF_JOIN_MATCH_CONDITION_INVALID_EXPRESSION', message);
}

function rankAsOf({ name, args }: UnresolvedCall, left: Plan, scope: Scope): Ranking {
  const operands = args.map((node) => resolveExpression(node, scope));
  operands.forEach(checkOperand);
  const [first, second] = operands.map(
    (operand) => new Set(referencesOf([operand]).map(({ id }) => !!columnsOf(left).byId(id))),
  );
  if (first.size > 1 || second.size > 1 || [...first].some((isLeft) => second.has(isLeft))) {
    const message = 'MATCH_CONDITION compares a value of one side with a value of the other.';
    throw analysisError('ASOF_JOIN_MATCH_CONDITION_TABLE_REFERENCE', message);
  }
  const type = columnsCommonType(scope.context, operands[0].type, operands[1].type);
  if (!type || !isOrderable(type)) {
    const types = operands.map((operand) => quotedTypeName(operand.type)).join(' with ');
    throw analysisError(
      'ASOF_JOIN_MATCH_CONDITION_INVALID_TYPE',
      `MATCH_CONDITION cannot compare ${types}.`,
    );
  }
  const [operator] = name as NameParts;
  const values = operands.map((operand) => castTo(scope.context, operand, type));
  const isRightFirst = first.has(false) || second.has(true);
  const ascending = operator.startsWith('>') === isRightFirst;
  return {
    order: { child: values[isRightFirst ? 0 : 1], ascending, nullsFirst: ascending },
    count: 1,
    condition: call(scope.context, operator, ...values),
  };
}

/** `pairs` is the ordinary join, of whose rows only the best for each left row are to stay. */
export function keepBestMatches(pairs: Join, best: BestMatch, context: Context): Join {
  const { type, left, right } = pairs;
  const scope = scopeOver(join('inner', left, right), context);
  const { order, count, condition } =
    best.form === 'nearest' ? rankNearest(best, scope) : rankAsOf(best.comparison, left, scope);
  const outer = new OuterScope(scopeOver(left, context));
  const correlate = (expression: Expression): Expression =>
    replaceIn(expression, (node) => (node.kind === 'attribute' ? outer.byId(node.id) : undefined));

  const key = aliased(correlate(order.child), 'rank');
  const isRanked = call(context, 'isnotnull', key.attribute);
  const conditions = [pairs.condition, condition].flatMap((test) => (test ? correlate(test) : []));
  const candidates = conditions.length > 0 ? filter(right, allOf(context, conditions)) : right;
  const ranked = filter(addColumns(candidates, [key]), isRanked);
  const sorted: Plan = {
    kind: 'sort',
    ...over(ranked),
    order: [{ ...order, child: key.attribute }],
    global: true,
  };
  const kept = keepColumns({ kind: 'limit', ...over(sorted), count }, right.output);
  return join(type, left, kept, undefined, outer.correlationsIn(kept));
}
