import {
  analysisError,
  isSparkThrowable,
  sparkError,
  type SparkThrowable,
} from '../../errors/spark-errors.js';
import * as errors from '../../errors/spark-errors.js';
import type { DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import { sqlTypeName } from '../types/type-names.js';
import type { Call } from './definition.js';

/** The exception classes that a running query throws, by a name that SQL text can carry. */
export const RUNTIME_ERROR_CLASSES = {
  runtime: errors.SparkRuntimeException,
  arithmetic: errors.SparkArithmeticException,
  numberFormat: errors.SparkNumberFormatException,
  dateTime: errors.SparkDateTimeException,
  illegalArgument: errors.SparkIllegalArgumentException,
  arrayIndex: errors.SparkArrayIndexOutOfBoundsException,
  noSuchElement: errors.SparkNoSuchElementException,
  unsupportedOperation: errors.SparkUnsupportedOperationException,
  upgrade: errors.SparkUpgradeException,
  spark: errors.SparkException,
} as const;

export type RuntimeErrorClass = keyof typeof RUNTIME_ERROR_CLASSES;

/** What a kernel throws. SQL does the same with `raise`. */
export function runtimeError(
  errorClass: RuntimeErrorClass,
  condition: string,
  message: string,
): SparkThrowable {
  return sparkError(RUNTIME_ERROR_CLASSES[errorClass], condition, message);
}

/** Turns a Spark error into NULL. */
export function orNull<A extends unknown[]>(compute: (...args: A) => Datum): (...args: A) => Datum {
  return (...args) => {
    try {
      return compute(...args);
    } catch (error) {
      if (isSparkThrowable(error)) return null;
      throw error;
    }
  };
}

export function quoteType(type: DataType): string {
  return `"${sqlTypeName(type)}"`;
}

/** `DATATYPE_MISMATCH.<subCondition>`. The resolver adds the position. */
export function typeMismatch(
  call: Pick<Call, 'name'>,
  subCondition: string,
  problem: string,
): SparkThrowable {
  return analysisError(`DATATYPE_MISMATCH.${subCondition}`, `In \`${call.name}\`, ${problem}.`);
}

export function unexpectedType(call: Call, index: number, expected: string): SparkThrowable {
  const problem = `argument ${index + 1} must be ${expected}, not ${quoteType(call.types[index])}`;
  return typeMismatch(call, 'UNEXPECTED_INPUT_TYPE', problem);
}

export function differingTypes(call: Call, types = call.types): SparkThrowable {
  const problem = `the arguments need a common type, and ${types.map(quoteType).join(', ')} have none`;
  return typeMismatch(call, 'DATA_DIFF_TYPES', problem);
}

export function wrongArgumentCount(
  call: Pick<Call, 'name' | 'args'>,
  expected: string,
): SparkThrowable {
  return analysisError(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `\`${call.name}\` takes ${expected} argument(s), and was given ${call.args.length}.`,
  );
}
