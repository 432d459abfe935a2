import { analysisError } from '../../../errors/spark-errors.js';
import type { AggregateDefinition } from '../../functions/definition.js';
import type { CallNode } from '../../functions/nodes.js';
import { isVolatile } from '../../plan/expression-traits.js';
import type { AggregateExpression, Expression, UserCall } from '../../plan/expression.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { childrenOf, containsKind } from '../../plan/traversal.js';
import type { UnresolvedCall } from '../../plan/unresolved-expression.js';
import type { Scope } from '../context.js';
import { quoteExpression, unnamedError, unsupportedSubquery } from '../errors.js';
import { resolveExpression, resolveSortOrder } from './resolve-expression.js';

export type Clauses = Pick<UnresolvedCall, 'distinct' | 'filter' | 'ignoreNulls' | 'withinGroup'>;

export function insideAggregate(scope: Scope): Scope {
  return scope.aggregateSources ? { ...scope, sources: scope.aggregateSources } : scope;
}

function unsupportedSyntax(name: string, syntax: string): Error {
  return analysisError(
    'INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX',
    `\`${name}\` does not take ${syntax}.`,
  );
}

export function rejectClauses(name: string, clauses: Clauses): void {
  if (clauses.withinGroup?.length) throw unsupportedSyntax(name, 'WITHIN GROUP');
  if (clauses.distinct) throw unsupportedSyntax(name, 'DISTINCT');
  if (clauses.filter) throw unsupportedSyntax(name, 'FILTER');
  if (clauses.ignoreNulls) throw unsupportedSyntax(name, 'IGNORE NULLS');
}

function checkClauses(
  name: string,
  definition: AggregateDefinition | undefined,
  clauses: Clauses,
): void {
  const { distinct, filter, ignoreNulls, withinGroup } = clauses;
  if (definition?.kind === 'window') rejectClauses(name, { distinct, filter });
  if (!definition?.ignoresNulls) rejectClauses(name, { ignoreNulls });
  if (!definition?.withinGroup) rejectClauses(name, { withinGroup });
}

/** The WITHIN GROUP key of a percentile or a mode is the value that it aggregates. */
export function withinGroupArguments(
  { name, withinGroup: use }: AggregateDefinition,
  node: UnresolvedCall,
  scope: Scope,
): Expression[] {
  const keys = node.withinGroup ?? [];
  const invalid = (subCondition: string, problem: string): Error =>
    analysisError(`INVALID_WITHIN_GROUP_EXPRESSION.${subCondition}`, `\`${name}\` ${problem}.`);
  if (!use || name === 'listagg') return [];
  const isNeeded = use === 'required' || node.args.length === 0;
  if (node.distinct)
    throw invalid('DISTINCT_UNSUPPORTED', 'does not take DISTINCT with WITHIN GROUP');
  if (isNeeded && keys.length === 0)
    throw invalid('WITHIN_GROUP_MISSING', 'needs WITHIN GROUP (ORDER BY …)');
  if (keys.length > (isNeeded ? 1 : 0))
    throw invalid(
      'WRONG_NUM_ORDERINGS',
      `takes ${isNeeded ? 'one sort key' : 'either an argument or WITHIN GROUP'}`,
    );
  return keys.map(({ child }) => resolveExpression(child, scope));
}

function resolveFilter(clauses: Clauses, scope: Scope): Expression | undefined {
  if (!clauses.filter) return undefined;
  const filter = resolveExpression(clauses.filter, scope);
  const refusal = (subCondition: string, problem: string): Error =>
    analysisError(
      `INVALID_AGGREGATE_FILTER.${subCondition}`,
      `The FILTER ${quoteExpression(filter)} ${problem}.`,
    );
  if (isVolatile(filter)) throw refusal('NON_DETERMINISTIC', 'must be deterministic');
  if (filter.type.kind !== 'boolean') throw refusal('NOT_BOOLEAN', 'must be a boolean');
  if (containsKind(filter, 'window'))
    throw refusal('CONTAINS_WINDOW_FUNCTION', 'cannot hold a window function');
  if (containsKind(filter, 'aggregate'))
    throw refusal('CONTAINS_AGGREGATE', 'cannot hold an aggregate');
  return filter;
}

function checkDistinctOrder({
  distinct,
  withinGroup,
  function: { args },
}: AggregateExpression): void {
  if (!distinct || !withinGroup?.length) return;
  const keys = new SemanticKeys();
  const [value] = args;
  const uncast =
    value?.kind === 'cast' && (value.implicit || keys.of(value) !== keys.of(withinGroup[0].child))
      ? value.child
      : value;
  // Distinct values of these types may give the same text, or equal ones different texts.
  const keepsEquality = value && !['float', 'double', 'timestamp'].includes(uncast.type.kind);
  if (keepsEquality && withinGroup.every(({ child }) => keys.of(child) === keys.of(uncast))) return;
  throw analysisError(
    'INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT',
    'With DISTINCT, WITHIN GROUP can order only by the aggregated value itself.',
  );
}

export function withClauses(
  call: CallNode | UserCall,
  clauses: Clauses,
  scope: Scope,
): AggregateExpression {
  const definition =
    call.kind === 'call' ? (call.function.definition as AggregateDefinition) : undefined;
  checkClauses(call.function.name, definition, clauses);
  const aggregate: AggregateExpression = {
    kind: 'aggregate',
    function: call,
    distinct: clauses.distinct ?? false,
    filter: resolveFilter(clauses, scope),
    ignoreNulls: clauses.ignoreNulls,
    withinGroup: clauses.withinGroup?.length
      ? resolveSortOrder(clauses.withinGroup, scope)
      : undefined,
    type: call.type,
    nullable: call.nullable,
  };
  checkDistinctOrder(aggregate);
  return aggregate;
}

/** The checks on an aggregate that has no OVER. */
export function checkGroupAggregate(aggregate: AggregateExpression): void {
  const text = quoteExpression(aggregate);
  const call = aggregate.function;
  if (call.kind === 'call' && call.function.definition.kind === 'window') {
    throw analysisError(
      'WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE',
      `The window function ${text} needs an OVER clause.`,
    );
  }
  const children = childrenOf(aggregate);
  const holds = (kind: Expression['kind']): boolean =>
    children.some((child) => containsKind(child, kind));
  if (holds('window'))
    throw unnamedError(
      `The aggregate ${text} holds a window function. Compute that in a subquery.`,
    );
  if (holds('aggregate')) {
    throw analysisError(
      'NESTED_AGGREGATE_FUNCTION',
      `The aggregate ${text} holds another. Compute the inner one in a subquery.`,
    );
  }
  if (children.some(isVolatile)) {
    const message = `The arguments of ${text} must be deterministic. Compute them in a subquery.`;
    throw analysisError('AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION', message);
  }
  if (holds('outer') && holds('attribute')) {
    const message = `The aggregate ${text} mixes columns of the subquery with those of the query around it.`;
    throw unsupportedSubquery('AGGREGATE_FUNCTION_MIXED_OUTER_LOCAL_REFERENCES', message);
  }
}
