/** Values as `spark-sql` prints them, which follows Hive and differs from `show()`. */
import { datumToText } from '../../../engine/sql/functions/casts/to-text.js';
import { formatHiveInterval } from '../../../engine/sql/functions/time/interval-text.js';
import type { SqlConf } from '../../../engine/sql/session/sql-conf.js';
import { BINARY, type DataType } from '../../../engine/sql/types/data-type.js';
import type { Datum, MapDatum } from '../../../engine/sql/types/datum.js';

export type ValuePrinter = (value: Datum) => string;

function binaryText(bytes: Buffer, style: string | undefined): string {
  switch (style) {
    case 'BASIC':
      return `[${Int8Array.from(bytes).join(', ')}]`;
    case 'BASE64':
      return bytes.toString('base64').replace(/=+$/, '');
    case 'HEX':
      return bytes.toString('hex').toUpperCase();
    case 'HEX_DISCRETE':
      return datumToText(bytes, BINARY, 'UTC', 'show');
    default:
      return bytes.toString();
  }
}

function presentPrinter(type: DataType, conf: SqlConf): (value: never) => string {
  switch (type.kind) {
    case 'binary': {
      const style = conf.getChoice('spark.sql.binaryOutputStyle');
      return (bytes: Uint8Array) => binaryText(Buffer.from(bytes), style);
    }
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return (value: number | bigint) => formatHiveInterval(value, type);
    case 'array': {
      const element = nestedPrinter(type.element, conf);
      return (elements: Datum[]) => `[${elements.map(element).join(',')}]`;
    }
    case 'map': {
      const [key, value] = [nestedPrinter(type.key, conf), nestedPrinter(type.value, conf)];
      return ({ keys, values }: MapDatum) => {
        const entries = keys.map((each, index) => `${key(each)}:${value(values[index])}`);
        return `{${entries.sort().join(',')}}`;
      };
    }
    case 'struct': {
      const printers = type.fields.map((field) => nestedPrinter(field.type, conf));
      return (values: Datum[]) => {
        const fields = type.fields.map(
          ({ name }, index) => `"${name}":${printers[index](values[index])}`,
        );
        return `{${fields.join(',')}}`;
      };
    }
    default: {
      const timeZone = type.kind === 'timestamp' ? conf.timeZone : 'UTC';
      return (value: Datum) => datumToText(value, type, timeZone);
    }
  }
}

function nestedPrinter(type: DataType, conf: SqlConf): ValuePrinter {
  const print = (
    type.kind === 'string' ? (text: string) => `"${text}"` : presentPrinter(type, conf)
  ) as ValuePrinter;
  return (value) => (value === null ? 'null' : print(value));
}

export function valuePrinter(type: DataType, conf: SqlConf): ValuePrinter {
  const print = presentPrinter(type, conf) as ValuePrinter;
  return (value) => (value === null ? 'NULL' : print(value));
}
