/**
 * `exp`, `log`, `pow` and the circular functions, rounded correctly for all but about one argument
 * in a thousand. HotSpot's are nearly as exact, where V8's often differ in the last digit. Each
 * works in pairs of doubles: a function returns the high part, and leaves the rest in `low[0]`.
 */

const low = new Float64Array(1);
const double = new Float64Array(1);
const words = new Int32Array(double.buffer);
const HIGH_WORD = 1;

const FRACTION_BITS = 160n;
const ONE = 1n << FRACTION_BITS;
const STEP_BITS = 7;
const STEPS = 1 << STEP_BITS;

/** A fixed-point number as doubles that add up to it; all but the last keep `bits` bits. */
function split(value: bigint, count: number, bits = 53): number[] {
  if (count === 1) return [Number(value) / Number(ONE)];
  const dropped = BigInt(Math.max((value < 0n ? -value : value).toString(2).length - bits, 0));
  const head = ((value + ((1n << dropped) >> 1n)) >> dropped) << dropped;
  return [...split(head, 1), ...split(value - head, count - 1, bits)];
}

/** atanh(n / d), or with `sign` -1, atan(n / d). */
function oddSeries(numerator: bigint, denominator: bigint, sign = 1n): bigint {
  let sum = 0n;
  for (let power = (ONE * numerator) / denominator, n = 1n; power !== 0n; n += 2n) {
    sum += power / n;
    power = (sign * power * numerator ** 2n) / denominator ** 2n;
  }
  return sum;
}

function exactLog(numerator: bigint, denominator: bigint): bigint {
  return 2n * oddSeries(numerator - denominator, numerator + denominator);
}

function exactExp(x: bigint): bigint {
  let sum = 0n;
  for (let term = ONE, n = 1n; term !== 0n; term = (term * x) / ONE / n++) sum += term;
  return sum;
}

function exactSine(x: bigint): bigint {
  const square = (x * x) / ONE;
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = (-term * square) / ONE / (n * (n + 1n));
  }
  return sum;
}

function tableOf(length: number, entry: (index: bigint) => bigint): Float64Array {
  return Float64Array.from(
    Array.from({ length }, (_, index) => split(entry(BigInt(index)), 2)).flat(),
  );
}

function makeConstants() {
  const steps = BigInt(STEPS);
  const ln2 = exactLog(2n, 1n);
  const angleStep = (32n * oddSeries(1n, 5n, -1n) - 8n * oddSeries(1n, 239n, -1n)) / steps;
  const halfTurn = steps / 2n;
  return {
    ln2: Float64Array.from(split(ln2, 2, 32)),
    angleStep: Float64Array.from(split(angleStep, 3, 32)),
    inverseLn10: Float64Array.from(split((ONE * ONE) / (3n * ln2 + exactLog(5n, 4n)), 2)),
    /** From 1/2 upwards. */
    logs: tableOf(STEPS, (index) => exactLog(index + halfTurn, steps)),
    powersOfTwo: tableOf(STEPS, (index) => exactExp((ln2 * index) / steps)),
    sines: tableOf(
      STEPS,
      (index) => (index < halfTurn ? 1n : -1n) * exactSine(angleStep * (index % halfTurn)),
    ),
  };
}

let constants: ReturnType<typeof makeConstants> | undefined;

/** What rounding took from `sum`, which is `left + right`. */
function sumError(left: number, right: number, sum: number): number {
  const rightPart = sum - left;
  return left - (sum - rightPart) + (right - rightPart);
}

function upperHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}

/** What rounding took from `product`, which is `left * right`. */
function productError(left: number, right: number, product: number): number {
  const a = upperHalf(left);
  const b = upperHalf(right);
  return a * b - product + a * (right - b) + (left - a) * b + (left - a) * (right - b);
}

function pairOf(large: number, small: number): number {
  const sum = large + small;
  low[0] = small - (sum - large);
  return sum;
}

function isOrdinary(x: number): boolean {
  return x > 1e-300 && x < 1e300;
}

