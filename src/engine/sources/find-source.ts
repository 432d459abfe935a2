import { UnsupportedOperationException } from '../errors/java-exceptions.js';
import {
  AnalysisException,
  sparkError,
  SparkException,
  sparkSubclass,
  unsupported,
} from '../errors/spark-errors.js';
import { execute } from '../sql/execution/execute.js';
import { avroFormat } from './avro/avro-format.js';
import { binaryFormat } from './binary/binary-format.js';
import { csvFormat } from './csv/csv-format.js';
import type { DataSource } from './data-source.js';
import type { FileFormat } from './files/file-format.js';
import { loadFiles } from './files/load-files.js';
import { jsonFormat } from './json/json-format.js';
import { libsvmFormat } from './libsvm/libsvm-format.js';
import { orcFormat } from './orc/orc-format.js';
import { parquetFormat } from './parquet/parquet-format.js';
import { textFormat } from './text/text-format.js';
import { saveFiles } from './writing/save-files.js';
import { xmlFormat } from './xml/xml-format.js';
import { findSystem } from '../systems/find-system.js';

const SparkClassNotFoundException = sparkSubclass(
  'org.apache.spark.SparkClassNotFoundException',
  SparkException,
);

const PACKAGED_NAME =
  /^(?:com\.databricks\.spark|org\.apache\.spark\.(?:sql|ml)(?:\.[a-z0-9]+)*)\.([a-z]+)(?:\.[A-Z]\w+)?$/;
const OTHER_SYSTEMS = /^(delta|iceberg|hudi|image|console|rate|socket)$/;

const discardingSource: DataSource = {
  load() {
    throw new UnsupportedOperationException('The noop source discards rows, and cannot be read.');
  },
  save({ plan, session }) {
    for (const row of execute(plan, session)) void row;
  },
};

function shortName(provider: string): string {
  return (PACKAGED_NAME.exec(provider)?.[1] ?? provider).toLowerCase();
}

export function findFileFormat(provider: string): FileFormat | undefined {
  const formats = [
    avroFormat,
    binaryFormat,
    csvFormat,
    jsonFormat,
    libsvmFormat,
    orcFormat,
    parquetFormat,
    textFormat,
    xmlFormat,
  ];
  return formats.find(({ name }) => name.toLowerCase() === shortName(provider));
}

export function requireFileFormat(provider: string): FileFormat {
  const format = findFileFormat(provider);
  if (format) return format;
  if (findSystem(provider)) throw unsupported(`this operation on a ${provider} table`);
  if (shortName(provider) === 'hive') {
    throw new AnalysisException('The format hive is for tables. Use saveAsTable or spark.table.');
  }
  if (OTHER_SYSTEMS.test(shortName(provider))) throw unsupported(`the data source ${provider}`);
  const known =
    'avro, binaryFile, csv, json, libsvm, orc, parquet, text, xml, jdbc, kafka and cassandra';
  const message = `There is no data source "${provider}". The formats are ${known}.`;
  throw sparkError(SparkClassNotFoundException, 'DATA_SOURCE_NOT_FOUND', message);
}

export function findSource(provider: string): DataSource {
  if (shortName(provider) === 'noop') return discardingSource;
  const system = findSystem(provider);
  if (system) return system;
  const format = requireFileFormat(provider);
  return {
    load: (request) => loadFiles(format, request),
    save: (request) => saveFiles(format, request),
  };
}
