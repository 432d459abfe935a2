import type { UnresolvedLiteral } from '../../plan/unresolved-expression.js';
import { BYTE, DOUBLE, FLOAT, INT, LONG, SHORT, type DataType } from '../../types/data-type.js';
import { catalogString } from '../../types/type-names.js';
import { checkedDecimal } from '../data-types.js';
import { Numeral, type SqlToken } from '../lexer.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { literal } from './nodes.js';

const INTEGRAL_SUFFIXES: Readonly<Record<string, readonly [DataType, number]>> = {
  Y: [BYTE, 8],
  S: [SHORT, 16],
  L: [LONG, 64],
};

const EXPONENT_AS_DECIMAL = 'spark.sql.legacy.exponentLiteralAsDecimal.enabled';
const MAX_FLOAT = 3.4028235e38;

function fits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}

function decimalLiteral(text: string): UnresolvedLiteral {
  const [mantissa, exponent = '0'] = text.split('E');
  const [whole, fraction = ''] = mantissa.split('.');
  const unscaled = BigInt(whole + fraction);
  const scale = fraction.length - Number(exponent);
  const digits = (unscaled < 0n ? -unscaled : unscaled).toString().length;
  if (scale >= 0) return literal(unscaled, checkedDecimal(Math.max(digits, scale), scale));
  const type = checkedDecimal(digits - scale, 0);
  return literal(unscaled * 10n ** BigInt(-scale), type);
}

function numberOf(p: SqlParser, text: string, start: SqlToken): UnresolvedLiteral {
  const [, digits, suffix] = /^(.*?)(BD|[DFLSY])?$/.exec(text)!;
  const outOfRange = (type: DataType): never => {
    const message = `${digits} does not fit in the type ${catalogString(type)}.`;
    return p.reject('INVALID_NUMERIC_LITERAL_RANGE', message, start);
  };
  if (suffix in INTEGRAL_SUFFIXES) {
    const [type, bits] = INTEGRAL_SUFFIXES[suffix];
    const value = BigInt(digits);
    if (!fits(value, bits)) outOfRange(type);
    return literal(type === LONG ? value : Number(value), type);
  }
  const isExact = !suffix && digits.includes('E') && p.conf.getBoolean(EXPONENT_AS_DECIMAL);
  if (suffix === 'BD' || isExact) return decimalLiteral(digits);
  const value = Number(digits);
  if (suffix === 'F') {
    return Math.abs(value) <= MAX_FLOAT ? literal(Math.fround(value), FLOAT) : outOfRange(FLOAT);
  }
  if (suffix === 'D' || digits.includes('E')) {
    return Number.isFinite(value) ? literal(value, DOUBLE) : outOfRange(DOUBLE);
  }
  if (digits.includes('.')) return decimalLiteral(digits);
  const whole = BigInt(digits);
  if (fits(whole, 32)) return literal(Number(whole), INT);
  return fits(whole, 64) ? literal(whole, LONG) : decimalLiteral(digits);
}

export function atNumber(p: SqlParser): boolean {
  return p.atType(Numeral, p.at('-') ? 2 : 1);
}

/** The minus sign belongs to the literal, so that the least int is an int. */
export const numberLiteral: Rule<UnresolvedLiteral> = rule('numberLiteral', (p) => {
  const start = p.peek();
  const sign = p.accept('-') ? '-' : '';
  const { image } = p.take(Numeral);
  return p.action(() => numberOf(p, sign + image.toUpperCase(), start));
});

/** A count or a size: digits alone. */
export function integer(p: SqlParser): number {
  p.action(() => /^\d+$/.test(p.peek().image) || p.fail());
  return Number(p.take(Numeral).image);
}
