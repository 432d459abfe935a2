import { SparkException, SparkUnsupportedOperationException } from '../../errors/spark-errors.js';
import { withOpenFile, type FileStatus } from '../../io/file-system.js';
import { toUri } from '../../io/paths.js';
import {
  BINARY,
  LONG,
  STRING,
  structField,
  structType,
  TIMESTAMP,
} from '../../sql/types/data-type.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import type { FileFormat } from '../files/file-format.js';
import { defineFileScan, requestedFields } from '../files/file-rows.js';

const LONGEST_CONTENT = 2 ** 31 - 1;

function contentOf({ path, size }: FileStatus): Buffer {
  if (size > LONGEST_CONTENT) {
    throw new SparkException('It is too large for one value, which holds 2 GiB.');
  }
  return withOpenFile(path, (file) => file.read(0, file.size));
}

const COLUMNS = new Map<string, [DataType, (file: FileStatus) => Datum]>([
  ['path', [STRING, ({ path }) => toUri(path)]],
  ['modificationTime', [TIMESTAMP, ({ modified }) => BigInt(modified) * 1000n]],
  ['length', [LONG, ({ size }) => BigInt(size)]],
  ['content', [BINARY, contentOf]],
]);

export const binaryFormat: FileFormat = {
  name: 'binaryFile',
  supports: () => true,
  inferSchema: () => structType([...COLUMNS].map(([name, [type]]) => structField(name, type))),

  checkSchema({ fields }) {
    const other = fields.find(({ name, type }) => COLUMNS.get(name)?.[0].kind !== type.kind);
    if (other) {
      throw new SparkUnsupportedOperationException(
        `binaryFile has no such column as ${other.name}.`,
      );
    }
  },

  scan: defineFileScan('binary', (read) => {
    const readers = requestedFields(read).map(({ name }) => COLUMNS.get(name)![1]);
    // As in Spark, an empty file has no split, and so no row.
    return (file) => (file.size === 0 ? [] : [[readers.map((valueOf) => valueOf(file))]]);
  }),
};
