/** The values of `DATE '…'`, `TIMESTAMP '…'` and `INTERVAL …`, for the parser. */
import { isSparkThrowable, parseError, type SourcePosition } from '../../errors/spark-errors.js';
import {
  CALENDAR_INTERVAL,
  DATE,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import { fitsBits } from './casts/integral-ranges.js';
import { runtimeError } from './errors.js';
import { defaultTimestampType, isEnabled, type SqlSettings } from './settings.js';
import { startOfDay } from './time/calendar.js';
import { intervalTypeSpanning, type IntervalField } from './time/interval-fields.js';
import { intervalParser, parseUnitsInterval, type UnitsInterval } from './time/parse-intervals.js';
import {
  parseDate,
  parseSpecialValue,
  parseTimestamp,
  parseTimestampNtz,
  parseTimestampParts,
} from './time/parse-text.js';
import { zoneOf } from './time/zones.js';

export interface TypedValue {
  readonly value: Datum;
  readonly type: DataType;
}

export type LiteralKeyword = 'DATE' | 'TIMESTAMP' | 'TIMESTAMP_LTZ' | 'TIMESTAMP_NTZ' | 'INTERVAL';

export function usesLegacyIntervals(settings: SqlSettings): boolean {
  return isEnabled(settings, 'spark.sql.legacy.interval.enabled');
}

function datetimeValue(keyword: LiteralKeyword, text: string, settings: SqlSettings): TypedValue {
  const zone = zoneOf(settings.timeZone);
  if (keyword === 'DATE') {
    return { value: parseSpecialValue(text, 'date', zone) ?? parseDate(text) ?? null, type: DATE };
  }
  const defaultsToLocal =
    keyword === 'TIMESTAMP' && defaultTimestampType(settings) === TIMESTAMP_NTZ;
  if (keyword === 'TIMESTAMP_NTZ' || (defaultsToLocal && !parseTimestampParts(text)?.zone)) {
    const value = parseSpecialValue(text, 'timestampNtz', zone) ?? parseTimestampNtz(text);
    return { value: value ?? null, type: TIMESTAMP_NTZ };
  }
  const value = parseSpecialValue(text, 'timestamp', zone) ?? parseTimestamp(text, zone);
  return { value: value ?? null, type: TIMESTAMP };
}

/** A keyword and one string: `DATE '2020-01-01'`, `INTERVAL '1 day 2 hours'`. */
export function typedLiteral(
  keyword: LiteralKeyword,
  text: string,
  settings: SqlSettings,
  position?: SourcePosition,
): TypedValue {
  const invalid = () =>
    parseError('INVALID_TYPED_LITERAL', `'${text}' is not a valid ${keyword}.`, position);
  if (keyword !== 'INTERVAL') {
    const result = datetimeValue(keyword, text, settings);
    if (result.value === null) throw invalid();
    return result;
  }
  let interval: UnitsInterval;
  try {
    interval = parseUnitsInterval(text);
  } catch (error) {
    throw isSparkThrowable(error) ? invalid() : error;
  }
  return typedInterval(interval, settings, position);
}

/** `INTERVAL 1 DAY -'2' HOURS`. Each amount is the number's or the string's text, after its sign. */
export function multiUnitInterval(
  parts: readonly { readonly amount: string; readonly unit: string }[],
  settings: SqlSettings,
  position?: SourcePosition,
): TypedValue {
  if (parts.some(({ amount }) => /[a-z]/i.test(amount))) {
    const message = 'The amount before an interval unit must be a number.';
    throw parseError('INVALID_INTERVAL_FORMAT.INVALID_VALUE', message, position);
  }
  const text = parts.map(({ amount, unit }) => `${amount.replace(/^-\s*-/, '')} ${unit}`).join(' ');
  return typedInterval(
    asParsing(() => parseUnitsInterval(text), position),
    settings,
    position,
  );
}

/** `INTERVAL -'1 02' DAY TO HOUR`. */
export function unitToUnitInterval(
  literal: { text: string; negated: boolean; from: string; to: string },
  settings: SqlSettings,
  position?: SourcePosition,
): TypedValue {
  const [start, end] = [literal.from, literal.to].map(
    (unit) => unit.toLowerCase() as IntervalField,
  );
  const type = intervalTypeSpanning([start, end]);
  if (type?.start !== start || type.end !== end || start === end) {
    const message = `There is no interval from ${literal.from} to ${literal.to}.`;
    throw parseError('INVALID_INTERVAL_FORMAT.UNSUPPORTED_FROM_TO_EXPRESSION', message, position);
  }
  const opposite = literal.text.startsWith('-') ? literal.text.slice(1) : `-${literal.text}`;
  const value = asParsing(
    () => intervalParser(type)(literal.negated ? opposite : literal.text),
    position,
  );
  if (!usesLegacyIntervals(settings)) return { value, type };
  if (typeof value === 'number') {
    return { value: { months: value, days: 0, micros: 0n }, type: CALENDAR_INTERVAL };
  }
  const days = Number(value / startOfDay(1));
  return { value: { months: 0, days, micros: value - startOfDay(days) }, type: CALENDAR_INTERVAL };
}

function typedInterval(
  { value, fields }: UnitsInterval,
  settings: SqlSettings,
  position?: SourcePosition,
): TypedValue {
  if (usesLegacyIntervals(settings)) return { value, type: CALENDAR_INTERVAL };
  const type = intervalTypeSpanning(fields);
  if (!type) {
    const message = 'An interval literal cannot mix years or months with days or shorter units.';
    throw parseError('INVALID_INTERVAL_FORMAT.MIXED_UNITS', message, position);
  }
  if (type.kind === 'yearMonthInterval') return { value: value.months, type };
  const micros = startOfDay(value.days) + value.micros;
  if (fitsBits(micros, 64)) return { value: micros, type };
  const condition = 'INTERVAL_ARITHMETIC_OVERFLOW.WITHOUT_SUGGESTION';
  throw runtimeError('arithmetic', condition, 'The interval is too long.');
}

function asParsing<T>(parse: () => T, position?: SourcePosition): T {
  try {
    return parse();
  } catch (error) {
    if (!isSparkThrowable(error) || !error.condition) throw error;
    throw parseError(error.condition, error.message.replace(/^\[[^\]]*\] /, ''), position);
  }
}
