import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import { withoutName } from '../../plan/expression-traits.js';
import type { AggregateExpression, Expression } from '../../plan/expression.js';
import { aliased, passedThrough, type Item } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { referencesOf, replaceIn } from '../../plan/traversal.js';
import type { PivotRelation } from '../../plan/unresolved-relation.js';
import { INT, STRING } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { isNumeric, isOrderable } from '../../types/type-relations.js';
import { allOf, call, castTo, isCastable } from '../builtins.js';
import { scopeOver, type Context, type Scope } from '../context.js';
import { quoteExpression, unnamedError } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { resolveSelectList } from './select-list.js';
import { selectGrouped } from './select.js';

function aliasOf(expression: Expression): string | undefined {
  return expression.kind === 'named' && expression.explicit ? expression.name : undefined;
}

function checkValue(value: Expression, column: Expression, context: Context): void {
  if (!isFoldable(value)) {
    throw analysisError('NON_LITERAL_PIVOT_VALUES', `A pivot value must be constant, and ${quoteExpression(value)} is not.`);
  }
  if (isCastable(context, value.type, column.type)) return;
  const message = `The pivot value ${quoteExpression(value)} does not fit a column of type ${quotedTypeName(column.type)}.`;
  throw analysisError('PIVOT_VALUE_DATA_TYPE_MISMATCH', message);
}

function checkAggregate(expression: Expression): void {
  replaceIn(expression, (node) => {
    if (node.kind === 'attribute') throw unnamedError(`A pivot takes aggregates, and ${quoteExpression(node)} is outside of one.`);
    return node.kind === 'aggregate' ? node : undefined;
  });
}

function restricted(aggregate: AggregateExpression, matches: Expression, context: Context): Expression {
  const { function: callNode, filter } = aggregate;
  // Spark passes NULL for the other values' rows, so these functions skip NULLs in a pivot.
  const skipsNulls = callNode.kind === 'call' && ['first', 'last'].includes(callNode.function.definition.name);
  const ignoreNulls = skipsNulls || aggregate.ignoreNulls;
  return { ...aggregate, ignoreNulls, filter: filter ? allOf(context, [filter, matches]) : matches };
}

function pivotCell(aggregate: Expression, matches: Expression, nullWhenEmpty: boolean, context: Context): Expression {
  const cell = replaceIn(withoutName(aggregate), (node) => {
    if (node.kind !== 'aggregate') return undefined;
    return nullWhenEmpty && !node.filter ? { ...node, filter: matches } : restricted(node, matches, context);
  });
  if (!nullWhenEmpty) return cell;
  const count = call(context, 'count', literal(1, INT)) as AggregateExpression['function'];
  const rows: Expression = { kind: 'aggregate', function: count, distinct: false, filter: matches, type: count.type, nullable: false };
  return call(context, 'if', call(context, '>', rows, literal(0, INT)), cell, literal(null, cell.type));
}

function groupingItems(node: PivotRelation, mentioned: readonly Expression[], scope: Scope): readonly Item[] {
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
    throw analysisError('INCOMPARABLE_PIVOT_COLUMN', `The values of ${quoteExpression(column)} cannot be compared, so it cannot be pivoted on.`);
  }
  aggregates.forEach(checkAggregate);
  // With only numbers and booleans Spark aggregates in two steps, so an empty cell is NULL even for count.
  const nullWhenEmpty = aggregates.every(({ type }) => isNumeric(type) || type.kind === 'boolean');
  const cells = values.flatMap((value) => {
    checkValue(value, column, context);
    const matches = call(context, '<=>', column, castTo(context, withoutName(value), column.type));
    const prefix = aliasOf(value) ?? (evaluateConstant(castTo(context, withoutName(value), STRING)) as string | null) ?? 'null';
    return aggregates.map((aggregate) => {
      const name = aggregates.length === 1 ? prefix : `${prefix}_${aliasOf(aggregate) ?? expressionText(aggregate)}`;
      return aliased(pivotCell(aggregate, matches, nullWhenEmpty, context), name);
    });
  });
  const grouping = groupingItems(node, [column, ...aggregates], scope);
  const keys = [...new Set(grouping.map(({ expression }) => expression))];
  return selectGrouped(input, { items: [...grouping, ...cells], lateralAliases: new Set() }, { keys }, context);
}
