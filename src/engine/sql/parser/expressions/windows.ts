import { findNodes } from '../../plan/find-nodes.js';
import type {
  FrameBound,
  UnresolvedCall,
  UnresolvedExpression,
  UnresolvedSortOrder,
  UnresolvedWindowSpec,
  WindowFrame,
} from '../../plan/unresolved-expression.js';
import type { WithWindows } from '../../plan/unresolved-relation.js';
import { atName } from '../lookahead.js';
import { declaredName } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { expression, expressionList } from './operators.js';

type Bound = FrameBound<UnresolvedExpression>;

function sortItem(p: SqlParser): UnresolvedSortOrder {
  const start = p.peek();
  const child = expression(p);
  const ascending = p.acceptWord('ASC|DESC') !== 'DESC';
  const nullsFirst = p.after('NULLS', () => p.expect('FIRST|LAST') === 'FIRST') ?? ascending;
  return { kind: 'sortOrder', child, ascending, nullsFirst, position: p.since(start) };
}

export const sortItems: Rule<UnresolvedSortOrder[]> = rule('sortItems', (p) => p.list(sortItem));

/** Spark takes a bound only if the parser alone can tell its value. */
function namesSomething(offset: UnresolvedExpression): boolean {
  const calls = findNodes<UnresolvedCall>(offset, 'call');
  return findNodes(offset, 'column').length > 0 || calls.some(({ builtin }) => !builtin);
}

const frameBound: Rule<Bound> = rule('frameBound', (p) =>
  p.choose<Bound>(
    {
      'UNBOUNDED PRECEDING': () => ({ kind: 'unboundedPreceding' }),
      'UNBOUNDED FOLLOWING': () => ({ kind: 'unboundedFollowing' }),
      'CURRENT ROW': () => ({ kind: 'currentRow' }),
    },
    () => {
      const start = p.peek();
      const offset = expression(p);
      if (p.action(() => namesSomething(offset)) === true) {
        const message = 'The bound of a window frame must be a constant.';
        p.reject('INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND', message, start);
      }
      const precedes = p.expect('PRECEDING|FOLLOWING') === 'PRECEDING';
      return { kind: precedes ? 'preceding' : 'following', offset };
    },
  ),
);

function frame(p: SqlParser): WindowFrame<UnresolvedExpression> {
  const unit = p.expect('ROWS|RANGE') === 'ROWS' ? 'rows' : 'range';
  const hasUpper = p.accept('BETWEEN');
  const lower = frameBound(p);
  const upper = p.optional(
    () => hasUpper,
    () => {
      p.expect('AND');
      return frameBound(p);
    },
  );
  return { unit, lower, upper: upper ?? { kind: 'currentRow' } };
}

function windowDefinition(p: SqlParser): UnresolvedWindowSpec {
  const partitionBy = p.after('PARTITION|DISTRIBUTE|CLUSTER BY', expressionList) ?? [];
  const orderBy = p.after('ORDER|SORT BY', sortItems) ?? [];
  return { partitionBy, orderBy, frame: p.optional(() => p.at('ROWS|RANGE'), frame) };
}

/** A window's definition, or the name of one. */
export const windowReference: Rule<UnresolvedWindowSpec | string> = rule('windowReference', (p) =>
  p.first<UnresolvedWindowSpec | string>(
    [
      [atName, declaredName],
      [() => atName(p, 2) && p.at(')', 3), () => p.parenthesized(declaredName)],
    ],
    () => p.parenthesized(windowDefinition),
  ),
);

/** What follows WINDOW. */
export const windowDefinitions: Rule<WithWindows['windows']> = rule('windowDefinitions', (p) => {
  const start = p.peek();
  const specs = new Map<string, UnresolvedWindowSpec | string>();
  p.list(() => {
    const name = declaredName(p);
    p.expect('AS');
    if (specs.has(name)) {
      const message = `The window ${name} is defined twice.`;
      p.reject('INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION', message, start);
    }
    specs.set(name, windowReference(p));
  });
  const follow = (name: string): UnresolvedWindowSpec => {
    const spec = specs.get(name);
    if (typeof spec === 'object') return spec;
    const subclass = spec === undefined ? 'UNRESOLVED' : 'INVALID';
    const message = `${name} does not name a window with a definition of its own.`;
    return p.reject(`INVALID_SQL_SYNTAX.${subclass}_WINDOW_REFERENCE`, message, start);
  };
  return [...specs].map(([name, spec]) => ({
    name,
    spec: typeof spec === 'string' ? follow(spec) : spec,
  }));
});
