import { raise } from '../../../lowering/sql-errors.js';
import { STRING, type DataType } from '../../../types/data-type.js';
import type { Datum, MapDatum } from '../../../types/datum.js';
import { typeFromJson } from '../../../types/type-json.js';
import { ANY } from '../../accepts.js';
import { firstType, scalar, type Call } from '../../definition.js';
import { runtimeError } from '../../errors.js';

function declaredType({ constants }: Call): DataType {
  return typeFromJson(JSON.parse(constants[1] as string));
}

function tooLong(length: number): string {
  return `A value is longer than the ${length} characters of its CHAR or VARCHAR column.`;
}

/** Only spaces may be cut off. */
function fit(value: Datum, type: DataType): Datum {
  if (value === null) return null;
  if (type.kind === 'array') return (value as Datum[]).map((item) => fit(item, type.element));
  if (type.kind === 'struct')
    return type.fields.map((field, index) => fit((value as Datum[])[index], field.type));
  if (type.kind === 'map') {
    const { keys, values } = value as MapDatum;
    return {
      keys: keys.map((key) => fit(key, type.key)),
      values: values.map((item) => fit(item, type.value)),
    };
  }
  if (type.kind !== 'string' || !type.constraint) return value;
  const { kind, length } = type.constraint;
  const characters = [...(value as string)];
  if (characters.slice(length).some((character) => character !== ' ')) {
    throw runtimeError('runtime', 'EXCEED_LIMIT_LENGTH', tooLong(length));
  }
  const padding = kind === 'char' ? Math.max(0, length - characters.length) : 0;
  return characters.slice(0, length).join('') + ' '.repeat(padding);
}

export const fitDeclaredLength = scalar({
  name: 'fit_declared_length',
  help: 'Checks and pads a value for a CHAR or VARCHAR column, whose type is given as JSON.',
  internal: true,
  parameters: { value: ANY, type: STRING },
  constants: ['type'],
  returns: firstType,
  sql([value], call) {
    const type = declaredType(call);
    if (type.kind !== 'string' || !type.constraint) return undefined;
    const { kind, length } = type.constraint;
    const failure = raise('runtime', 'EXCEED_LIMIT_LENGTH', tooLong(length));
    const fitted = kind === 'char' ? `rpad(${value}, ${length}, ' ')` : `left(${value}, ${length})`;
    return `CASE WHEN length(rtrim(${value}, ' ')) > ${length} THEN ${failure} ELSE ${fitted} END`;
  },
  kernel(call) {
    const type = declaredType(call);
    return (value: Datum) => fit(value, type);
  },
});
