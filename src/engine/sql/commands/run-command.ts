import { CATALOG_NAME } from '../../catalog/records.js';
import { resolvePath } from '../../io/paths.js';
import { refreshPath } from '../../sources/writing/stale-reads.js';
import type { Parameters } from '../analyzer/analyze.js';
import { clearCache } from '../execution/cache.js';
import type { SessionState } from '../session/session-state.js';
import { repairTable } from './alter-partitions.js';
import { alterRelation, refuseTableOperation } from './alter-relation.js';
import { analyzeTable } from './analyze-table.js';
import { cacheTable, refreshTable, uncacheTable } from './caching.js';
import type { CommandContext } from './command-context.js';
import { textResult, type Command, type CommandResult } from './command.js';
import { createTable } from './create-table.js';
import { alterDatabase, createDatabase, dropDatabase, use } from './databases.js';
import { describeDatabase, describeTable } from './describe.js';
import { dropRelation } from './drop-relation.js';
import { describeFunction, refreshFunction, showFunctions } from './function-listing.js';
import { insert, insertDirectory } from './insert.js';
import { loadData, truncateTable } from './load-data.js';
import { setConf } from './settings.js';
import { showCreateTable } from './show-create.js';
import * as show from './show.js';
import { createFunction, dropFunction } from './sql-functions.js';
import { declareVariable, dropVariable, setVariables } from './variables.js';
import { createSourceView, createView } from './views.js';

type Handler<C> = (command: C, context: CommandContext) => CommandResult | void;
type Handlers = { readonly [C in Command as C['kind']]: Handler<C> };

/** A function, so that no import cycle can find a handler undefined. */
function handlers(): Handlers {
  return {
    set: setConf,
    reset: ({ key }, { session }) => session.conf.reset(key),
    use,
    setCatalog: use,
    declareVariable,
    setVariables,
    dropVariable,
    createFunction,
    dropFunction,
    describeFunction,
    showFunctions,
    refreshFunction,
    cacheTable,
    uncacheTable,
    refreshTable,
    refreshPath: ({ path }) => refreshPath(resolvePath(path)),
    clearCache,
    createDatabase,
    alterDatabase,
    dropDatabase,
    createTable,
    createView,
    createSourceView,
    dropTable: dropRelation,
    dropView: dropRelation,
    alterTable: alterRelation,
    alterView: alterRelation,
    repairTable,
    analyzeTable,
    otherTableOperation: refuseTableOperation,
    insert,
    insertDirectory,
    multiInsert: ({ inserts }, { session, parameters }) => {
      for (const part of inserts) runCommand(part, session, parameters);
    },
    loadData,
    truncateTable,
    showCatalogs: show.showInDatabase,
    showDatabases: show.showInDatabase,
    showTables: show.showInDatabase,
    showViews: show.showInDatabase,
    showTableExtended: show.showTableExtended,
    showCurrentDatabase: (_, { session }) =>
      textResult(['catalog', 'namespace'], [[CATALOG_NAME, session.currentDatabase]]),
    showColumns: show.showColumns,
    showPartitions: show.showPartitions,
    showProperties: show.showProperties,
    showCreateTable,
    describeDatabase,
    describeTable,
  };
}

export function runCommand(
  command: Command,
  session: SessionState,
  parameters?: Parameters,
): CommandResult {
  const handler = handlers()[command.kind] as Handler<Command>;
  return handler(command, { session, parameters }) ?? textResult([], []);
}
