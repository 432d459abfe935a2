import type { DataType, DecimalType } from '../../types/data-type.js';
import type { Datum } from '../../types/datum.js';
import { isFloating } from '../../types/type-relations.js';
import { MAX_PRECISION } from '../coercion/decimal-types.js';
import { floorDivide, MICROS_PER_SECOND } from '../time/calendar.js';
import { FIELD_SIZES, isAnsiInterval } from '../time/interval-fields.js';
import {
  decimalOverflow,
  malformed,
  overflow,
  strictly,
  type CastRequest,
  type Conversion,
} from './cast-failures.js';
import {
  digitCount,
  fitsPrecision,
  numberToDecimal,
  parseDecimal,
  rescale,
  unscaledToNumber,
  type ScaledDecimal,
} from './decimal-math.js';
import { bitsOf, fitsBits, integralDatum, saturate } from './integral-ranges.js';
import { javaTrim, parseDouble, parseInteger } from './parse-numbers.js';

type Exact = number | bigint | boolean;

/** The number that a value of any type but the floating ones and strings stands for. */
export function exactReader(type: DataType): (value: Exact) => ScaledDecimal {
  if (type.kind === 'decimal') return (value) => ({ unscaled: value as bigint, scale: type.scale });
  if (type.kind === 'timestamp' || (isAnsiInterval(type) && type.end === 'second')) {
    return (value) => ({ unscaled: value as bigint, scale: 6 });
  }
  const unit = isAnsiInterval(type) ? FIELD_SIZES[type.end] : 1n;
  return (value) => ({ unscaled: BigInt(value) / unit, scale: 0 });
}

export function toIntegral(request: CastRequest): Conversion {
  const { from, mode } = request;
  const bits = bitsOf(request.to);
  const checked = (whole: bigint, value: Datum, how = request) =>
    fitsBits(whole, bits) ? integralDatum(whole, bits) : overflow(how, value);
  if (from.kind === 'string') {
    return (text: string) => {
      const whole = parseInteger(text, mode === 'legacy');
      const isValid = whole !== undefined && fitsBits(whole, bits);
      return isValid ? integralDatum(whole, bits) : malformed(request, text);
    };
  }
  if (from.kind === 'timestamp') {
    return (micros: bigint) => checked(floorDivide(micros, MICROS_PER_SECOND), micros);
  }
  if (isFloating(from)) {
    return (value: number) => {
      if (mode === 'legacy') return integralDatum(saturate(value, Math.max(bits, 32)), bits);
      // The largest long is compared as a double, and so 2^63 passes.
      const inRange = Math.abs(value) <= 2 ** 63;
      return inRange ? checked(saturate(value, 64), value) : overflow(request, value);
    };
  }
  const read = exactReader(from);
  const wraps = mode === 'legacy' && !isAnsiInterval(from);
  const strict = strictly(request);
  return (value: Exact) => {
    const { unscaled, scale } = read(value);
    const whole = rescale(unscaled, scale, 0, 'down');
    return wraps ? integralDatum(whole, bits) : checked(whole, value, strict);
  };
}

export function toFloating(request: CastRequest): Conversion {
  const { from, to } = request;
  const narrow = to.kind === 'float' ? Math.fround : (value: number) => value;
  switch (from.kind) {
    case 'string':
      return (text: string) => {
        const value = parseDouble(text);
        return value === undefined ? malformed(request, text) : narrow(value);
      };
    case 'decimal':
      return (unscaled: bigint) => narrow(unscaledToNumber(unscaled, from.scale));
    case 'timestamp':
      return (micros: bigint) => narrow(Number(micros) / 1e6);
    default:
      return (value: Exact) => narrow(Number(value));
  }
}

export function toDecimal(request: CastRequest, to: DecimalType): Conversion {
  const { from } = request;
  const how = isAnsiInterval(from) ? strictly(request) : request;
  const fitted = ({ unscaled, scale }: ScaledDecimal, value: Datum) => {
    const result = rescale(unscaled, scale, to.scale);
    return fitsPrecision(result, to.precision) ? result : decimalOverflow(how, value);
  };
  if (from.kind === 'string') {
    return (text: string) => {
      const parsed = parseDecimal(javaTrim(text));
      if (!parsed) return malformed(request, text);
      if (digitCount(parsed.unscaled) - parsed.scale <= MAX_PRECISION) return fitted(parsed, text);
      return decimalOverflow(request, text, 'NUMERIC_OUT_OF_SUPPORTED_RANGE');
    };
  }
  if (isFloating(from)) {
    return (value: number) =>
      Number.isFinite(value) ? fitted(numberToDecimal(value), value) : null;
  }
  if (from.kind === 'timestamp') {
    return (micros: bigint) => fitted(numberToDecimal(Number(micros) / 1e6), micros);
  }
  const read = exactReader(from);
  return (value: Exact) => fitted(read(value), value);
}
