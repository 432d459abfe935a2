import { AnalysisException, sparkError, sparkSubclass } from '../errors/spark-errors.js';
import { analysisError } from '../errors/spark-errors.js';
import type { NameParts } from '../sql/plan/unresolved-expression.js';
import type { SessionState } from '../sql/session/session-state.js';
import { quoteIdentifier, quoteName } from '../sql/types/type-names.js';
import { CATALOG_NAME, qualifiedName, type DatabaseRecord, type StoredName } from './records.js';
import { isStorableName, warehouseOf } from './warehouse.js';

function analysisSubclass(name: string): typeof AnalysisException {
  return sparkSubclass(`org.apache.spark.sql.catalyst.analysis.${name}`, AnalysisException);
}

const NoSuchNamespaceException = analysisSubclass('NoSuchNamespaceException');
const TableAlreadyExistsException = analysisSubclass('TableAlreadyExistsException');
export const TempTableAlreadyExistsException = analysisSubclass('TempTableAlreadyExistsException');

function withoutCatalog(parts: NameParts): string[] {
  const lower = parts.map((part) => part.toLowerCase());
  return lower.length > 1 && lower[0] === CATALOG_NAME ? lower.slice(1) : lower;
}

function tooManyParts(parts: NameParts): Error {
  const message = `${quoteName(parts)} has too many parts: ${CATALOG_NAME} has one level of databases.`;
  return analysisError('REQUIRES_SINGLE_PART_NAMESPACE', message);
}

export function storedName(session: SessionState, parts: NameParts): StoredName {
  if (parts.length === 1) {
    return { database: session.currentDatabase, name: parts[0].toLowerCase() };
  }
  const own = withoutCatalog(parts);
  if (own.length !== 2) throw tooManyParts(parts);
  return { database: own[0], name: own[1] };
}

export function databaseName(parts: NameParts): string {
  const own = withoutCatalog(parts);
  if (own.length !== 1) throw tooManyParts(parts);
  return own[0];
}

export function quoteStored(id: StoredName): string {
  return quoteName(qualifiedName(id));
}

export function requireStorableName(name: string): void {
  if (isStorableName(name)) return;
  const rule = 'A name in the warehouse has up to 128 ASCII letters, digits and underscores.';
  throw analysisError(
    'INVALID_SCHEMA_OR_RELATION_NAME',
    `${quoteIdentifier(name)} will not do. ${rule}`,
  );
}

export function requireDatabase(session: SessionState, name: string): DatabaseRecord {
  const database = warehouseOf(session).database(name);
  if (database) return database;
  const message = `There is no database ${quoteIdentifier(name)}. SHOW DATABASES lists those there are.`;
  throw sparkError(NoSuchNamespaceException, 'SCHEMA_NOT_FOUND', message);
}

export function relationNotFound(parts: NameParts): Error {
  const message = `There is no table or view ${quoteName(parts)}. SHOW TABLES lists those there are.`;
  return analysisError('TABLE_OR_VIEW_NOT_FOUND', message);
}

export function relationExists(id: StoredName): Error {
  const message = `A table or view named ${quoteStored(id)} exists already.`;
  return sparkError(TableAlreadyExistsException, 'TABLE_OR_VIEW_ALREADY_EXISTS', message);
}

/** The LIKE of SHOW: `*` is any text, `|` separates choices, and the rest is a regular expression. */
export function matchesPattern(name: string, pattern = '*'): boolean {
  const matches = (choice: string): boolean => {
    try {
      return new RegExp(`^(?:${choice.replaceAll('*', '.*')})$`, 'i').test(name);
    } catch {
      return false;
    }
  };
  return pattern.trim().split('|').some(matches);
}
