/** How calls and literals read in a generated column name. */
import type { Call as CallExpression } from '../plan/expression.js';
import type { DataType } from '../types/data-type.js';
import type { Datum, MapDatum } from '../types/datum.js';
import { definitionOf, describeCall } from './bound-call.js';
import { datumToText } from './casts/to-text.js';

export function displayCall(expression: CallExpression, args: readonly string[]): string {
  const { display } = definitionOf(expression);
  const call = describeCall(expression);
  if (typeof display === 'function') return display(args, call);
  return `${display ?? call.name}(${expression.distinct ? 'DISTINCT ' : ''}${args.join(', ')})`;
}

const LITERAL_KEYWORDS: Partial<Record<DataType['kind'], string>> = {
  date: 'DATE',
  timestamp: 'TIMESTAMP',
  timestampNtz: 'TIMESTAMP_NTZ',
  calendarInterval: 'INTERVAL',
};

export function literalText(value: Datum, type: DataType, timeZone: string): string {
  if (value === null) return 'NULL';
  const inner = (item: Datum, itemType: DataType) =>
    typeof item === 'string' ? `'${item}'` : literalText(item, itemType, timeZone);
  switch (type.kind) {
    case 'binary':
      return `X'${Buffer.from(value as Uint8Array).toString('hex').toUpperCase()}'`;
    case 'array':
      return `ARRAY(${(value as Datum[]).map((item) => inner(item, type.element)).join(', ')})`;
    case 'map': {
      const { keys, values } = value as MapDatum;
      const entries = keys.map((key, index) => `${inner(key, type.key)}, ${inner(values[index], type.value)}`);
      return `MAP(${entries.join(', ')})`;
    }
    case 'struct': {
      const fields = type.fields.map((field, index) => `'${field.name}', ${inner((value as Datum[])[index], field.type)}`);
      return `NAMED_STRUCT(${fields.join(', ')})`;
    }
    default: {
      const text = datumToText(value, type, timeZone, 'legacyCast');
      const keyword = LITERAL_KEYWORDS[type.kind];
      return keyword ? `${keyword} '${text}'` : text;
    }
  }
}
