/**
 * Functions of doubles. Java's StrictMath and V8 both follow fdlibm, so a kernel gives Spark's last
 * digit where DuckDB's C library would not. The JVM's own sine, cosine and tangent match the latter.
 */
import { DOUBLE, INT, LONG } from '../../../types/data-type.js';
import {
  scalar,
  type Call,
  type FunctionDefinition,
  type ScalarDefinition,
} from '../../definition.js';

type Implementation = Pick<ScalarDefinition, 'sql' | 'kernel'>;

const NAN = "CAST('nan' AS DOUBLE)";
const LOWER_CASE_NAMES = ['ln', 'pow', 'rint'];

function capitalised(args: readonly string[], { name }: Call): string {
  return `${LOWER_CASE_NAMES.includes(name) ? name : name.toUpperCase()}(${args.join(', ')})`;
}

function unary(name: string, help: string, implementation: Implementation): ScalarDefinition {
  return scalar({
    name,
    help,
    parameters: { value: DOUBLE },
    returns: DOUBLE,
    nullable: true,
    display: capitalised,
    ...implementation,
  });
}

function binary(
  name: string,
  help: string,
  parameters: readonly string[],
  implementation: Implementation,
): ScalarDefinition {
  const doubles = Object.fromEntries(parameters.map((parameter) => [parameter, DOUBLE]));
  return scalar({
    name,
    help,
    parameters: doubles,
    returns: DOUBLE,
    display: capitalised,
    ...implementation,
  });
}

function computed(compute: (...values: number[]) => number | null): Implementation {
  return { kernel: () => compute };
}

/** NULL at and below `limit`. */
function logarithm(compute: (value: number) => number, limit = 0): Implementation {
  return computed((value) => (value <= limit ? null : compute(value)));
}

function periodic(name: string, numerator = ''): Implementation {
  return {
    sql: ([angle]) =>
      `CASE WHEN isinf(${angle}) THEN ${NAN} ELSE ${numerator}${name}(${angle}) END`,
  };
}

function constant(name: string, help: string, value: number): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: {},
    returns: DOUBLE,
    display: capitalised,
    kernel: () => () => value,
  });
}

/** V8 makes an exception of 1, to give exactly `Math.E`. */
function exponential(value: number): number {
  return value === 1 ? Math.E + 2 * Number.EPSILON : Math.exp(value);
}

function hyperbolicCosine(value: number): number {
  return Math.abs(value) === 1 ? exponential(1) / 2 + 0.5 / exponential(1) : Math.cosh(value);
}

const bits = new DataView(new ArrayBuffer(8));

