import { knownConstant } from '../../functions/foldable.js';
import { isCallOf } from '../../plan/expression-traits.js';
import {
  newAttribute,
  type ColumnId,
  type Correlation,
  type Expression,
  type Subquery,
} from '../../plan/expression.js';
import { childrenOf, containsKind, mapChildren } from '../../plan/traversal.js';
import {
  blockOver,
  columnSql,
  nest,
  selectSql,
  withCells,
  withPlainColumns,
  type Block,
  type Cell,
} from './block.js';
import { idsOf, type Lowering } from './lowering.js';
import { keyedIfSmall } from './row-order.js';
import { readableBy, scalarSql } from './scalars.js';

/** Runs `body` with the outer references of a subquery pointing into `block`. */
export function correlating<T>(
  correlated: readonly Correlation[],
  block: Block,
  lowering: Lowering,
  body: () => T,
): T {
  for (const { id, value } of correlated) lowering.outer.set(id, scalarSql(value, block, lowering));
  return body();
}

function innerBlock({ plan, form, correlated }: Subquery, block: Block, lowering: Lowering): Block {
  const table = lowering.sharedTable(plan);
  if (table) return blockOver(table, idsOf(plan.output));
  const columns = new Set(form === 'exists' ? [] : idsOf(plan.output));
  return correlating(correlated, block, lowering, () =>
    lowering.lower(plan, { columns, order: 'any' }),
  );
}

/**
 * Spark runs IN as a join, so it is never NULL: a comparison that is NULL counts as no match for IN,
 * and as a match under NOT. `inWhere` says that NULL will do as well as false.
 */
function inSql(
  subquery: Subquery,
  block: Block,
  lowering: Lowering,
  isNegated: boolean,
  inWhere: boolean,
): string {
  const inner = withPlainColumns(innerBlock(subquery, block, lowering));
  const columns = subquery.plan.output.map(({ id }) => columnSql(inner, id));
  const values = subquery.values.map((value) => scalarSql(value, block, lowering));
  if (values.length === 1 && subquery.correlated.length === 0) {
    const test = `(${values[0]} IN (${selectSql(inner, columns)}))`;
    return inWhere ? test : `coalesce(${test}, ${isNegated})`;
  }
  const matches = values.map((value, index) => {
    const mayBeNull = subquery.values[index].nullable || subquery.plan.output[index].nullable;
    return isNegated && mayBeNull
      ? `coalesce(${value} = ${columns[index]}, true)`
      : `(${value} = ${columns[index]})`;
  });
  return `EXISTS (${selectSql({ ...inner, where: [...inner.where, ...matches] }, [])})`;
}

function subquerySql(
  subquery: Subquery,
  block: Block,
  lowering: Lowering,
  isNegated: boolean,
  inWhere = false,
): string {
  if (subquery.form === 'in') return inSql(subquery, block, lowering, isNegated, inWhere);
  const inner = innerBlock(subquery, block, lowering);
  if (subquery.form === 'exists') return `EXISTS (${selectSql(inner, [])})`;
  return `(${selectSql(inner, [columnSql(inner, subquery.plan.output[0].id)])})`;
}

function readsSubquery(subquery: Subquery): boolean {
  return childrenOf(subquery).some((value) => containsKind(value, 'subquery'));
}

/** The IN or EXISTS that a whole condition is, with or without NOT. DuckDB makes it a semi or anti join. */
export function asRowTest(
  condition: Expression,
): { subquery: Subquery; isNegated: boolean } | undefined {
  const isNegated = isCallOf(condition, 'not');
  const subquery = isNegated ? condition.args[0] : condition;
  if (subquery.kind !== 'subquery' || subquery.form === 'scalar') return undefined;
  return readsSubquery(subquery) ? undefined : { subquery, isNegated };
}

export function rowTestSql(condition: Expression, block: Block, lowering: Lowering): string {
  const { subquery, isNegated } = asRowTest(condition)!;
  return `(${isNegated ? 'NOT ' : ''}${subquerySql(subquery, block, lowering, isNegated, true)})`;
}

/** Whether Spark's optimizer leaves a NOT directly on the node's operands. It reads `x = false` as NOT x. */
function negatesOperands(node: Expression, isNegated: boolean): boolean {
  if (node.kind !== 'call') return node.kind === 'named' && isNegated;
  const { name } = node.function.definition;
  const isEquality =
    name === '=' || (name === '<=>' && !node.args.some(({ nullable }) => nullable));
  const compared = isEquality ? node.args.map(knownConstant) : [];
  if (name === 'not' || compared.includes(false)) return !isNegated;
  return (name === 'and' || name === 'or' || compared.includes(true)) && isNegated;
}

/** DuckDB joins a subquery to the block, which loses the block's natural order. */
export function readyForSubqueries(block: Block, keepsOrder: boolean): Block {
  return withPlainColumns(keyedIfSmall(block, keepsOrder));
}

/**
 * Makes a column of each subquery that `accepts` lets through, innermost first, and gives the
 * expressions in terms of those columns. DuckDB takes no subquery in a lambda or an outer join's ON.
 */
export function withSubqueryColumns(
  input: Block,
  expressions: readonly Expression[],
  lowering: Lowering,
  keepsOrder: boolean,
  accepts: (subquery: Subquery) => boolean = () => true,
): [Block, readonly Expression[]] {
  if (!expressions.some((expression) => containsKind(expression, 'subquery'))) {
    return [
      readableBy(
        expressions.filter(({ kind }) => kind !== 'attribute'),
        input,
      ),
      expressions,
    ];
  }
  const block = readyForSubqueries(input, keepsOrder);
  const added = new Map<ColumnId, Cell>();
  const extract = (node: Expression, isNegated: boolean): Expression => {
    if (node.kind === 'subquery' && accepts(node) && !readsSubquery(node)) {
      const column = newAttribute('subquery', node.type, node.nullable);
      added.set(column.id, { sql: subquerySql(node, block, lowering, isNegated), once: true });
      return column;
    }
    return mapChildren(node, (child) => extract(child, negatesOperands(node, isNegated)));
  };
  const rewritten = expressions.map((expression) => extract(expression, false));
  if (added.size === 0) return [block, expressions];
  return withSubqueryColumns(
    nest(withCells(block, added)),
    rewritten,
    lowering,
    keepsOrder,
    accepts,
  );
}
