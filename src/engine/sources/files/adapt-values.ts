import { IOException } from '../../errors/java-exceptions.js';
import { castFunction } from '../../sql/functions/casts/cast-function.js';
import { canCast } from '../../sql/functions/casts/cast-rules.js';
import type { SqlSettings } from '../../sql/functions/settings.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../sql/types/datum.js';
import { quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import { isComplex, sameType } from '../../sql/types/type-relations.js';
import { indexOfField } from './file-format.js';

export type Adapter = (value: Datum) => Datum;

export interface Adaptation {
  readonly column: string;
  readonly settings: SqlSettings;
  /** Which simple types the format lets be read as which. */
  allows(from: DataType, to: DataType): boolean;
}

function presentAdapter(from: DataType, to: DataType, how: Adaptation): Adapter {
  if (from.kind === 'array' && to.kind === 'array') {
    const element = valueAdapter(from.element, to.element, how);
    return (value) => (value as Datum[]).map(element);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, item] = [
      valueAdapter(from.key, to.key, how),
      valueAdapter(from.value, to.value, how),
    ];
    return (value) => ({
      keys: (value as MapDatum).keys.map(key),
      values: (value as MapDatum).values.map(item),
    });
  }
  if (from.kind === 'struct' && to.kind === 'struct') {
    const fields = to.fields.map(({ name, type }): Adapter => {
      const index = indexOfField(from.fields, name, how.settings.caseSensitive);
      if (index < 0) return () => null;
      const adapt = valueAdapter(from.fields[index].type, type, how);
      return (value) => adapt((value as Datum[])[index]);
    });
    return (value) => fields.map((field) => field(value));
  }
  if (!isComplex(from) && !isComplex(to) && how.allows(from, to) && canCast(from, to, 'try')) {
    return castFunction(from, to, 'try', how.settings);
  }
  const types = `${quotedTypeName(from)} in the column ${quoteIdentifier(how.column)}`;
  throw new IOException(`It has ${types}, where the schema has ${quotedTypeName(to)}.`);
}

/** Turns values of a file's type into values of the schema's. Fields go by name. */
export function valueAdapter(from: DataType, to: DataType, how: Adaptation): Adapter {
  if (from.kind === 'null' || sameType(from, to)) return (value) => value;
  const adapt = presentAdapter(from, to, how);
  return (value) => (value === null ? null : adapt(value));
}
