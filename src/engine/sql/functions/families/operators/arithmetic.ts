/** `+`, `-` and `*`, and their `try_` forms. */
import { asPhysical } from '../../../lowering/physical-types.js';
import {
  CALENDAR_INTERVAL,
  decimalType,
  DOUBLE,
  type DecimalType,
} from '../../../types/data-type.js';
import type { CalendarIntervalDatum } from '../../../types/datum.js';
import { isFloating, isIntegral } from '../../../types/type-relations.js';
import { ANY, DAY_TIME_INTERVAL, NUMERIC, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { withFallback } from '../../casts/cast-sql.js';
import { rescale } from '../../casts/decimal-math.js';
import { NARROW_PRECISION } from '../../casts/narrow-decimals.js';
import { MAX_PRECISION, wholeDigits } from '../../coercion/decimal-types.js';
import { arithmeticOperands, checkOperands } from '../../coercion/operand-types.js';
import {
  anyNullable,
  derived,
  scalar,
  type FunctionDefinition,
  type ScalarDefinition,
  type SqlCall,
} from '../../definition.js';
import { defineKernel, type KernelCall, type KernelFunction } from '../../kernel.js';
import { isStrict } from '../../settings.js';
import { calendarInterval } from '../datetime/calendar-intervals.js';
import { addDatetimes, multiplyInterval, subtractDatetimes } from '../datetime/operators.js';
import {
  decimalDatum,
  infix,
  integralResult,
  operatorResult,
  widened,
  wrapped,
} from './number-results.js';

type Operator = '+' | '-' | '*';

export const NUMBER_OR_INTERVAL = [
  NUMERIC,
  DAY_TIME_INTERVAL,
  YEAR_MONTH_INTERVAL,
  CALENDAR_INTERVAL,
];

const EXACT_OPERATIONS: Record<Operator, (left: bigint, right: bigint) => bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
};

function exactScale(operator: Operator, left: DecimalType, right: DecimalType): number {
  return operator === '*' ? left.scale + right.scale : Math.max(left.scale, right.scale);
}

function decimalKernel(operator: Operator, call: KernelCall): KernelFunction {
  const [left, right, result] = [...call.types, call.resultType] as DecimalType[];
  const scale = exactScale(operator, left, right);
  const [operation, finish] = [EXACT_OPERATIONS[operator], decimalDatum(call)];
  return (first: bigint, second: bigint) => {
    const exact =
      operator === '*'
        ? first * second
        : operation(rescale(first, left.scale, scale), rescale(second, right.scale, scale));
    return finish(rescale(exact, scale, result.scale));
  };
}

const arithmeticKernel = defineKernel('arithmetic', (call) => {
  const operator = call.name as Operator;
  const operation = EXACT_OPERATIONS[operator];
  if (call.resultType.kind === 'decimal') return decimalKernel(operator, call);
  if (call.resultType.kind === 'calendarInterval') {
    return (left: CalendarIntervalDatum, right: CalendarIntervalDatum) =>
      calendarInterval((part) => operation(BigInt(left[part]), BigInt(right[part])), call.settings);
  }
  const finish = integralResult(call);
  return (left: number | bigint, right: number | bigint) =>
    finish(operation(BigInt(left), BigInt(right)));
});

function decimalSql(
  operator: Operator,
  args: readonly string[],
  call: SqlCall,
): string | undefined {
  const [left, right, result] = [...call.types, call.resultType] as DecimalType[];
  const scale = exactScale(operator, left, right);
  if (scale > MAX_PRECISION) return undefined;
  // DuckDB fails rather than widen two operands that it holds in 64 bits.
  const mustWiden =
    result.precision > NARROW_PRECISION &&
    Math.max(left.precision, right.precision) <= NARROW_PRECISION;
  const exact = ([first, second]: readonly string[]) =>
    `(${mustWiden ? asPhysical(first, decimalType(NARROW_PRECISION + 1, left.scale)) : first} ${operator} ${second})`;
  const wholeNeeded =
    operator === '*'
      ? wholeDigits(left) + wholeDigits(right)
      : Math.max(wholeDigits(left), wholeDigits(right)) + 1;
  const failsAsSpark =
    call.settings.ansi && !call.settings.nullOnError && scale === result.scale && operator === '*';
  if (wholeNeeded + scale <= MAX_PRECISION || failsAsSpark) return exact(args);
  // The exact value may need more than 38 digits although the rounded one does not.
  return call.isolate(args, (values) => {
    const operands = call.operands.map((operand, index) => ({ ...operand, sql: values[index] }));
    const fast = `TRY(${asPhysical(exact(values), result)})`;
    return withFallback(fast, values, call.run(arithmeticKernel, operands, result));
  });
}

function numberSql(operator: Operator, args: readonly string[], call: SqlCall): string | undefined {
  const { resultType, settings } = call;
  if (resultType.kind === 'decimal') return decimalSql(operator, args, call);
  if (isFloating(resultType)) return infix(operator)(args);
  if (!isIntegral(resultType)) return undefined;
  const wide = infix(operator)([widened(args[0], resultType), args[1]]);
  if (settings.nullOnError) return `TRY_${asPhysical(wide, resultType)}`;
  return isStrict(settings) ? infix(operator)(args) : wrapped(wide, resultType);
}

function arithmetic(
  operator: Operator,
  help: string,
  rewrite: ScalarDefinition['rewrite'],
): FunctionDefinition {
  return scalar({
    name: operator,
    help,
    parameters: { left: ANY, right: ANY },
    rewrite,
    coerce: (call) =>
      call.types.every((type) => type.kind === 'null')
        ? [DOUBLE, DOUBLE]
        : arithmeticOperands(call),
    check: (call) => checkOperands(call, operator === '*' ? NUMERIC : NUMBER_OR_INTERVAL),
    returns: operatorResult(operator),
    nullable: (call) =>
      anyNullable(call) || (call.types[0].kind === 'decimal' && !call.settings.ansi),
    display: infix(operator),
    sql: (args, call) =>
      numberSql(operator, args, call) ?? call.run(arithmeticKernel, call.operands, call.resultType),
  });
}

function attempted(name: string, operator: string, help: string): FunctionDefinition {
  return derived({
    name,
    help,
    parameters: { left: ANY, right: ANY },
    nullable: true,
    expand: (args, build) => build.using({ nullOnError: true }).call(operator, ...args),
  });
}

export const arithmeticOperators: readonly FunctionDefinition[] = [
  arithmetic(
    '+',
    'Adds two numbers or intervals, or moves a date or timestamp forward.',
    addDatetimes,
  ),
  arithmetic('-', 'Subtracts numbers, intervals, dates or timestamps.', subtractDatetimes),
  arithmetic('*', 'Multiplies two numbers, or an interval and a number.', multiplyInterval),
  attempted('try_add', '+', 'Adds, giving NULL on overflow.'),
  attempted('try_subtract', '-', 'Subtracts, giving NULL on overflow.'),
  attempted('try_multiply', '*', 'Multiplies, giving NULL on overflow.'),
  attempted('try_divide', '/', 'Divides, giving NULL for a zero divisor or on overflow.'),
  attempted('try_mod', '%', 'Gives the remainder, or NULL for a zero divisor.'),
];
