export interface ConfEntry {
  readonly default: string;
  readonly type: 'boolean' | 'int' | 'string' | readonly string[];
  /** Fixed when the process starts. */
  readonly static?: boolean;
}

function flag(value: boolean): ConfEntry {
  return { default: String(value), type: 'boolean' };
}

function count(value: number): ConfEntry {
  return { default: String(value), type: 'int' };
}

function text(value: string): ConfEntry {
  return { default: value, type: 'string' };
}

/** The first choice is the default. */
function choice(...choices: string[]): ConfEntry {
  return { default: choices[0], type: choices };
}

function fixed(value: string): ConfEntry {
  return { default: value, type: 'string', static: true };
}

/** Spark's defaults. The time zone and the warehouse folder depend on the process: see SqlConf. */
export const CONF_ENTRIES: Readonly<Record<string, ConfEntry>> = {
  'spark.sql.adaptive.enabled': flag(true),
  'spark.sql.adaptive.coalescePartitions.enabled': flag(true),
  'spark.sql.adaptive.skewJoin.enabled': flag(true),
  'spark.sql.analyzer.failAmbiguousSelfJoin': flag(true),
  'spark.sql.ansi.doubleQuotedIdentifiers': flag(false),
  'spark.sql.ansi.enabled': flag(true),
  'spark.sql.ansi.enforceReservedKeywords': flag(false),
  'spark.sql.autoBroadcastJoinThreshold': text('10485760b'),
  'spark.sql.avro.compression.codec': text('snappy'),
  'spark.sql.broadcastTimeout': text('300000ms'),
  'spark.sql.caseSensitive': flag(false),
  'spark.sql.catalogImplementation': fixed('in-memory'),
  'spark.sql.cbo.enabled': flag(false),
  'spark.sql.cli.print.header': flag(false),
  'spark.sql.columnNameOfCorruptRecord': text('_corrupt_record'),
  'spark.sql.crossJoin.enabled': flag(true),
  'spark.sql.cteRecursionLevelLimit': count(100),
  'spark.sql.cteRecursionRowLimit': count(1_000_000),
  'spark.sql.datetime.java8API.enabled': flag(false),
  'spark.sql.debug.maxToStringFields': count(25),
  'spark.sql.decimalOperations.allowPrecisionLoss': flag(true),
  'spark.sql.defaultCatalog': text('spark_catalog'),
  'spark.sql.files.ignoreCorruptFiles': flag(false),
  'spark.sql.files.ignoreMissingFiles': flag(false),
  'spark.sql.files.maxPartitionBytes': text('134217728b'),
  'spark.sql.files.maxRecordsPerFile': count(0),
  'spark.sql.function.concatBinaryAsString': flag(false),
  'spark.sql.function.eltOutputAsString': flag(false),
  'spark.sql.globalTempDatabase': fixed('global_temp'),
  'spark.sql.groupByAliases': flag(true),
  'spark.sql.groupByOrdinal': flag(true),
  'spark.sql.inMemoryColumnarStorage.batchSize': count(10_000),
  'spark.sql.inMemoryColumnarStorage.compressed': flag(true),
  'spark.sql.jsonGenerator.ignoreNullFields': flag(true),
  'spark.sql.lateralColumnAlias.enableImplicitResolution': flag(true),
  'spark.sql.legacy.ctePrecedencePolicy': choice('CORRECTED', 'LEGACY', 'EXCEPTION'),
  'spark.sql.legacy.sizeOfNull': flag(true),
  'spark.sql.legacy.timeParserPolicy': choice('CORRECTED', 'LEGACY', 'EXCEPTION'),
  'spark.sql.mapKeyDedupPolicy': choice('EXCEPTION', 'LAST_WIN'),
  'spark.sql.orc.compression.codec': text('zstd'),
  'spark.sql.orc.mergeSchema': flag(false),
  'spark.sql.optimizer.scalarSubqueryUseSingleJoin': flag(true),
  'spark.sql.orderByOrdinal': flag(true),
  'spark.sql.parquet.binaryAsString': flag(false),
  'spark.sql.parquet.compression.codec': text('snappy'),
  'spark.sql.parquet.filterPushdown': flag(true),
  'spark.sql.parquet.mergeSchema': flag(false),
  'spark.sql.parser.escapedStringLiterals': flag(false),
  'spark.sql.parser.quotedRegexColumnNames': flag(false),
  'spark.sql.pivotMaxValues': count(10_000),
  'spark.sql.prioritizeOrdinalResolutionInSort.enabled': flag(true),
  'spark.sql.repl.eagerEval.enabled': flag(false),
  'spark.sql.retainGroupColumns': flag(true),
  'spark.sql.selfJoinAutoResolveAmbiguity': flag(true),
  'spark.sql.session.timeZone': text(''),
  'spark.sql.shuffle.partitions': count(200),
  'spark.sql.sources.default': text('parquet'),
  'spark.sql.sources.partitionColumnTypeInference.enabled': flag(true),
  'spark.sql.sources.partitionOverwriteMode': choice('STATIC', 'DYNAMIC'),
  'spark.sql.storeAssignmentPolicy': choice('ANSI', 'LEGACY', 'STRICT'),
  'spark.sql.timestampType': choice('TIMESTAMP_LTZ', 'TIMESTAMP_NTZ'),
  'spark.sql.transposeMaxValues': count(500),
  'spark.sql.variable.substitute': flag(true),
  'spark.sql.warehouse.dir': fixed(''),
};
