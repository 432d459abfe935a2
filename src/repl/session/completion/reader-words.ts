/** The strings that readers and writers take. */

const words = (list: string): string[] => list.trim().split(/\s+/);

export const FORMATS = words('avro binaryFile csv json libsvm orc parquet text xml');

export const SAVE_MODES = words('append errorifexists ignore overwrite');

export const OPTIONS = words(`
  allowComments allowSingleQuotes allowUnquotedFieldNames attributePrefix basePath
  columnNameOfCorruptRecord comment compression dateFormat delimiter detect dropFieldIfAllNull
  emptyValue encoding enforceSchema escape header ignoreLeadingWhiteSpace ignoreNullFields
  ignoreTrailingWhiteSpace inferSchema lineSep maxRecordsPerFile mergeSchema mode modifiedAfter
  modifiedBefore multiLine nanValue nullValue partitionOverwriteMode path pathGlobFilter
  preferDate prefersDecimal primitivesAsString quote quoteAll recursiveFileLookup rootTag rowTag
  sep skipRows timeZone timestampFormat valueTag wholetext
`);
