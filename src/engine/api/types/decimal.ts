/** Spark's own `Decimal`, which programs meet when they build rows by hand. */
import { sparkError, SparkArithmeticException } from '../../errors/spark-errors.js';
import { rescale } from '../../sql/functions/casts/decimal-math.js';
import { JavaBigDecimal, ScalaBigDecimal } from '../../values/big-numbers/index.js';
import { registerClass, registerObject } from '../../values/class-registry.js';

export class SparkDecimal {
  constructor(
    readonly bigDecimal: JavaBigDecimal,
    private readonly digits = Math.max(bigDecimal.precision(), bigDecimal.scale()),
  ) {}

  precision(): number {
    return this.digits;
  }

  scale(): number {
    return this.bigDecimal.scale();
  }

  toJavaBigDecimal(): JavaBigDecimal {
    return this.bigDecimal;
  }

  toBigDecimal(): ScalaBigDecimal {
    return new ScalaBigDecimal(this.bigDecimal);
  }

  toDouble(): number {
    return this.bigDecimal.doubleValue();
  }

  toLong(): bigint {
    return BigInt.asIntN(64, this.bigDecimal.truncated());
  }

  toInt(): number {
    return Number(BigInt.asIntN(32, this.toLong()));
  }

  equals(other: unknown): boolean {
    return other instanceof SparkDecimal && this.bigDecimal.compare(other.bigDecimal) === 0;
  }

  hashCode(): number {
    return this.toBigDecimal().hashCode();
  }

  toString(): string {
    return this.bigDecimal.toString();
  }
}

function fitted(value: JavaBigDecimal, precision: number, scale: number): SparkDecimal {
  const rounded = new JavaBigDecimal(rescale(value.unscaled, value.scale(), scale), scale);
  if (rounded.precision() <= precision) return new SparkDecimal(rounded, precision);
  const message = `${value} has more than ${precision} digits.`;
  throw sparkError(
    SparkArithmeticException,
    'NUMERIC_VALUE_OUT_OF_RANGE.WITHOUT_SUGGESTION',
    message,
  );
}

function apply(
  given: JavaBigDecimal | ScalaBigDecimal,
  precision?: number,
  scale = 0,
): SparkDecimal {
  const value = given instanceof ScalaBigDecimal ? given.bigDecimal : given;
  if (precision !== undefined) return fitted(value, precision, scale);
  return value.scale() < 0
    ? fitted(value, value.precision() - value.scale(), 0)
    : new SparkDecimal(value);
}

const [INT_DIGITS, LONG_DIGITS] = [10, 20];

registerClass('org.apache.spark.sql.types.Decimal', SparkDecimal);
registerObject('org.apache.spark.sql.types.Decimal', {
  apply,
  ofText: (text: string) => apply(new JavaBigDecimal(text)),
  ofDouble: (value: number) => apply(JavaBigDecimal.ofDouble(value)),
  ofInt: (value: number) => fitted(new JavaBigDecimal(BigInt(value)), INT_DIGITS, 0),
  ofLong: (unscaled: bigint, precision = LONG_DIGITS, scale = 0) =>
    fitted(new JavaBigDecimal(unscaled, scale), precision, scale),
});
