import type { SparkThrowable } from '../../errors/spark-errors.js';
import { runtimeError, type RuntimeErrorClass } from '../functions/errors.js';
import { sqlString } from './sql-literal.js';

const RAISED = /^[\w ]*Error: @spark:(\w+):([\w.]+):(.*)$/s;

/** A piece of a message: our own words, or `{ sql }` for a value to show. */
export type MessagePart = string | { readonly sql: string };

/** SQL that fails the query with a Spark error. It fits any branch of a CASE. */
export function raise(
  errorClass: RuntimeErrorClass,
  condition: string,
  ...message: readonly MessagePart[]
): string {
  const parts = [`@spark:${errorClass}:${condition}:`, ...message].map((part) =>
    typeof part === 'string' ? sqlString(part) : part.sql,
  );
  return `error(concat(${parts.join(', ')}))`;
}

const ANSI_ADVICE = 'The `try_` functions give NULL instead.';

type Translation = readonly [RegExp, RuntimeErrorClass, condition: string, message: string];

/** Arithmetic and casts stay native, so DuckDB's own range checks stand in for Spark's. */
const NATIVE_FAILURES: readonly Translation[] = [
  [
    /Overflow in \w+ of DECIMAL|Overflow in \w+ of INT128|Overflow in HUGEINT|to (type )?DECIMAL/,
    'arithmetic',
    'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION',
    `A value does not fit its decimal type. ${ANSI_ADVICE}`,
  ],
  [
    /Overflow in \w+ of INT(8|16)\b/,
    'arithmetic',
    'BINARY_ARITHMETIC_OVERFLOW',
    `The result does not fit its integer type. ${ANSI_ADVICE}`,
  ],
  [
    /Overflow in (addition|subtraction|multiplication|negation|division)|Overflow on abs|Type INT128 with value/,
    'arithmetic',
    'ARITHMETIC_OVERFLOW',
    `The result does not fit its integer type. ${ANSI_ADVICE}`,
  ],
  [
    /can't be cast because the value is out of range|Failed to cast decimal value/,
    'arithmetic',
    'CAST_OVERFLOW',
    'A value is outside the range of the type that it is cast to. `try_cast` gives NULL instead.',
  ],
  [
    /(Date|Timestamp|Interval)[\w ]* out of range|Date and time not in timestamp range|Overflow in timestamp/i,
    'arithmetic',
    'DATETIME_OVERFLOW',
    'A date, time or interval is outside the range of its type.',
  ],
  [
    /Map keys must be unique/,
    'runtime',
    'DUPLICATED_MAP_KEY',
    'A map was given the same key twice.',
  ],
  [/Map keys can not be NULL/, 'runtime', 'NULL_MAP_KEY', 'A map key cannot be NULL.'],
];

/** The Spark error behind a DuckDB message, if an expression caused it. */
export function translateExpressionError(message: string): SparkThrowable | undefined {
  const raised = RAISED.exec(message);
  if (raised) return runtimeError(raised[1] as RuntimeErrorClass, raised[2], raised[3]);
  const [firstLine] = message.split('\n');
  const translation = NATIVE_FAILURES.find(([pattern]) => pattern.test(firstLine));
  return translation && runtimeError(translation[1], translation[2], translation[3]);
}
