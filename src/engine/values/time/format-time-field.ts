import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { daysOf, SECONDS_PER_DAY } from '../../sql/functions/time/calendar.js';
import { fieldsAt, NANOS_PER_MILLI, type HasTimeFields, type TimeFields } from './fields.js';
import { formatPattern } from './format-pattern.js';
import { compileTokens } from './pattern.js';
import { defaultZone } from './zones.js';

const PATTERNS: Readonly<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  N: 'SSSSSSSSS',
  p: 'a',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

/** `%t` and a suffix in a format string; undefined for a value that is no time. */
export function formatTimeField(value: unknown, suffix: string): string | undefined {
  const fields =
    typeof value === 'bigint'
      ? fieldsAt(Number(value), defaultZone())
      : (value as Partial<HasTimeFields> | undefined)?.timeFields?.();
  if (!fields) return undefined;
  if (suffix === 'Q') return String(epochMillis(fields));
  if (suffix === 's') return String(Math.floor(epochMillis(fields) / 1000));
  if (suffix === 'C') return formatTimeField(value, 'Y')!.slice(0, -2);
  if (!PATTERNS[suffix]) throw new IllegalArgumentException(`Conversion = 't${suffix}'`);
  const tokens = compileTokens(PATTERNS[suffix], false);
  const text = formatPattern({ tokens, isLegacy: false, language: 'en' }, fields);
  return suffix === 'p' ? text.toLowerCase() : text;
}

function epochMillis(fields: TimeFields): number {
  const { year = 1970, month = 1, day = 1, nanoOfDay = 0, offset = 0, epochSecond } = fields;
  const seconds = epochSecond ?? daysOf(year, month, day) * SECONDS_PER_DAY - offset;
  return seconds * 1000 + Math.floor(nanoOfDay / NANOS_PER_MILLI);
}
