import type { DataType } from '../../types/data-type.js';
import type { Datum, MapDatum } from '../../types/datum.js';
import { isComplex, sameStructure } from '../../types/type-relations.js';
import { orNull } from '../errors.js';
import type { CastMode } from '../nodes.js';
import type { SqlSettings } from '../settings.js';
import { malformed, type CastRequest, type Conversion } from './cast-failures.js';
import { bitsOf } from './integral-ranges.js';
import { parseBoolean } from './parse-numbers.js';
import { toDecimal, toFloating, toIntegral } from './to-numbers.js';
import { datumToText } from './to-text.js';
import { toCalendarInterval, toDate, toInterval, toTimestamp, toTimestampNtz } from './to-times.js';

export type CastFunction = (value: Datum) => Datum;

/** Spark's cast over datums, for two types that `canCast` accepts. */
export function castFunction(
  from: DataType,
  to: DataType,
  mode: CastMode,
  settings: SqlSettings,
): CastFunction {
  if (from.kind === 'null' || sameStructure(from, to)) return (value) => value;
  const request = { from, to, mode, settings };
  const convert = (isComplex(to) ? toComplex(request) : toSimple(request)) as CastFunction;
  const guarded = mode === 'try' ? orNull(convert) : convert;
  return (value) => (value === null ? null : guarded(value));
}

function toComplex({ from, to, mode, settings }: CastRequest): Conversion {
  const inner = (source: DataType, target: DataType) =>
    castFunction(source, target, mode, settings);
  if (from.kind === 'array' && to.kind === 'array') {
    const element = inner(from.element, to.element);
    return (items: Datum[]) => items.map((item) => element(item));
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, value] = [inner(from.key, to.key), inner(from.value, to.value)];
    return (map: MapDatum) => {
      const keys = map.keys.map((item) => key(item));
      return keys.includes(null) ? null : { keys, values: map.values.map((item) => value(item)) };
    };
  }
  if (from.kind !== 'struct' || to.kind !== 'struct') throw new Error('The cast was not checked');
  const fields = from.fields.map((field, index) => inner(field.type, to.fields[index].type));
  return (values: Datum[]) => fields.map((field, index) => field(values[index]));
}

function toSimple(request: CastRequest): Conversion {
  const { from, to, mode, settings } = request;
  if (from.kind === 'date' && !['string', 'timestamp', 'timestampNtz'].includes(to.kind))
    return () => null;
  switch (to.kind) {
    case 'string': {
      const style = mode === 'legacy' ? 'legacyCast' : 'cast';
      return (value: Datum) => datumToText(value, from, settings.timeZone, style);
    }
    case 'boolean':
      if (from.kind === 'string')
        return (text: string) => parseBoolean(text) ?? malformed(request, text);
      return (value: number | bigint) => value !== 0 && value !== 0n;
    case 'binary':
      if (from.kind === 'string') return (text: string) => Buffer.from(text);
      return (value: number | bigint) => bigEndianBytes(BigInt(value), bitsOf(from) / 8);
    case 'float':
    case 'double':
      return toFloating(request);
    case 'decimal':
      return toDecimal(request, to);
    case 'date':
      return toDate(request);
    case 'timestamp':
      return toTimestamp(request);
    case 'timestampNtz':
      return toTimestampNtz(request);
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return toInterval(request, to);
    case 'calendarInterval':
      return toCalendarInterval();
    default:
      return toIntegral(request);
  }
}

function bigEndianBytes(value: bigint, length: number): Uint8Array {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(value);
  return bytes.subarray(8 - length);
}
