import * as types from '../../sql/types/data-type.js';

const { BINARY, INT, LONG, STRING, TIMESTAMP, arrayType, structField, structType } = types;

const HEADERS_TYPE = arrayType(
  structType([structField('key', STRING), structField('value', BINARY)]),
);

/** The last is there only with the option `includeHeaders`. */
export const RECORD_FIELDS = [
  structField('key', BINARY),
  structField('value', BINARY),
  structField('topic', STRING),
  structField('partition', INT),
  structField('offset', LONG),
  structField('timestamp', TIMESTAMP),
  structField('timestampType', INT),
  structField('headers', HEADERS_TYPE),
];

/** What a write takes from each row, in this order, and the types that each may have. */
export const WRITTEN_COLUMNS: Readonly<Record<string, readonly types.DataType[]>> = {
  topic: [STRING],
  partition: [INT],
  key: [STRING, BINARY],
  value: [STRING, BINARY],
  headers: [HEADERS_TYPE],
};
