import { displayName } from '../functions/display-name.js';
import type {
  AggregateExpression,
  Expression,
  SortOrder,
  Subquery,
  WindowExpression,
} from '../plan/expression.js';
import type { FrameBound } from '../plan/unresolved-expression.js';
import { SqlConf } from '../session/sql-conf.js';
import { quoteIfNeeded, simpleString } from '../types/type-names.js';

/** Gives the text of the nodes that it cares about, as a plan's tree does for columns. */
export type TextOverride = (expression: Expression) => string | undefined;

type Show = (expression: Expression) => string;

const FIXED_BOUNDS = {
  unboundedPreceding: 'UNBOUNDED PRECEDING',
  currentRow: 'CURRENT ROW',
  unboundedFollowing: 'UNBOUNDED FOLLOWING',
};

let displayConf = new SqlConf();

/** Timestamps in names are written in the time zone of the session that analyzed last. */
export function displayWith(conf: SqlConf): void {
  displayConf = conf;
}

export function sortOrderText({ child, ascending, nullsFirst }: SortOrder, show: Show): string {
  return `${show(child)} ${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
}

function withinGroupText(callText: string, order: readonly SortOrder[], show: Show): string {
  const list = /^(listagg|string_agg)\(/;
  const keys = order.map((key) => {
    if (list.test(callText)) return sortOrderText(key, show);
    // Spark really does print the opposite direction for mode.
    return show(key.child) + (key.ascending === callText.startsWith('mode(') ? ' DESC' : '');
  });
  const head = callText.replace(list, 'listagg(').replace(/^mode\(.*/s, 'mode()');
  return `${head} WITHIN GROUP (ORDER BY ${keys.join(', ')})`;
}

function aggregateText(aggregate: AggregateExpression, show: Show): string {
  let text = show(aggregate.function);
  if (aggregate.ignoreNulls && text.startsWith('nth_value(')) text += ' ignore nulls';
  if (aggregate.ignoreNulls === false && text.startsWith('collect_')) text += ' RESPECT NULLS';
  if (aggregate.distinct) text = text.replace('(', '(DISTINCT ');
  if (aggregate.withinGroup) text = withinGroupText(text, aggregate.withinGroup, show);
  return aggregate.filter ? `${text} FILTER (WHERE ${show(aggregate.filter)})` : text;
}

function boundText(bound: FrameBound<Expression>, show: Show): string {
  if (!('offset' in bound)) return FIXED_BOUNDS[bound.kind];
  return `${show(bound.offset)} ${bound.kind.toUpperCase()}`;
}

function windowText(window: WindowExpression, show: Show): string {
  const { partitionBy, orderBy, frame } = window;
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map(show).join(', ')}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map((key) => sortOrderText(key, show)).join(', ')}`,
    `${frame.unit.toUpperCase()} BETWEEN ${boundText(frame.lower, show)} AND ${boundText(frame.upper, show)}`,
  ];
  return `${show(window.function)} OVER (${clauses.filter(Boolean).join(' ')})`;
}

function subqueryText({ form, values, correlated }: Subquery, show: Show): string {
  const outer = correlated.map(({ value }) => show(value)).join(', ');
  if (form === 'scalar') return `scalarsubquery(${outer})`;
  if (form === 'exists') return `exists(${outer})`;
  const fields = values.map((value) => {
    const name = value.kind === 'attribute' || value.kind === 'named' ? value.name : show(value);
    return `'${name}', ${show(value)}`;
  });
  const tested = values.length === 1 ? show(values[0]) : `named_struct(${fields.join(', ')})`;
  return `(${tested} IN (listquery(${outer})))`;
}

/** Spark writes a cast in lower case where it is the argument of a UDF. */
function userArgumentText(argument: Expression, show: Show): string {
  if (argument.kind !== 'cast' || argument.implicit) return show(argument);
  const keyword = argument.mode === 'try' ? 'try_cast' : 'cast';
  return `${keyword}(${userArgumentText(argument.child, show)} as ${simpleString(argument.type)})`;
}

/** Leaves literals, casts, calls and lambdas to the registry. */
function nodeText(node: Expression, show: Show): string | undefined {
  switch (node.kind) {
    case 'attribute':
      return node.name;
    case 'outer':
      return `outer(${[...node.attribute.qualifier, node.attribute.name].map(quoteIfNeeded).join('.')})`;
    case 'userCall':
      return `${node.function.name}(${node.args.map((argument) => userArgumentText(argument, show)).join(', ')})`;
    case 'grouping':
      return `${node.name}(${node.args.map(show).join(', ')})`;
    case 'field':
      return `${show(node.child)}.${node.name}`;
    case 'named':
      if (node.explicit) return `${show(node.child)} AS ${quoteIfNeeded(node.name)}`;
      return node.text ?? show(node.child);
    case 'aggregate':
      return aggregateText(node, show);
    case 'window':
      return windowText(node, show);
    case 'subquery':
      return subqueryText(node, show);
    default:
      return undefined;
  }
}

/** An expression as Spark writes it in a generated column name. */
export function expressionText(expression: Expression, override?: TextOverride): string {
  const ownText: TextOverride = (node) => override?.(node) ?? nodeText(node, show);
  const show: Show = (node) => displayName(node, ownText, displayConf.timeZone);
  return show(expression);
}

/** The name that the expression has of itself, if it has one. */
export function ownName(expression: Expression): string | undefined {
  if (expression.kind === 'outer') return expression.attribute.name;
  return expression.kind === 'attribute' || expression.kind === 'named'
    ? expression.name
    : undefined;
}

/** A column keeps its name when it is cast. A variable or a call does not. */
function nameThroughCast(child: Expression): string | undefined {
  const text = child.kind === 'named' ? child.text : undefined;
  return text === undefined || text.startsWith('lateralAliasReference(')
    ? ownName(child)
    : undefined;
}

/** The name of a column that has no alias. */
export function columnNameOf(expression: Expression): string {
  const castName = expression.kind === 'cast' ? nameThroughCast(expression.child) : undefined;
  return ownName(expression) ?? castName ?? expressionText(expression);
}
