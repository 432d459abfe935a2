export { JavaBigInteger, ScalaBigInt } from './big-integers.js';
export { JavaBigDecimal } from './java-big-decimal.js';
export { MathContext, Rounding } from './rounding.js';
export { ScalaBigDecimal } from './scala-big-decimal.js';
