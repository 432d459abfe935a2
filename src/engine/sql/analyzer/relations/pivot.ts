import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { type CallNode } from '../../functions/nodes.js';
import { withoutName } from '../../plan/expression-traits.js';
import type { AggregateExpression, Expression } from '../../plan/expression.js';
import { aliased, passedThrough, type Item } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { referencesOf, replaceIn } from '../../plan/traversal.js';
import type { PivotRelation } from '../../plan/unresolved-relation.js';
import { STRING } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { isNumeric, isOrderable } from '../../types/type-relations.js';
import { allOf, call, castTo, isCastable } from '../builtins.js';
import { scopeOver, type Context, type Scope } from '../context.js';
import { quoteExpression, unnamedError } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { resolveSelectList } from './select-list.js';
import { selectGrouped } from './select.js';

/** The rows that the last aggregate of a pivot reads, and how a cell is computed from them. */
interface Cells {
  readonly input: Plan;
  readonly column: Expression;
  readonly grouping: readonly Item[];
  cell(aggregate: Expression, matches: Expression): Expression;
}

function aliasOf(expression: Expression): string | undefined {
  return expression.kind === 'named' && expression.explicit ? expression.name : undefined;
}

function checkValue(value: Expression, column: Expression, context: Context): void {
  if (!isFoldable(value)) {
    throw analysisError(
      'NON_LITERAL_PIVOT_VALUES',
      `A pivot value must be constant, and ${quoteExpression(value)} is not.`,
    );
  }
  if (isCastable(context, value.type, column.type)) return;
  const message = `The pivot value ${quoteExpression(value)} does not fit a column of type ${quotedTypeName(column.type)}.`;
  throw analysisError('PIVOT_VALUE_DATA_TYPE_MISMATCH', message);
}

function checkAggregate(expression: Expression): void {
  replaceIn(expression, (node) => {
    if (node.kind === 'attribute')
      throw unnamedError(
        `A pivot takes aggregates, and ${quoteExpression(node)} is outside of one.`,
      );
    return node.kind === 'aggregate' ? node : undefined;
  });
}

function restricted(
  aggregate: AggregateExpression,
  matches: Expression,
  context: Context,
): Expression {
  const { function: callNode, filter } = aggregate;
  // Spark passes NULL for the other values' rows, so these functions skip NULLs in a pivot.
  const skipsNulls =
    callNode.kind === 'call' && ['first', 'last'].includes(callNode.function.definition.name);
  const ignoreNulls = skipsNulls || aggregate.ignoreNulls;
  return {
    ...aggregate,
    ignoreNulls,
    filter: filter ? allOf(context, [filter, matches]) : matches,
  };
}

/** Each cell aggregates the rows that have its value. */
function inOneStep(
  input: Plan,
  column: Expression,
  grouping: readonly Item[],
  context: Context,
): Cells {
  const cell: Cells['cell'] = (aggregate, matches) =>
    replaceIn(withoutName(aggregate), (node) =>
      node.kind === 'aggregate' ? restricted(node, matches, context) : undefined,
    );
  return { input, column, grouping, cell };
}

/** Aggregates once for each value that occurs, and each cell then picks its own result. */
function inTwoSteps(
  { input, column, grouping }: Cells,
  aggregates: readonly Expression[],
  context: Context,
): Cells {
  const keys = [...grouping, aliased(column, 'value')];
  const results = aggregates.map((aggregate) => aliased(withoutName(aggregate), 'result'));
  const grouped = groupBy(input, keys, results, context);
  const cell: Cells['cell'] = (aggregate, matches) => {
    const pick = call(
      context,
      'max',
      grouped.output[keys.length + aggregates.indexOf(aggregate)],
    ) as CallNode;
    return {
      kind: 'aggregate',
      function: pick,
      distinct: false,
      filter: matches,
      type: pick.type,
      nullable: true,
    };
  };
  return {
    input: grouped,
    column: grouped.output[grouping.length],
    grouping: grouped.output.slice(0, grouping.length).map(passedThrough),
    cell,
  };
}

function groupBy(
  input: Plan,
  grouping: readonly Item[],
  results: readonly Item[],
  context: Context,
): Plan {
  const keys = [...new Set(grouping.map(({ expression }) => expression))];
  return selectGrouped(
    input,
    { items: [...grouping, ...results], lateralAliases: new Set() },
    { keys },
    context,
  );
}

function groupingItems(
  node: PivotRelation,
  mentioned: readonly Expression[],
  scope: Scope,
): readonly Item[] {
  if (node.grouping) return resolveSelectList(node.grouping, scope).items;
  const used = new Set(referencesOf(mentioned).map(({ id }) => id));
  return scope.input.output.filter(({ id }) => !used.has(id)).map(passedThrough);
}

export function resolvePivot(node: PivotRelation, input: Plan, context: Context): Plan {
  const scope = scopeOver(input, context);
  const column = withoutName(resolveExpression(node.column, scope));
  const values = node.values.map((value) => resolveExpression(value, scope));
  const aggregates = node.aggregates.map((aggregate) => resolveExpression(aggregate, scope));
  if (!isOrderable(column.type)) {
    throw analysisError(
      'INCOMPARABLE_PIVOT_COLUMN',
      `The values of ${quoteExpression(column)} cannot be compared, so it cannot be pivoted on.`,
    );
  }
  aggregates.forEach(checkAggregate);
  // With only numbers and booleans Spark aggregates in two steps, so an empty cell is NULL even for count.
  const isPlain = aggregates.every(({ type }) => isNumeric(type) || type.kind === 'boolean');
  const direct = inOneStep(
    input,
    column,
    groupingItems(node, [column, ...aggregates], scope),
    context,
  );
  const last = isPlain ? inTwoSteps(direct, aggregates, context) : direct;
  const cells = values.flatMap((value) => {
    checkValue(value, column, context);
    const matches = call(
      context,
      '<=>',
      last.column,
      castTo(context, withoutName(value), column.type),
    );
    const prefix =
      aliasOf(value) ??
      (evaluateConstant(castTo(context, withoutName(value), STRING)) as string | null) ??
      'null';
    return aggregates.map((aggregate) => {
      const name =
        aggregates.length === 1
          ? prefix
          : `${prefix}_${aliasOf(aggregate) ?? expressionText(aggregate)}`;
      return aliased(last.cell(aggregate, matches), name);
    });
  });
  return groupBy(last.input, last.grouping, cells, context);
}
