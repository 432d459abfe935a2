/** Lowers the expressions of one operator over the block of its input. */
import { isVolatileNode } from '../../plan/expression-traits.js';
import type { Expression } from '../../plan/expression.js';
import { findIn, referencesOf } from '../../plan/traversal.js';
import {
  lowerCondition,
  lowerExpression,
  type LoweringScope,
} from '../expressions/lower-expression.js';
import { columnSql, nest, type Block, type Cell } from './block.js';
import type { Lowering } from './lowering.js';
import { PARTITION, POSITION } from './partitions.js';

const LONGEST_INLINED = 300;

export function scopeOf(block: Block, lowering: Lowering): LoweringScope {
  const [partition, index] = [block.cells.get(PARTITION)?.sql, block.cells.get(POSITION)?.sql];
  const scope: LoweringScope = {
    rowPosition: partition && index ? { partition, index } : undefined,
    override(node) {
      if (node.kind === 'attribute') return columnSql(block, node.id);
      // The parentheses keep it from passing for one of the subquery's own columns.
      if (node.kind === 'outer')
        return (
          block.cells.get(node.attribute.id)?.sql ?? `(${lowering.outer.get(node.attribute.id)!})`
        );
      if (node.kind !== 'userCall') return undefined;
      const inlined = node.function.inline?.(node);
      if (inlined) return lowerExpression(inlined, scope);
      const args = node.args.map((argument) => lowerExpression(argument, scope));
      return lowering.inputs.callUserFunction(
        node.function,
        args,
        node.args.map(({ type }) => type),
      );
    },
  };
  return scope;
}

export function scalarSql(expression: Expression, block: Block, lowering: Lowering): string {
  return lowerExpression(expression, scopeOf(block, lowering));
}

/** For WHERE and ON, where DuckDB must see the operands of AND and OR to plan its joins. */
export function conditionSql(condition: Expression, block: Block, lowering: Lowering): string {
  return lowerCondition(condition, scopeOf(block, lowering));
}

export function cellOf(expression: Expression, block: Block, lowering: Lowering): Cell {
  if (expression.kind === 'attribute')
    return block.cells.get(expression.id) ?? { sql: columnSql(block, expression.id) };
  const sql = scalarSql(expression, block, lowering);
  const runsUserCode = (node: Expression): boolean =>
    node.kind === 'userCall' || isVolatileNode(node);
  return {
    sql,
    once: sql.length > LONGEST_INLINED || findIn(expression, runsUserCode) !== undefined,
  };
}

/** The block, nested if that is what it takes for the expressions to mention its cells freely. */
export function readableBy(expressions: readonly Expression[], block: Block): Block {
  return referencesOf(expressions).some(({ id }) => block.cells.get(id)?.once)
    ? nest(block)
    : block;
}
