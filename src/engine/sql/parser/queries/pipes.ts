import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { expression } from '../expressions/operators.js';
import { namedExpression, namedExpressions } from '../expressions/primary.js';
import { atItemEnd, atSetOperator } from '../lookahead.js';
import { declaredName, multipartName } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { groupingItem } from './grouping.js';
import { atJoin, join } from './joins.js';
import { organization, windowClause } from './organization.js';
import { applySteps, setOperation, type Step } from './query.js';
import { UNNAMED_SUBQUERY } from './relations.js';
import { atReshaping, reshaping } from './reshaping.js';
import { atSample, sample } from './sampling.js';
import { condition, pipeSelect, projecting } from './select.js';

const STAR: UnresolvedExpression = { kind: 'star' };

/** Keeps an operator from reaching the columns that the one before it dropped. */
function sealed(step: Step): Step {
  return (input) => step({ kind: 'alias', input, name: UNNAMED_SUBQUERY, isBoundary: true });
}

function computedColumns(p: SqlParser): UnresolvedExpression[] {
  const start = p.peek();
  const expressions = namedExpressions(p);
  if (expressions.some(({ kind }) => kind === 'star')) {
    p.reject('INVALID_USAGE_OF_STAR_OR_REGEX', 'In a pipe, only |> SELECT takes a star.', start);
  }
  return expressions;
}

function assignment(p: SqlParser): Step {
  const start = p.peek();
  const name = declaredName(p);
  p.after('.', () => {
    const message = '|> SET takes top-level columns, without a qualifier.';
    p.reject('INVALID_SQL_SYNTAX.MULTI_PART_NAME', message, start);
  });
  p.expect('=');
  const columns = [{ name, expression: expression(p) }];
  const position = p.since(start);
  return (input) => ({ kind: 'withColumns', input, columns, mustExist: true, position });
}

function rejectGroupingSets(p: SqlParser, item: UnresolvedExpression): void {
  if (item.kind !== 'groupingSets' && !p.at('WITH ROLLUP|CUBE') && !p.at('GROUPING SETS')) return;
  const message = '|> AGGREGATE does not take GROUPING SETS, CUBE or ROLLUP.';
  p.reject('UNSUPPORTED_FEATURE.PIPE_OPERATOR_AGGREGATE_UNSUPPORTED_CASE', message, p.peek(0));
}

function aggregate(p: SqlParser): Step {
  const start = p.peek(0);
  const expressions = p.optional(() => !p.at('GROUP BY') && !atItemEnd(p), computedColumns) ?? [];
  const grouping = p.after('GROUP BY', () =>
    p.list(() => {
      const isPlain = (): boolean => p.at('WITH ROLLUP|CUBE', 2);
      const item = groupingItem(p, () => p.first([[isPlain, expression]], namedExpression));
      p.action(() => rejectGroupingSets(p, item));
      return item;
    }),
  );
  if (!grouping && expressions.length === 0) {
    const message = '|> AGGREGATE needs an aggregate or a GROUP BY.';
    p.reject('UNSUPPORTED_FEATURE.PIPE_OPERATOR_AGGREGATE_UNSUPPORTED_CASE', message, start);
  }
  const details = { grouping: grouping ?? [], expressions, position: p.since(start) };
  return (input) => ({ kind: 'aggregate', input, pipe: true, ...details });
}

function where(p: SqlParser): Step {
  const start = p.peek();
  const filter = condition(p, 'WHERE', 'filter');
  if (windowClause(p)) {
    const message = '|> WHERE cannot have a WINDOW clause.';
    p.reject('NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE.WINDOW_CLAUSE', message, start);
  }
  return sealed(filter!);
}

function resultClause(p: SqlParser): Step {
  const start = p.peek();
  const step = organization(p);
  return p.action(() => {
    const kinds: string[] = [];
    for (let node = step({ kind: 'oneRow' }); 'input' in node; node = node.input)
      kinds.push(node.kind);
    if (kinds.includes('withWindows')) {
      const message = 'In a pipe, only |> SELECT takes a WINDOW clause.';
      p.reject('UNSUPPORTED_FEATURE.CLAUSE_WITH_PIPE_OPERATORS', message, start);
    }
    const counts = kinds.filter((kind) => kind === 'limit' || kind === 'offset');
    if (counts.length > 0 && counts.length < kinds.length) {
      const message = 'In a pipe, LIMIT and OFFSET need a |> of their own after a sort.';
      p.reject('MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS', message, start);
    }
    return sealed(step);
  });
}

function oneReshaping(p: SqlParser): Step {
  const start = p.peek();
  const step = reshaping(p);
  if (atReshaping(p) && p.peek().payload !== start.payload) {
    const message = 'PIVOT and UNPIVOT each need a |> of their own.';
    p.reject('NOT_ALLOWED_IN_FROM.UNPIVOT_WITH_PIVOT', message, start);
  }
  return step;
}

const keywordOperator: Rule<Step> = rule('keywordOperator', (p) =>
  p.choose<Step>({
    EXTEND: () => {
      const added = computedColumns(p);
      return (input) => ({ kind: 'project', input, expressions: [STAR, ...added], extend: true });
    },
    SET: () => {
      const steps = p.list(assignment);
      return (input) => applySteps(input, steps);
    },
    DROP: () => projecting([{ kind: 'star', except: p.list(multipartName) }]),
    AS: () => {
      const name = declaredName(p);
      return (input) => ({ kind: 'alias', input, name });
    },
    AGGREGATE: aggregate,
  }),
);

export const pipeOperator: Rule<Step> = rule('pipeOperator', (p) => {
  p.choose({ '|>': () => null, '|': () => null });
  return p.first(
    [
      ['SELECT', pipeSelect],
      ['WHERE', where],
      ['ORDER|SORT|CLUSTER|DISTRIBUTE|LIMIT|OFFSET|WINDOW', resultClause],
      [atReshaping, oneReshaping],
      [atSample, sample],
      [atJoin, join],
      [atSetOperator, setOperation],
    ],
    keywordOperator,
  );
});
