import { datumToText } from '../sql/functions/casts/to-text.js';
import { SqlConf } from '../sql/session/sql-conf.js';
import type { DataType, StructType } from '../sql/types/data-type.js';
import type { Datum, DatumRow, MapDatum } from '../sql/types/datum.js';
import { isNumeric } from '../sql/types/type-relations.js';
import { codecOfDataType } from './encoders/codec.js';
import { encoderOf } from './encoders/encode.js';
import type { Row } from './row.js';

function objectJson(members: readonly (readonly [string, string])[]): string {
  return `{${members.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
}

function mapJson({ keys, values }: MapDatum, key: DataType, value: DataType, zone: string): string {
  const valueJson = values.map((item) => jsonOf(item, value, zone));
  if (key.kind === 'string')
    return objectJson(keys.map((name, i) => [name as string, valueJson[i]]));
  const entries = keys.map((item, i) =>
    objectJson([
      ['key', jsonOf(item, key, zone)],
      ['value', valueJson[i]],
    ]),
  );
  return `[${entries.join(',')}]`;
}

function jsonOf(datum: Datum, type: DataType, zone: string): string {
  if (datum === null) return 'null';
  const items = datum as DatumRow;
  switch (type.kind) {
    case 'struct':
      return objectJson(
        type.fields.map((field, i) => [field.name, jsonOf(items[i], field.type, zone)]),
      );
    case 'array':
      return `[${items.map((item) => jsonOf(item, type.element, zone)).join(',')}]`;
    case 'map':
      return mapJson(datum as MapDatum, type.key, type.value, zone);
    case 'binary':
      return JSON.stringify(Buffer.from(datum as Uint8Array).toString('base64'));
    default: {
      const text = datumToText(datum, type, zone);
      const isBare = type.kind === 'boolean' || (isNumeric(type) && /\d/.test(text));
      return isBare ? text : JSON.stringify(text);
    }
  }
}

/** `Row.json`, which keeps nulls and writes times otherwise than `to_json` does. */
export function rowJson(row: Row, schema: StructType): string {
  return jsonOf(encoderOf(codecOfDataType(schema))(row), schema, new SqlConf().timeZone);
}
