/** Connect's expressions, as those of the unresolved plan. */
import { Column, sortOrderOf } from '../../../api/column.js';
import { unsupported } from '../../../errors/spark-errors.js';
import { builtinCall } from '../../../sql/parser/expressions/nodes.js';
import { parseDataType, parseExpression, parseTableName } from '../../../sql/parser/parse.js';
import { parseColumnName } from '../../../sql/plan/name-parts.js';
import type {
  FrameBound,
  UnresolvedExpression,
  UnresolvedSortOrder,
} from '../../../sql/plan/unresolved-expression.js';
import type { SqlConf } from '../../../sql/session/sql-conf.js';
import { required } from '../../protocol/invalid-plan.js';
import { dispatch, type Expression, type Handlers, type Message } from '../../protocol/messages.js';
import { metadataFromJson, typeFromMessage } from '../../values/data-types.js';
import { literalFromMessage } from '../../values/literals.js';
import { dataFrameColumn, dataFrameStar } from './dataframe-columns.js';
import type { Node } from './nodes.js';
import { refuse } from './refusals.js';

export interface ExpressionScope {
  readonly conf: SqlConf;
  /** The operator's inputs, then those of each query around it. */
  readonly inputs: readonly (readonly Node[])[];
  subquery(planId: bigint): Node;
}

/** The clients' names for operators, as the parser spells them. */
const OPERATORS = new Map([
  ['==', '='],
  ['!', 'not'],
]);

/** Clients pass IGNORE NULLS as one more argument than SQL's function takes. */
const ARGUMENT_COUNTS = new Map([
  ['lag', 3],
  ['lead', 3],
  ['nth_value', 2],
]);

function builtin(
  name: string,
  args: readonly UnresolvedExpression[],
  distinct?: boolean,
): UnresolvedExpression {
  if (name === '!=') return builtinCall('not', [builtinCall('=', args)]);
  if (OPERATORS.has(name)) return builtinCall(OPERATORS.get(name)!, args);
  const flag = args[ARGUMENT_COUNTS.get(name) ?? args.length];
  if (flag?.kind !== 'literal') return { kind: 'call', name: [name], args, distinct };
  return {
    kind: 'call',
    name: [name],
    args: args.slice(0, -1),
    ignoreNulls: flag.value === true || undefined,
  };
}

function frameBound(
  { currentRow, value }: Message<'FrameBoundary'> = {},
  unbounded: 'unboundedPreceding' | 'unboundedFollowing',
  scope: ExpressionScope,
): FrameBound<UnresolvedExpression> {
  if (value) return { kind: 'following', offset: expressionFrom(value, scope) };
  return { kind: currentRow ? 'currentRow' : unbounded };
}

export function sortOrderFrom(
  { child, direction, nullOrdering }: Message<'SortOrder'>,
  scope: ExpressionScope,
): UnresolvedSortOrder {
  const order = { ascending: direction === 'ascending', nullsFirst: nullOrdering === 'first' };
  return { ...sortOrderOf(expressionFrom(child, scope)), ...order };
}

