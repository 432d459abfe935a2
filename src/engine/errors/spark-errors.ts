import { registerClass } from '../values/class-registry.js';
import * as java from './java-exceptions.js';
import { exceptionClass, Throwable } from './throwable.js';

/** A stretch of a SQL text, as UTF-16 offsets; `end` is exclusive. */
export interface SourcePosition {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface SparkThrowable extends Throwable {
  condition: string | null;
  position: SourcePosition | null;
  getCondition(): string | null;
  getErrorClass(): string | null;
}

export type SparkThrowableClass = new (
  message?: string | Throwable | null,
  cause?: Throwable | null,
) => SparkThrowable;

function sparkClass(name: string, parent: typeof Throwable): SparkThrowableClass {
  class WithCondition extends parent {
    condition: string | null = null;
    position: SourcePosition | null = null;

    getCondition(): string | null {
      return this.condition;
    }

    getErrorClass(): string | null {
      return this.condition;
    }
  }
  registerClass(`org.apache.spark.${name}`, WithCondition);
  return WithCondition;
}

/** Defines and registers a subclass of one of the classes below. */
export function sparkSubclass(name: string, parent: SparkThrowableClass): SparkThrowableClass {
  return exceptionClass(name, parent);
}

export const SparkException = sparkClass('SparkException', java.Exception);
export const AnalysisException = sparkClass('sql.AnalysisException', java.Exception);
export const ParseException = sparkSubclass(
  'org.apache.spark.sql.catalyst.parser.ParseException',
  AnalysisException,
);
export const SparkRuntimeException = sparkClass('SparkRuntimeException', java.RuntimeException);
export const SparkArithmeticException = sparkClass(
  'SparkArithmeticException',
  java.ArithmeticException,
);
export const SparkNumberFormatException = sparkClass(
  'SparkNumberFormatException',
  java.NumberFormatException,
);
export const SparkDateTimeException = sparkClass('SparkDateTimeException', java.DateTimeException);
export const SparkIllegalArgumentException = sparkClass(
  'SparkIllegalArgumentException',
  java.IllegalArgumentException,
);
export const SparkArrayIndexOutOfBoundsException = sparkClass(
  'SparkArrayIndexOutOfBoundsException',
  java.ArrayIndexOutOfBoundsException,
);
export const SparkNoSuchElementException = sparkClass(
  'SparkNoSuchElementException',
  java.NoSuchElementException,
);
export const SparkUnsupportedOperationException = sparkClass(
  'SparkUnsupportedOperationException',
  java.UnsupportedOperationException,
);
export const SparkUpgradeException = sparkClass('SparkUpgradeException', java.RuntimeException);

/** Makes an error whose message reads `[CONDITION] message`. */
export function sparkError(
  errorClass: SparkThrowableClass,
  condition: string,
  message: string,
  details: { position?: SourcePosition; cause?: Throwable } = {},
): SparkThrowable {
  const error = new errorClass(`[${condition}] ${message}`, details.cause);
  error.condition = condition;
  error.position = details.position ?? null;
  return error;
}

export function analysisError(
  condition: string,
  message: string,
  position?: SourcePosition,
): SparkThrowable {
  return sparkError(AnalysisException, condition, message, { position });
}

export function parseError(
  condition: string,
  message: string,
  position?: SourcePosition,
): SparkThrowable {
  return sparkError(ParseException, condition, message, { position });
}

/** Refuses, by name, something that Spark has and Sparklet lacks. */
export function unsupported(feature: string, advice?: string): SparkThrowable {
  const message = `Sparklet does not support ${feature}.${advice ? ` ${advice}` : ''}`;
  return sparkError(SparkUnsupportedOperationException, 'SPARKLET_UNSUPPORTED', message);
}

export function isSparkThrowable(error: unknown): error is SparkThrowable {
  return error instanceof Throwable && 'condition' in error;
}

/** Spark's exceptions share this trait, but no class. */
class SparkThrowableTrait {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isSparkThrowable(value);
  }
}
registerClass('org.apache.spark.SparkThrowable', SparkThrowableTrait);
