/** Casts in DuckDB SQL: native where that is exactly Spark's, with the kernel for the rest. */
import { callKernel, constantOperand } from '../../lowering/expressions/kernel-calls.js';
import { share } from '../../lowering/expressions/sharing.js';
import { asPhysical, physicalType } from '../../lowering/physical-types.js';
import { sqlLiteral } from '../../lowering/sql-literal.js';
import { DOUBLE, TIMESTAMP_NTZ, type DataType, type DecimalType } from '../../types/data-type.js';
import { isFloating, isIntegral, isNumeric, sameStructure } from '../../types/type-relations.js';
import { holdsExactly } from '../coercion/decimal-types.js';
import { isDatetime, isTimestamp, numericRank } from '../coercion/type-groups.js';
import type { Operand } from '../definition.js';
import type { CastMode } from '../nodes.js';
import { defineKernel } from '../kernel.js';
import type { SqlSettings } from '../settings.js';
import { isAnsiInterval } from '../time/interval-fields.js';
import { parseSpecialValue } from '../time/parse-text.js';
import { zoneOf } from '../time/zones.js';
import type { CastRequest } from './cast-failures.js';
import { castFunction } from './cast-function.js';
import { castMayGiveNull } from './cast-rules.js';
import { fromUnscaledSql, roundedDigits } from './narrow-decimals.js';

const castKernel = defineKernel('cast', ({ types, resultType, options, settings }) =>
  castFunction(types[0], resultType, options as CastMode, settings),
);

/** The most decimal digits that a double holds exactly, and the largest exact power of ten. */
export const DOUBLE_DIGITS = 15;
const LARGEST_EXACT_POWER = 22;

export function castOperand(
  operand: Operand,
  to: DataType,
  mode: CastMode,
  settings: SqlSettings,
): Operand {
  const from = operand.type;
  const request = { from, to, mode, settings };
  const slow = (value: Operand) =>
    callKernel(castKernel, [value], { name: 'cast', settings, resultType: to, options: mode });
  if (sameStructure(from, to)) return { ...operand, type: to };
  if (operand.constant !== undefined) return specialValue(operand, request) ?? slow(operand);
  if (from.kind === 'null') return { sql: nullAfter(operand.sql, to), type: to };
  if (isNativeCast(request)) return { sql: asPhysical(operand.sql, to), type: to };
  const exact = exactSql(operand.sql, request);
  if (exact !== undefined) return { sql: exact, type: to };
  if (usualCaseSql(operand.sql, request) === undefined) return slow(operand);
  const sql = share(operand.sql, (value) =>
    withFallback(usualCaseSql(value, request)!, [value], slow({ sql: value, type: from }).sql),
  );
  return { sql, type: to };
}

/** Takes `fast` unless it is NULL although no input is; only those rows pay for `slow`. */
export function withFallback(fast: string, inputs: readonly string[], slow: string): string {
  const present = inputs.map((input) => `${input} IS NOT NULL`).join(' AND ');
  return `coalesce(${fast}, CASE WHEN ${present} THEN ${slow} END)`;
}

/** A value of the NULL type must still be computed, because `raise_error` has that type. */
function nullAfter(value: string, type: DataType): string {
  return `CASE WHEN ${value} IS NOT NULL THEN error('') ELSE ${sqlLiteral(null, type)} END`;
}

function specialValue({ constant }: Operand, { to, settings }: CastRequest): Operand | undefined {
  if (typeof constant !== 'string' || !isDatetime(to)) return undefined;
  const value = parseSpecialValue(constant, to.kind as 'date', zoneOf(settings.timeZone));
  return value === undefined ? undefined : constantOperand(value, to);
}

function dividesExactly({ precision, scale }: DecimalType): boolean {
  return precision <= DOUBLE_DIGITS && scale <= LARGEST_EXACT_POWER;
}

/** Whether DuckDB's own CAST gives Spark's value for every input. */
function isNativeCast(request: CastRequest): boolean {
  const { from, to, mode, settings } = request;
  const inner = (source: DataType, target: DataType) =>
    source.kind === 'null' ||
    sameStructure(source, target) ||
    isNativeCast({ ...request, from: source, to: target });
  if (from.kind === 'array' && to.kind === 'array') return inner(from.element, to.element);
  if (from.kind === 'map' && to.kind === 'map') {
    return sameStructure(from.key, to.key) && inner(from.value, to.value);
  }
  if (from.kind === 'struct' && to.kind === 'struct') {
    return from.fields.every((field, index) => inner(field.type, to.fields[index].type));
  }
  if (to.kind === 'string') {
    if (from.kind !== 'decimal')
      return isIntegral(from) || ['boolean', 'string'].includes(from.kind);
    return from.precision > from.scale && (mode !== 'legacy' || from.scale <= 6);
  }
  if (to.kind === 'decimal') {
    return holdsExactly(to, from) || (from.kind === 'decimal' && !castMayGiveNull(from, to));
  }
  if (from.kind === 'boolean') return isNumeric(to);
  if (from.kind === 'decimal') return to.kind === 'double' && dividesExactly(from);
  if (isNumeric(from)) return numericRank(from) < numericRank(to);
  if (isAnsiInterval(from) && isAnsiInterval(to)) return to.end === 'second' || to.end === 'month';
  if (!isDatetime(from) || !isDatetime(to)) return false;
  const needsZone = from.kind === 'timestamp' || to.kind === 'timestamp';
  return !needsZone || zoneOf(settings.timeZone).fixedOffset === 0;
}

