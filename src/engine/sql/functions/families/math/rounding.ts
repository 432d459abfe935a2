import { analysisError } from '../../../../errors/spark-errors.js';
import { asPhysical } from '../../../lowering/physical-types.js';
import { decimalType, DOUBLE, INT, LONG, type DataType } from '../../../types/data-type.js';
import { isFloating } from '../../../types/type-relations.js';
import { ANY_DECIMAL, NUMERIC } from '../../accepts.js';
import { withFallback } from '../../casts/cast-sql.js';
import {
  numberToDecimal,
  rescale,
  unscaledToNumber,
  type Rounding,
} from '../../casts/decimal-math.js';
import { saturate } from '../../casts/integral-ranges.js';
import { roundedDigits, type Guarded } from '../../casts/narrow-decimals.js';
import { boundedDecimal, MAX_PRECISION, wholeDigits } from '../../coercion/decimal-types.js';
import { scalar, type Call, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { isFoldable } from '../../foldable.js';
import { defineKernel } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { decimalDatum, integralResult } from '../operators/number-results.js';

/** No value has digits this far from the point. */
const FURTHEST_SCALE = 400;
const LARGEST_PLAIN_SCALE = 15;

function scaleOf({ constants }: Call): number {
  return Math.max(-FURTHEST_SCALE, Math.min((constants[1] as number | null) ?? 0, FURTHEST_SCALE));
}

function roundedType(call: Call): DataType {
  const [[type], scale] = [call.types, scaleOf(call)];
  if (type.kind !== 'decimal') return type;
  const whole = wholeDigits(type) + 1;
  if (scale < 0) return boundedDecimal(Math.max(whole, 1 - scale), 0);
  return boundedDecimal(whole + Math.min(scale, type.scale), Math.min(scale, type.scale));
}

const roundKernel = defineKernel('round', (call) => {
  const [[type], scale, rounding] = [call.types, scaleOf(call), call.options as Rounding];
  if (isFloating(type)) {
    return (value: number) => {
      if (!Number.isFinite(value)) return value;
      const decimal = numberToDecimal(value);
      const rounded = unscaledToNumber(
        rescale(decimal.unscaled, decimal.scale, scale, rounding),
        scale,
      );
      return type.kind === 'float' ? Math.fround(rounded) : rounded;
    };
  }
  const from = type.kind === 'decimal' ? type.scale : 0;
  const finish = type.kind === 'decimal' ? decimalDatum(call, true) : integralResult(call);
  const kept = Math.min(scale, from);
  return (value: number | bigint) =>
    finish(rescale(rescale(BigInt(value), from, kept, rounding), kept, Math.max(kept, 0)));
});

/** All ways of rounding to the nearest agree on a value that is not close to a half. */
function awayFromTies(value: string, scale: number): Guarded {
  const scaled = `(${value} * 1e${scale})`;
  const guard = `abs(${scaled}) < 1e12 AND abs(${scaled} - round(${scaled})) < 0.499`;
  return { guard, sql: `round(${scaled})` };
}

function roundSql(rounding: Rounding): (args: readonly string[], call: SqlCall) => string {
  return ([value], call) => {
    const [[type], scale] = [call.types, scaleOf(call)];
    if (call.constants[1] === null) return 'NULL';
    if (!isFloating(type) && scale >= (type.kind === 'decimal' ? type.scale : 0)) return value;
    if (type.kind === 'decimal' && rounding === 'halfUp' && scale >= 0) return value;
    const slow = call.run(roundKernel, call.operands, call.resultType, rounding);
    const hasFastPath = type.kind === 'double' && scale >= 0 && scale <= LARGEST_PLAIN_SCALE;
    if (!hasFastPath || call.constants[0] !== undefined) return slow;
    const { guard, sql } = (rounding === 'halfUp' ? roundedDigits : awayFromTies)(value, scale);
    // Adding zero turns -0.0 into 0.0.
    const fast = `CASE WHEN ${guard} THEN ${sql} / 1e${scale} + 0e0 END`;
    return withFallback(fast, [value], slow);
  };
}

function nearest(name: string, rounding: Rounding, help: string): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { value: NUMERIC, 'scale?': INT },
    defaults: { scale: literal(0, INT) },
    constants: ['scale'],
    returns: roundedType,
    nullable: true,
    sql: roundSql(rounding),
  });
}

const beyondLongKernel = defineKernel('beyond_long', ({ settings }) => (value: number) => {
  if (!settings.ansi || !(Math.abs(value) > 2 ** 63)) return saturate(value, 64);
  throw runtimeError('arithmetic', 'ARITHMETIC_OVERFLOW', `${value} does not fit "BIGINT".`);
});

function directed(
  name: string,
  aliases: readonly string[],
  rounding: Rounding,
  direction: string,
): FunctionDefinition[] {
  const help = `Rounds ${direction} to a whole number, or to a number of decimal places.`;
  const toWhole = scalar({
    name,
    aliases,
    help,
    parameters: { value: [DOUBLE, ANY_DECIMAL, LONG] },
    returns({ types: [type] }) {
      if (type.kind !== 'decimal') return LONG;
      return type.scale === 0
        ? type
        : decimalType(Math.min(wholeDigits(type) + 1, MAX_PRECISION), 0);
    },
    nullable: true,
    display: ([value], call) => `${call.name === name ? name.toUpperCase() : call.name}(${value})`,
    sql([value], call) {
      const [type] = call.types;
      if (type.kind !== 'double') return type.kind === 'long' ? value : `${name}(${value})`;
      const fast = `TRY_${asPhysical(`${name}(${value})`, LONG)}`;
      return withFallback(fast, [value], call.run(beyondLongKernel, [{ sql: value, type }], LONG));
    },
  });
  const toScale = scalar({
    name,
    aliases,
    help,
    parameters: { value: ANY_DECIMAL, scale: INT },
    constants: ['scale'],
    rewrite([, scale], build) {
      if (isFoldable(scale) && scale.type.kind === 'int' && build.constants[1] !== null)
        return undefined;
      throw analysisError(
        'NON_FOLDABLE_ARGUMENT',
        `The scale of \`${build.name}\` must be a constant INT.`,
      );
    },
    returns: roundedType,
    nullable: true,
    sql: roundSql(rounding),
  });
  return [toWhole, toScale];
}

export const roundingFunctions: readonly FunctionDefinition[] = [
  nearest('round', 'halfUp', 'Rounds to a number of decimal places, away from zero at a tie.'),
  nearest(
    'bround',
    'halfEven',
    'Rounds to a number of decimal places, to the even digit at a tie.',
  ),
  ...directed('ceil', ['ceiling'], 'ceiling', 'up'),
  ...directed('floor', [], 'floor', 'down'),
];
