import { analysisError } from '../../errors/spark-errors.js';
import { resolvePath } from '../../io/paths.js';
import { isEnabled, settingsFrom } from '../../sql/functions/settings.js';
import type { SessionState } from '../../sql/session/session-state.js';
import { STRING, structField, structType } from '../../sql/types/data-type.js';
import type { StructField, StructType } from '../../sql/types/data-type.js';
import { keepStorageOptions } from '../../systems/hadoop/settings.js';
import type { LoadRequest } from '../data-source.js';
import { textOption, type FormatContext, type Options } from '../options.js';
import { indexOfField, requireDistinctFields, requireSupportedTypes } from './file-format.js';
import type { FileFormat } from './file-format.js';
import { indexFiles, inReadingOrder, type FileIndex } from './file-index.js';
import { FileSource } from './file-source.js';
import { inferPartitionType, partitionValueParser } from './partition-types.js';

const INFERS_PARTITION_TYPES = 'spark.sql.sources.partitionColumnTypeInference.enabled';

export function formatContext(session: SessionState, options: Options): FormatContext {
  return { options, settings: settingsFrom(session.conf.entries()) };
}

function partitionFieldsOf(
  { partitionNames, partitions }: FileIndex,
  given: StructType | undefined,
  { settings }: FormatContext,
): StructField[] {
  return partitionNames.map((name, index) => {
    const texts = partitions.map(({ values }) => values[index]);
    const declared = given?.fields[indexOfField(given.fields, name, settings.caseSensitive)];
    if (declared) {
      texts.forEach(partitionValueParser(declared, settings));
      return declared;
    }
    const infers = isEnabled(settings, INFERS_PARTITION_TYPES, true);
    return structField(name, infers ? inferPartitionType(texts, settings) : STRING);
  });
}

/** Lists the files and settles their schema. */
export function loadFiles(format: FileFormat, request: LoadRequest): FileSource {
  const path = textOption(request.options, 'path');
  const roots = [...(request.paths ?? []), ...(path === undefined ? [] : [path])].map((text) =>
    resolvePath(text),
  );
  for (const root of roots) keepStorageOptions(root, request.options);
  const asked = formatContext(request.session, request.options);
  const index = indexFiles(roots, asked);
  const files = index.partitions.flatMap((partition) => partition.files).sort(inReadingOrder);
  const partitionFields = partitionFieldsOf(index, request.schema, asked);
  const given =
    request.schema &&
    structType(request.schema.fields.filter((field) => !partitionFields.includes(field)));
  const context = { ...asked, options: format.inspect?.(files, asked, given) ?? asked.options };
  const dataSchema = given ?? format.inferSchema(files, context);
  if (!dataSchema) {
    const place = roots.length > 0 ? `in ${roots.join(', ')}` : 'without a path';
    const message = `There is no ${format.name} data ${place} to take a schema from. Give one.`;
    throw analysisError('UNABLE_TO_INFER_SCHEMA', message);
  }
  requireDistinctFields(dataSchema, context.settings.caseSensitive);
  requireSupportedTypes(format, dataSchema);
  format.checkSchema?.(dataSchema, context);
  const list = (): FileIndex['partitions'] => indexFiles(roots, context).partitions;
  const layout = { format, context, roots, dataSchema, partitionFields, list };
  return new FileSource(layout, index.partitions);
}
