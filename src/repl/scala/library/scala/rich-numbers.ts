/** The methods that Predef adds to primitives, and their companion objects. */
import * as boxes from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { NumericRange, rangeOf } from '../../../../engine/values/collections/index.js';
import * as numbers from '../../../../engine/values/numbers.js';
import { charNumeric, longNumeric } from '../../../../engine/values/numeric.js';
import { compareDoubles, comparePlain } from '../../../../engine/values/ordering.js';
import { characters } from '../java/characters.js';
import {
  FLOAT_MAX,
  FLOAT_MIN_POSITIVE,
  numberValues,
  unsignedTexts,
} from '../java/boxed-numbers.js';
import { javaMath } from '../java/math.js';

const { boxByte, boxChar, boxDouble, boxFloat, boxShort, unboxDouble } = boxes;
const identity = <T>(value: T): T => value;

function fits(value: number | bigint, min: number, max: number): boolean {
  return Number.isInteger(Number(value)) && value >= min && value <= max;
}

const conversions = {
  ...numberValues,
  isWhole: (value: number | bigint) => Number.isInteger(Number(value)),
  isValidByte: (value: number | bigint) => fits(value, -128, 127),
  isValidShort: (value: number | bigint) => fits(value, -32768, 32767),
  isValidChar: (value: number | bigint) => fits(value, 0, 65535),
  isValidInt: (value: number | bigint) => fits(value, numbers.INT_MIN, numbers.INT_MAX),
  signum: (value: number | bigint) => Math.sign(Number(value)) | 0,
};

/** The receiver is raw; arguments and results of its own type are generic, so they need `box`. */
function richNumber(box: (value: number) => unknown, compare = compareDoubles): object {
  return {
    ...conversions,
    abs: (value: number) => box(Math.abs(value)),
    sign: (value: number) => box(Math.sign(value)),
    max: (value: number, other: unknown) => box(Math.max(value, unboxDouble(other))),
    min: (value: number, other: unknown) => box(Math.min(value, unboxDouble(other))),
    compare: (value: number, other: unknown) => compare(value, unboxDouble(other)),
  };
}

function richFraction(box: (value: number) => unknown): object {
  return {
    ...richNumber(box),
    ceil: (value: number) => box(Math.ceil(value)),
    floor: (value: number) => box(Math.floor(value)),
    toRadians: (value: number) => box(javaMath.toRadians(value)),
    toDegrees: (value: number) => box(javaMath.toDegrees(value)),
    isFinite: Number.isFinite,
    isPosInfinity: (value: number) => value === Infinity,
    isNegInfinity: (value: number) => value === -Infinity,
  };
}

const longRange =
  (inclusive: boolean) =>
  (start: bigint | number, end: bigint, step = 1n) =>
    new NumericRange(BigInt(start), end, step, inclusive, longNumeric);
const charRange = (inclusive: boolean) => (start: number, end: number) =>
  new NumericRange(boxChar(start), boxChar(end), boxChar(1), inclusive, charNumeric);
const difference = (left: number, right: number): number => left - right;

registerObject('scala.runtime.RichInt', {
  ...richNumber((value) => value | 0),
  ...unsignedTexts(32),
  to: (start: number, end: number, step?: number) => rangeOf(start, end, step, true),
  until: (start: number, end: number, step?: number) => rangeOf(start, end, step),
  toLongRange: longRange(true),
  untilLong: longRange(false),
});

registerObject('scala.runtime.RichLong', {
  ...conversions,
  ...unsignedTexts(64),
  abs: javaMath.absLong,
  sign: javaMath.signumLong,
  max: javaMath.maxLong,
  min: javaMath.minLong,
  compare: comparePlain,
  to: longRange(true),
  until: longRange(false),
});

registerObject('scala.runtime.RichDouble', { ...richFraction(boxDouble), round: javaMath.round });
registerObject('scala.runtime.RichFloat', {
  ...richFraction((value) => boxFloat(Math.fround(value))),
  round: javaMath.roundFloat,
});
registerObject(
  'scala.runtime.RichShort',
  richNumber((value) => boxShort((value << 16) >> 16), difference),
);
registerObject('scala.runtime.RichByte', richNumber(boxByte, difference));
registerObject('scala.runtime.RichChar', {
  ...characters,
  ...richNumber(boxChar, difference),
  asDigit: (code: number) => characters.digit(code, 36),
  to: charRange(true),
  until: charRange(false),
});
registerObject('scala.runtime.RichBoolean', {
  compare: comparePlain,
  '<': (left: boolean, right: boolean) => left < right,
  '<=': (left: boolean, right: boolean) => left <= right,
  '>': (left: boolean, right: boolean) => left > right,
  '>=': (left: boolean, right: boolean) => left >= right,
});

function defineCompanion<T>(
  name: string,
  min: T,
  max: T,
  box: (value: T) => unknown,
  extras = {},
): void {
  const unbox = typeof min === 'number' ? unboxDouble : (value: unknown) => value ?? 0n;
  registerObject(`scala.${name}`, {
    MinValue: () => min,
    MaxValue: () => max,
    box,
    unbox,
    ...extras,
  });
}

const specialValues = (smallest: number): object => ({
  MinPositiveValue: () => smallest,
  NaN: () => NaN,
  PositiveInfinity: () => Infinity,
  NegativeInfinity: () => -Infinity,
});

defineCompanion('Byte', -128, 127, boxByte);
defineCompanion('Short', -32768, 32767, boxShort);
defineCompanion('Char', 0, 65535, boxChar);
defineCompanion('Int', numbers.INT_MIN, numbers.INT_MAX, identity);
defineCompanion('Long', numbers.LONG_MIN, numbers.LONG_MAX, identity);
defineCompanion('Float', -FLOAT_MAX, FLOAT_MAX, boxFloat, specialValues(FLOAT_MIN_POSITIVE));
defineCompanion(
  'Double',
  -Number.MAX_VALUE,
  Number.MAX_VALUE,
  boxDouble,
  specialValues(Number.MIN_VALUE),
);
registerObject('scala.Boolean', { box: identity, unbox: (value: unknown) => value ?? false });
registerObject('scala.math.package', { ...javaMath });
