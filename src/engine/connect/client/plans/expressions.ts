/** The expressions of the unresolved plan, as Connect's. */
import { randomInt } from 'node:crypto';
import { unsupported } from '../../../errors/spark-errors.js';
import { literal } from '../../../sql/parser/expressions/nodes.js';
import type { Plan } from '../../../sql/plan/plan.js';
import type * as unresolved from '../../../sql/plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../../sql/plan/unresolved-relation.js';
import { BOOLEAN, LONG, NULL } from '../../../sql/types/data-type.js';
import { quoteIdentifier, quoteName } from '../../../sql/types/type-names.js';
import type { Expression, Message } from '../../protocol/messages.js';
import { typeToMessage } from '../../values/data-types.js';
import { literalToMessage } from '../../values/literals.js';
import { inlined } from './closures.js';

type Node = unresolved.UnresolvedExpression;

export interface ExpressionContext {
  planIdOf(plan: Plan): bigint | undefined;
  /** Sends the query along with the operator, and gives its plan id. */
  addSubquery(query: UnresolvedRelation): bigint | undefined;
  readonly lambdaVariables?: readonly string[];
}

const UNARY_NAMES = new Map([
  ['-', 'negative'],
  ['+', 'positive'],
]);
/** The server analyzes a plan anew each time, so without a seed each action would draw other values. */
const SEEDED = new Set(['rand', 'randn', 'random']);

export function newSeed(): bigint {
  return BigInt(randomInt(2 ** 47));
}

export function refuseSyntax(what: string): never {
  throw unsupported(`${what} in a Column over Spark Connect`, 'Write the query in spark.sql.');
}

export function plainName(
  name: unresolved.NameParts | unresolved.ComputedName,
): unresolved.NameParts {
  return 'identifier' in name ? refuseSyntax('IDENTIFIER') : name;
}

function argumentsOf(
  name: string,
  { args, ignoreNulls }: unresolved.UnresolvedCall,
): readonly Node[] {
  if (SEEDED.has(name) && args.length === 0) return [literal(newSeed(), LONG)];
  if (!ignoreNulls) return args;
  const lacksDefault = (name === 'lag' || name === 'lead') && args.length === 2;
  return [...args, ...(lacksDefault ? [literal(null, NULL)] : []), literal(true, BOOLEAN)];
}

function call(node: unresolved.UnresolvedCall, context: ExpressionContext): Expression {
  if (node.filter || node.withinGroup) refuseSyntax('FILTER or WITHIN GROUP');
  const parts = plainName(node.name);
  const name = parts.join('.');
  const args = expressionsTo(argumentsOf(name, node), context);
  if (parts.length > 1) {
    return { callFunction: { functionName: quoteName(parts), arguments: args } };
  }
  const functionName = (args.length === 1 && UNARY_NAMES.get(name)) || name;
  return { unresolvedFunction: { functionName, arguments: args, isDistinct: node.distinct } };
}

function resolved(
  { expression, dataset, name }: unresolved.AlreadyResolved,
  context: ExpressionContext,
): Expression {
  const parts =
    name ??
    (expression.kind === 'attribute' ? [expression.name] : refuseSyntax('a local expression'));
  return {
    unresolvedAttribute: {
      unparsedIdentifier: quoteName(parts),
      planId: dataset && context.planIdOf(dataset),
    },
  };
}

export function sortOrderTo(
  { child, ascending, nullsFirst }: unresolved.UnresolvedSortOrder,
  context: ExpressionContext,
): Message<'SortOrder'> {
  return {
    child: expressionTo(child, context),
    direction: ascending ? 'ascending' : 'descending',
    nullOrdering: nullsFirst ? 'first' : 'last',
  };
}

function frameBound(
  bound: unresolved.FrameBound<Node>,
  context: ExpressionContext,
): Message<'FrameBoundary'> {
  if (!('offset' in bound)) {
    return bound.kind === 'currentRow' ? { currentRow: true } : { unbounded: true };
  }
  const value = expressionTo(bound.offset, context);
  return {
    value:
      bound.kind === 'following'
        ? value
        : { unresolvedFunction: { functionName: 'negative', arguments: [value] } },
  };
}

