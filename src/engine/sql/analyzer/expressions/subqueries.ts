import { analysisError } from '../../../errors/spark-errors.js';
import { knownConstant } from '../../functions/foldable.js';
import { literal } from '../../functions/nodes.js';
import { isCallOf, withoutName } from '../../plan/expression-traits.js';
import {
  newAttribute,
  type Correlation,
  type Expression,
  type Subquery,
} from '../../plan/expression.js';
import { withInputs, type Plan } from '../../plan/plan.js';
import type { UnresolvedSubquery } from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { BOOLEAN } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { isOrderable } from '../../types/type-relations.js';
import { call, castTo, columnsCommonType, shownAs } from '../builtins.js';
import { checkCorrelation } from '../checks/correlation.js';
import type { Context, Scope } from '../context.js';
import { unsupportedSubquery } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { OuterScope } from '../names/outer-scope.js';
import { castColumns } from '../relations/columns.js';
import { resolveRelation } from '../relations/resolve-relation.js';
import { byLegacyScalarRules } from './legacy-scalar-subqueries.js';
import { resolveExpression } from './resolve-expression.js';

const LEGACY_COUNT_HANDLING =
  'spark.sql.optimizer.decorrelateExistsSubqueryLegacyIncorrectCountHandling.enabled';

const LEGACY_NULLABILITY = 'spark.sql.legacy.inSubqueryNullability';
const NULL_IN_EMPTY = 'spark.sql.legacy.nullInEmptyListBehavior';

export interface Correlated {
  readonly plan: Plan;
  readonly correlated: readonly Correlation[];
}

/** Resolves a query that may read the columns of `scope`. */
export function resolveCorrelated(
  query: UnresolvedRelation,
  scope: Scope,
  isLateral = false,
): Correlated {
  const outer = new OuterScope(scope);
  const enclosingTables = scope.context.commonTables;
  const plan = resolveRelation(query, {
    ...scope.context,
    outer,
    enclosingTables,
    enclosedQuery: query,
    windows: undefined,
  });
  const correlated = outer.correlationsIn(plan);
  if (correlated.length > 0)
    checkCorrelation(plan, new Set(correlated.map(({ id }) => id)), isLateral);
  return { plan, correlated };
}

/** Under the legacy setting, an aggregate of no rows gives no row. A constant key has that effect. */
function withoutEmptyTotals(plan: Plan): Plan {
  if (plan.kind !== 'aggregate' || plan.keys.length > 0)
    return withInputs(plan, withoutEmptyTotals);
  return {
    ...plan,
    keys: [literal(true, BOOLEAN)],
    output: [newAttribute('true', BOOLEAN, false), ...plan.output],
  };
}

function testedValues(node: UnresolvedSubquery, scope: Scope): Expression[] {
  const values = (node.values ?? []).map((value) => resolveExpression(value, scope));
  const row = values.length === 1 ? withoutName(values[0]) : undefined;
  if (!row || !isCallOf(row, 'struct')) return values;
  return row.args.map((field) =>
    withoutName(field).kind === 'attribute' ? withoutName(field) : field,
  );
}

/** Spark folds `NULL IN (…)` before it makes a join of IN, so only this IN can give NULL. */
function withNullValue(test: Subquery, context: Context): Expression {
  const [value] = test.values;
  if (test.values.length > 1 || knownConstant(value) !== null) return test;
  const { conf } = context;
  const unknown = literal(null, BOOLEAN);
  const isLegacy =
    conf.get(NULL_IN_EMPTY) === undefined ? !conf.ansi : conf.getBoolean(NULL_IN_EMPTY);
  if (isLegacy) return shownAs(unknown, expressionText(test));
  if (test.correlated.length > 0) return test;
  const exists: Subquery = { ...test, form: 'exists', values: [], nullable: false };
  return shownAs(
    call(context, 'if', exists, unknown, literal(false, BOOLEAN)),
    expressionText(test),
  );
}

function resolveIn(
  node: UnresolvedSubquery,
  { plan, correlated }: Correlated,
  scope: Scope,
): Expression {
  const { context } = scope;
  const values = testedValues(node, scope);
  if (values.length !== plan.output.length) {
    const message = `IN has ${values.length} value(s) on its left, but its subquery gives ${plan.output.length} column(s).`;
    throw analysisError('DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH', message);
  }
  const types = values.map(({ type }, index) => {
    const other = plan.output[index].type;
    const common = columnsCommonType(context, type, other);
    if (common && isOrderable(common)) return common;
    const subCondition = common ? 'INVALID_ORDERING_TYPE' : 'IN_SUBQUERY_DATA_TYPE_MISMATCH';
    const message = `IN cannot compare ${quotedTypeName(type)} with its subquery's ${quotedTypeName(other)}.`;
    throw analysisError(`DATATYPE_MISMATCH.${subCondition}`, message);
  });
  const test: Subquery = {
    kind: 'subquery',
    form: 'in',
    plan: castColumns(plan, types, context),
    values: values.map((value, index) => castTo(context, value, types[index])),
    correlated,
    type: BOOLEAN,
    nullable: [...values, ...(context.conf.getBoolean(LEGACY_NULLABILITY) ? [] : plan.output)].some(
      ({ nullable }) => nullable,
    ),
    position: node.position,
  };
  return withNullValue(test, context);
}

export function resolveSubquery(node: UnresolvedSubquery, scope: Scope): Expression {
  const { form, position } = node;
  if (form === 'table') {
    throw unsupportedSubquery(
      'UNSUPPORTED_TABLE_ARGUMENT',
      'This function does not take a TABLE argument.',
    );
  }
  if (scope.lambdaVariables)
    throw unsupportedSubquery('HIGHER_ORDER_FUNCTION', 'A lambda cannot hold a subquery.');
  const resolved = resolveCorrelated(node.query, scope);
  const skipsEmptyTotals =
    form !== 'scalar' &&
    resolved.correlated.length > 0 &&
    scope.context.conf.getBoolean(LEGACY_COUNT_HANDLING);
  const query = skipsEmptyTotals
    ? { ...resolved, plan: withoutEmptyTotals(resolved.plan) }
    : resolved;
  if (form === 'in') return resolveIn(node, query, scope);
  const subquery = { kind: 'subquery', form, ...query, values: [], position } as const;
  if (form === 'exists') return { ...subquery, type: BOOLEAN, nullable: false };
  const { output } = query.plan;
  if (output.length === 1) {
    const plan =
      query.correlated.length > 0 ? byLegacyScalarRules(query.plan, scope.context) : query.plan;
    return { ...subquery, plan, type: output[0].type, nullable: true };
  }
  throw analysisError(
    'INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN',
    `A scalar subquery gives one column, not ${output.length}.`,
  );
}
