import { isVolatile } from '../../plan/expression-traits.js';
import { newAttribute, type Expression } from '../../plan/expression.js';
import { childrenOf, mapChildren } from '../../plan/traversal.js';
import { nest, withCells, type Block } from './block.js';
import type { Lowering } from './lowering.js';
import { cellOf, readableBy } from './scalars.js';

/** DuckDB's optimizer takes time cubic in an expression's depth. */
const DEEPEST = 40;

/** An expression, its first operand, that one's first operand… Each is evaluated on every row. */
function spineOf(expression: Expression): Expression[] {
  const spine = [expression];
  for (
    let node = expression;
    node.kind === 'call' || node.kind === 'cast' || node.kind === 'named';
    spine.push(node)
  ) {
    [node] = childrenOf(node);
    if (!node) break;
  }
  return spine;
}

/** Computes a long chain, such as the sum of a thousand columns, a stretch at a time. */
export function withShallowExpression(
  input: Block,
  expression: Expression,
  lowering: Lowering,
): [Block, Expression] {
  const spine = spineOf(expression);
  if (spine.length <= 2 * DEEPEST || isVolatile(expression)) return [input, expression];
  let block = input;
  let rebuilt = spine.at(-1)!;
  for (let level = spine.length - 2; level >= 0; level--) {
    const operand = rebuilt;
    rebuilt = mapChildren(spine[level], (child) => (child === spine[level + 1] ? operand : child));
    if (level % DEEPEST !== 0 || level === 0 || rebuilt.kind === 'named') continue;
    const column = newAttribute('part', rebuilt.type, rebuilt.nullable);
    block = readableBy([rebuilt], block);
    block = nest(withCells(block, [[column.id, cellOf(rebuilt, block, lowering)]]));
    rebuilt = column;
  }
  return [block, rebuilt];
}
