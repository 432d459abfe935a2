/** `java.lang.Integer` and its kin. Their instances are numbers in generic form. */
import { parseWhole } from '../../../../engine/values/big-numbers/big-integers.js';
import { boxByte, boxDouble, boxFloat, boxShort } from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { doubleHash, longHash } from '../../../../engine/values/hashing.js';
import * as numbers from '../../../../engine/values/numbers.js';
import { divisor } from '../../../../engine/values/numeric.js';
import {
  compareDoubles,
  compareNaturally,
  comparePlain,
} from '../../../../engine/values/ordering.js';
import { doubleToText, floatToText } from '../../../../engine/values/to-text.js';
import { notNull } from '../../runtime/operations.js';
import { badNumber, parseDouble, parseInteger, parseLong, parseNarrow } from './number-parsing.js';

export const FLOAT_MAX = numbers.floatFromBits(0x7f7fffff);
export const FLOAT_MIN_POSITIVE = numbers.floatFromBits(1);

const { doubleValueOf, intValueOf, longValueOf } = numbers;
type Whole = number | bigint;

export const numberValues = {
  byteValue: (value: unknown): number => (intValueOf(value) << 24) >> 24,
  shortValue: (value: unknown): number => (intValueOf(value) << 16) >> 16,
  intValue: intValueOf,
  longValue: longValueOf,
  floatValue: (value: unknown): number => Math.fround(doubleValueOf(value)),
  doubleValue: doubleValueOf,
  isNaN: (value: unknown): boolean => Number.isNaN(doubleValueOf(value)),
  isInfinite: (value: unknown): boolean => Math.abs(doubleValueOf(value)) === Infinity,
};

export function unsignedTexts(bits: number): Record<string, (value: Whole) => string> {
  const inRadix = (radix: number) => (value: Whole) =>
    BigInt.asUintN(bits, BigInt(value)).toString(radix);
  return {
    toBinaryString: inRadix(2),
    toOctalString: inRadix(8),
    toUnsignedString: inRadix(10),
    toHexString: inRadix(16),
  };
}

/** Integer's and Long's statics, computed on bigints and turned back by `narrow`. */
function wholeStatics<T extends Whole>(
  bits: number,
  convert: (value: bigint) => T,
  parse: (text: string, radix?: number) => T,
): object {
  const narrow = (value: bigint): T => convert(BigInt.asIntN(bits, value));
  const binary = (value: Whole): string =>
    unsignedTexts(bits).toBinaryString(value).padStart(bits, '0');
  const unsigned = (value: T): bigint => BigInt.asUintN(bits, BigInt(value));
  const leadingZeros = (value: T): number => /^0*/.exec(binary(value))![0].length;
  const rotateLeft = (value: T, distance: number): T => {
    const cut = distance & (bits - 1);
    return narrow(BigInt(`0b${binary(value).slice(cut)}${binary(value).slice(0, cut)}`));
  };
  return {
    ...sizes(bits, convert),
    ...unsignedTexts(bits),
    parse,
    valueOf: (value: T | string, radix?: number) =>
      typeof value === 'string' || value === null ? parse(value, radix) : value,
    decode(text: string) {
      const [, sign, prefix, digits] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text)!;
      return parse(sign + digits, prefix === undefined ? 10 : prefix === '0' ? 8 : 16);
    },
    parseUnsigned(text: string, radix = 10) {
      const value = parseWhole(text, radix);
      if (value === undefined || BigInt.asUintN(bits, value) !== value)
        throw badNumber(text, radix);
      return narrow(value);
    },
    toText: (value: T, radix = 10) => value.toString(radix >= 2 && radix <= 36 ? radix : 10),
    toUnsignedLong: unsigned,
    compareUnsigned: (left: T, right: T) => comparePlain(unsigned(left), unsigned(right)),
    divideUnsigned: (left: T, right: T) => narrow(unsigned(left) / divisor(unsigned(right))),
    remainderUnsigned: (left: T, right: T) => narrow(unsigned(left) % divisor(unsigned(right))),
    reverseBytes: (value: T) =>
      narrow(BigInt(`0b${binary(value).match(/.{8}/g)!.reverse().join('')}`)),
    hashOf: (value: T) => (typeof value === 'bigint' ? longHash(value) : value),
    compare: comparePlain,
    signum: (value: T) => Math.sign(Number(value)),
    sum: (left: T, right: T) => narrow(BigInt(left) + BigInt(right)),
    max: (left: T, right: T) => (left > right ? left : right),
    min: (left: T, right: T) => (left < right ? left : right),
    bitCount: (value: T) => binary(value).replaceAll('0', '').length,
    highestOneBit: (value: T) => narrow(1n << BigInt(bits - 1 - leadingZeros(value))),
    lowestOneBit: (value: T) => narrow(BigInt(value) & -BigInt(value)),
    numberOfLeadingZeros: leadingZeros,
    numberOfTrailingZeros: (value: T) => /0*$/.exec(binary(value))![0].length,
    reverse: (value: T) => narrow(BigInt(`0b${[...binary(value)].reverse().join('')}`)),
    rotateLeft,
    rotateRight: (value: T, distance: number) => rotateLeft(value, -distance),
  };
}

