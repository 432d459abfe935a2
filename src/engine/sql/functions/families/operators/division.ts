/** `/`, `div`, `%` and `pmod`. */
import { raise } from '../../../lowering/sql-errors.js';
import { DOUBLE, LONG, type DataType, type DecimalType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isFloating, isIntegral, isNumeric } from '../../../types/type-relations.js';
import {
  ANY,
  ANY_DECIMAL,
  DAY_TIME_INTERVAL,
  NUMERIC,
  YEAR_MONTH_INTERVAL,
} from '../../accepts.js';
import { divideRounded, powerOfTen, rescale } from '../../casts/decimal-math.js';
import { narrowQuotient } from '../../casts/narrow-decimals.js';
import { MAX_PRECISION, wholeDigits } from '../../coercion/decimal-types.js';
import { arithmeticOperands, checkOperands } from '../../coercion/operand-types.js';
import { scalar, type Call, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { defineKernel, type KernelCall } from '../../kernel.js';
import { allConstant } from '../data-support/sql-fragments.js';
import { divideInterval } from '../datetime/operators.js';
import { decimalDatum, infix, integralResult, operatorResult } from './number-results.js';

type ZeroCondition = 'DIVIDE_BY_ZERO' | 'REMAINDER_BY_ZERO';

const ZERO_MESSAGE = 'The divisor is zero. `try_divide` and `try_mod` give NULL instead.';

function failsOnZero({ settings }: Call): boolean {
  return settings.ansi && !settings.nullOnError;
}

function unlessZero(
  sql: string,
  [dividend, divisor]: readonly string[],
  call: SqlCall,
  condition: ZeroCondition,
): string {
  if (Number(call.constants[1] ?? 0) !== 0) return sql;
  if (!failsOnZero(call)) return `CASE WHEN ${divisor} <> 0 THEN ${sql} END`;
  const failure = raise('arithmetic', condition, ZERO_MESSAGE);
  return `CASE WHEN ${divisor} = 0 AND ${dividend} IS NOT NULL THEN ${failure} ELSE ${sql} END`;
}

function scaleOf(type: DataType): number {
  return type.kind === 'decimal' ? type.scale : 0;
}

/** Gives `compute` the unscaled operands at one scale, and never a zero divisor. */
function exactKernel(
  call: KernelCall,
  condition: ZeroCondition,
  compute: (dividend: bigint, divisor: bigint) => Datum,
) {
  const [leftScale, rightScale] = call.types.map(scaleOf);
  const scale = Math.max(leftScale, rightScale);
  return (left: number | bigint, right: number | bigint): Datum => {
    const divisor = rescale(BigInt(right), rightScale, scale);
    if (divisor !== 0n) return compute(rescale(BigInt(left), leftScale, scale), divisor);
    if (failsOnZero(call)) throw runtimeError('arithmetic', condition, ZERO_MESSAGE);
    return null;
  };
}

const decimalQuotient = defineKernel('decimal_quotient', (call) => {
  const [shift, finish] = [powerOfTen(scaleOf(call.resultType)), decimalDatum(call)];
  return exactKernel(call, 'DIVIDE_BY_ZERO', (dividend, divisor) =>
    finish(divideRounded(dividend * shift, divisor)),
  );
});

function divisionSql(args: readonly string[], call: SqlCall): string {
  const { operands, resultType } = call;
  if (resultType.kind !== 'decimal')
    return unlessZero(infix('/')(args), args, call, 'DIVIDE_BY_ZERO');
  const general = call.run(decimalQuotient, operands, resultType);
  const narrow = !allConstant(call) && narrowQuotient(operands[0], operands[1], resultType);
  return narrow ? `CASE WHEN ${narrow.guard} THEN ${narrow.sql} ELSE ${general} END` : general;
}

function isNull(type: DataType): boolean {
  return type.kind === 'null';
}

function divisionOperands(call: Call): readonly DataType[] {
  if (isNull(call.types[0]) && isNumeric(call.types[1])) return [DOUBLE, DOUBLE];
  const types = arithmeticOperands(call);
  const inDoubles = types.every(
    (type) => isNull(type) || (isNumeric(type) && type.kind !== 'decimal'),
  );
  return inDoubles ? [DOUBLE, DOUBLE] : types;
}

function integralDivisionOperands(call: Call): readonly DataType[] {
  return arithmeticOperands(call).map((type) => (isNull(type) || isIntegral(type) ? LONG : type));
}

function remainderOperands(call: Call): readonly DataType[] {
  return arithmeticOperands(call).map((type) => (isNull(type) ? DOUBLE : type));
}

/** DuckDB turns to doubles when the operands have no common decimal type. */
function hasNativeRemainder({ types }: Call): boolean {
  if (types[0].kind !== 'decimal') return true;
  const [left, right] = types as DecimalType[];
  return (
    Math.max(wholeDigits(left), wholeDigits(right)) + Math.max(left.scale, right.scale) <=
    MAX_PRECISION
  );
}

function remainderSql([dividend, divisor]: readonly string[], call: SqlCall): string {
  const mayBeMinusOne = isIntegral(call.resultType) && Number(call.constants[1] ?? -1) === -1;
  // The smallest integer by -1 overflows in DuckDB.
  return `(${dividend} % ${mayBeMinusOne ? `CASE WHEN ${divisor} = -1 THEN 1 ELSE ${divisor} END` : divisor})`;
}

const remainder = {
  parameters: { dividend: ANY, divisor: ANY },
  coerce: remainderOperands,
  check: (call: Call) => checkOperands(call, NUMERIC),
  returns: operatorResult('%'),
  nullable: true,
};

export const divisionOperators: readonly FunctionDefinition[] = [
  scalar({
    name: '/',
    help: 'Divides two numbers, never as integers, or an interval by a number.',
    parameters: { dividend: ANY, divisor: ANY },
    rewrite: divideInterval,
    coerce: divisionOperands,
    check: (call) => checkOperands(call, [DOUBLE, ANY_DECIMAL]),
    returns: operatorResult('/'),
    nullable: true,
    display: infix('/'),
    sql: divisionSql,
  }),
  scalar({
    name: 'div',
    help: 'Divides and drops the fraction, giving a BIGINT.',
    parameters: { dividend: ANY, divisor: ANY },
    coerce: integralDivisionOperands,
    check: (call) =>
      checkOperands(call, [LONG, ANY_DECIMAL, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL]),
    returns: LONG,
    nullable: true,
    display: infix('div'),
    sql(args, call) {
      const mayWrap = !call.settings.ansi && (call.constants[1] ?? -1n) === -1n;
      if (call.types[0].kind !== 'long' || mayWrap) return undefined;
      return unlessZero(infix('//')(args), args, call, 'DIVIDE_BY_ZERO');
    },
    kernel(call) {
      const finish =
        call.types[0].kind === 'decimal'
          ? (value: bigint) => BigInt.asIntN(64, value)
          : integralResult(call);
      return exactKernel(call, 'DIVIDE_BY_ZERO', (dividend, divisor) => finish(dividend / divisor));
    },
  }),
  scalar({
    ...remainder,
    name: '%',
    aliases: ['mod'],
    help: 'The remainder of a division, with the sign of the dividend.',
    display: (args, { name }) => (name === 'mod' ? `mod(${args.join(', ')})` : infix('%')(args)),
    sql: (args, call) =>
      hasNativeRemainder(call)
        ? unlessZero(remainderSql(args, call), args, call, 'REMAINDER_BY_ZERO')
        : undefined,
    kernel: (call) =>
      exactKernel(call, 'REMAINDER_BY_ZERO', (dividend, divisor) => dividend % divisor),
  }),
  scalar({
    ...remainder,
    name: 'pmod',
    help: 'The remainder of a division, made positive when the divisor is.',
    sql(args, call) {
      const isPositive = Number(call.constants[1] ?? 0) > 0;
      if (!isFloating(call.resultType) && !(isIntegral(call.resultType) && isPositive))
        return undefined;
      const rest = remainderSql(args, call);
      const sql = `CASE WHEN ${rest} < 0 THEN (${rest} + ${args[1]}) % ${args[1]} ELSE ${rest} END`;
      return unlessZero(sql, args, call, 'REMAINDER_BY_ZERO');
    },
    kernel(call) {
      const { kind } = call.resultType;
      const finish = kind === 'decimal' ? decimalDatum(call) : integralResult(call);
      // Java adds in 32 or 64 bits, and lets the sum wrap.
      const wrap = (sum: bigint) =>
        kind === 'decimal' ? sum : BigInt.asIntN(kind === 'long' ? 64 : 32, sum);
      return exactKernel(call, 'REMAINDER_BY_ZERO', (dividend, divisor) => {
        const rest = dividend % divisor;
        return finish(rest < 0n ? wrap(rest + divisor) % divisor : rest);
      });
    },
  }),
];
