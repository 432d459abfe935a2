import { knownConstant } from '../../functions/foldable.js';
import { literal } from '../../functions/nodes.js';
import type { Expression } from '../../plan/expression.js';
import { INT, STRING } from '../../types/data-type.js';
import { call, shownAs } from '../builtins.js';
import type { Context } from '../context.js';
import { expressionText } from '../expression-text.js';

export const COMPARISONS = new Set(['=', '==', '!=', '<>', '<=>', '<', '<=', '>', '>=', 'in']);

function declaredLength(operand: Expression): number | undefined {
  const column = operand.kind === 'outer' ? operand.attribute : operand;
  const declared =
    column.kind === 'attribute' ? column.metadata?.__CHAR_VARCHAR_TYPE_STRING : undefined;
  const match = typeof declared === 'string' ? /^char\((\d+)\)$/.exec(declared) : null;
  return match ? Number(match[1]) : undefined;
}

function constantLength(operand: Expression): number | undefined {
  const value = knownConstant(operand);
  if (value === null) return 0;
  return typeof value === 'string' ? [...value].length : undefined;
}

/** A CHAR(n) column compares with constants and other CHAR columns as if all had the same length. */
export function withCharPadding(
  operands: readonly Expression[],
  context: Context,
): readonly Expression[] {
  if (!operands.slice(0, 2).some((operand) => declaredLength(operand) !== undefined))
    return operands;
  const lengths = operands.map((operand) => declaredLength(operand) ?? constantLength(operand));
  if (!lengths.every((length) => length !== undefined)) return operands;
  const longest = lengths.reduce((most, length) => Math.max(most, length));
  return operands.map((operand, index) => {
    if (lengths[index] === longest || operand.type.kind !== 'string') return operand;
    return shownAs(
      call(context, 'rpad', operand, literal(longest, INT), literal(' ', STRING)),
      expressionText(operand),
    );
  });
}
