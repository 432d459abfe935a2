import {
  JavaBigDecimal,
  JavaBigInteger,
  ScalaBigDecimal,
  ScalaBigInt,
  type MathContext,
} from '../../../../engine/values/big-numbers/index.js';
import { DECIMAL128, ROUNDING_NAMES } from '../../../../engine/values/big-numbers/rounding.js';
import type { BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { NumericRange } from '../../../../engine/values/collections/index.js';
import { namedNumeric, Numeric, WideNumeric } from '../../../../engine/values/numeric.js';
import { floatToText } from '../../../../engine/values/to-text.js';
import { defineEnumeration } from './enumeration.js';

class BigDecimalNumeric extends Numeric<ScalaBigDecimal> {
  fromInt(value: number): ScalaBigDecimal {
    return new ScalaBigDecimal(new JavaBigDecimal(value));
  }

  plus(left: ScalaBigDecimal, right: ScalaBigDecimal): ScalaBigDecimal {
    const isNeutral = left.signum() === 0 && left.scale() === 0;
    return isNeutral ? right : left.add(right);
  }

  minus(left: ScalaBigDecimal, right: ScalaBigDecimal): ScalaBigDecimal {
    return left.subtract(right);
  }

  times(left: ScalaBigDecimal, right: ScalaBigDecimal): ScalaBigDecimal {
    return left.multiply(right);
  }

  quot(left: ScalaBigDecimal, right: ScalaBigDecimal): ScalaBigDecimal {
    return left.quot(right);
  }

  override div(left: ScalaBigDecimal, right: ScalaBigDecimal): ScalaBigDecimal {
    return left.divide(right);
  }

  compare(left: ScalaBigDecimal, right: ScalaBigDecimal): number {
    return left.compare(right);
  }
}

export const bigDecimalNumeric = namedNumeric('BigDecimalIsFractional', new BigDecimalNumeric());
const bigIntNumeric = namedNumeric(
  'BigIntIsIntegral',
  new WideNumeric(
    (value) => new ScalaBigInt(value),
    (big) => big.value,
  ),
);

type Whole = bigint | ScalaBigInt;
const bigintOf = (value: Whole): bigint => (typeof value === 'bigint' ? value : value.value);

registerObject('scala.math.BigInt', {
  apply(source: bigint | number | string | BoxedByte[] | JavaBigInteger | null, detail?: number) {
    if (source === null) return null;
    return new ScalaBigInt(source instanceof JavaBigInteger ? source.value : source, detail);
  },
});

function bigDecimalOf(
  source: Whole | number | string | JavaBigDecimal | null,
  context?: MathContext,
): ScalaBigDecimal | null {
  if (source === null) return null;
  const plain = source instanceof ScalaBigInt ? source.value : source;
  const value = plain instanceof JavaBigDecimal ? plain : new JavaBigDecimal(plain);
  if (context) return new ScalaBigDecimal(value.round(context), context);
  return plain === value ? new ScalaBigDecimal(value) : ScalaBigDecimal.exact(value);
}

registerObject('scala.math.BigDecimal', {
  defaultMathContext: () => DECIMAL128,
  apply: bigDecimalOf,
  decimal: (value: number, context?: MathContext) =>
    bigDecimalOf(JavaBigDecimal.ofDouble(value), context),
  decimalOfFloat: (value: number) => bigDecimalOf(floatToText(value)),
  scaled: (unscaled: Whole, scale: number) =>
    ScalaBigDecimal.exact(new JavaBigDecimal(bigintOf(unscaled), scale)),
});

defineEnumeration('scala.math.BigDecimal.RoundingMode', ROUNDING_NAMES);

/** A range of decimals that still needs its `by`. */
class PendingRange {
  constructor(
    private readonly start: unknown,
    private readonly end: unknown,
    private readonly inclusive: boolean,
  ) {}

  by(step: unknown): NumericRange {
    const numeric: Numeric = this.start instanceof ScalaBigInt ? bigIntNumeric : bigDecimalNumeric;
    return new NumericRange(this.start, this.end, step ?? numeric.one(), this.inclusive, numeric);
  }
}
registerClass('scala.collection.immutable.Range.Partial', PendingRange);

registerObject('scala.math.BigRanges', {
  to: (start: unknown, end: unknown, step: unknown) => new PendingRange(start, end, true).by(step),
  until: (start: unknown, end: unknown, step: unknown) =>
    new PendingRange(start, end, false).by(step),
  toPending: (start: unknown, end: unknown) => new PendingRange(start, end, true),
  untilPending: (start: unknown, end: unknown) => new PendingRange(start, end, false),
});
