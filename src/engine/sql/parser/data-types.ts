import { parseError } from '../../errors/spark-errors.js';
import * as types from '../types/data-type.js';
import type { DataType, StructField, StructType } from '../types/data-type.js';
import { integer } from './expressions/numbers.js';
import { stringLiteral } from './expressions/strings.js';
import { intervalType } from './expressions/intervals.js';
import type { SqlToken } from './lexer.js';
import { declaredName, identifier, multipartName } from './names.js';
import { rule, type Rule, type SqlParser } from './sql-parser.js';

const MAX_PRECISION = 38;

const PLAIN_TYPES = new Map<string, DataType>([
  ['BOOLEAN', types.BOOLEAN],
  ['TINYINT', types.BYTE],
  ['BYTE', types.BYTE],
  ['SMALLINT', types.SHORT],
  ['SHORT', types.SHORT],
  ['INT', types.INT],
  ['INTEGER', types.INT],
  ['BIGINT', types.LONG],
  ['LONG', types.LONG],
  ['FLOAT', types.FLOAT],
  ['REAL', types.FLOAT],
  ['DOUBLE', types.DOUBLE],
  ['DATE', types.DATE],
  ['TIMESTAMP_LTZ', types.TIMESTAMP],
  ['TIMESTAMP_NTZ', types.TIMESTAMP_NTZ],
  ['STRING', types.STRING],
  ['BINARY', types.BINARY],
  ['VOID', types.NULL],
]);

export function sessionTimestampType({ conf }: SqlParser): DataType {
  const isNtz = conf.getChoice('spark.sql.timestampType') === 'TIMESTAMP_NTZ';
  return isNtz ? types.TIMESTAMP_NTZ : types.TIMESTAMP;
}

/** The type of that precision and scale, if there is one. */
export function checkedDecimal(precision: number, scale: number): types.DecimalType {
  if (precision > MAX_PRECISION) {
    const message = `A decimal holds at most ${MAX_PRECISION} digits, not ${precision}.`;
    throw parseError('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', message);
  }
  if (scale > precision) {
    const message = `A decimal's scale (${scale}) cannot pass its precision (${precision}).`;
    throw parseError('INVALID_DECIMAL_SCALE', message);
  }
  return types.decimalType(precision, scale);
}

function namedType(p: SqlParser, name: string, sizes: number[], start: SqlToken): DataType {
  if (['DECIMAL', 'DEC', 'NUMERIC'].includes(name) && sizes.length <= 2) {
    if (sizes[0] === 0) p.refuse('decimals of no digits');
    return checkedDecimal(sizes[0] ?? 10, sizes[1] ?? 0);
  }
  if (['CHAR', 'CHARACTER', 'VARCHAR'].includes(name) && sizes.length <= 1) {
    if (sizes.length === 0) {
      p.reject('DATATYPE_MISSING_SIZE', `${name} needs a length, as in ${name}(10).`, start);
    }
    const kind = name === 'VARCHAR' ? 'varchar' : 'char';
    return { kind: 'string', constraint: { kind, length: sizes[0] } };
  }
  if (['ARRAY', 'MAP', 'STRUCT'].includes(name)) {
    const message = `${name} needs the types of its parts, between < and >.`;
    p.reject(`INCOMPLETE_TYPE_DEFINITION.${name}`, message, start);
  }
  if (['TIME', 'VARIANT', 'GEOMETRY', 'GEOGRAPHY'].includes(name)) p.refuse(`the type ${name}`);
  const plain = name === 'TIMESTAMP' ? sessionTimestampType(p) : PLAIN_TYPES.get(name);
  if (plain && sizes.length === 0) return plain;
  if (plain && name.startsWith('TIMESTAMP')) {
    return sizes[0] === 6 ? plain : p.refuse('timestamps of any precision but microseconds');
  }
  return p.reject('UNSUPPORTED_DATATYPE', `There is no type ${p.textSince(start)}.`, start);
}

/** Reads what follows COLLATE. Only the default collation exists here. */
export function collation(p: SqlParser): void {
  const name = multipartName(p);
  p.action(() => name.at(-1)!.toUpperCase() === 'UTF8_BINARY' || p.refuse('collations'));
}

function simpleType(p: SqlParser): DataType {
  const start = p.peek();
  const name = identifier(p);
  const sizes = p.optional(
    () => p.at('('),
    () => p.tuple(integer),
  );
  const type = p.action(() => namedType(p, name.toUpperCase(), sizes ?? [], start));
  p.optional(
    () => type.kind === 'string' && p.at('COLLATE'),
    () => p.after('COLLATE', collation),
  );
  return type;
}

function fieldOf(p: SqlParser, name: string): StructField {
  const type = dataType(p);
  const nullable = !p.accept('NOT NULL');
  const comment = p.after('COMMENT', stringLiteral);
  return { name, type, nullable, ...(comment !== undefined && { metadata: { comment } }) };
}

const structField: Rule<StructField> = rule('structField', (p) => {
  const name = declaredName(p);
  p.accept(':');
  return fieldOf(p, name);
});

function closedBy<T>(p: SqlParser, result: T): T {
  p.expect('>');
  return result;
}

export const dataType: Rule<DataType> = rule('dataType', (p) =>
  p.nested(() =>
    p.choose<DataType>(
      {
        'ARRAY <': () => closedBy(p, types.arrayType(dataType(p))),
        'MAP <': () => {
          const key = dataType(p);
          p.expect(',');
          return closedBy(p, types.mapType(key, dataType(p)));
        },
        'STRUCT <>': () => types.structType([]),
        'STRUCT < >': () => types.structType([]),
        'STRUCT <': () => closedBy(p, types.structType(p.list(structField))),
        'TIMESTAMP WITHOUT TIME ZONE': () => types.TIMESTAMP_NTZ,
        'TIMESTAMP WITH LOCAL TIME ZONE': () => types.TIMESTAMP,
        INTERVAL: intervalType,
      },
      simpleType,
    ),
  ),
);

/** `a INT, b STRING NOT NULL COMMENT '…'`. */
export const columnTypes: Rule<StructType> = rule('columnTypes', (p) =>
  types.structType(p.list(() => fieldOf(p, declaredName(p)))),
);
