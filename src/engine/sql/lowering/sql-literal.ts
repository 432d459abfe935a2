import type { DataType } from '../types/data-type.js';
import type { CalendarIntervalDatum, Datum, MapDatum } from '../types/datum.js';
import { unscaledToText } from '../functions/casts/decimal-math.js';
import { asPhysical, sqlStruct } from './physical-types.js';

/** Control characters (NUL ends DuckDB's input) and the marks of our own placeholders. */
const UNSAFE_IN_QUOTES = /[^\t\n\r -\uffff]/;

/** Any text as a VARCHAR constant. The only way for a user's text to enter SQL. */
export function sqlString(text: string): string {
  if (!UNSAFE_IN_QUOTES.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return `decode(${sqlBytes(Buffer.from(text))})`;
}

function sqlBytes(bytes: Uint8Array): string {
  return `unhex('${Buffer.from(bytes).toString('hex')}')`;
}

/** A constant of exactly the physical type of `type`. */
export function sqlLiteral(value: Datum, type: DataType): string {
  if (value === null) return asPhysical('NULL', type);
  switch (type.kind) {
    case 'boolean':
      return value ? 'TRUE' : 'FALSE';
    case 'int':
      // In ORDER BY and GROUP BY a bare integer would be a position.
      return asPhysical(String(value), type);
    case 'float':
    case 'double':
      return asPhysical(`'${Object.is(value, -0) ? '-0.0' : value}'`, type);
    case 'decimal':
      return asPhysical(`'${unscaledToText(value as bigint, type.scale)}'`, type);
    case 'string':
      return asPhysical(sqlString(value as string), type);
    case 'binary':
      return sqlBytes(value as Uint8Array);
    case 'date':
      return `(DATE '1970-01-01' + ${value})`;
    case 'timestamp':
    case 'timestampNtz':
      return `make_timestamp(CAST(${value} AS BIGINT))`;
    case 'calendarInterval': {
      const { months, days, micros } = value as CalendarIntervalDatum;
      return `(to_months(${months}) + to_days(${days}) + to_microseconds(${micros}))`;
    }
    case 'array':
      return asPhysical(sqlList(value as Datum[], type.element), type);
    case 'map': {
      const { keys, values } = value as MapDatum;
      return asPhysical(`map(${sqlList(keys, type.key)}, ${sqlList(values, type.value)})`, type);
    }
    case 'struct':
      return sqlStruct(
        type.fields.map((field, index) => sqlLiteral((value as Datum[])[index], field.type)),
      );
    default:
      return asPhysical(String(value), type);
  }
}

function sqlList(items: readonly Datum[], type: DataType): string {
  return `[${items.map((item) => sqlLiteral(item, type)).join(', ')}]`;
}
