/** Like JDBC's getters, these go by the type that is asked for, so `customSchema` needs no more. */
import { sparkError, SparkArithmeticException, unsupported } from '../../../errors/spark-errors.js';
import { textOption } from '../../../sources/options.js';
import { parseDecimal, powerOfTen, rescale } from '../../../sql/functions/casts/decimal-math.js';
import { parseBoolean } from '../../../sql/functions/casts/parse-numbers.js';
import { daysOf } from '../../../sql/functions/time/calendar.js';
import { zoneOf } from '../../../sql/functions/time/zones.js';
import type { DataType, DecimalType, StringType } from '../../../sql/types/data-type.js';
import type { Datum } from '../../../sql/types/datum.js';
import { catalogString } from '../../../sql/types/type-names.js';
import { isLong } from '../../../values/boxes.js';
import { SQLException } from '../../errors.js';
import type { SourceColumn } from '../dialect.js';
import type { Target } from '../target.js';
import type { RawValue } from './connection.js';
import { instantReader, microsOf, parseServerTime, type ServerTime } from './times.js';

type Raw = NonNullable<RawValue>;
/** Gives undefined for a value that is not of the type. */
type Reader = (raw: Raw) => Datum | undefined;

const INTEGER_LIMITS = { byte: 2 ** 7, short: 2 ** 15, int: 2 ** 31 };
/** Every whole number of this many digits is exact as a double. */
const SAFE_DIGITS = 15;
const [MINUS, POINT, ZERO] = Array.from('-.0', (character) => character.charCodeAt(0));
const ARRAY_TOKEN = /[{}]|"(?:[^"\\]|\\.)*"|[^{},]+/gs;

/** The usual case, for which `Number` is slow: a few digits, perhaps with a sign and a point. Else NaN. */
function shortNumber(raw: Raw): number {
  if (typeof raw !== 'string') return typeof raw === 'number' ? raw : NaN;
  if (raw.length > SAFE_DIGITS) return NaN;
  const isNegative = raw.charCodeAt(0) === MINUS;
  let digits = 0;
  let divisor = 0;
  for (let index = Number(isNegative); index < raw.length; index++) {
    const digit = raw.charCodeAt(index) - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (digit === POINT - ZERO && divisor === 0) divisor = 1;
    else return NaN;
  }
  if (!(raw.charCodeAt(raw.length - 1) >= ZERO)) return NaN;
  // Both numbers are exact, so the quotient is the nearest double.
  return (isNegative ? -digits : digits) / (divisor || 1);
}

function readWhole(raw: Raw): bigint | undefined {
  const decimal = parseDecimal(String(raw));
  return decimal && rescale(decimal.unscaled, decimal.scale, 0, 'down');
}

function readLong(raw: Raw): bigint | undefined {
  const number = shortNumber(raw);
  if (Number.isSafeInteger(number)) return BigInt(number);
  const whole = readWhole(raw);
  return isLong(whole) ? whole : undefined;
}

function readDouble(raw: Raw): number | undefined {
  const short = shortNumber(raw);
  if (!Number.isNaN(short)) return short;
  const number = Number(raw);
  return (Number.isNaN(number) && raw !== 'NaN') || raw === '' ? undefined : number;
}

function integerReader(limit: number): Reader {
  return (raw) => {
    const number = Math.trunc(readDouble(raw) ?? NaN);
    return number >= -limit && number < limit ? number | 0 : undefined;
  };
}

function decimalReader(type: DecimalType, column: string): Reader {
  const { precision, scale } = type;
  const [limit, factor] = [powerOfTen(precision), 10 ** scale];
  return (raw) => {
    const text = String(raw);
    // A short number at the column's own scale is the usual case.
    if (
      text.length <= Math.min(SAFE_DIGITS, precision + 1) &&
      text[text.length - scale - 1] === '.'
    ) {
      const unscaled = Math.round(shortNumber(text) * factor);
      if (Number.isSafeInteger(unscaled)) return BigInt(unscaled);
    }
    const decimal = parseDecimal(text);
    const unscaled = decimal && rescale(decimal.unscaled, decimal.scale, scale);
    if (unscaled === undefined || (unscaled < limit && unscaled > -limit)) return unscaled;
    const advice = 'Choose another type with the option customSchema.';
    const message = `${text}, in the column ${column}, does not fit ${catalogString(type)}. ${advice}`;
    throw sparkError(SparkArithmeticException, 'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', message);
  };
}

