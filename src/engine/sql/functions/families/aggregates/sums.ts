import { isCheap } from '../../../lowering/expressions/sharing.js';
import { raise } from '../../../lowering/sql-errors.js';
import { asPhysical, physicalType } from '../../../lowering/physical-types.js';
import { sqlLiteral } from '../../../lowering/sql-literal.js';
import type { Expression } from '../../../plan/expression.js';
import {
  arrayType,
  decimalType,
  DOUBLE,
  LONG,
  type DataType,
  type DecimalType,
} from '../../../types/data-type.js';
import { isFloating, isIntegral } from '../../../types/type-relations.js';
import { DAY_TIME_INTERVAL, NUMERIC, YEAR_MONTH_INTERVAL } from '../../accepts.js';
import { DOUBLE_DIGITS } from '../../casts/cast-sql.js';
import { divideRounded, fitsPrecision, powerOfTen } from '../../casts/decimal-math.js';
import {
  fromUnscaledSql,
  NARROW_PRECISION,
  narrowProduct,
  narrowQuotient,
  roundedDigits,
  roundedQuotientSql,
} from '../../casts/narrow-decimals.js';
import { boundedDecimal, MAX_PRECISION } from '../../coercion/decimal-types.js';
import {
  aggregate,
  type AggregateSqlCall,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { defineKernel } from '../../kernel.js';
import { DAY_TO_SECOND, isAnsiInterval, YEAR_TO_MONTH } from '../../time/interval-fields.js';
import { operand } from '../data-support/sql-fragments.js';
import { canReplay, defineReducer, reduceSql } from './reducers.js';

const ADDABLE = [NUMERIC, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL];
const SUM_DIGITS = 10;
const AVERAGE_DIGITS = 4;
const OUT_OF_RANGE = 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION';
const TOO_LARGE = 'The result does not fit its type. `try_sum` and `try_avg` give NULL instead.';

function isTry(call: Call): boolean {
  return call.name.startsWith('try_');
}

function failsOnOverflow(call: Call): boolean {
  return call.settings.ansi && !isTry(call);
}

function sumType({ types: [type] }: Call): DataType {
  if (type.kind === 'decimal') return boundedDecimal(type.precision + SUM_DIGITS, type.scale);
  if (isAnsiInterval(type)) return type;
  return isIntegral(type) ? LONG : DOUBLE;
}

export function averageType({ types: [type] }: Call): DataType {
  if (type.kind === 'decimal') {
    return boundedDecimal(type.precision + AVERAGE_DIGITS, type.scale + AVERAGE_DIGITS);
  }
  if (type.kind === 'yearMonthInterval') return YEAR_TO_MONTH;
  return type.kind === 'dayTimeInterval' ? DAY_TO_SECOND : DOUBLE;
}

const sumByPartition = defineReducer<number>('sum', () => ({ columns: [values], partitions }) => {
  const add = (terms: readonly number[]) => terms.reduce((sum, term) => sum + term, 0);
  return values.length === 0 ? null : add(partitions.map((range) => add(values.slice(...range))));
});

function floatingSum(value: string, call: AggregateSqlCall): string {
  const term = `CAST(${value} AS DOUBLE)`;
  const hasPartitions = canReplay(call) && call.clauses.partition !== '0';
  return hasPartitions
    ? reduceSql(call, sumByPartition, [operand(term, DOUBLE)])
    : call.aggregate('sum', [term]);
}

function integralSum(sum: string, call: Call): string {
  if (isTry(call)) return `TRY_CAST(${sum} AS BIGINT)`;
  if (call.settings.ansi || call.types[0].kind !== 'long') return sum;
  return `((${sum} + ${2n ** 63n}) & ${2n ** 64n - 1n}) - ${2n ** 63n}`;
}

function intervalSum(sum: string, call: Call): string {
  const fitted = `TRY_CAST(${sum} AS ${physicalType(call.types[0])})`;
  if (isTry(call)) return fitted;
  const overflow = raise('arithmetic', 'INTERVAL_ARITHMETIC_OVERFLOW.WITH_SUGGESTION', TOO_LARGE);
  return `CASE WHEN ${sum} IS NOT NULL THEN coalesce(${fitted}, ${overflow}) END`;
}

const exactSum = defineKernel('exact_sum', () => (terms: (bigint | null)[]) => {
  const sum = terms.reduce<bigint>((total, term) => total + (term ?? 0n), 0n);
  return fitsPrecision(sum, MAX_PRECISION) ? sum : null;
});

function mayOverflowToNull(call: Call): boolean {
  const [type] = call.types;
  const mayOverflow = type.kind === 'decimal' && type.precision + SUM_DIGITS > MAX_PRECISION;
  return mayOverflow && !failsOnOverflow(call);
}

/** DuckDB fails where a sum outgrows 128 bits, so a kernel adds the terms that could cause that. */
function nativeSum(value: string, call: AggregateSqlCall): string {
  if (!mayOverflowToNull(call)) return call.aggregate('sum', [value]);
  const type = decimalType(MAX_PRECISION, (call.types[0] as DecimalType).scale);
  const isHuge = `abs(${value}) > ${sqlLiteral(powerOfTen(MAX_PRECISION - SUM_DIGITS), type)}`;
  const usual = call.aggregate('sum', [value], { where: `NOT ${isHuge}` });
  const huge = call.aggregate('list', [asPhysical(value, type)], { where: isHuge });
  const terms = operand(`list_append(${huge}, ${usual})`, arrayType(type));
  return `CASE WHEN ${huge} IS NULL THEN ${usual} ELSE ${call.run(exactSum, [terms], type)} END`;
}

/** The factors of a chain of decimal multiplications that lose no digit. */
function factorsOf(expression: Expression): Expression[] {
  if (expression.kind !== 'call' || expression.function.definition.name !== '*')
    return [expression];
  const [left, right, product] = [...expression.args, expression].map(
    ({ type }) => type as DecimalType,
  );
  if (product.scale !== left.scale + right.scale) return [expression];
  return [...factorsOf(expression.args[0]), expression.args[1]];
}

/** Adds up the products that fit 64 bits apart from the others, of which there are mostly none. */
function sumOfProducts(value: string, call: AggregateSqlCall): string | undefined {
  const [type] = call.types;
  const isWide = type.kind === 'decimal' && type.precision > NARROW_PRECISION;
  const { over, distinct } = call.clauses;
  if (!isWide || over !== undefined || distinct || mayOverflowToNull(call) || !isCheap(value))
    return undefined;
  const factors = factorsOf(call.args[0] as Expression);
  const narrow = factors.length > 1 && narrowProduct(factors.map(call.lower));
  if (!narrow) return undefined;
  const small = call.aggregate('sum', [`CASE WHEN ${narrow.guard} THEN ${narrow.sql} END`]);
  const large = call.aggregate('sum', [`CASE WHEN ${narrow.guard} THEN NULL ELSE ${value} END`]);
  return `coalesce(${small} + coalesce(${large}, 0), ${checkedSum(large, call)})`;
}

/** DuckDB lets a sum grow past 38 digits, as far as 128 bits go, but it checks an addition. */
function checkedSum(sum: string, call: Call): string {
  const { precision } = call.types[0] as DecimalType;
  return precision + SUM_DIGITS > MAX_PRECISION && failsOnOverflow(call) ? `(${sum} + 0)` : sum;
}

function sumSql([value]: readonly string[], call: AggregateSqlCall): string {
  const [type] = call.types;
  if (isFloating(type)) return floatingSum(value, call);
  const sum = nativeSum(value, call);
  if (type.kind === 'decimal') return sumOfProducts(value, call) ?? checkedSum(sum, call);
  return isAnsiInterval(type) ? intervalSum(sum, call) : integralSum(sum, call);
}

const decimalQuotient = defineKernel('decimal_average', ({ types, resultType, options }) => {
  const { precision, scale } = resultType as DecimalType;
  const shift = powerOfTen(scale - (types[0] as DecimalType).scale);
  return (sum: bigint, count: bigint) => {
    const average = divideRounded(sum * shift, count, 'halfUp');
    if (fitsPrecision(average, precision)) return average;
    if (options === 'fail') throw runtimeError('arithmetic', OUT_OF_RANGE, TOO_LARGE);
    return null;
  };
});

/** Spark's optimizer averages short decimals as doubles, which shows at some ties. */
function averageAsDouble(sum: string, count: string, call: AggregateSqlCall): string {
  const [{ scale }, result] = [call.types[0], call.resultType] as DecimalType[];
  const mean = `(CAST(${sum} * ${powerOfTen(scale)} AS DOUBLE) / ${count} / 1e${scale})`;
  if (result.precision === DOUBLE_DIGITS) return call.cast(operand(mean, DOUBLE), result);
  return fromUnscaledSql(roundedDigits(mean, result.scale).sql, result.scale);
}

function decimalAverage(sum: string, count: string, call: AggregateSqlCall): string {
  const [{ scale }, result] = [call.types[0], call.resultType] as DecimalType[];
  if (result.precision <= DOUBLE_DIGITS) return averageAsDouble(sum, count, call);
  const operands = [operand(sum, decimalType(MAX_PRECISION, scale)), operand(count, LONG)];
  const general = call.run(decimalQuotient, operands, result, failsOnOverflow(call) && 'fail');
  const narrow = narrowQuotient(operands[0], operands[1], result);
  return narrow ? `CASE WHEN ${narrow.guard} THEN ${narrow.sql} ELSE ${general} END` : general;
}

/** DuckDB computes a window once for each mention of it. */
function computedOnce(
  values: readonly string[],
  call: AggregateSqlCall,
  body: (values: readonly string[]) => string,
): string {
  return call.clauses.over === undefined ? body(values) : call.isolate(values, body);
}

export function averageSql([value]: readonly string[], call: AggregateSqlCall): string {
  const [type] = call.types;
  const count = call.aggregate('count', [value]);
  if (isFloating(type)) return `${floatingSum(value, call)} / ${count}`;
  const sum = nativeSum(value, call);
  if (type.kind === 'decimal') {
    return computedOnce([sum, count], call, (parts) => decimalAverage(parts[0], parts[1], call));
  }
  if (isIntegral(type)) return `CAST(${sum} AS DOUBLE) / ${count}`;
  return roundedQuotientSql(`CAST(${intervalSum(sum, call)} AS HUGEINT)`, count);
}

const summing = {
  parameters: { expr: ADDABLE },
  coerce: ({ types: [type] }: Call) => [type.kind === 'timestamp' ? DOUBLE : undefined],
  orderSensitive: true,
};
const sum = { ...summing, returns: sumType, sql: sumSql };
const average = { ...summing, returns: averageType, sql: averageSql };

export const sumFunctions: readonly FunctionDefinition[] = [
  aggregate({ ...sum, name: 'sum', help: 'Adds up the values that are not NULL.' }),
  aggregate({ ...sum, name: 'try_sum', help: 'Like sum, but an overflow gives NULL.' }),
  aggregate({
    ...average,
    name: 'avg',
    aliases: ['mean'],
    help: 'The mean of the values that are not NULL.',
  }),
  aggregate({ ...average, name: 'try_avg', help: 'Like avg, but an overflow gives NULL.' }),
  aggregate({
    name: 'product',
    internal: true,
    help: 'Multiplies the values that are not NULL.',
    parameters: { expr: DOUBLE },
    returns: DOUBLE,
    sql: (args, call) => call.aggregate('product', args),
  }),
];
