import { doubleToText, floatToText } from '../../../values/to-text.js';
import type { DataType } from '../../types/data-type.js';
import type { CalendarIntervalDatum, Datum, MapDatum } from '../../types/datum.js';
import { vectorToText, type VectorDatum } from '../../types/vector-type.js';
import { formatDate, formatTimestamp, formatTimestampNtz } from '../time/format-text.js';
import { formatCalendarInterval, formatInterval } from '../time/interval-text.js';
import { zoneOf } from '../time/zones.js';
import { unscaledToJavaText, unscaledToText } from './decimal-math.js';

/** `legacyCast` is CAST outside ANSI mode, where a tiny decimal gets an exponent. */
export type TextStyle = 'show' | 'cast' | 'legacyCast';

/** A value as `show()` or CAST AS STRING gives it. */
export function datumToText(
  value: Datum,
  type: DataType,
  timeZone: string,
  style: TextStyle = 'cast',
): string {
  if (value === null) return style === 'show' ? 'NULL' : 'null';
  const inner = (item: Datum, itemType: DataType) => datumToText(item, itemType, timeZone, style);
  switch (type.kind) {
    case 'double':
      return doubleToText(value as number);
    case 'float':
      return floatToText(value as number);
    case 'decimal':
      return (style === 'legacyCast' ? unscaledToJavaText : unscaledToText)(
        value as bigint,
        type.scale,
      );
    case 'binary':
      return style === 'show'
        ? hexBytes(value as Uint8Array)
        : Buffer.from(value as Uint8Array).toString();
    case 'date':
      return formatDate(value as number);
    case 'timestamp':
      return formatTimestamp(value as bigint, zoneOf(timeZone));
    case 'timestampNtz':
      return formatTimestampNtz(value as bigint);
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return formatInterval(value as number | bigint, type);
    case 'calendarInterval':
      return formatCalendarInterval(value as CalendarIntervalDatum);
    case 'array':
      return `[${(value as Datum[]).map((item) => inner(item, type.element)).join(', ')}]`;
    case 'struct':
      if (type.userType) return vectorToText(value as VectorDatum);
      return `{${type.fields.map((field, index) => inner((value as Datum[])[index], field.type)).join(', ')}}`;
    case 'map': {
      const { keys, values } = value as MapDatum;
      const entries = keys.map(
        (key, index) => `${inner(key, type.key)} -> ${inner(values[index], type.value)}`,
      );
      return `{${entries.join(', ')}}`;
    }
    default:
      return String(value);
  }
}

function hexBytes(bytes: Uint8Array): string {
  const pairs = Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
  return `[${pairs.join(' ')}]`;
}
