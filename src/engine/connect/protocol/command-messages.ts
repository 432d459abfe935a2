import { choice } from './fields.js';
import { RELATION_MESSAGES } from './relation-messages.js';

const DATABASE = { dbName: [1, 'string'] } as const;
const TABLE = { tableName: [1, 'string'] } as const;
const VIEW = { viewName: [1, 'string'] } as const;
const PATTERN = { pattern: [1, 'string'] } as const;
const LISTING = { ...DATABASE, pattern: [2, 'string'] } as const;
const TABLE_IN = { ...TABLE, dbName: [2, 'string'] } as const;
const FUNCTION_IN = { functionName: [1, 'string'], dbName: [2, 'string'] } as const;
const NEW_TABLE = { ...TABLE, path: [2, 'string'], source: [3, 'string'] } as const;

export const COMMAND_MESSAGES = {
  Command: {
    registerFunction: [1, 'UserFunction'],
    writeOperation: [2, 'Write'],
    createDataframeView: [
      3,
      { input: [1, 'Relation'], name: [2, 'string'], isGlobal: [3, 'bool'], replace: [4, 'bool'] },
    ],
    writeOperationV2: [4, 'WriteTo'],
    sqlCommand: [5, 'SqlCommand'],
    writeStreamOperationStart: [6, {}],
    streamingQueryCommand: [7, {}],
    getResourcesCommand: [8, {}],
    streamingQueryManagerCommand: [9, {}],
    registerTableFunction: [10, {}],
    streamingQueryListenerBusCommand: [11, {}],
    registerDataSource: [12, {}],
    createResourceProfileCommand: [13, {}],
    checkpointCommand: [14, { relation: [1, 'Relation'], local: [2, 'bool'], eager: [3, 'bool'] }],
    removeCachedRemoteRelationCommand: [15, { relation: [1, 'StoredRelation'] }],
    mergeIntoTableCommand: [16, {}],
    mlCommand: [17, {}],
    executeExternalCommand: [18, {}],
    pipelineCommand: [19, {}],
  },

  /** Clients before Spark 4 fill the first five fields in place of the input. */
  SqlCommand: {
    sql: [1, 'string'],
    args: RELATION_MESSAGES.Sql.args,
    posArgs: RELATION_MESSAGES.Sql.posArgs,
    namedArguments: RELATION_MESSAGES.Sql.namedArguments,
    posArguments: RELATION_MESSAGES.Sql.posArguments,
    input: [6, 'Relation'],
  },

  Write: {
    input: [1, 'Relation'],
    source: [2, 'string'],
    path: [3, 'string'],
    table: [4, { ...TABLE, saveMethod: [2, choice('unspecified', 'saveAsTable', 'insertInto')] }],
    mode: [5, choice('unspecified', 'append', 'overwrite', 'errorIfExists', 'ignore')],
    sortColumnNames: [6, 'string[]'],
    partitioningColumns: [7, 'string[]'],
    bucketBy: [8, { bucketColumnNames: [1, 'string[]'], numBuckets: [2, 'int32'] }],
    options: [9, 'Pair[]'],
    clusteringColumns: [10, 'string[]'],
    withSchemaEvolution: [11, 'bool'],
  },

  WriteTo: {
    input: [1, 'Relation'],
    tableName: [2, 'string'],
    provider: [3, 'string'],
    partitioningColumns: [4, 'Expression[]'],
    options: [5, 'Pair[]'],
    tableProperties: [6, 'Pair[]'],
    mode: [
      7,
      choice(
        'unspecified',
        'create',
        'overwrite',
        'overwritePartitions',
        'append',
        'replace',
        'createOrReplace',
      ),
    ],
    overwriteCondition: [8, 'Expression'],
    clusteringColumns: [9, 'string[]'],
    withSchemaEvolution: [10, 'bool'],
  },

  Catalog: {
    currentDatabase: [1, {}],
    setCurrentDatabase: [2, DATABASE],
    listDatabases: [3, PATTERN],
    listTables: [4, LISTING],
    listFunctions: [5, LISTING],
    listColumns: [6, TABLE_IN],
    getDatabase: [7, DATABASE],
    getTable: [8, TABLE_IN],
    getFunction: [9, FUNCTION_IN],
    databaseExists: [10, DATABASE],
    tableExists: [11, TABLE_IN],
    functionExists: [12, FUNCTION_IN],
    createExternalTable: [13, { ...NEW_TABLE, schema: [4, 'DataType'], options: [5, 'Pair[]'] }],
    createTable: [
      14,
      { ...NEW_TABLE, description: [4, 'string'], schema: [5, 'DataType'], options: [6, 'Pair[]'] },
    ],
    dropTempView: [15, VIEW],
    dropGlobalTempView: [16, VIEW],
    recoverPartitions: [17, TABLE],
    isCached: [18, TABLE],
    cacheTable: [19, TABLE],
    uncacheTable: [20, TABLE],
    clearCache: [21, {}],
    refreshTable: [22, TABLE],
    refreshByPath: [23, { path: [1, 'string'] }],
    currentCatalog: [24, {}],
    setCurrentCatalog: [25, { catalogName: [1, 'string'] }],
    listCatalogs: [26, PATTERN],
    dropTable: [27, { ...TABLE, ifExists: [2, 'bool'], purge: [3, 'bool'] }],
    dropView: [28, { ...VIEW, ifExists: [2, 'bool'] }],
    createDatabase: [29, { ...DATABASE, ifNotExists: [2, 'bool'], properties: [3, 'Pair[]'] }],
    dropDatabase: [30, { ...DATABASE, ifExists: [2, 'bool'], cascade: [3, 'bool'] }],
    listPartitions: [31, TABLE],
    listViews: [32, LISTING],
    getTableProperties: [33, TABLE],
    getCreateTableString: [34, { ...TABLE, asSerde: [2, 'bool'] }],
    truncateTable: [35, TABLE],
    analyzeTable: [36, { ...TABLE, noScan: [2, 'bool'] }],
  },
} as const;
