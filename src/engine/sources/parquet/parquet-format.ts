import { analysisError } from '../../errors/spark-errors.js';
import { Throwable } from '../../errors/throwable.js';
import type { FileStatus } from '../../io/file-system.js';
import { isEnabled, type SqlSettings } from '../../sql/functions/settings.js';
import { STRING, structType, type StructType } from '../../sql/types/data-type.js';
import { typeFromJson } from '../../sql/types/type-json.js';
import { quoteIdentifier } from '../../sql/types/type-names.js';
import type { FileFormat } from '../files/file-format.js';
import { storedSchema } from '../files/merge-schemas.js';
import { parquetProperties, parquetSchemaOf } from './parquet-footer.js';
import { scanParquet } from './parquet-scan.js';
import { ParquetTypes } from './parquet-types.js';
import { SPARK_SCHEMA_KEY, writeParquet } from './parquet-writer.js';

/** Spark's own note of the schema says more than Parquet's: comments, intervals, vectors. */
function sparkSchemaOf(file: FileStatus): StructType | undefined {
  const text = parquetProperties(file).get(SPARK_SCHEMA_KEY);
  try {
    return text === undefined ? undefined : (typeFromJson(JSON.parse(text)) as StructType);
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof Throwable) return undefined;
    throw error;
  }
}

function schemaOf(file: FileStatus, settings: SqlSettings): StructType {
  const types = new ParquetTypes(settings, (name, nearest) => {
    const advice = nearest
      ? 'counts nanoseconds. Give a schema with a timestamp there to read it to the microsecond.'
      : 'has a type that Spark lacks. Give a schema without it.';
    throw analysisError(
      'PARQUET_TYPE_ILLEGAL',
      `In ${file.path}, ${quoteIdentifier(name)} ${advice}`,
    );
  });
  const schema = sparkSchemaOf(file);
  if (schema) return schema;
  const { fields } = types.structOf(parquetSchemaOf(file));
  const prefersText = isEnabled(settings, 'spark.sql.parquet.binaryAsString');
  return structType(
    fields.map((field) =>
      prefersText && field.type.kind === 'binary' ? { ...field, type: STRING } : field,
    ),
  );
}

export const parquetFormat: FileFormat = {
  name: 'parquet',
  supports: () => true,
  inferSchema: (files, context) =>
    storedSchema('parquet', files, context, (file) => schemaOf(file, context.settings)),
  scan: scanParquet,
  numbersRows: true,
  write: writeParquet,
};