function readBoolean(raw: Raw): boolean | undefined {
  if (typeof raw === 'string') return parseBoolean(raw);
  return typeof raw === 'number' ? raw !== 0 : raw.some((byte) => byte !== 0);
}

function stringReader({ constraint }: StringType): Reader {
  if (constraint?.kind !== 'char') return String;
  return (raw) => raw + ' '.repeat(Math.max(0, constraint.length - [...String(raw)].length));
}

function readBits(raw: Raw): Buffer {
  const digits = typeof raw === 'object' ? BigInt(`0x${raw.toString('hex')}`).toString(2) : raw;
  return Buffer.from(String(digits));
}

/** PostgreSQL's text for an array, with its elements still as text. */
function parseArray(text: string): unknown {
  const open: unknown[][] = [[]];
  for (const [token] of text.slice(text.indexOf('{')).matchAll(ARRAY_TOKEN)) {
    if (token === '{') open.push([]);
    else if (token === '}') open.at(-2)!.push(open.pop());
    else if (token[0] === '"') open.at(-1)!.push(token.slice(1, -1).replace(/\\(.)/gs, '$1'));
    else open.at(-1)!.push(token === 'NULL' ? null : token);
  }
  return open[0][0];
}

class ColumnReader {
  constructor(
    private readonly column: SourceColumn,
    private readonly target: Target,
  ) {}

  of(type: DataType): Reader {
    const { vendor, timeZone } = this.target;
    switch (type.kind) {
      case 'boolean':
        return readBoolean;
      case 'byte':
      case 'short':
      case 'int':
        return integerReader(INTEGER_LIMITS[type.kind]);
      case 'long':
        return readLong;
      case 'float':
      case 'double':
        return readDouble;
      case 'decimal':
        return decimalReader(type, this.column.name);
      case 'string':
        return stringReader(type);
      case 'binary':
        return this.column.form === 'bits' ? readBits : (raw) => this.readBytes(raw);
      case 'date':
        if (this.column.form === 'year') return (raw) => daysOf(Number(raw), 1, 1);
        return this.times(({ days }) => days);
      case 'timestamp':
        return this.times(instantReader(zoneOf(timeZone)));
      case 'timestampNtz':
        // Spark takes MySQL's times through the driver's zone even here.
        return this.times(
          vendor === 'mysql' ? instantReader(zoneOf(timeZone)) : (time) => microsOf(time, 0),
        );
      case 'array': {
        const read = this.nested(type);
        return (raw) => read(parseArray(String(raw)));
      }
      default:
        throw unsupported(`reading ${catalogString(type)} over JDBC`);
    }
  }

  private readBytes(raw: Raw): Buffer {
    if (typeof raw === 'object') return raw;
    const text = String(raw);
    const isHex = this.target.vendor === 'postgresql' && text.startsWith('\\x');
    return isHex ? Buffer.from(text.slice(2), 'hex') : Buffer.from(text);
  }

  private times(convert: (time: ServerTime) => Datum): Reader {
    const prefix = this.column.form === 'time' ? '1970-01-01 ' : '';
    const behavior = textOption(this.target.properties, 'zeroDateTimeBehavior') ?? '';
    const zeroDate = /^convert_?to_?null$/i.test(behavior) ? null : undefined;
    return (raw) => {
      const text = prefix + raw;
      const time = parseServerTime(text);
      if (time) return convert(time);
      return text.startsWith('0000-00-00') ? zeroDate : undefined;
    };
  }

  private nested(type: DataType): (value: unknown) => Datum | undefined {
    if (type.kind !== 'array') {
      const read = this.of(type);
      return (value) => (typeof value === 'string' ? read(value) : undefined);
    }
    const readElement = this.nested(type.element);
    return (value) => {
      if (!Array.isArray(value)) return undefined;
      const elements = value.map((element) => (element === null ? null : readElement(element)));
      return elements.includes(undefined) ? undefined : (elements as Datum[]);
    };
  }
}

export function valueReader(column: SourceColumn, target: Target): (raw: RawValue) => Datum {
  const read = new ColumnReader(column, target).of(column.type);
  return (raw) => {
    const value = raw === null ? null : read(raw);
    if (value !== undefined) return value;
    const advice = String(raw).startsWith('0000-00-00')
      ? 'Add zeroDateTimeBehavior=convertToNull to the URL to read it as NULL.'
      : 'Choose another type with the option customSchema.';
    const problem = `"${String(raw).slice(0, 60)}" is no ${catalogString(column.type)}`;
    throw new SQLException(`${target.label}: in the column ${column.name}, ${problem}. ${advice}`);
  };
}