function exactSql(value: string, { from, to }: CastRequest): string | undefined {
  if (isNumeric(from) && to.kind === 'boolean') return `(${value} <> 0)`;
  if (from.kind === 'string' && to.kind === 'binary') return `encode(${value})`;
  if (from.kind === 'timestamp' && to.kind === 'double')
    return `(CAST(epoch_us(${value}) AS DOUBLE) / 1e6)`;
  return undefined;
}

const DATE_PATTERN = '[1-9]\\d{3}-\\d\\d-\\d\\d';
const TIMESTAMP_PATTERN = `${DATE_PATTERN}([ T]([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,6})?)?`;

/** The condition under which DuckDB reads a text as Spark does, if it reads it at all. */
function isUsualSpelling(text: string, to: DataType): string | undefined {
  const matches = (pattern: string) => `regexp_full_match(${text}, '${pattern}')`;
  if (isIntegral(to)) return `CAST(TRY_CAST(${text} AS BIGINT) AS VARCHAR) = ${text}`;
  if (isFloating(to)) return matches('-?\\d{1,20}(\\.\\d{1,20})?');
  if (to.kind === 'decimal') {
    return matches(`-?\\d{1,18}${to.scale > 0 ? `(\\.\\d{1,${to.scale}})?` : ''}`);
  }
  if (to.kind === 'date') return `${text} GLOB '[1-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]'`;
  if (to.kind === 'boolean') return `${text} IN ('true', 'false')`;
  return to.kind === 'timestampNtz' ? matches(TIMESTAMP_PATTERN) : undefined;
}

/** Only the change of zone needs a kernel then, and that one handles no text. */
function byWayOfLocalTime(value: string, request: CastRequest): string {
  const { from, to, settings } = request;
  const rezoned = (sql: string, type: DataType, target: DataType) =>
    castOperand({ sql, type }, target, 'try', settings).sql;
  if (from.kind === 'string') {
    return rezoned(usualCaseSql(value, { ...request, to: TIMESTAMP_NTZ })!, TIMESTAMP_NTZ, to);
  }
  const isUsual = `${value} BETWEEN TIMESTAMP '0001-01-03' AND TIMESTAMP '9999-12-30'`;
  return `CASE WHEN ${isUsual} THEN CAST(${rezoned(value, from, TIMESTAMP_NTZ)} AS VARCHAR) END`;
}

/** SQL that is Spark's value for everyday inputs and NULL for all others. */
function usualCaseSql(value: string, request: CastRequest): string | undefined {
  const { from, to } = request;
  const attempt = (sql: string) => `TRY_CAST(${sql} AS ${physicalType(to)})`;
  const when = (condition: string, sql = value) =>
    `CASE WHEN ${condition} THEN ${attempt(sql)} END`;
  if (from.kind === 'string') {
    if (to.kind === 'timestamp') return byWayOfLocalTime(value, request);
    const isUsual = isUsualSpelling(value, to);
    return isUsual && when(isUsual);
  }
  if (to.kind === 'string') {
    if (isTimestamp(from)) return byWayOfLocalTime(value, request);
    if (from.kind === 'date')
      return when(`${value} BETWEEN DATE '0001-01-01' AND DATE '9999-12-31'`);
    return from.kind === 'double' ? when(`abs(${value}) BETWEEN 1e-3 AND 9999999e0`) : undefined;
  }
  if (from.kind === 'timestamp' && to.kind === 'long') {
    return when(`epoch_us(${value}) >= 0`, `epoch_us(${value}) // 1000000`);
  }
  if (isIntegral(from) && to.kind === 'timestamp') {
    const micros = `CAST(${value} AS BIGINT) * 1000000`;
    return when(`${value} BETWEEN -1e12 AND 1e12`, `make_timestamp(${micros})`);
  }
  if (!isNumeric(from) || !isNumeric(to)) return undefined;
  if (isIntegral(to)) return attempt(isIntegral(from) ? value : `trunc(${value})`);
  if (from.kind === 'decimal' && isFloating(to)) {
    const text = `CAST(${value} AS VARCHAR)`;
    if (to.kind === 'float' || from.scale >= DOUBLE_DIGITS) return attempt(text);
    const isShort = `abs(${value}) < ${10 ** (DOUBLE_DIGITS - from.scale)}`;
    return `CASE WHEN ${isShort} THEN ${attempt(value)} ELSE ${attempt(text)} END`;
  }
  if (!isFloating(from) || to.kind !== 'decimal') return attempt(value);
  if (to.scale >= DOUBLE_DIGITS) return undefined;
  const { guard, sql } = roundedDigits(asPhysical(value, DOUBLE), to.scale);
  return when(guard, fromUnscaledSql(sql, to.scale));
}