const READERS: Handlers<Expression, ExpressionScope, UnresolvedExpression> = {
  literal: (message) => literalFromMessage(message),
  sortOrder: sortOrderFrom,
  expressionString: ({ expression = '' }, { conf }) => parseExpression(expression, conf),
  unresolvedNamedLambdaVariable: ({ nameParts = [] }) => ({ kind: 'column', name: nameParts }),

  unresolvedAttribute({ unparsedIdentifier = '', planId }, { inputs }) {
    const name = parseColumnName(unparsedIdentifier);
    return planId === undefined ? { kind: 'column', name } : dataFrameColumn(inputs, planId, name);
  },

  unresolvedStar: ({ unparsedTarget }) => new Column(unparsedTarget || '*').expression,

  unresolvedRegex({ colName = '', planId }, scope) {
    const [, table, pattern] = /^(?:`?([^]+?)`?\.)?`([^]+)`$/.exec(colName) ?? [];
    if (pattern !== undefined) return { kind: 'regex', pattern, table };
    return expressionFrom({ unresolvedAttribute: { unparsedIdentifier: colName, planId } }, scope);
  },

  unresolvedFunction(
    { functionName = '', arguments: messages, isDistinct, isUserDefinedFunction },
    scope,
  ) {
    const args = expressionsFrom(messages, scope);
    if (!isUserDefinedFunction) return builtin(functionName.toLowerCase(), args, isDistinct);
    return {
      kind: 'call',
      name: parseTableName(functionName, scope.conf),
      args,
      distinct: isDistinct,
    };
  },

  callFunction: ({ functionName = '', arguments: messages }, scope) => ({
    kind: 'call',
    name: parseTableName(functionName, scope.conf),
    args: expressionsFrom(messages, scope),
  }),

  namedArgumentExpression: ({ key = '', value }, scope) => ({
    kind: 'namedArgument',
    name: key,
    value: expressionFrom(value, scope),
  }),

  alias({ expr, name: names = [], metadata }, scope) {
    required(names[0], "an alias's name");
    return {
      kind: 'alias',
      child: expressionFrom(expr, scope),
      names,
      metadata: metadataFromJson(metadata),
    };
  },

  cast({ expr, type, typeStr = '', evalMode }, scope) {
    if (evalMode === (scope.conf.ansi ? 'legacy' : 'ansi')) {
      throw unsupported('a cast in another mode than spark.sql.ansi.enabled gives');
    }
    const target = type ? typeFromMessage(type) : parseDataType(typeStr, scope.conf);
    return {
      kind: 'cast',
      child: expressionFrom(expr, scope),
      type: target,
      isTry: evalMode === 'try',
    };
  },

  lambdaFunction: ({ function: body, arguments: variables = [] }, scope) => ({
    kind: 'lambda',
    parameters: variables.map(({ nameParts = [] }) => nameParts.join('.')),
    body: expressionFrom(body, scope),
  }),

  window({ windowFunction, partitionSpec, orderSpec = [], frameSpec }, scope) {
    const frame = frameSpec && {
      unit: frameSpec.frameType === 'row' ? ('rows' as const) : ('range' as const),
      lower: frameBound(frameSpec.lower, 'unboundedPreceding', scope),
      upper: frameBound(frameSpec.upper, 'unboundedFollowing', scope),
    };
    const orderBy = orderSpec.map((order) => sortOrderFrom(order, scope));
    const spec = { partitionBy: expressionsFrom(partitionSpec, scope), orderBy, frame };
    return { kind: 'window', function: expressionFrom(windowFunction, scope), spec };
  },

  unresolvedExtractValue: ({ child, extraction }, scope) => ({
    kind: 'extract',
    child: expressionFrom(child, scope),
    extraction: expressionFrom(extraction, scope),
  }),

  updateFields: ({ structExpression, fieldName, valueExpression }, scope) => ({
    kind: 'updateField',
    child: expressionFrom(structExpression, scope),
    path: fieldName ? parseTableName(fieldName, scope.conf) : [''],
    value: valueExpression && expressionFrom(valueExpression, scope),
  }),

  subqueryExpression({ planId = 0n, subqueryType = 'unknown', inSubqueryValues }, scope) {
    if (subqueryType === 'unknown' || subqueryType === 'tableArg') {
      throw unsupported('tables as arguments');
    }
    const values = inSubqueryValues && expressionsFrom(inSubqueryValues, scope);
    return {
      kind: 'subquery',
      form: subqueryType,
      query: scope.subquery(planId).dataset.relation,
      values,
    };
  },
};

export function expressionFrom(
  message: Expression | undefined,
  scope: ExpressionScope,
): UnresolvedExpression {
  return dispatch(required(message, 'an expression'), READERS, scope, refuse);
}

/** In a list, `df["*"]` stands for all of that DataFrame's columns. */
export function expressionsFrom(
  messages: readonly Expression[] = [],
  scope: ExpressionScope,
): UnresolvedExpression[] {
  return messages.flatMap((message) => {
    const planId = message.unresolvedStar?.planId;
    return planId === undefined
      ? expressionFrom(message, scope)
      : dataFrameStar(scope.inputs, planId);
  });
}
