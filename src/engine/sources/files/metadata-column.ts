import { basename } from 'node:path';
import type { FileStatus } from '../../io/file-system.js';
import { toEncodedUri } from '../../io/paths.js';
import { sqlStruct } from '../../sql/lowering/physical-types.js';
import { sqlLiteral } from '../../sql/lowering/sql-literal.js';
import { arrayType, LONG, STRING, structField, structType } from '../../sql/types/data-type.js';
import { TIMESTAMP, type DataType, type StructField } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';

const FILE_FACTS: readonly [string, DataType, (file: FileStatus) => Datum][] = [
  ['file_path', STRING, ({ path }) => toEncodedUri(path)],
  ['file_name', STRING, ({ path }) => basename(toEncodedUri(path))],
  ['file_size', LONG, ({ size }) => BigInt(size)],
  ['file_block_start', LONG, () => 0n],
  ['file_block_length', LONG, ({ size }) => BigInt(size)],
  ['file_modification_time', TIMESTAMP, ({ modified }) => BigInt(modified) * 1000n],
];

/** SQL that picks from `values` by a zero-based index. */
export function lookUp(values: readonly Datum[], type: DataType, index: string): string {
  if (values.length === 1) return sqlLiteral(values[0], type);
  return `list_extract(${sqlLiteral(values, arrayType(type))}, CAST(${index} AS BIGINT) + 1)`;
}

export function metadataField(numbersRows = false): StructField {
  const fields = FILE_FACTS.map(([name, type]) => structField(name, type, false));
  if (numbersRows) fields.push(structField('row_index', LONG, false));
  return structField('_metadata', structType(fields), false);
}

export function metadataSql(
  files: readonly FileStatus[],
  fileIndex: string,
  rowIndex?: string,
): string {
  const facts = FILE_FACTS.map(([, type, valueOf]) => lookUp(files.map(valueOf), type, fileIndex));
  return sqlStruct(rowIndex === undefined ? facts : [...facts, rowIndex]);
}