function sizes(bits: number, convert: (value: bigint) => Whole): object {
  const half = 1n << BigInt(bits - 1);
  return {
    SIZE: () => bits,
    BYTES: () => bits / 8,
    MIN_VALUE: () => convert(-half),
    MAX_VALUE: () => convert(half - 1n),
  };
}

function narrowStatics(bits: number, box: (value: number) => unknown): object {
  const parse = (text: string, radix?: number): number => parseNarrow(text, bits, radix);
  return {
    ...sizes(bits, Number),
    parse,
    valueOf: (value: number | string) => box(typeof value === 'number' ? value : parse(value)),
    toUnsigned: (value: number) => value & (2 ** bits - 1),
  };
}

function fractionStatics(
  min: number,
  max: number,
  round: (value: number) => number,
  box: (value: number) => unknown,
) {
  const parse = (text: string): number => round(parseDouble(text));
  return {
    MIN_VALUE: () => min,
    MAX_VALUE: () => max,
    NaN: () => NaN,
    POSITIVE_INFINITY: () => Infinity,
    NEGATIVE_INFINITY: () => -Infinity,
    parse,
    valueOf: (value: number | string) => box(typeof value === 'number' ? value : parse(value)),
    isNaN: numberValues.isNaN,
    isInfinite: numberValues.isInfinite,
    isFinite: Number.isFinite,
    compare: compareDoubles,
    sum: (left: number, right: number) => round(left + right),
    max: Math.max,
    min: Math.min,
  };
}

const doubles = registerObject('java.lang.Double', {
  ...fractionStatics(Number.MIN_VALUE, Number.MAX_VALUE, Number, boxDouble),
  MIN_NORMAL: () => 2 ** -1022,
  SIZE: () => 64,
  BYTES: () => 8,
  toText: doubleToText,
  hashOf: doubleHash,
  toBits: numbers.doubleBits,
  fromBits: numbers.doubleFromBits,
});
registerObject('java.lang.Float', {
  ...fractionStatics(FLOAT_MIN_POSITIVE, FLOAT_MAX, Math.fround, boxFloat),
  toText: floatToText,
  toBits: numbers.floatBits,
  fromBits: numbers.floatFromBits,
});
registerObject('java.lang.Integer', wholeStatics(32, Number, parseInteger));
registerObject('java.lang.Long', wholeStatics(64, BigInt, parseLong));
registerObject('java.lang.Short', narrowStatics(16, boxShort));
registerObject('java.lang.Byte', narrowStatics(8, boxByte));
registerObject('java.lang.Boolean', {
  TRUE: () => true,
  FALSE: () => false,
  valueOf: (value: boolean | string | null) => String(value).toLowerCase() === 'true',
  logicalAnd: (left: boolean, right: boolean) => left && right,
  logicalOr: (left: boolean, right: boolean) => left || right,
  logicalXor: (left: boolean, right: boolean) => left !== right,
  toText: String,
  compare: comparePlain,
});

registerObject('java.lang.NumberOps', {
  ...numberValues,
  compareTo: compareNaturally,
  booleanValue: notNull,
  newInteger: (value: number | string) => (typeof value === 'number' ? value : parseInteger(value)),
  newLong: (value: bigint | string) => (typeof value === 'bigint' ? value : parseLong(value)),
  newDouble: doubles.valueOf,
  newFloat: boxFloat,
});
registerObject('java.lang.ComparableOps', { compareTo: compareNaturally });
