import { ParseException, unsupported } from '../errors/spark-errors.js';
import { warn } from '../runtime/output.js';
import { requireFileFormat } from '../sources/find-source.js';
import type { FileFormat } from '../sources/files/file-format.js';
import { hiveTextFormat } from '../sources/hive-text/hive-text-format.js';
import { mergeOptions, textOption, type Options } from '../sources/options.js';
import type { HiveStorage, Properties } from '../sql/commands/command.js';
import type { HiveFormat, TableRecord } from './records.js';

const HIVE = 'org.apache.hadoop.hive';
const TEXT_FILES = {
  inputFormat: 'org.apache.hadoop.mapred.TextInputFormat',
  outputFormat: `${HIVE}.ql.io.HiveIgnoreKeyTextOutputFormat`,
};

/** By the name of the format that reads them. */
export const HIVE_FORMATS: Readonly<Record<string, HiveFormat>> = {
  text: { serde: `${HIVE}.serde2.lazy.LazySimpleSerDe`, ...TEXT_FILES },
  csv: { serde: `${HIVE}.serde2.OpenCSVSerde`, ...TEXT_FILES },
  json: { serde: 'org.apache.hive.hcatalog.data.JsonSerDe', ...TEXT_FILES },
  parquet: {
    serde: `${HIVE}.ql.io.parquet.serde.ParquetHiveSerDe`,
    inputFormat: `${HIVE}.ql.io.parquet.MapredParquetInputFormat`,
    outputFormat: `${HIVE}.ql.io.parquet.MapredParquetOutputFormat`,
  },
  orc: {
    serde: `${HIVE}.ql.io.orc.OrcSerde`,
    inputFormat: `${HIVE}.ql.io.orc.OrcInputFormat`,
    outputFormat: `${HIVE}.ql.io.orc.OrcOutputFormat`,
  },
  avro: {
    serde: `${HIVE}.serde2.avro.AvroSerDe`,
    inputFormat: `${HIVE}.ql.io.avro.AvroContainerInputFormat`,
    outputFormat: `${HIVE}.ql.io.avro.AvroContainerOutputFormat`,
  },
};

/** What Spark registers with Hive for the formats that Hive cannot read. */
export const PLACEHOLDER_FORMAT: HiveFormat = {
  serde: HIVE_FORMATS.text.serde,
  inputFormat: 'org.apache.hadoop.mapred.SequenceFileInputFormat',
  outputFormat: 'org.apache.hadoop.hive.ql.io.HiveSequenceFileOutputFormat',
};

const DELIMITER_OPTIONS = {
  fieldDelim: 'field.delim',
  escapeDelim: 'escape.delim',
  collectionDelim: 'collection.delim',
  mapkeyDelim: 'mapkey.delim',
  lineDelim: 'line.delim',
};

/** `USING hive OPTIONS (…)` says in options what ROW FORMAT and STORED AS say. */
export function storageFromOptions(given: Properties = {}): HiveStorage {
  const options = mergeOptions(given);
  const delimiters = Object.entries(DELIMITER_OPTIONS).flatMap(([option, key]) => {
    const value = textOption(options, option);
    return value === undefined ? [] : [[key, value]];
  });
  const ownKeys = /^(path|fileFormat|inputFormat|outputFormat|serde|\w+Delim)$/i;
  const others = Object.entries(given).filter(([key]) => !ownKeys.test(key));
  return {
    storedAs: textOption(options, 'fileFormat'),
    inputFormat: textOption(options, 'inputFormat'),
    serde: textOption(options, 'serde'),
    properties: Object.fromEntries([...others, ...delimiters]),
  };
}

export function formatNameOf({ serde }: Pick<HiveFormat, 'serde'>): string {
  if (serde.endsWith('.JsonSerDe')) return 'json';
  const name = Object.keys(HIVE_FORMATS).find((name) => HIVE_FORMATS[name].serde === serde);
  if (!name) throw unsupported(`the Hive SerDe ${serde}`);
  return name;
}

function fileFormatName({ storedAs = 'textfile', inputFormat }: HiveStorage): string {
  if (inputFormat !== undefined) {
    const found = Object.entries(HIVE_FORMATS).find(
      ([, known]) => known.inputFormat === inputFormat,
    );
    if (!found) throw unsupported(`the Hive input format ${inputFormat}`);
    return found[0];
  }
  const name = /^(textfile|parquet|parquetfile|orc|orcfile|avro|avrofile)$/i.exec(storedAs)?.[1];
  if (name) return name.toLowerCase().replace('file', '');
  const advice = 'Use TEXTFILE, PARQUET, ORC or AVRO.';
  if (/^(sequencefile|rcfile)$/i.test(storedAs)) throw unsupported(`STORED AS ${storedAs}`, advice);
  throw new ParseException(`There is no file format ${storedAs}. ${advice}`);
}

export function resolveHiveStorage(storage: HiveStorage): {
  hive: HiveFormat;
  options: Properties;
} {
  const files = fileFormatName(storage);
  const hive = HIVE_FORMATS[storage.serde ? formatNameOf({ serde: storage.serde }) : files];
  const options = { ...storage.properties };
  if (!storage.serde && 'serialization.null.format' in options) {
    delete options['serialization.null.format'];
    const advice = "TBLPROPERTIES ('serialization.null.format' = '…') has that effect.";
    warn(`As in Spark, NULL DEFINED AS is not applied. ${advice}`);
  }
  return { hive, options: { 'serialization.format': options['field.delim'] ?? '1', ...options } };
}

/** How a table's files are read and written. */
export function storageOf(
  table: Pick<TableRecord, 'provider' | 'hive' | 'options' | 'properties' | 'unreadable'>,
): { format: FileFormat; options: Options } {
  if (table.unreadable) throw unsupported(table.unreadable);
  if (!table.hive) {
    return { format: requireFileFormat(table.provider), options: mergeOptions(table.options) };
  }
  const name = formatNameOf(table.hive);
  const all = mergeOptions(table.options, table.properties);
  if (name === 'text') return { format: hiveTextFormat, options: all };
  const options = Object.entries({
    compression: textOption(all, 'parquet.compression', 'orc.compress'),
    sep: textOption(all, 'separatorChar'),
    quote: textOption(all, 'quoteChar'),
    escape: name === 'csv' ? (textOption(all, 'escapeChar') ?? '"') : undefined,
    quoteAll: name === 'csv' ? 'true' : undefined,
  }).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return { format: requireFileFormat(name), options: mergeOptions(options) };
}
