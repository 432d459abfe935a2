import { expressionText } from '../sql/analyzer/expression-text.js';
import { datumToText } from '../sql/functions/casts/to-text.js';
import type {
  ComputedName,
  FrameBound,
  NameParts,
  UnresolvedExpression,
  UnresolvedLiteral,
  UnresolvedWindowSpec,
} from '../sql/plan/unresolved-expression.js';
import { SqlConf } from '../sql/session/sql-conf.js';
import { quoteIfNeeded, sqlTypeName } from '../sql/types/type-names.js';

type Show = (node: UnresolvedExpression) => string;

const NUMBER_SUFFIXES: Readonly<Record<string, string>> = {
  long: 'L',
  short: 'S',
  byte: 'Y',
  float: 'F',
};

/** Built-in functions that Column's methods spell in camel case. */
const METHOD_SPELLINGS = new Map(
  ['isNull', 'isNotNull', 'isNaN', 'startsWith', 'endsWith'].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

export function nameText(name: NameParts | ComputedName): string {
  return 'identifier' in name
    ? `IDENTIFIER(${columnText(name.identifier)})`
    : name.map(quoteIfNeeded).join('.');
}

function listText(expressions: readonly UnresolvedExpression[], show: Show): string {
  return expressions.map(show).join(', ');
}

function literalText({ value, type }: UnresolvedLiteral): string {
  if (value === null) return 'NULL';
  const text = datumToText(value, type, new SqlConf().timeZone);
  return type.kind === 'string' ? `'${text}'` : text + (NUMBER_SUFFIXES[type.kind] ?? '');
}

function boundText(bound: FrameBound<UnresolvedExpression>, show: Show): string {
  if ('offset' in bound) return show(bound.offset);
  return bound.kind.replace(/[A-Z]/, ' $&').toUpperCase();
}

function windowText({ partitionBy, orderBy, frame }: UnresolvedWindowSpec, show: Show): string {
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${listText(partitionBy, show)}`,
    orderBy.length > 0 && `ORDER BY ${listText(orderBy, show)}`,
    frame &&
      `${frame.unit.toUpperCase()} BETWEEN ${boundText(frame.lower, show)} AND ${boundText(frame.upper, show)}`,
  ];
  return `(${clauses.filter(Boolean).join(' ')})`;
}

function caseText(args: readonly UnresolvedExpression[], show: Show): string {
  const parts = args.map((arg, index) => {
    const keyword = index % 2 === 1 ? 'THEN' : index === args.length - 1 ? 'ELSE' : 'WHEN';
    return `${keyword} ${show(arg)}`;
  });
  return `CASE ${parts.join(' ')} END`;
}

function nodeText(node: UnresolvedExpression, show: Show): string {
  switch (node.kind) {
    case 'literal':
      return literalText(node);
    case 'column':
      return nameText(node.name);
    case 'resolved':
      return expressionText(node.expression);
    case 'star':
      if (node.dataset) return 'resolvedstar()';
      return node.target ? `${nameText(node.target)}.*` : '*';
    case 'sqlText':
      return node.text;
    case 'regex':
      return node.pattern;
    case 'call': {
      const name = 'identifier' in node.name ? nameText(node.name) : node.name.join('.');
      if (name === 'not') return `!(${show(node.args[0])})`;
      if (name === 'when') return caseText(node.args, show);
      return `${METHOD_SPELLINGS.get(name) ?? name}(${node.distinct ? 'DISTINCT ' : ''}${listText(node.args, show)})`;
    }
    case 'userCall':
      return `${node.function.name}(${listText(node.args ?? [], show)})`;
    case 'namedArgument':
      return `${node.name} => ${show(node.value)}`;
    case 'cast':
      return `${node.isTry ? 'TRY_' : ''}CAST(${show(node.child)} AS ${sqlTypeName(node.type)})`;
    case 'alias': {
      const names = node.names.join(', ');
      return `${show(node.child)} AS ${node.names.length > 1 ? `(${names})` : names}`;
    }
    case 'extract':
      return `${show(node.child)}[${show(node.extraction)}]`;
    case 'updateField': {
      const target = `${show(node.child)}, ${nameText(node.path)}`;
      return node.value ? `update_field(${target}, ${show(node.value)})` : `drop_field(${target})`;
    }
    case 'sortOrder':
      return `${show(node.child)} ${node.ascending ? 'ASC' : 'DESC'} NULLS ${node.nullsFirst ? 'FIRST' : 'LAST'}`;
    case 'lambda':
      return `(${node.parameters.join(', ')}) -> ${show(node.body)}`;
    case 'window':
      return `${show(node.function)} OVER ${typeof node.spec === 'string' ? node.spec : windowText(node.spec, show)}`;
    case 'subquery':
      return node.values
        ? `(${listText(node.values, show)}) IN (subquery)`
        : `${node.form}-subquery`;
    case 'parameter':
      return typeof node.key === 'string' ? `:${node.key}` : '?';
    case 'groupingSets':
      return `${node.form}(${node.sets.map((set) => `(${listText(set, show)})`).join(', ')})`;
  }
}

/** The text that `expr` was given, by what it parsed to. */
export const sourceTexts = new WeakMap<UnresolvedExpression, string>();

/** Their API passes whether to ignore NULLs as an argument, after this many others. */
const ARGUMENTS_BEFORE_FLAG: Readonly<Record<string, number>> = {
  first: 1,
  last: 1,
  nth_value: 2,
  lag: 3,
  lead: 3,
};

/** A Column's `toString`, which shows no DISTINCT. */
export function printedText(expression: UnresolvedExpression): string {
  return columnText(expression, (node) => {
    if (node.kind === 'regex') return 'unresolvedregex()';
    if (node.kind !== 'call' || sourceTexts.has(node)) return sourceTexts.get(node);
    const name = 'identifier' in node.name ? '' : node.name.join('.');
    const lacksFlag = ARGUMENTS_BEFORE_FLAG[name] === node.args.length;
    if (!node.distinct && !lacksFlag) return undefined;
    const flag = lacksFlag ? `, ${node.ignoreNulls ?? false}` : '';
    return `${name}(${listText(node.args, printedText)}${flag})`;
  });
}

/** Spells operators as calls: `+(a, 1)`. */
export function columnText(
  expression: UnresolvedExpression,
  override?: (node: UnresolvedExpression) => string | undefined,
): string {
  const show: Show = (node) => override?.(node) ?? nodeText(node, show);
  return show(expression);
}