function window(
  { function: computed, spec }: unresolved.UnresolvedWindow,
  context: ExpressionContext,
): Expression {
  const { partitionBy, orderBy, frame } =
    typeof spec === 'string' ? refuseSyntax('a named window') : spec;
  return {
    window: {
      windowFunction: expressionTo(computed, context),
      partitionSpec: expressionsTo(partitionBy, context),
      orderSpec: orderBy.map((order) => sortOrderTo(order, context)),
      frameSpec: frame && {
        frameType: frame.unit === 'rows' ? 'row' : 'range',
        lower: frameBound(frame.lower, context),
        upper: frameBound(frame.upper, context),
      },
    },
  };
}

function lambda(
  { parameters, body }: unresolved.UnresolvedLambda,
  context: ExpressionContext,
): Expression {
  const lambdaVariables = [...(context.lambdaVariables ?? []), ...parameters];
  const variables = parameters.map((name) => ({ nameParts: [name] }));
  return {
    lambdaFunction: {
      function: expressionTo(body, { ...context, lambdaVariables }),
      arguments: variables,
    },
  };
}

export function expressionTo(node: Node, context: ExpressionContext): Expression {
  const to = (child: Node): Expression => expressionTo(child, context);
  switch (node.kind) {
    case 'literal':
      return { literal: literalToMessage(node.value, node.type) };
    case 'sqlText':
      return { expressionString: { expression: node.text } };
    case 'column': {
      const nameParts = plainName(node.name);
      if (context.lambdaVariables?.includes(nameParts[0])) {
        return { unresolvedNamedLambdaVariable: { nameParts } };
      }
      return {
        unresolvedAttribute: { unparsedIdentifier: nameParts.join() && quoteName(nameParts) },
      };
    }
    case 'resolved':
      return resolved(node, context);
    case 'star': {
      if (node.except) refuseSyntax('* EXCEPT');
      const unparsedTarget = node.target && `${quoteName(node.target)}.*`;
      return {
        unresolvedStar: { unparsedTarget, planId: node.dataset && context.planIdOf(node.dataset) },
      };
    }
    case 'regex':
      return {
        unresolvedRegex: {
          colName: `${node.table ? `${quoteIdentifier(node.table)}.` : ''}\`${node.pattern}\``,
        },
      };
    case 'call':
      return call(node, context);
    case 'userCall':
      return to(inlined(node.function, node.args));
    case 'namedArgument':
      return { namedArgumentExpression: { key: node.name, value: to(node.value) } };
    case 'cast':
      return {
        cast: {
          expr: to(node.child),
          type: typeToMessage(node.type),
          evalMode: node.isTry ? 'try' : undefined,
        },
      };
    case 'alias':
      return {
        alias: {
          expr: to(node.child),
          name: node.names,
          metadata: node.metadata && JSON.stringify(node.metadata),
        },
      };
    case 'extract':
      return { unresolvedExtractValue: { child: to(node.child), extraction: to(node.extraction) } };
    case 'updateField':
      return {
        updateFields: {
          structExpression: to(node.child),
          fieldName: quoteName(node.path),
          valueExpression: node.value && to(node.value),
        },
      };
    case 'sortOrder':
      return { sortOrder: sortOrderTo(node, context) };
    case 'lambda':
      return lambda(node, context);
    case 'window':
      return window(node, context);
    case 'subquery': {
      const subqueryType = node.form === 'table' ? 'tableArg' : node.form;
      return {
        subqueryExpression: {
          planId: context.addSubquery(node.query),
          subqueryType,
          inSubqueryValues: node.values?.map(to),
        },
      };
    }
    default:
      return refuseSyntax(node.kind);
  }
}

export function expressionsTo(nodes: readonly Node[], context: ExpressionContext): Expression[] {
  return nodes.map((node) => expressionTo(node, context));
}
