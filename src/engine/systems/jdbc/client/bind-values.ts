import { asBuffer } from '../../../io/codecs/block-codecs.js';
import { unscaledToText } from '../../../sql/functions/casts/decimal-math.js';
import { startOfDay } from '../../../sql/functions/time/calendar.js';
import { zoneOf } from '../../../sql/functions/time/zones.js';
import type { DataType } from '../../../sql/types/data-type.js';
import type { Datum } from '../../../sql/types/datum.js';
import { SQLException } from '../../errors.js';
import type { Target } from '../target.js';
import type { Parameter } from './connection.js';
import { formatServerTime } from './times.js';

type Binder = (value: Datum) => Parameter;

function arrayBinder(element: DataType, target: Target): Binder {
  const bind = valueBinder(element, target);
  const textOf = (value: Datum): string => {
    const bound = bind(value);
    if (bound === null || element.kind === 'array') return String(bound ?? 'NULL');
    const text = typeof bound === 'object' ? `\\x${bound.toString('hex')}` : String(bound);
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
  };
  return (value) => `{${(value as Datum[]).map(textOf).join(',')}}`;
}

function floatingBinder({ vendor, label }: Target): Binder {
  if (vendor === 'postgresql') return (value) => (Object.is(value, -0) ? '-0' : String(value));
  return (value) => {
    if (Number.isFinite(value)) return value as number;
    throw new SQLException(`${label} cannot store ${value}.`);
  };
}

function presentValueBinder(type: DataType, target: Target): Binder {
  switch (type.kind) {
    case 'boolean':
      return Number;
    case 'long':
      return String;
    case 'float':
    case 'double':
      return floatingBinder(target);
    case 'decimal':
      return (value) => unscaledToText(value as bigint, type.scale);
    case 'binary':
      return (value) => asBuffer(value as Uint8Array);
    case 'date':
      return (value) => formatServerTime(startOfDay(value as number)).replace(' 00:00:00', '');
    case 'timestamp':
    case 'timestampNtz': {
      const zone = zoneOf(target.timeZone);
      const suffix = type.kind === 'timestamp' ? '+00' : '';
      if (target.vendor === 'mysql') {
        return (value) => formatServerTime(zone.toLocal(value as bigint));
      }
      return (value) => formatServerTime(value as bigint, suffix);
    }
    case 'array':
      return arrayBinder(type.element, target);
    default:
      return (value) => value as string | number;
  }
}

export function valueBinder(type: DataType, target: Target): Binder {
  const bind = presentValueBinder(type, target);
  return (value) => (value === null ? null : bind(value));
}
