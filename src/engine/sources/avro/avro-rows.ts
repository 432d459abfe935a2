import { IOException } from '../../errors/java-exceptions.js';
import { canUpCast } from '../../sql/functions/casts/cast-rules.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { valueAdapter } from '../files/adapt-values.js';
import { reportingDamage } from '../files/damage.js';
import { indexOfField, type FileRead } from '../files/file-format.js';
import { defineFileScan } from '../files/file-rows.js';
import { flagOption } from '../options.js';
import { AvroInput } from './avro-container.js';
import { AvroDecoders, type AvroDecoder, type AvroSchema } from './avro-decoder.js';

export function recordDecoder(schema: unknown): AvroDecoder & { readonly type: StructType } {
  const { type, read } = new AvroDecoders().of(schema as AvroSchema);
  if (type.kind !== 'struct') {
    throw new IOException('Its Avro schema is not a record, so it has no columns.');
  }
  return { type, read };
}

/** Avro stores bytes and shorts as ints. */
function allows(from: DataType, to: DataType): boolean {
  if (from.kind === 'int' && (to.kind === 'byte' || to.kind === 'short')) return true;
  return (
    (isNumeric(from) && isNumeric(to) && canUpCast(from, to)) ||
    (from.kind === 'date' && to.kind === 'timestampNtz')
  );
}

function* batchesOf(path: string, read: FileRead): Generator<Datum[][]> {
  const { settings } = read;
  const input = new AvroInput(path);
  try {
    const decoder = recordDecoder(input.schema);
    const stored = decoder.type.fields;
    const isPositional = flagOption(read.options, 'positionalFieldMatching');
    const pickers = read.columns.map((column): ((record: Datum[]) => Datum) => {
      const { name, type } = read.schema.fields[column];
      const index = isPositional ? column : indexOfField(stored, name, settings.caseSensitive);
      if (!stored[index]) return () => read.defaults?.[column] ?? null;
      const adapt = valueAdapter(stored[index].type, type, { column: name, settings, allows });
      return (record) => adapt(record[index]);
    });
    for (const { count, records } of input.blocks()) {
      yield Array.from({ length: count }, () => {
        const record = decoder.read(records) as Datum[];
        return pickers.map((pick) => pick(record));
      });
    }
  } finally {
    input.close();
  }
}

export const scanAvroRows = defineFileScan(
  'avro',
  (read) => (file) => (file.size === 0 ? [] : reportingDamage('Avro', batchesOf(file.path, read))),
);
