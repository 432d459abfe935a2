import { analysisError } from '../../../errors/spark-errors.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { childrenOf, containsKind, referencesOf } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { BOOLEAN } from '../../types/data-type.js';
import { userCast } from '../builtins.js';
import {
  rejectGenerators,
  rejectGrouping,
  rejectWindows,
  requireCondition,
} from '../checks/placement.js';
import type { ColumnSource, Context, Scope } from '../context.js';
import { at, unresolvedColumn } from '../errors.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { ColumnSet, columnsOf } from '../names/column-set.js';
import { lenient } from '../names/expose.js';
import type { Aggregation } from './aggregation.js';
import type { SelectItem } from './select-list.js';

interface Select {
  readonly input: Plan;
  readonly items: readonly SelectItem[];
  readonly context: Context;
  readonly aggregation?: Aggregation;
  readonly keys?: readonly Expression[];
}

function outputOf({ items }: Select): ColumnSet {
  return new ColumnSet(items.map(({ attribute }) => attribute));
}

/** The input columns that the keys are made of. */
function groupedColumns({ input, keys = [] }: Select): ColumnSource {
  const read = new Set(referencesOf(keys).map(({ id }) => id));
  const isRead = ({ id }: Attribute): boolean => read.has(id);
  return lenient(new ColumnSet(input.output.filter(isRead), input.hidden?.filter(isRead)));
}

/** Rewrites a condition to sit above the aggregate, and lists the columns that it cannot have there. */
function aboveAggregate(
  condition: Expression,
  output: ColumnSet,
  aggregation: Aggregation,
): [Expression, Attribute[]] {
  const ungrouped: Attribute[] = [];
  const rewritten = aggregation.rewriteClause(condition, (node) => {
    if (node.kind === 'attribute' && !output.byId(node.id)) ungrouped.push(node);
    return undefined;
  });
  return [rewritten, ungrouped];
}

/** A name means a grouped column if it can, and an alias of the SELECT list if not. */
function resolveGrouped(
  node: UnresolvedExpression,
  select: Select,
  aggregateSources?: Scope['sources'],
): Expression {
  const output = outputOf(select);
  const grouped = groupedColumns(select);
  let ungrouped: Attribute[] = [];
  for (const sources of [
    [grouped, output],
    [output, grouped],
  ]) {
    const condition = resolveExpression(node, {
      context: select.context,
      input: output,
      sources,
      aggregateSources,
      starless: 'HAVING',
    });
    let rewritten;
    [rewritten, ungrouped] = aboveAggregate(condition, output, select.aggregation!);
    if (ungrouped.length === 0) return rewritten;
  }
  throw unresolvedColumn([ungrouped[0].name], output.output);
}

export function resolveHaving(node: UnresolvedExpression, select: Select): Expression {
  return at(node.position, () => {
    const condition = resolveGrouped(node, select, [
      lenient(columnsOf(select.input)),
      outputOf(select),
    ]);
    rejectWindows(condition, 'HAVING');
    rejectGenerators(condition);
    return condition.type.kind === 'boolean'
      ? condition
      : userCast(select.context, condition, BOOLEAN);
  });
}

function holdsBareAggregate(expression: Expression): boolean {
  return (
    expression.kind === 'aggregate' ||
    (expression.kind !== 'window' && childrenOf(expression).some(holdsBareAggregate))
  );
}

export function resolveQualify(node: UnresolvedExpression, select: Select): Expression {
  return at(node.position, () => {
    const { input, items, context, aggregation } = select;
    const output = outputOf(select);
    const sources = [aggregation ? groupedColumns(select) : columnsOf(input), output];
    const condition = resolveExpression(node, { context, input: output, sources });
    if (aggregation ? holdsBareAggregate(condition) : containsKind(condition, 'aggregate')) {
      throw analysisError(
        'QUALIFY_AGGREGATE_NOT_ALLOWED',
        'QUALIFY cannot hold an aggregate. Use HAVING.',
      );
    }
    if (
      ![condition, ...items.map(({ expression }) => expression)].some((part) =>
        containsKind(part, 'window'),
      )
    ) {
      throw analysisError(
        'QUALIFY_REQUIRES_WINDOW_FUNCTION',
        'QUALIFY needs a window function, in itself or in the SELECT list.',
      );
    }
    requireCondition(condition);
    rejectGenerators(condition);
    if (aggregation) return resolveGrouped(node, select);
    rejectGrouping(condition);
    return condition;
  });
}
