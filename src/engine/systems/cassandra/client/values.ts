/** Between the driver's values and datums of a type's `exactTypeOf`. */
import driver, { types } from 'cassandra-driver';
import { asBuffer } from '../../../io/codecs/block-codecs.js';
import { parseDecimal, unscaledToText } from '../../../sql/functions/casts/decimal-math.js';
import { floorDivide } from '../../../sql/functions/time/calendar.js';
import type { Datum, MapDatum } from '../../../sql/types/datum.js';
import type { CqlType } from '../cql-types.js';

/** The driver's description of a type. */
export interface TypeInfo {
  readonly code: number;
  readonly info?: unknown;
  readonly customTypeName?: string;
}

interface Internals {
  Encoder: new (protocol: number, options: unknown) => { parseFqTypeName(name: string): TypeInfo };
}

const classNames = new (driver as unknown as Internals).Encoder(
  types.protocolVersion.v4,
  driver.defaultOptions(),
);
const MILLIS_PER_DAY = 86_400_000;
const TYPE_NAMES = new Map(Object.entries(types.dataTypes).map(([name, code]) => [code, name]));

export function cqlTypeOf({ code, info, customTypeName }: TypeInfo): CqlType {
  const numbered = (infos: TypeInfo[]): CqlType['parts'] =>
    infos.map((each, index) => ({ name: `${index}`, type: cqlTypeOf(each) }));
  const name = TYPE_NAMES.get(code) ?? 'custom';
  // In a result, a vector or a duration is described only by the name of its Java class.
  if (name === 'custom' && /\.(Vector|Duration)Type\b/.test(typeof info === 'string' ? info : '')) {
    return cqlTypeOf(classNames.parseFqTypeName(info as string));
  }
  if (customTypeName === 'vector') {
    return { name: 'vector', parts: numbered([(info as TypeInfo[])[0]]) };
  }
  if (name === 'list' || name === 'set') return { name, parts: numbered([info as TypeInfo]) };
  if (name === 'map' || name === 'tuple') return { name, parts: numbered(info as TypeInfo[]) };
  if (name === 'udt') {
    const { fields } = info as { fields: { name: string; type: TypeInfo }[] };
    return {
      name,
      parts: fields.map((field) => ({ name: field.name, type: cqlTypeOf(field.type) })),
    };
  }
  return { name, parts: [] };
}

/** Cassandra stores an empty collection as nothing. */
function absentValue({ name }: CqlType): Datum {
  if (name === 'map') return { keys: [], values: [] };
  return name === 'list' || name === 'set' ? [] : null;
}

export function toDatum(value: unknown, type: CqlType): Datum {
  if (value === null || value === undefined) return absentValue(type);
  const part = (index: number) => (item: unknown) => toDatum(item, type.parts[index].type);
  switch (type.name) {
    case 'uuid':
    case 'timeuuid':
    case 'inet':
    case 'duration':
    case 'varint':
    case 'decimal':
      return String(value);
    case 'timestamp':
      return BigInt((value as Date).getTime()) * 1000n;
    case 'date':
      // The wire counts days from 2^31 days before 1970.
      return (value as types.LocalDate).toBuffer().readUInt32BE() - 2 ** 31;
    case 'time':
      return BigInt((value as types.LocalTime).getTotalNanoseconds().toString());
    case 'list':
    case 'set':
    case 'vector':
      return Array.from(value as Iterable<unknown>, part(0));
    case 'map': {
      const map = value as Map<unknown, unknown>;
      return { keys: Array.from(map.keys(), part(0)), values: Array.from(map.values(), part(1)) };
    }
    case 'tuple':
      return type.parts.map((_, index) => part(index)((value as types.Tuple).get(index)));
    case 'udt':
      return type.parts.map(({ name }, index) =>
        part(index)((value as Record<string, unknown>)[name]),
      );
    default:
      return value as Datum;
  }
}

function decimalText(text: string): string {
  const decimal = parseDecimal(text);
  if (!decimal) throw new TypeError(`"${text}" is not a number`);
  return unscaledToText(decimal.unscaled, decimal.scale);
}

export function fromDatum(value: Datum, type: CqlType): unknown {
  if (value === null) return null;
  const part = (index: number) => (item: Datum) => fromDatum(item, type.parts[index].type);
  switch (type.name) {
    case 'varint':
      return BigInt(decimalText(value as string).split('.')[0]);
    case 'decimal':
      return types.BigDecimal.fromString(decimalText(value as string));
    case 'duration':
      return types.Duration.fromString(value as string);
    case 'timestamp':
      return new Date(Number(floorDivide(value as bigint, 1000n)));
    case 'date': {
      const date = new Date((value as number) * MILLIS_PER_DAY);
      return new types.LocalDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
    }
    case 'time':
      return new types.LocalTime(types.Long.fromString(String(value)));
    case 'blob':
      return asBuffer(value as Uint8Array);
    case 'list':
    case 'set':
      return (value as Datum[]).map(part(0));
    case 'vector':
      return new types.Vector((value as Datum[]).map(part(0)));
    case 'map': {
      const { keys, values } = value as MapDatum;
      return new Map(keys.map((key, index) => [part(0)(key), part(1)(values[index])]));
    }
    case 'tuple':
      return new types.Tuple(...(value as Datum[]).map((item, index) => part(index)(item)));
    case 'udt':
      return Object.fromEntries(
        type.parts.map(({ name }, index) => [name, part(index)((value as Datum[])[index])]),
      );
    default:
      return value;
  }
}
