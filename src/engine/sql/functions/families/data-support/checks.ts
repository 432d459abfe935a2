import type { DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isOrderable } from '../../../types/type-relations.js';
import type { Call } from '../../definition.js';
import { quoteType, typeMismatch } from '../../errors.js';

export const INT_MAX = 2 ** 31 - 1;

export function requireOrderable(call: Call, type: DataType): void {
  if (isOrderable(type)) return;
  const problem = `values of type ${quoteType(type)} cannot be put in order`;
  throw typeMismatch(call, 'INVALID_ORDERING_TYPE', problem);
}

/** The constant at `index`, which must not be NULL. */
export function requirePresent(call: Call, index: number, parameter: string): Datum {
  const value = call.constants[index] ?? null;
  if (value === null)
    throw typeMismatch(call, 'UNEXPECTED_NULL', `\`${parameter}\` cannot be NULL`);
  return value;
}

export function requireBetween(
  call: Call,
  parameter: string,
  value: Datum | undefined,
  [least, most]: readonly [number, number],
): void {
  if (Number(value) >= least && Number(value) <= most) return;
  const problem = `\`${parameter}\` must be from ${least} to ${most}, not ${String(value)}`;
  throw typeMismatch(call, 'VALUE_OUT_OF_RANGE', problem);
}
