import {
  sparkError,
  SparkException,
  sparkSubclass,
  type SparkThrowable,
} from '../../errors/spark-errors.js';

const InvalidPlanInput = sparkSubclass(
  'org.apache.spark.sql.connect.common.InvalidPlanInput',
  SparkException,
);

export function invalidPlan(message: string): SparkThrowable {
  return sparkError(InvalidPlanInput, 'SPARKLET_INVALID_MESSAGE', message);
}

export function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw invalidPlan(`The message lacks ${what}.`);
  return value;
}
