import type { Parameters } from '../parser/parameters.js';
import type { LambdaVariableNode } from '../functions/nodes.js';
import { settingsFrom, type SqlSettings } from '../functions/settings.js';
import type { Attribute, Expression } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import type { NameParts, UnresolvedWindowSpec } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { SessionState } from '../session/session-state.js';
import type { SqlConf } from '../session/sql-conf.js';
import { displayWith } from './expression-text.js';
import { columnsOf, type ColumnSet } from './names/column-set.js';
import type { OuterScope } from './names/outer-scope.js';

export type { Parameters };

/** What surrounds a relation while it is resolved. */
export interface Context {
  readonly session: SessionState;
  readonly conf: SqlConf;
  readonly settings: SqlSettings;
  /** Set inside a view, whose table names belong to the database that it was made in. */
  readonly database?: string;
  /** Set inside a stored view, which no temporary view of the same name may change. */
  readonly isStored?: boolean;
  readonly parameters?: Parameters;
  /** By normalized name; each call gives one use of the CTE. */
  readonly commonTables?: ReadonlyMap<string, () => Plan>;
  /** The CTEs from outside the subquery expression or the CTE definition that this is in. */
  readonly enclosingTables?: Context['commonTables'];
  /** The whole of that subquery or definition. */
  readonly enclosedQuery?: UnresolvedRelation;
  /** The id of the recursion whose step this is in. */
  readonly recursion?: number;
  readonly windows?: ReadonlyMap<string, UnresolvedWindowSpec>;
  readonly outer?: OuterScope;
  /** The views and SQL functions that are being expanded, outermost first. */
  readonly expanding: readonly string[];
}

/** Somewhere that a column's name can lead. */
export interface ColumnSource {
  find(name: NameParts, context: Context): Expression | undefined;
  /** The column with this id, as it is here: an outer join may have made it nullable. */
  byId?(id: number): Attribute | undefined;
  /** Subqueries cannot see it. */
  readonly local?: boolean;
}

/** What an expression can refer to. */
export interface Scope {
  readonly context: Context;
  /** What `*` stands for, and where suggestions come from. */
  readonly input: ColumnSet;
  /** Tried in order. */
  readonly sources: readonly ColumnSource[];
  /** Tried in place of `sources` inside an aggregate function. */
  readonly aggregateSources?: readonly ColumnSource[];
  readonly lambdaVariables?: ReadonlyMap<string, LambdaVariableNode>;
  /** Names the clause, if it is one in which a function's argument cannot be a star. */
  readonly starless?: string;
}

export function settingsOf({ currentDatabase }: SessionState, conf: SqlConf): SqlSettings {
  return settingsFrom([...conf.entries(), ['spark.sql.currentDatabase', currentDatabase]]);
}

export function newContext(session: SessionState): Context {
  const { conf } = session;
  displayWith(conf);
  return { session, conf, settings: settingsOf(session, conf), expanding: [] };
}

export function scopeOver(
  plan: Plan,
  context: Context,
  ...fallbacks: readonly ColumnSource[]
): Scope {
  const input = columnsOf(plan);
  return { context, input, sources: [input, ...fallbacks] };
}
