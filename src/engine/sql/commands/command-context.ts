import { databaseName, requireDatabase } from '../../catalog/names.js';
import { analyze, type Parameters } from '../analyzer/analyze.js';
import { newContext } from '../analyzer/context.js';
import { resolveName } from '../analyzer/expressions/constants.js';
import type { Plan } from '../plan/plan.js';
import type { NameParts } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { SessionState } from '../session/session-state.js';
import type { Name } from './command.js';

export interface CommandContext {
  readonly session: SessionState;
  readonly parameters?: Parameters;
}

export function partsOf(name: Name, { session, parameters }: CommandContext): NameParts {
  return resolveName(name, { ...newContext(session), parameters });
}

export function planOf(query: UnresolvedRelation, { session, parameters }: CommandContext): Plan {
  return analyze(query, session, parameters);
}

/** The database of `IN name`, which must exist, or else the current one. */
export function listedDatabase(name: Name | undefined, context: CommandContext): string {
  const { session } = context;
  const database = name ? databaseName(partsOf(name, context)) : session.currentDatabase;
  return database === session.globalDatabase ? database : requireDatabase(session, database).name;
}
