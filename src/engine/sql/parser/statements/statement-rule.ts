import { expression } from '../expressions/operators.js';
import { namedExpressions } from '../expressions/primary.js';
import { atQuery, atSubquery } from '../lookahead.js';
import { nameReference } from '../names.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import type { ExplainMode, Statement } from '../statement.js';
import { commandChoices, HIVE_STATEMENTS } from './commands.js';
import { atInsert, insert } from './insert.js';
import { describe } from './listings.js';
import { script } from './scripts.js';

function explain(p: SqlParser): Statement {
  const start = p.peek();
  p.after('LOGICAL', () =>
    p.reject('INVALID_STATEMENT_OR_CLAUSE', 'Spark has no EXPLAIN LOGICAL.', start),
  );
  const word = p.acceptWord('EXTENDED|CODEGEN|COST|FORMATTED');
  const mode = p.action(() => (word?.toLowerCase() ?? 'simple') as ExplainMode);
  return { kind: 'explain', mode, statement: p.nested(statement) };
}

function describeAnything(p: SqlParser): Statement {
  const isQuery = (): boolean =>
    (p.at('QUERY') && !p.atEnd(2)) || (!p.at('TABLE') && atQuery(p)) || atSubquery(p);
  const describeQuery = (): Statement => {
    p.accept('QUERY');
    return { kind: 'describeQuery', query: query(p) };
  };
  return p.first([[isQuery, describeQuery]], () => ({ kind: 'command', command: describe(p) }));
}

function executeImmediate(p: SqlParser): Statement {
  const text = expression(p);
  const into = p.after('INTO', () => p.list(nameReference));
  const inParentheses = (): boolean => p.at('(') && p.atEnd(p.pastParentheses()) && !atSubquery(p);
  const using = p.after('USING', () =>
    p.first([[inParentheses, () => p.parenthesized(namedExpressions)]], namedExpressions),
  );
  return { kind: 'executeImmediate', text, into, using: using ?? [] };
}

const command: Rule<Statement> = rule('command', (p) => {
  if (HIVE_STATEMENTS.some((phrase) => p.at(phrase))) {
    p.reject(
      'INVALID_STATEMENT_OR_CLAUSE',
      "Spark does not have this statement of Hive's.",
      p.peek(),
    );
  }
  return { kind: 'command', command: p.choose(commandChoices(p)) };
});

export const statement: Rule<Statement> = rule('statement', (p) =>
  p.first<Statement>(
    [
      [atInsert, () => ({ kind: 'command', command: insert(p) })],
      ['SELECT|FROM|WITH|TABLE|VALUES', () => ({ kind: 'query', query: query(p) })],
      ['(', () => ({ kind: 'query', query: query(p) })],
    ],
    () =>
      p.choose(
        {
          EXPLAIN: explain,
          BEGIN: () => ({ kind: 'script', script: script(p) }),
          'DESC|DESCRIBE': describeAnything,
          'EXECUTE IMMEDIATE': executeImmediate,
        },
        command,
      ),
  ),
);
