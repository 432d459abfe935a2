import type { SetOperator } from '../../plan/plan.js';
import type { CommonTable, UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { integer } from '../expressions/numbers.js';
import { atPipe, atSetOperator, atSpelledName } from '../lookahead.js';
import { declaredName, nameList, nameReference } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { organization } from './organization.js';
import { pipeOperator } from './pipes.js';
import { inlineTable } from './relations.js';
import { fromStatement, select } from './select.js';

/** A clause that still lacks the relation that it works on. */
export type Step = (input: UnresolvedRelation) => UnresolvedRelation;

export function applySteps(
  input: UnresolvedRelation,
  steps: readonly (Step | undefined)[],
): UnresolvedRelation {
  return steps.reduce((relation, step) => (step ? step(relation) : relation), input);
}

function commonTable(p: SqlParser): CommonTable {
  const start = p.peek();
  const name = declaredName(p);
  const columns = p.optional(
    () => p.at('(') && (p.at(',', 3) || p.at(')', 3) || atSpelledName(p, 2)),
    nameList,
  );
  const maxDepth = p.after('MAX RECURSION LEVEL', integer);
  p.accept('AS');
  return { name, columns, maxDepth, query: p.parenthesized(query), position: p.since(start) };
}

export const withClause: Rule<Step> = rule('withClause', (p) => {
  const start = p.peek();
  p.expect('WITH');
  const recursive = p.optional(
    () => p.at('RECURSIVE') && !p.at('AS (', 2),
    () => p.expect('RECURSIVE'),
  );
  const tables = p.list(commonTable);
  const position = p.since(start);
  return (input) => ({ kind: 'with', input, tables, recursive: !!recursive, position });
});

const queryPrimary: Rule<UnresolvedRelation> = rule('queryPrimary', (p) => {
  const table = (): UnresolvedRelation => {
    p.expect('TABLE');
    const start = p.peek();
    return { kind: 'table', name: nameReference(p), position: p.since(start) };
  };
  return p.first([
    ['SELECT', select],
    ['FROM', fromStatement],
    ['VALUES', inlineTable],
    ['TABLE', table],
    ['(', () => p.parenthesized(query)],
    ['MAP|REDUCE', () => p.refuse('script transforms (MAP, REDUCE and TRANSFORM)')],
  ]);
});

export function setOperation(p: SqlParser, operand: Rule<UnresolvedRelation> = queryPrimary): Step {
  const start = p.peek();
  const word = p.expect('UNION|EXCEPT|MINUS|INTERSECT');
  const operator = (word === 'MINUS' ? 'except' : word.toLowerCase()) as SetOperator;
  const all = p.acceptWord('ALL|DISTINCT') === 'ALL';
  const right = operand(p);
  const position = p.since(start);
  return (left) => ({ kind: 'setOperation', operator, left, right, all, position });
}

/** INTERSECT binds more tightly than UNION and EXCEPT. */
const intersection: Rule<UnresolvedRelation> = rule('intersection', (p) => {
  const first = queryPrimary(p);
  const binds = (): boolean =>
    p.at('INTERSECT') && !p.conf.getBoolean('spark.sql.legacy.setopsPrecedence.enabled');
  return applySteps(first, p.repeat(binds, setOperation));
});

export const query: Rule<UnresolvedRelation> = rule('query', (p) =>
  p.nested(() => {
    const commonTables = p.optional(() => p.at('WITH'), withClause);
    const first = intersection(p);
    const steps = p.repeat(
      () => atSetOperator(p) || atPipe(p),
      () => p.first([[atPipe, pipeOperator]], () => setOperation(p, intersection)),
    );
    const ordering = organization(p);
    return p.action(() => applySteps(first, [...steps, ordering, commonTables]));
  }),
);
