import { analysisError } from '../../../errors/spark-errors.js';
import { containsKind } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { AggregateRelation } from '../../plan/unresolved-relation.js';
import type { Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { isKeywordAll, ordinalOf } from './group-by.js';
import { resolveSelectList } from './select-list.js';

/** In a pipe, a position counts the input's columns. */
function withoutOrdinal(node: UnresolvedExpression, { input }: Scope): UnresolvedExpression {
  const ordinal = ordinalOf(node);
  if (ordinal === undefined) return node;
  const expression = input.output[ordinal - 1];
  if (expression) return { kind: 'resolved', expression };
  const message = `GROUP BY ${ordinal} is outside the input, which has ${input.output.length} column(s).`;
  throw analysisError('GROUP_BY_POS_OUT_OF_RANGE', message, node.position);
}

function unsupportedInPipe(what: string): Error {
  return analysisError(
    'UNSUPPORTED_FEATURE.PIPE_OPERATOR_AGGREGATE_UNSUPPORTED_CASE',
    `|> AGGREGATE does not take ${what}.`,
  );
}

/** `|> AGGREGATE` as an ordinary aggregate, with its keys at the front of the SELECT list. */
export function expandPipeAggregate(node: AggregateRelation, scope: Scope): AggregateRelation {
  const grouping = node.grouping.map((key) => withoutOrdinal(key, scope));
  if (isKeywordAll(grouping, scope)) throw unsupportedInPipe('GROUP BY ALL');
  const { items } = resolveSelectList(node.expressions, scope);
  const all = [...items, ...resolveSelectList(grouping, scope).items].map(
    ({ expression }) => expression,
  );
  for (const expression of all) {
    if (expression.kind === 'grouping') throw unsupportedInPipe('grouping or grouping_id');
  }
  const plain = items.find(({ expression }) => !containsKind(expression, 'aggregate'));
  if (plain) {
    const message = `${quoteExpression(plain.expression)} follows AGGREGATE but holds no aggregate. Move it to GROUP BY.`;
    throw analysisError(
      'PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION',
      message,
    );
  }
  if (all.some((expression) => containsKind(expression, 'window')))
    throw unsupportedInPipe('window functions');
  return { ...node, grouping, expressions: [...grouping, ...node.expressions] };
}
