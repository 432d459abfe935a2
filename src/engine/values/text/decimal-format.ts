/** `java.text.DecimalFormat`. */
import { Exception, IllegalArgumentException } from '../../errors/java-exceptions.js';
import { JavaBigDecimal } from '../big-numbers/java-big-decimal.js';
import { BigNumber } from '../big-numbers/big-number.js';
import { Rounding, roundingOf, type RoundingMode } from '../big-numbers/rounding.js';
import { ScalaBigDecimal } from '../big-numbers/scala-big-decimal.js';
import { boxDouble } from '../boxes.js';
import { registerClass } from '../class-registry.js';
import { doubleValueOf } from '../numbers.js';
import { groupDigits } from './format-numbers.js';
import { ENGLISH_SYMBOLS, type NumberSymbols } from './java-format.js';

export class ParseException extends Exception {
  constructor(
    message: string,
    private readonly errorOffset: number,
  ) {
    super(message);
  }

  getErrorOffset(): number {
    return this.errorOffset;
  }
}
registerClass('java.text.ParseException', ParseException);

export interface DecimalSymbols extends NumberSymbols {
  readonly currency?: string;
}

const AFFIX = "((?:'[^']*'|[^#0,.;'])*)";
const SUBPATTERN = `${AFFIX}([#,]*[0,]*)(?:(\\.)(0*)(#*))?(?:E(0+))?${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;(?:${SUBPATTERN})?)?$`);
const UNLIMITED_DIGITS = 340;

export class DecimalFormat {
  private positive = ['', ''];
  private negative = ['-', ''];
  /** The power of ten that a percent or a per-mille sign multiplies by. */
  private shift = 0;
  private groupingSize = 0;
  private isGrouped = false;
  private showsPoint = false;
  private minIntegerDigits = 1;
  private maxIntegerDigits = Infinity;
  private minFractionDigits = 0;
  private maxFractionDigits = 0;
  private exponentDigits = 0;
  private rounding = Rounding.HALF_EVEN;
  private pattern = '';

  constructor(
    pattern = '#,##0.###',
    private readonly symbols: DecimalSymbols = ENGLISH_SYMBOLS,
  ) {
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    const match = PATTERN.exec(pattern);
    if (!match || match[2].endsWith(','))
      throw new IllegalArgumentException(`Malformed pattern "${pattern}"`);
    const [, prefix, whole, point, zeros = '', optional = '', exponent = '', suffix] = match;
    const places = whole.replaceAll(',', '');
    this.pattern = pattern;
    this.shift = 0;
    this.positive = [prefix, suffix].map((affix) => this.readAffix(affix));
    const negative = [match[8], match[14]].map((affix = '') => this.readAffix(affix));
    const hasOwnNegative = match[9] !== undefined && String(negative) !== String(this.positive);
    this.negative = hasOwnNegative ? negative : [`-${this.positive[0]}`, this.positive[1]];
    this.isGrouped = whole.includes(',');
    this.groupingSize = this.isGrouped ? whole.length - whole.lastIndexOf(',') - 1 : 0;
    this.minIntegerDigits = places.replaceAll('#', '').length;
    this.maxIntegerDigits = exponent ? places.length : Infinity;
    this.minFractionDigits = zeros.length;
    this.maxFractionDigits = pattern === '' ? UNLIMITED_DIGITS : zeros.length + optional.length;
    this.exponentDigits = exponent.length;
    this.showsPoint = point !== undefined && (this.maxFractionDigits === 0 || places === '');
    // With no 0 at all, the digit next to the point counts as one.
    if (point && this.minIntegerDigits + zeros.length === 0) {
      if (places === '') this.minFractionDigits = Math.min(1, this.maxFractionDigits);
      else this.minIntegerDigits = 1;
    }
    if (pattern === '') [this.isGrouped, this.groupingSize] = [true, 3];
  }

  toPattern(): string {
    return this.pattern;
  }

  setRoundingMode(mode: RoundingMode): void {
    this.rounding = roundingOf(mode);
  }

  setGroupingUsed(isGrouped: boolean): void {
    this.isGrouped = isGrouped;
  }

  setGroupingSize(size: number): void {
    this.groupingSize = size;
  }

  setMinimumIntegerDigits(count: number): void {
    this.minIntegerDigits = Math.max(count, 0);
  }

  getMinimumFractionDigits(): number {
    return this.minFractionDigits;
  }

  getMaximumFractionDigits(): number {
    return this.maxFractionDigits;
  }

  setMinimumFractionDigits(count: number): void {
    this.minFractionDigits = Math.max(count, 0);
    this.maxFractionDigits = Math.max(this.maxFractionDigits, count);
  }

  setMaximumFractionDigits(count: number): void {
    this.maxFractionDigits = Math.max(count, 0);
    this.minFractionDigits = Math.min(this.minFractionDigits, this.maxFractionDigits);
  }

