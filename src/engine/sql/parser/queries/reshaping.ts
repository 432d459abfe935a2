import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { builtinCall } from '../expressions/nodes.js';
import { expression } from '../expressions/operators.js';
import { namedExpressions } from '../expressions/primary.js';
import { atName, atTableAlias } from '../lookahead.js';
import { declaredName, identifier, multipartName } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import type { Step } from './query.js';

function column(p: SqlParser): UnresolvedExpression {
  const start = p.peek();
  return { kind: 'column', name: multipartName(p), position: p.since(start) };
}

function oneOrMany<T>(p: SqlParser, item: Rule<T>): T[] {
  return p.first([['(', () => p.tuple(item)]], () => [item(p)]);
}

function alias(p: SqlParser): string {
  p.accept('AS');
  return declaredName(p);
}

/** Stops an aggregate's alias from swallowing the FOR that follows the list. */
function pivotAggregate(p: SqlParser): UnresolvedExpression {
  const child = expression(p);
  const name = p.optional(() => atName(p) && !p.at('FOR'), alias);
  return name === undefined ? child : { kind: 'alias', child, names: [name] };
}

function pivot(p: SqlParser): Step {
  const start = p.peek();
  p.expect('PIVOT (');
  const aggregates = p.list(pivotAggregate);
  p.expect('FOR');
  const columns = oneOrMany(p, column);
  p.expect('IN');
  const values = p.parenthesized(namedExpressions);
  p.expect(')');
  const key = columns.length === 1 ? columns[0] : builtinCall('struct', columns);
  const position = p.since(start);
  return (input) => ({ kind: 'pivot', input, column: key, values, aggregates, position });
}

function unpivot(p: SqlParser): Step {
  const start = p.peek();
  p.expect('UNPIVOT');
  const includeNulls = p.accept('INCLUDE NULLS');
  p.accept('EXCLUDE NULLS');
  p.expect('(');
  const isMultiple = p.at('(');
  const valueColumns = oneOrMany(p, identifier);
  p.expect('FOR');
  const variableColumn = identifier(p);
  p.expect('IN');
  const values = p.tuple(() => ({
    columns: p.first([[() => isMultiple, () => p.tuple(column)]], () => [column(p)]),
    alias: p.optional(atName, alias),
  }));
  p.expect(')');
  const details = { values, variableColumn, valueColumns, includeNulls, position: p.since(start) };
  return (input) => ({ kind: 'unpivot', input, ...details });
}

export function atReshaping(p: SqlParser): boolean {
  return p.at('PIVOT|UNPIVOT (') || p.at('UNPIVOT INCLUDE|EXCLUDE') || p.at('BIN BY');
}

/** PIVOT or UNPIVOT. */
export const reshaping: Rule<Step> = rule('reshaping', (p) => {
  const step = p.first([
    ['PIVOT', pivot],
    ['UNPIVOT', unpivot],
    ['BIN', () => p.reject('UNSUPPORTED_FEATURE.BIN_BY', 'BIN BY is not supported.', p.peek())],
  ]);
  const name = p.optional(atTableAlias, alias);
  return name === undefined ? step : (input) => ({ kind: 'alias', input: step(input), name });
});
