import type { SparkThrowable } from '../../../errors/spark-errors.js';
import type { CalendarIntervalDatum } from '../../types/datum.js';
import { bitsOf, fitsBits, integralDatum } from '../casts/integral-ranges.js';
import { trimAll } from '../casts/parse-numbers.js';
import { runtimeError } from '../errors.js';
import { MICROS_PER_MILLI } from './calendar.js';
import {
  FIELD_SIZES,
  fieldsOf,
  qualifierOf,
  separatorBefore,
  type IntervalField,
  type IntervalType,
} from './interval-fields.js';

function invalidInterval(subCondition: string, text: string, problem: string): SparkThrowable {
  const message = `'${text}' is not a valid interval: ${problem}.`;
  return runtimeError('illegalArgument', `INVALID_INTERVAL_FORMAT.${subCondition}`, message);
}

function fractionMicros(digits = ''): bigint {
  return BigInt(digits.slice(0, 6).padEnd(6, '0'));
}

const LARGEST_INNER_VALUES: Partial<Record<IntervalField, bigint>> = {
  month: 11n,
  hour: 23n,
  minute: 59n,
  second: 59n,
};

function fieldsPattern(type: IntervalType): string {
  const [, ...inner] = fieldsOf(type);
  const rest = inner.map(
    (field) => separatorBefore(field) + (field === 'month' ? '(\\d+)' : '(\\d\\d?)'),
  );
  return `([+-])?(\\d+)${rest.join('')}${type.end === 'second' ? '(?:\\.(\\d{1,9}))?' : ''}`;
}

/** Reads `1 02:03`, or `INTERVAL '1 02:03' DAY TO MINUTE`, with exactly the type's fields. */
export function intervalParser(type: IntervalType): (text: string) => number | bigint {
  const fields = fieldsOf(type);
  const qualifier = qualifierOf(type).replaceAll(' ', '\\s+');
  const bare = new RegExp(`^()${fieldsPattern(type)}$`);
  const spelled = new RegExp(`^INTERVAL\\s+([+-])?'${fieldsPattern(type)}'\\s+${qualifier}$`, 'i');
  return (text) => {
    const match = bare.exec(trimAll(text)) ?? spelled.exec(trimAll(text));
    if (!match) {
      const notice = type.kind === 'dayTimeInterval' ? '_WITH_NOTICE' : '';
      const problem = `it does not have the fields of ${qualifierOf(type)}`;
      throw invalidInterval(`UNMATCHED_FORMAT_STRING${notice}`, text, problem);
    }
    const [, outerSign, innerSign, ...amounts] = match;
    let total = fractionMicros(amounts[fields.length]);
    fields.forEach((field, index) => {
      const amount = BigInt(amounts[index]);
      if (index > 0 && amount > LARGEST_INNER_VALUES[field]!) {
        throw invalidInterval('INTERVAL_PARSING', text, `the ${field} is out of range`);
      }
      total += amount * FIELD_SIZES[field];
    });
    const value = (outerSign === '-') === (innerSign === '-') ? total : -total;
    if (!fitsBits(value, bitsOf(type)))
      throw invalidInterval('INTERVAL_PARSING', text, 'it is too long');
    return integralDatum(value, bitsOf(type));
  };
}

interface Unit {
  readonly part: keyof CalendarIntervalDatum;
  readonly size: bigint;
  /** The field of an ANSI interval that holds it. */
  readonly field: IntervalField;
}

const UNITS = new Map<string, Unit>([
  ['year', { part: 'months', size: 12n, field: 'year' }],
  ['month', { part: 'months', size: 1n, field: 'month' }],
  ['week', { part: 'days', size: 7n, field: 'day' }],
  ['day', { part: 'days', size: 1n, field: 'day' }],
  ['hour', { part: 'micros', size: FIELD_SIZES.hour, field: 'hour' }],
  ['minute', { part: 'micros', size: FIELD_SIZES.minute, field: 'minute' }],
  ['second', { part: 'micros', size: FIELD_SIZES.second, field: 'second' }],
  ['millisecond', { part: 'micros', size: MICROS_PER_MILLI, field: 'second' }],
  ['microsecond', { part: 'micros', size: 1n, field: 'second' }],
]);

export interface UnitsInterval {
  readonly value: CalendarIntervalDatum;
  readonly fields: readonly IntervalField[];
}

/** Reads `interval 1 year -2 days 3.5 seconds`; the first word is optional. */
export function parseUnitsInterval(text: string): UnitsInterval {
  const words = trimAll(text)
    .toLowerCase()
    .replace(/([+-])\s+/g, '$1')
    .split(/\s+/);
  if (words[0] === 'interval') words.shift();
  if (!words[0]) throw invalidInterval('INPUT_IS_EMPTY', text, 'it is empty');
  const totals = { months: 0n, days: 0n, micros: 0n };
  const fields: IntervalField[] = [];
  for (let index = 0; index < words.length; index += 2) {
    const [number, unitName] = [words[index], words[index + 1]];
    const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d{0,9}))?$/.exec(number);
    if (!match) throw invalidInterval('INVALID_VALUE', text, `'${number}' is not a number`);
    if (!unitName) throw invalidInterval('MISSING_UNIT', text, `${number} needs a unit`);
    const unit = UNITS.get(unitName.replace(/s$/, ''));
    if (!unit) throw invalidInterval('INVALID_UNIT', text, `'${unitName}' is not a unit`);
    const [, sign, whole, fraction] = match;
    if (fraction !== undefined && unit.size !== FIELD_SIZES.second) {
      throw invalidInterval('INVALID_FRACTION', text, 'only seconds may have a fraction');
    }
    const amount = BigInt(whole) * unit.size + fractionMicros(fraction);
    totals[unit.part] += sign === '-' ? -amount : amount;
    if (!fitsBits(totals[unit.part], unit.part === 'micros' ? 64 : 32)) {
      throw invalidInterval('ARITHMETIC_EXCEPTION', text, 'it is too long');
    }
    fields.push(unit.field);
  }
  const value = { months: Number(totals.months), days: Number(totals.days), micros: totals.micros };
  return { value, fields };
}