  /** Takes any number in generic form. */
  format(value: unknown): string {
    if (typeof value === 'string' || value === null) {
      throw new IllegalArgumentException('Cannot format given Object as a Number');
    }
    const double = doubleValueOf(value);
    if (Number.isNaN(double)) return 'NaN';
    const [prefix, suffix] = double < 0 || Object.is(double, -0) ? this.negative : this.positive;
    if (!(value instanceof BigNumber) && !Number.isFinite(double)) return `${prefix}∞${suffix}`;
    const decimal = this.decimalOf(value);
    return (
      prefix + (this.exponentDigits > 0 ? this.scientific(decimal) : this.fixed(decimal)) + suffix
    );
  }

  /** A Long where the number is whole, else a Double. */
  parse(text: string): unknown {
    const { grouping, decimal } = this.symbols;
    const isNegative =
      text.startsWith(this.negative[0]) && this.negative[0].length > this.positive[0].length;
    const [prefix, suffix] = isNegative ? this.negative : this.positive;
    const plain = (this.isGrouped ? text.replaceAll(grouping, '') : text).replace(decimal, '.');
    const digits = /^(?:\d+\.?\d*|\.\d+)(?:E-?\d+)?/.exec(plain.slice(prefix.length))?.[0];
    if (
      !digits ||
      !text.startsWith(prefix) ||
      !plain.startsWith(suffix, prefix.length + digits.length)
    ) {
      throw new ParseException(`Unparseable number: "${text}"`, 0);
    }
    const value = new JavaBigDecimal((isNegative ? '-' : '') + digits).scaleByPowerOfTen(
      -this.shift,
    );
    return value.isValidLong() ? value.longValue() : boxDouble(value.doubleValue());
  }

  private readAffix(affix: string): string {
    return affix.replace(/'([^']*)'|[%‰¤]/g, (symbol, quoted?: string) => {
      if (quoted !== undefined) return quoted || "'";
      if (symbol === '¤') return this.symbols.currency ?? symbol;
      this.shift = symbol === '%' ? 2 : 3;
      return symbol;
    });
  }

  /** A double shows its shortest digits, but a tie is settled by its exact value. */
  private decimalOf(value: unknown): JavaBigDecimal {
    const plain = value instanceof ScalaBigDecimal ? value.bigDecimal : value;
    if (plain instanceof JavaBigDecimal) return plain.scaleByPowerOfTen(this.shift);
    if (plain instanceof BigNumber || typeof plain === 'bigint') {
      return new JavaBigDecimal(
        plain instanceof BigNumber ? plain.truncated() : plain,
        -this.shift,
      );
    }
    const double = doubleValueOf(plain) * 10 ** this.shift;
    const shortest = JavaBigDecimal.ofDouble(double);
    const mayTie = this.exponentDigits > 0 || shortest.scale() > this.maxFractionDigits;
    return mayTie && this.rounding >= Rounding.HALF_UP ? new JavaBigDecimal(double) : shortest;
  }

  private fixed(value: JavaBigDecimal): string {
    const rounded = value.setScale(this.maxFractionDigits, this.rounding);
    return this.layOut(rounded, this.minIntegerDigits, this.minFractionDigits);
  }

  private scientific(value: JavaBigDecimal): string {
    const { minIntegerDigits, maxIntegerDigits, minFractionDigits, maxFractionDigits } = this;
    const significant = Math.max(maxIntegerDigits + maxFractionDigits, 1);
    const rounded = value.setScale(value.scale() - value.precision() + significant, this.rounding);
    const magnitude = rounded.signum() === 0 ? 1 : rounded.precision() - rounded.scale();
    const isEngineering = maxIntegerDigits > 1 && maxIntegerDigits > minIntegerDigits;
    const stepped = Math.floor((magnitude - 1) / maxIntegerDigits) * maxIntegerDigits;
    let exponent = isEngineering ? stepped : magnitude - minIntegerDigits;
    if (rounded.signum() === 0) exponent = 0;
    const places =
      isEngineering && rounded.signum() !== 0
        ? minIntegerDigits + minFractionDigits - (magnitude - exponent)
        : minFractionDigits;
    const mantissa = this.layOut(rounded.scaleByPowerOfTen(-exponent), minIntegerDigits, places);
    return `${mantissa}E${exponent < 0 ? '-' : ''}${String(Math.abs(exponent)).padStart(this.exponentDigits, '0')}`;
  }

  private layOut(value: JavaBigDecimal, integerDigits: number, fractionDigits: number): string {
    const [wholeDigits, allFraction = ''] = value.toPlainString().replace('-', '').split('.');
    const fraction = allFraction.replace(/0+$/, '').padEnd(fractionDigits, '0');
    const whole = wholeDigits
      .replace(/^0+/, '')
      .padStart(fraction ? integerDigits : integerDigits || 1, '0');
    const isGrouped = this.isGrouped && this.groupingSize > 0;
    const grouped = isGrouped
      ? groupDigits(whole, this.symbols.grouping, this.groupingSize)
      : whole;
    return fraction || this.showsPoint ? grouped + this.symbols.decimal + fraction : grouped;
  }
}

registerClass('java.text.DecimalFormat', DecimalFormat);
registerClass('java.text.NumberFormat', DecimalFormat);
