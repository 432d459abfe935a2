/** Arrays as sets. DuckDB's own set functions reorder, and drop NULLs. */
import { arrayType, BOOLEAN } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { ANY, ANY_ARRAY } from '../../accepts.js';
import {
  anyNullable,
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { typeMismatch } from '../../errors.js';
import { requireOrderable } from '../data-support/checks.js';
import { distinctDatums, equalityKey } from '../data-support/datum-equality.js';
import { arrayAt, joinTypes, mergedType, requireSameType } from './collection-types.js';

const twoArrays = {
  parameters: { array1: ANY, array2: ANY },
  coerce(call: Call) {
    const [left, right] = call.types;
    if (left.kind !== 'array' || right.kind !== 'array') return [];
    const element = joinTypes(left.element, right.element, call);
    return element
      ? [arrayType(element, left.containsNull), arrayType(element, right.containsNull)]
      : [];
  },
  check(call: Call): void {
    if (call.types.some(({ kind }) => kind !== 'array')) {
      throw typeMismatch(call, 'BINARY_ARRAY_DIFF_TYPES', 'both arguments must be arrays');
    }
    requireSameType(call, call.types, 'BINARY_ARRAY_DIFF_TYPES');
    requireOrderable(call, call.types[0]);
  },
};

function membership(array: readonly Datum[]): (value: Datum) => boolean {
  const keys = new Set(array.map(equalityKey));
  return (value) => keys.has(equalityKey(value));
}

function overlap(left: Datum[], right: Datum[]): boolean | null {
  const isInRight = membership(right);
  if (left.some((value) => value !== null && isInRight(value))) return true;
  if (left.length === 0 || right.length === 0) return false;
  return left.includes(null) || right.includes(null) ? null : false;
}

export const arraySetFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'array_distinct',
    help: 'The first of each distinct element.',
    parameters: { array: ANY_ARRAY },
    check: (call) => requireOrderable(call, call.types[0]),
    returns: firstType,
    kernel: () => distinctDatums,
  }),
  scalar({
    ...twoArrays,
    name: 'array_union',
    help: 'The distinct elements that are in either array.',
    returns: (call) => mergedType(call.types, call),
    kernel: () => (left: Datum[], right: Datum[]) => distinctDatums(left.concat(right)),
  }),
  scalar({
    ...twoArrays,
    name: 'array_intersect',
    help: 'The distinct elements that are in both arrays.',
    returns: (call) =>
      arrayType(arrayAt(call).element, arrayAt(call).containsNull && arrayAt(call, 1).containsNull),
    kernel: () => (left: Datum[], right: Datum[]) => distinctDatums(left.filter(membership(right))),
  }),
  scalar({
    ...twoArrays,
    name: 'array_except',
    help: 'The distinct elements of the first array that are not in the second.',
    returns: firstType,
    kernel: () => (left: Datum[], right: Datum[]) => {
      const isInRight = membership(right);
      return distinctDatums(left.filter((value) => !isInRight(value)));
    },
  }),
  scalar({
    ...twoArrays,
    name: 'arrays_overlap',
    help: 'Whether the arrays share an element; NULL if they do not but one holds a NULL.',
    returns: BOOLEAN,
    nullable: (call) =>
      anyNullable(call) || arrayAt(call).containsNull || arrayAt(call, 1).containsNull,
    kernel: () => overlap,
  }),
];
