import { withOpenFile, type FileStatus } from '../../io/file-system.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { FileFormat } from '../files/file-format.js';
import { storedSchema } from '../files/merge-schemas.js';
import { scanOrcRows } from './orc-rows.js';
import { readOrcTail } from './orc-tail.js';
import { writeOrc } from './orc-writer.js';

function schemaOf({ path }: FileStatus): StructType {
  return withOpenFile(path, (file) => readOrcTail(file, path).root.type as StructType);
}

export const orcFormat: FileFormat = {
  name: 'orc',
  supports: ({ kind }) => kind !== 'null',
  inferSchema: (files, context) => storedSchema('orc', files, context, schemaOf),
  scan: scanOrcRows,
  write: writeOrc,
};
