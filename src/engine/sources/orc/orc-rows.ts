import { fileSystemOf } from '../../io/file-system.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { valueAdapter } from '../files/adapt-values.js';
import { reportingDamage } from '../files/damage.js';
import { indexOfField, type FileRead } from '../files/file-format.js';
import { defineFileScan } from '../files/file-rows.js';
import { StripeReader, type ColumnReader } from './orc-columns.js';
import { readOrcTail, type OrcColumn } from './orc-tail.js';

const BATCH_ROWS = 2048;

function columnReaders(root: OrcColumn, stripe: StripeReader, read: FileRead): ColumnReader[] {
  const { settings } = read;
  const stored = (root.type as StructType).fields;
  // Old Hive wrote no names.
  const isPositional = stored.every(({ name }) => /^_col\d+$/.test(name));
  return read.columns.map((column) => {
    const { name, type } = read.schema.fields[column];
    const source =
      root.children[isPositional ? column : indexOfField(stored, name, settings.caseSensitive)];
    if (!source) return () => read.defaults?.[column] ?? null;
    const adapt = valueAdapter(source.type, type, { column: name, settings, allows: () => true });
    const next = stripe.column(source);
    return () => adapt(next());
  });
}

function* batchesOf(path: string, read: FileRead): Generator<Datum[][]> {
  const file = fileSystemOf(path).open(path);
  try {
    if (file.size === 0) return;
    const tail = readOrcTail(file, path);
    for (const stripe of tail.stripes) {
      const readers = columnReaders(tail.root, new StripeReader(file, tail, stripe), read);
      for (let left = stripe.rowCount; left > 0; left -= BATCH_ROWS) {
        yield Array.from({ length: Math.min(left, BATCH_ROWS) }, () =>
          readers.map((next) => next()),
        );
      }
    }
  } finally {
    file.close();
  }
}

export const scanOrcRows = defineFileScan(
  'orc',
  (read) => (file) => reportingDamage('ORC', batchesOf(file.path, read)),
);
