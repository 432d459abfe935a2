/** DuckDB takes a correlation apart through fewer operators than Spark does. These work around that. */
import type { ColumnId, Expression } from '../../plan/expression.js';
import { inputsOf, type Plan } from '../../plan/plan.js';
import { containsKind, expressionsOf, findIn, nodesOfKind } from '../../plan/traversal.js';
import { nest, withCells, type Block, type Cell } from './block.js';
import type { Lowering } from './lowering.js';
import { scalarSql } from './scalars.js';

const freeReferences = new WeakMap<Plan, readonly ColumnId[]>();

function outerIds(expressions: readonly Expression[]): ColumnId[] {
  return nodesOfKind(expressions, 'outer').map(({ attribute }) => attribute.id);
}

function freeIn(plan: Plan): readonly ColumnId[] {
  let free = freeReferences.get(plan);
  if (!free) {
    const expressions = expressionsOf(plan);
    const subqueries = nodesOfKind(expressions, 'subquery');
    const correlations = [...subqueries, ...(plan.kind === 'join' ? [plan] : [])].flatMap(
      ({ correlated }) => correlated ?? [],
    );
    const nested = [...inputsOf(plan), ...subqueries.map((subquery) => subquery.plan)].flatMap(
      freeIn,
    );
    const unbound = nested.filter(
      (id) => !correlations.some((correlation) => correlation.id === id),
    );
    freeReferences.set(plan, (free = [...new Set([...outerIds(expressions), ...unbound])]));
  }
  return free;
}

/** Whether the plan reads a column of a query around it. */
export function readsOuter(plan: Plan): boolean {
  return freeIn(plan).length > 0;
}

/** Copies the outer references of the expressions into columns of the block, where they then read them. */
export function withOuterColumns<B extends Block>(
  block: B,
  expressions: readonly Expression[],
  lowering: Lowering,
): B {
  const cells = outerIds(expressions).map((id): [ColumnId, Cell] => [
    id,
    { sql: `(${lowering.outer.get(id)!})` },
  ]);
  return cells.length > 0 ? (nest(withCells(block, cells)) as B) : block;
}

/** DuckDB cannot bind a lambda that mixes outer columns with local ones. */
export function readyForLambdas(
  block: Block,
  expressions: readonly Expression[],
  lowering: Lowering,
): Block {
  const mixed = expressions.filter(
    (expression) =>
      containsKind(expression, 'outer') &&
      !findIn(expression, ({ kind }) => kind === 'aggregate' || kind === 'window') &&
      scalarSql(expression, block, lowering).includes('lambda '),
  );
  return withOuterColumns(block, mixed, lowering);
}
