import type { SourcePosition } from '../../../errors/spark-errors.js';
import type {
  UnresolvedCall,
  UnresolvedExpression,
  UnresolvedLiteral,
} from '../../plan/unresolved-expression.js';
import { STRING, type DataType } from '../../types/data-type.js';
import type { Datum } from '../../types/datum.js';

/** A call of a built-in function or operator, which no user function can shadow. */
export function builtinCall(
  name: string,
  args: readonly UnresolvedExpression[],
  position?: SourcePosition,
): UnresolvedCall {
  return { kind: 'call', name: [name], args, builtin: true, position };
}

export function literal(value: Datum, type: DataType): UnresolvedLiteral {
  return { kind: 'literal', value, type };
}

export function textLiteral(text: string): UnresolvedLiteral {
  return literal(text, STRING);
}

/** Joins operands in a balanced tree, as Spark does, so that a long chain is not a deep one. */
export function balanced(
  operator: 'and' | 'or',
  operands: readonly UnresolvedExpression[],
  position?: SourcePosition,
): UnresolvedExpression {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  const halves = [operands.slice(0, middle), operands.slice(middle)];
  const args = halves.map((half) => balanced(operator, half, position));
  return builtinCall(operator, args, position);
}

/** The fields of `(a, b)` or `struct(a, b)`; any other expression is its own only field. */
export function fieldsOf(expression: UnresolvedExpression): readonly UnresolvedExpression[] {
  if (expression.kind !== 'call' || 'identifier' in expression.name) return [expression];
  return expression.name.join('.').toLowerCase() === 'struct' ? expression.args : [expression];
}
