import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { isVolatile, isVolatilePlan } from '../../plan/expression-traits.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import { keepColumns } from '../../plan/operators.js';
import type { Join, JoinType, Plan } from '../../plan/plan.js';
import { expressionsOf, nodesOfKind, referencesOf } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { JoinRelation } from '../../plan/unresolved-relation.js';
import { quotedTypeName } from '../../types/type-names.js';
import { rejectCorrelatedScalars, requireRowWise } from '../checks/placement.js';
import { scopeOver, type Context } from '../context.js';
import { at, quoteExpression, unsupportedSubquery } from '../errors.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { resolveCorrelated } from '../expressions/subqueries.js';
import { ColumnSet, columnsOf } from '../names/column-set.js';
import { expose } from '../names/expose.js';
import { withoutSharedIds } from '../names/self-join.js';
import { keepBestMatches } from './best-matches.js';
import { joinPairs } from './join-pairs.js';
import { resolveRelation } from './resolve-relation.js';
import { commonColumnNames, joinUsing } from './using-joins.js';

const LATERAL_JOIN_TYPES: readonly JoinType[] = ['inner', 'cross', 'left'];

function combine(
  type: JoinType,
  left: readonly Attribute[] = [],
  right: readonly Attribute[] = [],
): Attribute[] {
  if (type === 'semi' || type === 'anti') return [...left];
  const optional = (columns: readonly Attribute[], kept: JoinType): readonly Attribute[] =>
    type === 'full' || type === kept
      ? columns.map((column) => ({ ...column, nullable: true }))
      : columns;
  return [...optional(left, 'right'), ...optional(right, 'left')];
}

export function join(
  type: JoinType,
  left: Plan,
  right: Plan,
  condition?: Expression,
  correlated?: Join['correlated'],
): Join {
  const output = combine(type, left.output, right.output);
  return {
    kind: 'join',
    type,
    left,
    right,
    condition,
    correlated,
    output,
    hidden: combine(type, left.hidden, right.hidden),
  };
}

/** Lets a join's condition, or its lateral side, read hidden columns. */
function withExposedSides(plan: Join): Plan {
  const read = referencesOf(expressionsOf(plan));
  const [left, right] = [plan.left, plan.right].map((side) =>
    expose(
      side,
      read.filter(({ id }) => columnsOf(side).byId(id)),
    ),
  );
  if (left === plan.left && right === plan.right) return plan;
  return keepColumns(
    join(plan.type, left, right, plan.condition, plan.correlated),
    plan.output,
    plan.hidden,
  );
}

/** In `df.join(df, df("a") === df("a"))` the two columns are taken to be one from each side. */
function separateSelfEqualities(
  node: UnresolvedExpression,
  left: Plan,
  right: Plan,
  context: Context,
): UnresolvedExpression {
  if (node.kind !== 'call') return node;
  const [first, second] = node.args.map((argument) =>
    argument.kind === 'resolved' && argument.expression.kind === 'attribute'
      ? argument.expression
      : undefined,
  );
  const isEquality = !('identifier' in node.name) && ['=', '==', '<=>'].includes(node.name[0]);
  if (!isEquality || !first || first.id !== second?.id) {
    return {
      ...node,
      args: node.args.map((argument) => separateSelfEqualities(argument, left, right, context)),
    };
  }
  const sides = [left, right].map((side) => columnsOf(side).find([first.name], context));
  if (!sides.every((expression) => expression !== undefined)) return node;
  return { ...node, args: sides.map((expression) => ({ kind: 'resolved', expression })) };
}

