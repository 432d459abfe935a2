import { databaseName, requireDatabase, requireStorableName } from '../../catalog/names.js';
import { CATALOG_NAME, currentUser, DEFAULT_DATABASE } from '../../catalog/records.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import { createFolder, removeEmptyFolder } from '../../io/folders.js';
import { resolvePath, toUri } from '../../io/paths.js';
import { quoteIdentifier, quoteName } from '../types/type-names.js';
import { partsOf, type CommandContext } from './command-context.js';
import type { AlterDatabase, CreateDatabase, DropDatabase, Properties, Use } from './command.js';
import { dropStored } from './drop-relation.js';

export function withoutKeys(properties: Properties, keys: readonly string[] = []): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([key]) => !keys.includes(key)));
}

export function createDatabase(command: CreateDatabase, context: CommandContext): void {
  const name = databaseName(partsOf(command.name, context));
  if (name === context.session.globalDatabase) {
    throw analysisError('RESERVED_DATABASE_NAME', `${name} is where global temporary views live.`);
  }
  requireStorableName(name);
  const warehouse = warehouseOf(context.session);
  const location = resolvePath(command.location ?? `./${name}.db`, warehouse.root);
  warehouse.update(() => {
    if (warehouse.database(name)) {
      if (command.ifNotExists) return;
      throw analysisError(
        'SCHEMA_ALREADY_EXISTS',
        `The database ${quoteIdentifier(name)} exists already.`,
      );
    }
    createFolder(location);
    const { comment, properties = {} } = command;
    warehouse.putDatabase({ name, location, owner: currentUser(), comment, properties });
  });
}

export function alterDatabase(command: AlterDatabase, context: CommandContext): void {
  const name = databaseName(partsOf(command.name, context));
  const warehouse = warehouseOf(context.session);
  warehouse.update(() => {
    const database = requireDatabase(context.session, name);
    warehouse.putDatabase({
      ...database,
      comment: command.comment ?? database.comment,
      location: resolvePath(command.location ?? toUri(database.location), warehouse.root),
      properties: withoutKeys({ ...database.properties, ...command.set }, command.unset),
    });
  });
}

/** Of the database's folder it removes only what its managed tables hold. */
export function dropDatabase(command: DropDatabase, context: CommandContext): void {
  const { session } = context;
  const name = databaseName(partsOf(command.name, context));
  if (name === DEFAULT_DATABASE) {
    throw analysisError(
      'UNSUPPORTED_FEATURE.DROP_DATABASE',
      'The default database cannot be dropped.',
    );
  }
  const warehouse = warehouseOf(session);
  if (command.ifExists && !warehouse.database(name)) return;
  warehouse.update(() => {
    const { location } = requireDatabase(session, name);
    const relations = warehouse.relations(name);
    if (!command.cascade && relations.length + warehouse.names(name, 'functions').length > 0) {
      const message = `The database ${quoteIdentifier(name)} is not empty. CASCADE drops its contents.`;
      throw analysisError('SCHEMA_NOT_EMPTY', message);
    }
    for (const relation of relations) dropStored(session, relation);
    warehouse.removeDatabase(name);
    removeEmptyFolder(location);
  });
}

export function use(command: Use, context: CommandContext): void {
  const { session } = context;
  const parts = partsOf(command.name, context);
  if (parts.join('.').toLowerCase() === CATALOG_NAME) return;
  if (command.kind === 'setCatalog') {
    const message = `There is no catalog ${quoteName(parts)}, only ${CATALOG_NAME}.`;
    throw analysisError('CATALOG_NOT_FOUND', message);
  }
  const name = databaseName(parts);
  if (name === session.globalDatabase) {
    throw new AnalysisException(
      `${name} cannot be the current database. Write ${name}.view instead.`,
    );
  }
  session.currentDatabase = requireDatabase(session, name).name;
}
