import { analysisError } from '../../../errors/spark-errors.js';
import type { Expression } from '../../plan/expression.js';
import type { UnresolvedWindow, UnresolvedWindowSpec } from '../../plan/unresolved-expression.js';
import { quotedTypeName, quoteIdentifier } from '../../types/type-names.js';
import { isOrderable } from '../../types/type-relations.js';
import type { Scope } from '../context.js';
import { at, quoteExpression } from '../errors.js';
import { resolveCall, resolveUserCall } from './calls.js';
import { resolveExpression, resolveSortOrder } from './resolve-expression.js';
import { resolveFrame } from './window-frames.js';

function specOf({ spec }: UnresolvedWindow, { context }: Scope): UnresolvedWindowSpec {
  if (typeof spec !== 'string') return spec;
  const found = context.windows?.get(spec);
  if (found) return found;
  throw analysisError(
    'MISSING_WINDOW_SPECIFICATION',
    `No WINDOW clause defines ${quoteIdentifier(spec)}.`,
  );
}

function resolveWindowFunction({ function: node }: UnresolvedWindow, scope: Scope): Expression {
  if (node.kind === 'call') return at(node.position, () => resolveCall(node, scope, true));
  return node.kind === 'userCall'
    ? resolveUserCall(node, scope, true)
    : resolveExpression(node, scope);
}

export function resolveWindow(node: UnresolvedWindow, scope: Scope): Expression {
  const spec = specOf(node, scope);
  const call = resolveWindowFunction(node, scope);
  const partitionBy = spec.partitionBy.map((key) => resolveExpression(key, scope));
  const orderBy = resolveSortOrder(spec.orderBy, scope);
  if (call.kind !== 'aggregate') {
    const message = `OVER follows an aggregate or a window function, and ${quoteExpression(call)} is neither.`;
    throw analysisError('UNSUPPORTED_EXPR_FOR_WINDOW', message);
  }
  if (call.distinct) {
    throw analysisError(
      'DISTINCT_WINDOW_FUNCTION_UNSUPPORTED',
      `${quoteExpression(call)} cannot have both DISTINCT and OVER.`,
    );
  }
  const unordered = partitionBy.find(({ type }) => !isOrderable(type));
  if (unordered) {
    const message = `A window cannot be partitioned by ${quoteExpression(unordered)}, of type ${quotedTypeName(unordered.type)}.`;
    throw analysisError('EXPRESSION_TYPE_IS_NOT_ORDERABLE', message);
  }
  const frame = resolveFrame(spec.frame, call, orderBy, scope);
  return {
    kind: 'window',
    function: call,
    partitionBy,
    orderBy,
    frame,
    type: call.type,
    nullable: call.nullable,
  };
}
