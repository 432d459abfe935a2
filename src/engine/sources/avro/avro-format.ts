import { unsupported } from '../../errors/spark-errors.js';
import { unknownCodec } from '../../io/codecs/codecs.js';
import type { FileStatus } from '../../io/file-system.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { FileFormat } from '../files/file-format.js';
import { storedSchema } from '../files/merge-schemas.js';
import { property, textOption, type Options } from '../options.js';
import { writeRowFiles } from '../writing/row-files.js';
import { AVRO_CODECS, avroCodec, AvroInput, AvroOutput } from './avro-container.js';
import { avroEncoder } from './avro-encoder.js';
import { recordDecoder, scanAvroRows } from './avro-rows.js';

const REFUSED_OPTIONS = [
  'avroSchema',
  'avroSchemaUrl',
  'enableStableIdentifiersForUnionType',
  'recursiveFieldMaxDepth',
];

function checked(options: Options): Options {
  const refused = REFUSED_OPTIONS.find((name) => textOption(options, name) !== undefined);
  if (refused) {
    throw unsupported(
      `the Avro option ${refused}`,
      'The files carry their schema, and .schema(…) narrows it.',
    );
  }
  return options;
}

function schemaOf({ path }: FileStatus): StructType {
  const input = new AvroInput(path);
  input.close();
  return recordDecoder(input.schema).type;
}

export const avroFormat: FileFormat = {
  name: 'avro',
  supports: (type) => type.kind !== 'map' || type.key.kind === 'string',
  inspect: (_, { options }) => checked(options),
  inferSchema: (files, context) => storedSchema('avro', files, context, schemaOf),
  scan: scanAvroRows,

  write(write) {
    const options = checked(write.options);
    const given =
      textOption(options, 'compression') ??
      property(write.settings, 'spark.sql.avro.compression.codec', 'snappy');
    const codec = given.toLowerCase().replace(/^(uncompressed|none)$/, 'null');
    if (codec !== 'xz' && !AVRO_CODECS.has(codec)) {
      throw unknownCodec(given, ['uncompressed', ...[...AVRO_CODECS.keys()].slice(1)]);
    }
    avroCodec(codec);
    const name = textOption(options, 'recordName') ?? 'topLevelRecord';
    const encoder = avroEncoder(write.schema, {
      name,
      namespace: textOption(options, 'recordNamespace') ?? '',
    });
    writeRowFiles(write, codec === 'null' ? '.avro' : `.${codec}.avro`, (path) => {
      const output = new AvroOutput(path, encoder.schema, codec);
      return {
        write(row) {
          encoder.write(output.records, row);
          output.endRecord();
        },
        close: () => output.close(),
      };
    });
  },
};
