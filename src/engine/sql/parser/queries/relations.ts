import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { possiblyNamed } from '../expressions/calls.js';
import { fieldsOf } from '../expressions/nodes.js';
import { expression, expressionList } from '../expressions/operators.js';
import { atExpressionEnd, atName, atSubquery, atTableAlias } from '../lookahead.js';
import { declaredName, identifier, nameList, nameReference, qualifiedName } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { properties } from '../statements/properties.js';
import { atJoin, join } from './joins.js';
import { jsonTable } from './json-table.js';
import { applySteps, query, type Step } from './query.js';
import { atReshaping, reshaping } from './reshaping.js';
import { atSample, sample } from './sampling.js';
import { atUnnest, unnest } from './unnest.js';

export const UNNAMED_SUBQUERY = '__auto_generated_subquery_name';

interface TableAlias {
  readonly name: string;
  readonly columns?: readonly string[];
}

const tableAlias: Rule<TableAlias | undefined> = rule('tableAlias', (p) =>
  p.optional(atTableAlias, () => {
    p.optional(
      () => p.at('AS') && atName(p, 2),
      () => p.expect('AS'),
    );
    return { name: declaredName(p), columns: p.optional(() => p.at('('), nameList) };
  }),
);

function aliased(input: UnresolvedRelation, alias: TableAlias | undefined): UnresolvedRelation {
  return alias ? { kind: 'alias', input, ...alias, position: input.position } : input;
}

function sampled(p: SqlParser, input: UnresolvedRelation): UnresolvedRelation {
  const step = p.optional(atSample, sample);
  return p.action(() => applySteps(input, [step]));
}

export const inlineTable: Rule<UnresolvedRelation> = rule('inlineTable', (p) => {
  const start = p.peek();
  p.expect('VALUES');
  const items = expressionList(p);
  const rows = p.action(() =>
    items.map((item) =>
      fieldsOf(item).map((field) => (field.kind === 'alias' ? field.child : field)),
    ),
  );
  const alias = tableAlias(p);
  const position = p.since(start);
  const table: UnresolvedRelation = { kind: 'values', rows, names: alias?.columns, position };
  return aliased(table, alias && { name: alias.name });
});

function tableArgument(p: SqlParser): UnresolvedExpression {
  const start = p.peek();
  p.expect('TABLE');
  const named = (): UnresolvedRelation => ({ kind: 'table', name: nameReference(p) });
  const inner = p.first(
    [
      [atSubquery, () => p.parenthesized(query)],
      ['(', () => p.parenthesized(named)],
    ],
    named,
  );
  return { kind: 'subquery', form: 'table', query: inner, position: p.since(start) };
}

function tableFunctionArgument(p: SqlParser): UnresolvedExpression {
  const isTable = (): boolean => p.at('TABLE') && !atExpressionEnd(p, 2);
  return possiblyNamed(p, () => p.first([[isTable, tableArgument]], expression));
}

function refuseTableFeatures(p: SqlParser): void {
  const versions = 'VERSION|TIMESTAMP|SYSTEM_VERSION|SYSTEM_TIME AS OF';
  if (p.at(versions) || p.at(`FOR ${versions}`) || p.at('@')) p.refuse('time travel');
  if (p.at('CHANGES FROM')) p.refuse('change data feeds (CHANGES)');
}

function namedRelation(p: SqlParser): UnresolvedRelation {
  const start = p.peek();
  p.action(() => {
    if (p.at('STREAM (')) p.refuse('streaming');
  });
  const name = nameReference(p);
  const call = (): UnresolvedRelation => {
    const args = p.tuple(tableFunctionArgument, { mayBeEmpty: true });
    return { kind: 'tableFunction', name, args, position: p.since(start) };
  };
  const table = (): UnresolvedRelation => {
    const position = p.since(start);
    p.action(() => refuseTableFeatures(p));
    const options = p.optional(
      () => p.at('WITH ('),
      () => p.after('WITH', properties),
    );
    return sampled(p, { kind: 'table', name, options, position });
  };
  return p.first([['(', call]], table);
}