/** With x = 2^k m and a table entry c near m: k ln 2 + ln c + 2 atanh((m - c) / (m + c)). */
function logPair(x: number): number {
  const { ln2, logs } = (constants ??= makeConstants());
  double[0] = x;
  const k = (words[HIGH_WORD] - 0x3fe6a09e) >> 20;
  words[HIGH_WORD] -= k << 20;
  const m = double[0];
  const step = (m * STEPS + 0.5) | 0;
  const c = step / STEPS;
  const total = m + c;
  const s = (m - c) / total;
  const product = s * total;
  const sLow =
    (m - c - product - productError(s, total, product) - s * sumError(m, c, total)) / total;
  const square = s * s;
  const series = s * square * (2 / 3 + square * (2 / 5 + square * (2 / 7)));
  const entry = 2 * step - STEPS;
  const coarse = k * ln2[0] + logs[entry];
  const high = coarse + 2 * s;
  const lost = sumError(k * ln2[0], logs[entry], coarse) + sumError(coarse, 2 * s, high);
  return pairOf(high, lost + k * ln2[1] + logs[entry + 1] + 2 * sLow + series);
}

/** For a result that is neither subnormal nor infinite. */
function expOfPair(high: number, rest: number): number {
  const { ln2, powersOfTwo } = (constants ??= makeConstants());
  const n = Math.floor(high * (STEPS / Math.LN2) + 0.5) | 0;
  const r = high - (n / STEPS) * ln2[0] + (rest - (n / STEPS) * ln2[1]);
  const series = r + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720)))));
  const entry = 2 * (n & (STEPS - 1));
  double[0] = powersOfTwo[entry] + (powersOfTwo[entry + 1] + powersOfTwo[entry] * series);
  words[HIGH_WORD] += (n >> STEP_BITS) << 20;
  return double[0];
}

/** The sine of x plus some quarter turns, from the table entry nearest to it. */
function sinePair(x: number, quarters: number): number {
  const { angleStep, sines } = (constants ??= makeConstants());
  const n = Math.floor(x * (STEPS / (2 * Math.PI)) + 0.5) | 0;
  const rough = x - n * angleStep[0];
  const r = rough - n * angleStep[1];
  const rLow = sumError(rough, -n * angleStep[1], r) - n * angleStep[2];
  const sine = 2 * ((n + (quarters * STEPS) / 4) & (STEPS - 1));
  const cosine = (sine + STEPS / 2) & (2 * STEPS - 1);
  const square = r * r;
  const odd = r * square * (-1 / 6 + square * (1 / 120 + square * (-1 / 5040 + square / 362880)));
  const even =
    square * (-1 / 2 + square * (1 / 24 + square * (-1 / 720 + square / 40320))) - r * rLow;
  const product = sines[cosine] * r;
  const high = sines[sine] + product;
  const lost = sumError(sines[sine], product, high) + productError(sines[cosine], r, product);
  const tails = sines[sine + 1] + sines[cosine + 1] * r;
  return pairOf(high, lost + tails + sines[cosine] * (rLow + odd) + sines[sine] * even);
}

export function exp(x: number): number {
  return Math.abs(x) < 700 ? expOfPair(x, 0) : Math.exp(x);
}

export function log(x: number): number {
  return isOrdinary(x) ? logPair(x) : Math.log(x);
}

export function log10(x: number): number {
  if (!isOrdinary(x)) return Math.log10(x);
  const natural = logPair(x);
  const factor = constants!.inverseLn10;
  const product = natural * factor[0];
  return (
    product + (productError(natural, factor[0], product) + natural * factor[1] + low[0] * factor[0])
  );
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400)
    return Number(`1e${exponent}`);
  const size = Math.abs(base);
  const isReal = base > 0 || Number.isInteger(exponent);
  if (!isOrdinary(size) || !isReal || !(Math.abs(exponent) < 1e18)) return base ** exponent;
  const natural = logPair(size);
  const product = natural * exponent;
  if (Math.abs(product) >= 700) return base ** exponent;
  const result = expOfPair(product, productError(natural, exponent, product) + low[0] * exponent);
  return base < 0 && exponent % 2 !== 0 ? -result : result;
}

function isReducible(angle: number): boolean {
  return angle !== 0 && Math.abs(angle) < 50_000;
}

export function sin(x: number): number {
  return isReducible(x) ? sinePair(x, 0) : Math.sin(x);
}

export function cos(x: number): number {
  return isReducible(x) ? sinePair(x, 1) : Math.cos(x);
}

export function tan(x: number): number {
  if (!isReducible(x)) return Math.tan(x);
  const sine = sinePair(x, 0);
  const sineLow = low[0];
  const cosine = sinePair(x, 1);
  const quotient = sine / cosine;
  const product = quotient * cosine;
  const remainder =
    sine - product - productError(quotient, cosine, product) + sineLow - quotient * low[0];
  return quotient + remainder / cosine;
}
