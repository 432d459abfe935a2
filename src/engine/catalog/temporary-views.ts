import { analysisError, sparkError } from '../errors/spark-errors.js';
import { uncachePlan } from '../sql/execution/cache.js';
import type { NameParts } from '../sql/plan/unresolved-expression.js';
import type { NameMap, SessionState, View } from '../sql/session/session-state.js';
import { quoteIdentifier, quoteName } from '../sql/types/type-names.js';
import { TempTableAlreadyExistsException } from './names.js';

function viewsOf(session: SessionState, isGlobal: boolean): NameMap<View> {
  return isGlobal ? session.globalViews : session.temporaryViews;
}

/** The bare name of a view, a function or a variable that lives in the session. */
export function temporaryName(parts: NameParts): string {
  const qualifier = parts.slice(0, -1).join('.');
  if (/^((system\.)?session)?$/i.test(qualifier)) return parts.at(-1)!;
  const message = `${quoteName(parts)} is temporary, so it belongs to no database.`;
  throw analysisError('INVALID_TEMP_OBJ_QUALIFIER', message);
}

/** Tells whether there was such a view. What was cached of it goes too. */
export function dropTemporaryView(session: SessionState, name: string, isGlobal = false): boolean {
  const query = viewsOf(session, isGlobal).get(name)?.query;
  if (query?.kind === 'analyzed') uncachePlan(query.plan);
  return viewsOf(session, isGlobal).delete(name);
}

export function createTemporaryView(
  session: SessionState,
  parts: NameParts,
  view: View,
  { global = false, replace = false }: { global?: boolean; replace?: boolean },
): void {
  const name = temporaryName(parts);
  if (!replace && viewsOf(session, global).has(name)) {
    const message = `The temporary view ${quoteIdentifier(name)} exists already. Drop or replace it.`;
    throw sparkError(TempTableAlreadyExistsException, 'TEMP_TABLE_OR_VIEW_ALREADY_EXISTS', message);
  }
  viewsOf(session, global).set(name, view);
}
