import { parseError } from '../../../errors/spark-errors.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { isDistinct } from '../expressions/calls.js';
import { expression } from '../expressions/operators.js';
import { namedExpressions, primaryExpression } from '../expressions/primary.js';
import { atClause, atItemEnd } from '../lookahead.js';
import { identifier } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { groupingItems } from './grouping.js';
import { organization, windowClause } from './organization.js';
import { applySteps, type Step } from './query.js';
import { fromClause, lateralViews } from './relations.js';

export interface SelectList {
  readonly hints: readonly Step[];
  readonly distinct: boolean;
  readonly expressions: readonly UnresolvedExpression[];
}

function hint(p: SqlParser): Step {
  const start = p.peek();
  const name = identifier(p);
  const parameters = p.optional(
    () => p.at('('),
    () => p.tuple(primaryExpression),
  );
  const position = p.since(start);
  p.accept(',');
  return (input) => ({ kind: 'hint', input, name, parameters: parameters ?? [], position });
}

function hintComment(p: SqlParser): Step[] {
  p.expect('/*+');
  const hints = [hint(p), ...p.repeat(() => !p.at('*/'), hint)];
  p.expect('*/');
  return hints;
}

function atScriptTransform(p: SqlParser): boolean {
  return p.at('TRANSFORM (') && p.at('USING|ROW|RECORDWRITER', p.pastParentheses(2));
}

export const selectList: Rule<SelectList> = rule('selectList', (p) => {
  p.expect('SELECT');
  p.action(() => atScriptTransform(p) && p.refuse('script transforms (SELECT TRANSFORM)'));
  const hints = p.repeat(() => p.at('/*+'), hintComment).flat();
  const distinct = isDistinct(p);
  return { hints: hints.reverse(), distinct, expressions: namedExpressions(p) };
});

export function condition(
  p: SqlParser,
  keyword: string,
  kind: 'filter' | 'having' | 'qualify',
): Step | undefined {
  const start = p.peek();
  const test = p.after(keyword, expression);
  const position = p.since(start);
  return test && ((input) => ({ kind, input, condition: test, position }));
}

const distinctRows: Step = (input) => ({ kind: 'distinct', input });

export function projecting(expressions: readonly UnresolvedExpression[]): Step {
  return (input) => ({ kind: 'project', input, expressions });
}

function selecting({ expressions }: SelectList, grouping?: readonly UnresolvedExpression[]): Step {
  if (!grouping) return projecting(expressions);
  return (input) => ({ kind: 'aggregate', input, grouping, expressions });
}

/** `|> SELECT` takes only GROUP BY and WINDOW after its list. */
export function pipeSelect(p: SqlParser): Step {
  const list = selectList(p);
  const grouping = p.after('GROUP BY', groupingItems);
  const steps = [
    selecting(list, grouping),
    list.distinct ? distinctRows : undefined,
    windowClause(p),
  ];
  return (input) => applySteps(input, [...steps, ...list.hints]);
}

/** Reads the clauses that follow FROM, and joins them with the SELECT list. */
export function selectClauses(p: SqlParser, list: SelectList): Step {
  const views = lateralViews(p);
  const where = condition(p, 'WHERE', 'filter');
  const grouping = p.after('GROUP BY', groupingItems);
  const having = condition(p, 'HAVING', 'having');
  const windows = windowClause(p);
  const qualify = condition(p, 'QUALIFY', 'qualify');
  const output = selecting(list, grouping ?? (having && []));
  const distinct = list.distinct ? distinctRows : undefined;
  return (input) =>
    applySteps(input, [...views, where, output, having, qualify, distinct, windows, ...list.hints]);
}

/** `SELECT a, FROM t` parses, with `t` as the alias of a column named `from`. */
function rejectTrailingComma({ expressions }: SelectList): void {
  const last = expressions.at(-1)!;
  if (expressions.length === 1 || last.kind !== 'alias' || last.child.kind !== 'column') return;
  const { position } = last.child;
  if (position?.text.slice(position.start, position.end).toUpperCase() !== 'FROM') return;
  throw parseError('TRAILING_COMMA_IN_SELECT', 'Remove the comma before FROM.', position);
}

export const select: Rule<UnresolvedRelation> = rule('select', (p) => {
  const list = selectList(p);
  const input = p.after('FROM', fromClause);
  p.action(() => !input && (atItemEnd(p) || atClause(p)) && rejectTrailingComma(list));
  const clauses = selectClauses(p, list);
  return p.action(() => clauses(input ?? { kind: 'oneRow' }));
});

/** What follows the relation in Hive's `FROM t SELECT …`. */
export const fromStatementBody: Rule<Step> = rule('fromStatementBody', (p) => {
  const steps = [selectClauses(p, selectList(p)), organization(p)];
  return (input) => applySteps(input, steps);
});

export const fromStatement: Rule<UnresolvedRelation> = rule('fromStatement', (p) => {
  p.expect('FROM');
  const input = fromClause(p);
  const bodies = p.repeat(() => p.at('SELECT'), fromStatementBody);
  return p.action(() => {
    if (bodies.length === 0) return input;
    return bodies
      .map((body) => body(input))
      .reduce((left, right) => ({
        kind: 'setOperation',
        operator: 'union',
        left,
        right,
        all: true,
      }));
  });
});