export const relationPrimary: Rule<UnresolvedRelation> = rule('relationPrimary', (p) => {
  const subquery = (): UnresolvedRelation =>
    aliased(sampled(p, p.parenthesized(query)), tableAlias(p) ?? { name: UNNAMED_SUBQUERY });
  const grouped = (): UnresolvedRelation => {
    const inner = p.parenthesized(() => p.nested(relation));
    return aliased(sampled(p, inner), tableAlias(p));
  };
  return p.first(
    [
      [atSubquery, subquery],
      ['(', grouped],
      [() => p.at('VALUES') && !p.at('( )', 2) && !atExpressionEnd(p, 2), inlineTable],
      ['JSON_TABLE (', () => aliased(jsonTable(p), tableAlias(p))],
      [atUnnest, () => aliased(unnest(p), tableAlias(p))],
    ],
    () => aliased(namedRelation(p), tableAlias(p)),
  );
});

/** The right side of a join, which LATERAL lets read the left side's columns. */
export function joinOperand(p: SqlParser): { right: UnresolvedRelation; lateral: boolean } {
  const start = p.peek();
  const lateral = p.accept('LATERAL');
  const isQuery = atSubquery(p) || p.at('JSON_TABLE (');
  const right = relationPrimary(p);
  const inner = right.kind === 'alias' ? right.input : right;
  if (lateral && !isQuery && inner.kind !== 'tableFunction') {
    const message = 'LATERAL goes before a subquery or a table function.';
    p.reject('INVALID_SQL_SYNTAX.LATERAL_WITHOUT_SUBQUERY_OR_TABLE_VALUED_FUNC', message, start);
  }
  return { right, lateral };
}

function extended(p: SqlParser, input: UnresolvedRelation): UnresolvedRelation {
  const steps = p.repeat(
    () => atJoin(p) || atReshaping(p),
    () => p.first([[atJoin, join]], reshaping),
  );
  return p.action(() => applySteps(input, steps));
}

const relation: Rule<UnresolvedRelation> = rule('relation', (p) =>
  extended(p, joinOperand(p).right),
);

function lateralView(p: SqlParser): Step {
  const start = p.peek();
  p.expect('LATERAL VIEW');
  const outer = p.accept('OUTER');
  const callStart = p.peek();
  const callee = qualifiedName(p);
  const args = p.tuple(expression, { mayBeEmpty: true });
  const position = p.since(callStart);
  const generator: UnresolvedExpression = { kind: 'call', name: callee, args, position };
  const name = identifier(p);
  const columns = p.optional(atTableAlias, () => {
    p.accept('AS');
    return p.list(identifier);
  });
  const view = { generator, outer, name, columns: columns ?? [], position: p.since(start) };
  return (input) => ({
    kind: 'lateralView',
    input,
    ...view,
    name: name.toUpperCase() === 'AS' ? undefined : name,
  });
}

export function lateralViews(p: SqlParser): Step[] {
  return p.repeat(() => p.at('LATERAL VIEW'), lateralView);
}

/** What follows FROM. Unless a setting says otherwise, a comma joins as tightly as JOIN does. */
export const fromClause: Rule<UnresolvedRelation> = rule('fromClause', (p) => {
  const start = p.peek();
  let left = relation(p);
  p.repeat(
    () => p.at(','),
    () => {
      p.expect(',');
      const { right, lateral } = joinOperand(p);
      left =
        p.action(
          () => p.conf.ansi && p.conf.getBoolean('spark.sql.ansi.relationPrecedence') && !lateral,
        ) === true
          ? { kind: 'join', type: 'inner', left, right: extended(p, right) }
          : extended(p, { kind: 'join', type: 'inner', left, right, lateral });
    },
  );
  const views = lateralViews(p);
  p.optional(atReshaping, () => {
    const condition = `NOT_ALLOWED_IN_FROM.LATERAL_WITH_${p.peek().payload}`;
    p.reject(condition, 'LATERAL VIEW cannot share a FROM clause with PIVOT or UNPIVOT.', start);
    reshaping(p);
  });
  return p.action(() => applySteps(left, views));
});
