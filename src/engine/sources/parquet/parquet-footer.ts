import { withOpenFile, type FileStatus } from '../../io/file-system.js';
import { ByteCursor } from '../files/byte-cursor.js';
import { FileMemo } from '../files/native-files.js';
import { wrongFormat } from '../files/signatures.js';
import { readThriftStruct, type ThriftStruct } from './thrift.js';

const MAGIC = 'PAR1';
const PHYSICAL_TYPES = [
  'boolean',
  'int32',
  'int64',
  'int96',
  'float',
  'double',
  'bytes',
  'fixed',
] as const;
const [SCHEMA_FIELD, PROPERTIES_FIELD] = [2, 5];
const REPEATED = 2;

/** A field of the schema. `logical` and `converted` are as parquet.thrift numbers them. */
export interface ParquetNode {
  readonly name: string;
  readonly physical?: (typeof PHYSICAL_TYPES)[number];
  readonly isRepeated: boolean;
  readonly converted?: number;
  readonly logical: ThriftStruct;
  readonly scale: number;
  readonly precision: number;
  readonly children: readonly ParquetNode[];
}

function toNode(elements: Iterator<ThriftStruct>): ParquetNode {
  const { done, value: element } = elements.next();
  if (done) throw new RangeError('The schema ends too soon.');
  return {
    name: String(element[4]),
    physical: PHYSICAL_TYPES[element[1] as number],
    isRepeated: element[3] === REPEATED,
    converted: element[6] as number | undefined,
    logical: (element[10] ?? {}) as ThriftStruct,
    scale: (element[7] ?? 0) as number,
    precision: (element[8] ?? 0) as number,
    children: Array.from({ length: (element[5] ?? 0) as number }, () => toNode(elements)),
  };
}

function readFooter<T>(path: string, lastField: number, pick: (footer: ThriftStruct) => T): T {
  return withOpenFile(path, (file) => {
    try {
      const tail = file.read(Math.max(0, file.size - 8), 8);
      const start = file.size - 8 - tail.readUInt32LE();
      if (start >= MAGIC.length && tail.toString('latin1', 4) === MAGIC) {
        return pick(
          readThriftStruct(new ByteCursor(file.read(start, file.size - start)), lastField),
        );
      }
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    }
    throw wrongFormat(path, 'Parquet', file.read(0, 16), MAGIC);
  });
}

const knownSchemas = new FileMemo<ParquetNode>();

export function parquetSchemaOf(file: FileStatus): ParquetNode {
  const pick = (footer: ThriftStruct): ParquetNode =>
    toNode((footer[SCHEMA_FIELD] as ThriftStruct[]).values());
  return (
    knownSchemas.get(file) ?? knownSchemas.set(file, readFooter(file.path, SCHEMA_FIELD, pick))
  );
}

export function parquetProperties({ path }: FileStatus): Map<string, string> {
  return readFooter(path, PROPERTIES_FIELD, (footer) => {
    const pairs = (footer[PROPERTIES_FIELD] ?? []) as ThriftStruct[];
    return new Map(pairs.map((pair) => [String(pair[1]), String(pair[2] ?? '')]));
  });
}