function highHalf(value: number): number {
  bits.setFloat64(0, value);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** Splits the squares into exact halves, as Java does; V8's own sums them another way. */
function hypotenuse(first: number, second: number): number {
  const [large, small] = [
    Math.max(Math.abs(first), Math.abs(second)),
    Math.min(Math.abs(first), Math.abs(second)),
  ];
  if (!Number.isFinite(large) || small === 0) return Math.hypot(first, second);
  if (large / small > 2 ** 60) return large + small;
  if (large > 2 ** 500) return hypotenuse(large / 2 ** 600, small / 2 ** 600) * 2 ** 600;
  if (small < 2 ** -500) return hypotenuse(large * 2 ** 600, small * 2 ** 600) / 2 ** 600;
  const gap = large - small;
  if (gap > small) {
    const high = highHalf(large);
    return Math.sqrt(high * high + (small * small + (large - high) * (large + high)));
  }
  const [highSmall, highDouble] = [highHalf(small), highHalf(2 * large)];
  const rest = highDouble * (small - highSmall) + (2 * large - highDouble) * small;
  return Math.sqrt(highDouble * highSmall + (gap * gap + rest));
}

const LARGEST_FACTORIAL = 20;

export const elementaryFunctions: readonly FunctionDefinition[] = [
  constant('e', "Euler's number.", Math.E),
  constant('pi', 'The ratio of a circle to its diameter.', Math.PI),
  unary('sin', 'The sine of an angle in radians.', periodic('sin')),
  unary('cos', 'The cosine of an angle in radians.', periodic('cos')),
  unary('tan', 'The tangent of an angle in radians.', periodic('tan')),
  unary('cot', 'The cotangent of an angle in radians.', periodic('tan', '1 / ')),
  unary('sec', 'The secant of an angle in radians.', periodic('cos', '1 / ')),
  unary('csc', 'The cosecant of an angle in radians.', periodic('sin', '1 / ')),
  unary('asin', 'The inverse sine, in radians.', computed(Math.asin)),
  unary('acos', 'The inverse cosine, in radians.', computed(Math.acos)),
  unary('atan', 'The inverse tangent, in radians.', computed(Math.atan)),
  unary('sinh', 'The hyperbolic sine.', computed(Math.sinh)),
  unary('cosh', 'The hyperbolic cosine.', computed(hyperbolicCosine)),
  unary('tanh', 'The hyperbolic tangent.', computed(Math.tanh)),
  unary('asinh', 'The inverse hyperbolic sine.', computed(Math.asinh)),
  unary('acosh', 'The inverse hyperbolic cosine.', computed(Math.acosh)),
  unary(
    'atanh',
    'The inverse hyperbolic tangent.',
    computed((value) => 0.5 * (Math.log1p(value) - Math.log1p(-value))),
  ),
  unary('exp', 'e to the power of the value.', computed(exponential)),
  unary('expm1', 'e to the power of the value, minus 1.', computed(Math.expm1)),
  unary('ln', 'The natural logarithm.', logarithm(Math.log)),
  unary('log10', 'The logarithm to base 10.', logarithm(Math.log10)),
  unary(
    'log2',
    'The logarithm to base 2.',
    logarithm((value) => Math.log(value) / Math.LN2),
  ),
  unary('log1p', 'The natural logarithm of 1 plus the value.', logarithm(Math.log1p, -1)),
  unary('cbrt', 'The cube root.', computed(Math.cbrt)),
  unary('sqrt', 'The square root.', {
    sql: ([value]) => `sqrt(CASE WHEN ${value} < 0 THEN ${NAN} ELSE ${value} END)`,
  }),
  unary('degrees', 'An angle in radians, as degrees.', {
    sql: ([angle]) => `${angle} * ${180 / Math.PI}e0`,
  }),
  unary('radians', 'An angle in degrees, as radians.', {
    sql: ([angle]) => `${angle} * ${Math.PI / 180}e0`,
  }),
  unary(
    'rint',
    'The nearest whole number, the even one at a tie.',
    computed((value) => {
      const nearest = Math.round(value);
      return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
    }),
  ),
  {
    ...binary(
      'log',
      'The logarithm to a base, or to e if none is given.',
      ['base', 'value?'],
      computed((base, value) =>
        base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base),
      ),
    ),
    rewrite: (args, build) =>
      args.length === 1 ? build.call('log', build.call('e'), args[0]) : undefined,
    nullable: true,
  },
  {
    ...binary('power', 'The base to the power of the exponent.', ['base', 'exponent'], {
      sql: ([base], { constants }) => (constants[1] === 2 ? `${base} * ${base}` : undefined),
      kernel: () => Math.pow,
    }),
    aliases: ['pow'],
  },
  binary(
    'atan2',
    'The angle of the point (x, y), in radians.',
    ['y', 'x'],
    computed((y, x) => Math.atan2(y + 0, x + 0)),
  ),
  binary('hypot', 'The square root of the sum of two squares.', ['x', 'y'], computed(hypotenuse)),
  scalar({
    name: 'factorial',
    help: 'The factorial of a number from 0 to 20, and NULL for any other.',
    parameters: { value: INT },
    returns: LONG,
    nullable: true,
    sql: ([value]) =>
      `CASE WHEN ${value} BETWEEN 0 AND ${LARGEST_FACTORIAL} THEN factorial(${value}) END`,
  }),
];