function checkCondition(condition: Expression, left: Plan, right: Plan): void {
  if (condition.type.kind !== 'boolean') {
    const message = `The join condition ${quoteExpression(condition)} is of type ${quotedTypeName(condition.type)}, not "BOOLEAN".`;
    throw analysisError('JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE', message);
  }
  requireRowWise(condition, 'a join condition');
  rejectCorrelatedScalars(condition, 'A join condition');
  if (isVolatile(condition)) {
    throw analysisError(
      'INVALID_NON_DETERMINISTIC_EXPRESSIONS',
      `The join condition ${quoteExpression(condition)} must be deterministic.`,
    );
  }
  for (const subquery of nodesOfKind([condition], 'subquery')) {
    const read = referencesOf([subquery]);
    if (![left, right].every((side) => read.some(({ id }) => columnsOf(side).byId(id)))) continue;
    const message = 'A subquery in a join condition may read the columns of one side only.';
    throw unsupportedSubquery('UNSUPPORTED_CORRELATED_EXPRESSION_IN_JOIN_CONDITION', message);
  }
}

function resolveCondition(
  node: UnresolvedExpression,
  left: Plan,
  right: Plan,
  context: Context,
): Expression {
  const input = new ColumnSet(
    [...left.output, ...right.output],
    [...(left.hidden ?? []), ...(right.hidden ?? [])],
  );
  const isSelfJoin =
    right.output.some(({ copyOf }) => copyOf) &&
    context.conf.getBoolean('spark.sql.selfJoinAutoResolveAmbiguity');
  const separated = isSelfJoin ? separateSelfEqualities(node, left, right, context) : node;
  const condition = resolveExpression(separated, {
    context,
    input,
    sources: [input],
    starless: 'A join condition',
  });
  at(node.position, () => checkCondition(condition, left, right));
  return condition;
}

export function hasAtMostOneRow(plan: Plan): boolean {
  if (plan.kind === 'values' || plan.kind === 'local') return plan.rows.length <= 1;
  if (plan.kind === 'aggregate') return plan.keys.length === 0 && !plan.groupingSets;
  if (plan.kind === 'limit' && plan.count <= 1) return true;
  return (
    ['project', 'filter', 'alias', 'sort', 'commonTable'].includes(plan.kind) &&
    'input' in plan &&
    hasAtMostOneRow(plan.input)
  );
}

function resolveLateralSide(
  node: JoinRelation,
  left: Plan,
  context: Context,
): Pick<Join, 'right' | 'correlated'> {
  if (node.natural)
    throw analysisError('INCOMPATIBLE_JOIN_TYPES', 'A join cannot be both LATERAL and NATURAL.');
  if (node.using)
    throw analysisError(
      'UNSUPPORTED_FEATURE.LATERAL_JOIN_USING',
      'A LATERAL join takes ON, not USING.',
    );
  if (!LATERAL_JOIN_TYPES.includes(node.type)) {
    throw analysisError(
      'INVALID_LATERAL_JOIN_TYPE',
      'A LATERAL join must be an inner, cross or left join.',
    );
  }
  const { plan, correlated } = resolveCorrelated(node.right, scopeOver(left, context), true);
  if (isVolatilePlan(plan) && !hasAtMostOneRow(left)) {
    const message =
      'A lateral subquery must be deterministic when the left side can have several rows.';
    throw unsupportedSubquery('NON_DETERMINISTIC_LATERAL_SUBQUERIES', message);
  }
  return { right: plan, correlated };
}

export function resolveJoin(node: JoinRelation, context: Context): Plan {
  const left = resolveRelation(node.left, context);
  const side = node.lateral
    ? resolveLateralSide(node, left, context)
    : { right: resolveRelation(node.right, context) };
  const right = withoutSharedIds(side.right, left);
  const using = node.natural ? commonColumnNames(left, right, context) : node.using;
  if (node.natural && (node.type === 'semi' || node.type === 'anti')) {
    throw new IllegalArgumentException(
      `requirement failed: A ${node.type} join cannot be NATURAL.`,
    );
  }
  const joinOn = (condition?: Expression): Join => {
    const pairs = join(node.type, left, right, condition, side.correlated);
    return node.best ? keepBestMatches(pairs, node.best, context) : pairs;
  };
  if (using) return joinUsing(left, right, using, joinOn, context);
  const plan = joinOn(node.condition && resolveCondition(node.condition, left, right, context));
  return node.pairs ? joinPairs(plan, node.pairs, context) : withExposedSides(plan);
}
