/** How calls and literals read in a generated column name. */
import type { Expression } from '../plan/expression.js';
import { sqlTypeName } from '../types/type-names.js';
import { isComplex } from '../types/type-relations.js';
import type { DataType } from '../types/data-type.js';
import type { Datum, MapDatum } from '../types/datum.js';
import { describeCall, type CallNode } from './nodes.js';
import { datumToText } from './casts/to-text.js';

/** Names literals, casts, calls and lambdas. `other` is asked first, and names all the rest. */
export function displayName(
  expression: Expression,
  other: (expression: Expression) => string | undefined,
  timeZone: string,
): string {
  const text = other(expression);
  if (text !== undefined) return text;
  const show = (child: Expression) => displayName(child, other, timeZone);
  switch (expression.kind) {
    case 'literal':
      return literalText(expression.value, expression.type, timeZone);
    case 'call':
      return displayCall(expression, expression.args.map(show));
    case 'cast': {
      const { child, type, mode, implicit } = expression;
      if (implicit || isComplex(type)) return show(child);
      return `${mode === 'try' ? 'TRY_CAST' : 'CAST'}(${show(child)} AS ${sqlTypeName(type)})`;
    }
    case 'lambda':
      return `lambdafunction(${[expression.body, ...expression.parameters].map(show).join(', ')})`;
    case 'lambdaVariable':
      return 'namedlambdavariable()';
    default:
      throw new Error(`Nothing named a ${expression.kind} expression`);
  }
}

function displayCall(expression: CallNode, args: readonly string[]): string {
  const { display } = expression.function.definition;
  const call = describeCall(expression);
  if (typeof display === 'function') return display(args, call);
  return `${display ?? call.name}(${args.join(', ')})`;
}

const LITERAL_KEYWORDS: Partial<Record<DataType['kind'], string>> = {
  date: 'DATE',
  timestamp: 'TIMESTAMP',
  timestampNtz: 'TIMESTAMP_NTZ',
  calendarInterval: 'INTERVAL',
};

const NUMBER_SUFFIXES: Partial<Record<DataType['kind'], string>> = {
  byte: 'Y',
  short: 'S',
  long: 'L',
  double: 'D',
  decimal: 'BD',
};

export function literalText(value: Datum, type: DataType, timeZone: string): string {
  if (value === null) return 'NULL';
  const inner = (item: Datum, itemType: DataType): string => {
    if (item === null)
      return itemType.kind === 'null' ? 'NULL' : `CAST(NULL AS ${sqlTypeName(itemType)})`;
    if (typeof item === 'string') return `'${item}'`;
    const text = literalText(item, itemType, timeZone);
    return itemType.kind === 'float'
      ? `CAST('${text}' AS FLOAT)`
      : text + (NUMBER_SUFFIXES[itemType.kind] ?? '');
  };
  switch (type.kind) {
    case 'binary':
      return `X'${Buffer.from(value as Uint8Array)
        .toString('hex')
        .toUpperCase()}'`;
    case 'array':
      return `ARRAY(${(value as Datum[]).map((item) => inner(item, type.element)).join(', ')})`;
    case 'map': {
      const { keys, values } = value as MapDatum;
      const entries = keys.map(
        (key, index) => `${inner(key, type.key)}, ${inner(values[index], type.value)}`,
      );
      return `MAP(${entries.join(', ')})`;
    }
    case 'struct': {
      const fields = type.fields.map(
        (field, index) => `'${field.name}', ${inner((value as Datum[])[index], field.type)}`,
      );
      return `NAMED_STRUCT(${fields.join(', ')})`;
    }
    default: {
      const text = datumToText(value, type, timeZone, 'legacyCast');
      const keyword = LITERAL_KEYWORDS[type.kind];
      return keyword ? `${keyword} '${text}'` : text;
    }
  }
}
