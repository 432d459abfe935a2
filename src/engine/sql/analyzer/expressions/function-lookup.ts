import { findStoredFunction } from '../../../catalog/stored-functions.js';
import { analysisError, unsupported } from '../../../errors/spark-errors.js';
import { refuseMissingFunction } from '../../functions/refused-functions.js';
import { definitionsOf, functionNames } from '../../functions/registry.js';
import type { NameParts } from '../../plan/unresolved-expression.js';
import type { UserFunction } from '../../plan/user-code.js';
import type { SqlFunction } from '../../session/session-state.js';
import { quoteIdentifier, quoteName } from '../../types/type-names.js';
import type { Context } from '../context.js';
import { nearestNames } from '../errors.js';

/** Functions that the analyzer expands itself, and that the registry so does not hold. */
export const ANALYZER_FUNCTIONS = new Set([
  'grouping',
  'grouping_id',
  'range',
  'window',
  'session_window',
  'window_time',
]);

const MISSING_TABLE_FUNCTIONS = new Set(['sql_keywords', 'python_worker_logs']);

function withoutQualifier(name: NameParts, namespace: string): string | undefined {
  const qualifier = name.slice(0, -1).join('.').toLowerCase();
  return ['', namespace, `system.${namespace}`].includes(qualifier)
    ? name.at(-1)!.toLowerCase()
    : undefined;
}

/** The registry name that a function name may mean. */
export function builtinName(name: NameParts): string | undefined {
  return withoutQualifier(name, 'builtin');
}

export function isBuiltin(name: string | undefined): name is string {
  return name !== undefined && (ANALYZER_FUNCTIONS.has(name) || definitionsOf(name).length > 0);
}

/** A built-in function hides the session's, unless a setting says otherwise; both hide a stored one. */
export function findUserFunction(
  name: NameParts,
  { session, database }: Context,
): UserFunction | SqlFunction | undefined {
  const isSessionFirst =
    session.conf.getChoice('spark.sql.functionResolution.sessionOrder') === 'FIRST';
  if (!isSessionFirst && isBuiltin(builtinName(name))) return undefined;
  const temporaryName = withoutQualifier(name, 'session');
  const temporary = temporaryName === undefined ? undefined : session.functions.get(temporaryName);
  if (temporary || isBuiltin(builtinName(name))) return temporary;
  return findStoredFunction(session, database && name.length === 1 ? [database, ...name] : name);
}

export function unresolvedFunction(name: NameParts, { session }: Context): Error {
  if (name.length === 1) refuseMissingFunction(name[0]);
  if (name.length > 3) {
    return analysisError(
      'REQUIRES_SINGLE_PART_NAMESPACE',
      `${quoteName(name)} has more parts than catalog, database and function.`,
    );
  }
  const nearest = nearestNames(name.at(-1)!, [...functionNames(), ...session.functions.keys()]);
  const advice = `The nearest names: ${nearest.slice(0, 3).map(quoteIdentifier).join(', ')}.`;
  return analysisError('UNRESOLVED_ROUTINE', `There is no function ${quoteName(name)}. ${advice}`);
}

export function refuseMissingTableFunction(name: string): void {
  refuseMissingFunction(name);
  if (MISSING_TABLE_FUNCTIONS.has(name)) throw unsupported(`the table function \`${name}\``);
}
