import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import { parseExpression } from '../../parser/parse.js';
import type { Expression, SortOrder } from '../../plan/expression.js';
import type {
  UnresolvedAlias,
  UnresolvedExpression,
  UnresolvedParameter,
  UnresolvedSortOrder,
} from '../../plan/unresolved-expression.js';
import { isOrderable } from '../../types/type-relations.js';
import { quotedTypeName } from '../../types/type-names.js';
import { named, userCast } from '../builtins.js';
import { MAX_EXPRESSION_DEPTH, tooDeep } from '../checks/depth.js';
import type { Scope } from '../context.js';
import { at, quoteExpression, unnamedError } from '../errors.js';
import { extractValue } from '../names/extract.js';
import { rebindColumns, resolveColumn } from '../names/resolve-column.js';
import { resolveCall, resolveUserCall } from './calls.js';
import { constantScope, resolveName } from './constants.js';
import { resolveSubquery } from './subqueries.js';
import { resolveUpdateField } from './update-field.js';
import { resolveWindow } from './windows.js';

let depth = 0;

function resolveAlias({ child, names, metadata }: UnresolvedAlias, scope: Scope): Expression {
  const resolved = resolveExpression(child, scope);
  if (names.length !== 1) {
    const message = `Only a generator takes several aliases, and ${quoteExpression(resolved)} is none.`;
    throw analysisError('MULTI_ALIAS_WITHOUT_GENERATOR', message);
  }
  return { ...named(resolved, names[0]), explicit: true, metadata };
}

function resolveParameter({ key }: UnresolvedParameter, { context }: Scope): Expression {
  const { named, positional } = context.parameters ?? {};
  const value = typeof key === 'number' ? positional?.[key] : named?.get(key);
  if (value) return resolveExpression(value, constantScope(context));
  const marker = typeof key === 'number' ? `number ${key + 1}` : `:${key}`;
  throw analysisError('UNBOUND_SQL_PARAMETER', `The parameter ${marker} was given no value.`);
}

function resolveNode(node: UnresolvedExpression, scope: Scope): Expression {
  switch (node.kind) {
    case 'literal':
      return literal(node.value, node.type);
    case 'column':
      return resolveColumn(resolveName(node.name, scope.context, scope), scope);
    case 'sqlText':
      return resolveExpression(parseExpression(node.text, scope.context.conf), scope);
    case 'resolved':
      return rebindColumns(node, scope);
    case 'call':
      return resolveCall(node, scope);
    case 'userCall':
      return resolveUserCall(node, scope);
    case 'cast':
      return userCast(scope.context, resolveExpression(node.child, scope), node.type, node.isTry);
    case 'alias':
      return resolveAlias(node, scope);
    case 'extract':
      return extractValue(
        resolveExpression(node.child, scope),
        resolveExpression(node.extraction, scope),
        scope.context,
      );
    case 'updateField':
      return resolveUpdateField(node, scope);
    case 'window':
      return resolveWindow(node, scope);
    case 'subquery':
      return resolveSubquery(node, scope);
    case 'parameter':
      return resolveParameter(node, scope);
    case 'star':
    case 'regex':
      throw analysisError(
        'INVALID_USAGE_OF_STAR_OR_REGEX',
        'A star stands only in a SELECT list or among the arguments of a function.',
      );
    case 'lambda':
      throw analysisError(
        'INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION',
        'A lambda stands only as the argument of a function that takes one.',
      );
    case 'namedArgument':
      throw analysisError(
        'NAMED_PARAMETERS_NOT_SUPPORTED',
        `The argument ${node.name} cannot be passed by name here.`,
      );
    case 'sortOrder':
      throw unnamedError('A sort direction has a meaning only in a sort or a window.');
    case 'groupingSets':
      throw unnamedError('CUBE, ROLLUP and GROUPING SETS stand only directly in GROUP BY.');
  }
}

export function resolveExpression(node: UnresolvedExpression, scope: Scope): Expression {
  if (depth >= MAX_EXPRESSION_DEPTH) {
    throw tooDeep(
      'Expressions',
      MAX_EXPRESSION_DEPTH,
      'Compute a part of this one as a column first.',
    );
  }
  depth++;
  try {
    return at(node.position, () => resolveNode(node, scope));
  } finally {
    depth--;
  }
}

export function sortOrder(
  child: Expression,
  { ascending, nullsFirst, position }: UnresolvedSortOrder,
): SortOrder {
  if (isOrderable(child.type)) return { child, ascending, nullsFirst };
  const message = `${quoteExpression(child)} is of type ${quotedTypeName(child.type)}, which has no order.`;
  throw analysisError('DATATYPE_MISMATCH.INVALID_ORDERING_TYPE', message, position);
}

export function resolveSortOrder(order: readonly UnresolvedSortOrder[], scope: Scope): SortOrder[] {
  return order.map((key) => sortOrder(resolveExpression(key.child, scope), key));
}

/** The name that the syntax gives a value: an alias, or the last part of a dotted name. */
export function writtenName(node: UnresolvedExpression): string | undefined {
  if (node.kind === 'alias') return node.names[0];
  return node.kind === 'column' && !('identifier' in node.name) ? node.name.at(-1) : undefined;
}
