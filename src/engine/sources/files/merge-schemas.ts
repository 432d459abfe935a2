import { sparkError, SparkException } from '../../errors/spark-errors.js';
import type { FileStatus } from '../../io/file-system.js';
import { isEnabled } from '../../sql/functions/settings.js';
import { structType, type DataType, type StructType } from '../../sql/types/data-type.js';
import { quotedTypeName } from '../../sql/types/type-names.js';
import { flagOption, type FormatContext } from '../options.js';
import { indexOfField } from './file-format.js';
import { acrossFiles } from './read-errors.js';

function mergeTypes(left: DataType, right: DataType, path: string): DataType {
  if (left.kind === 'struct' && right.kind === 'struct') {
    const fields = [...left.fields];
    for (const field of right.fields) {
      const index = indexOfField(fields, field.name);
      if (index < 0) fields.push(field);
      else {
        fields[index] = {
          ...fields[index],
          type: mergeTypes(fields[index].type, field.type, path),
        };
      }
    }
    return { ...left, ...structType(fields) };
  }
  if (left.kind === 'array' && right.kind === 'array') {
    return { ...left, element: mergeTypes(left.element, right.element, path) };
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const key = mergeTypes(left.key, right.key, path);
    return { ...left, key, value: mergeTypes(left.value, right.value, path) };
  }
  if (left.kind === 'decimal' && right.kind === 'decimal') {
    if (left.scale === right.scale) return left.precision >= right.precision ? left : right;
  } else if (left.kind === right.kind) {
    return left;
  }
  const [mine, theirs] = [right, left].map(quotedTypeName);
  const message = `${path} has ${mine} in a column where the files before it have ${theirs}.`;
  throw sparkError(SparkException, 'CANNOT_MERGE_SCHEMAS', message);
}

/** For formats whose files carry a schema: the first file's by name, or with mergeSchema all. */
export function storedSchema(
  formatName: string,
  files: readonly FileStatus[],
  context: FormatContext,
  schemaOf: (file: FileStatus) => StructType,
): StructType | undefined {
  const byDefault = isEnabled(context.settings, `spark.sql.${formatName}.mergeSchema`);
  const merges = flagOption(context.options, 'mergeSchema', byDefault);
  const byName = [...files].sort((left, right) => (left.path < right.path ? -1 : 1));
  const schemas = acrossFiles(byName, context, (file) => [{ file, schema: schemaOf(file) }]);
  let merged: StructType | undefined;
  for (const { file, schema } of schemas) {
    if (!merges) return schema;
    merged = merged ? (mergeTypes(merged, schema, file.path) as StructType) : schema;
  }
  return merged;
}
