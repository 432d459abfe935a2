/** The types of arrays and maps as arguments. */
import { outOfMemory } from '../../../../runtime/memory.js';
import {
  arrayType,
  type ArrayType,
  type DataType,
  type MapType,
} from '../../../types/data-type.js';
import { containsType, sameType } from '../../../types/type-relations.js';
import { ANY_ARRAY, ANY_MAP, type TypeFamily } from '../../accepts.js';
import { commonType, tightestCommonType } from '../../coercion/common-type.js';
import type { Call } from '../../definition.js';
import { quoteType, runtimeError, typeMismatch } from '../../errors.js';
import type { SqlSettings } from '../../settings.js';

export type TypeJoin = (
  left: DataType,
  right: DataType,
  settings: SqlSettings,
) => DataType | undefined;

/** These refuse an untyped NULL. */
export const TYPED_ARRAY: TypeFamily = { ...ANY_ARRAY, defaultType: undefined };
export const TYPED_MAP: TypeFamily = { ...ANY_MAP, defaultType: undefined };

/** A position: unlike a parameter of type INT, it takes nothing that would need narrowing. */
export const SMALL_INTEGRAL: TypeFamily = {
  kind: 'family',
  name: 'INT',
  includes: ({ kind }) => kind === 'int' || kind === 'short' || kind === 'byte',
};

export const LONGEST_ARRAY = 2 ** 31 - 16;
/** A longer array would exhaust the JavaScript heap, and end the process. */
const LONGEST_KERNEL_ARRAY = 2 ** 25;

export function requireArrayLength(length: number): void {
  if (length <= LONGEST_KERNEL_ARRAY) return;
  if (length <= LONGEST_ARRAY) throw outOfMemory('An array', 'Make it shorter');
  const message = `An array can have at most ${LONGEST_ARRAY} elements, not ${length}.`;
  throw runtimeError('runtime', 'COLLECTION_SIZE_LIMIT_EXCEEDED.FUNCTION', message);
}

export function arrayAt({ types }: Call, index = 0): ArrayType {
  return types[index] as ArrayType;
}

export function mapAt({ types }: Call, index = 0): MapType {
  return types[index] as MapType;
}

/** Spark joins the types of collection functions by the same rules in and out of ANSI mode. */
export function joinTypes(
  left: DataType,
  right: DataType,
  call: Call,
  join: TypeJoin = tightestCommonType,
): DataType | undefined {
  return join(left, right, { ...call.settings, ansi: false });
}

/** For `coerce`: brings the first argument's elements and the argument at `index` to one type. */
export function withElementAt(
  index: number,
  join?: TypeJoin,
): (call: Call) => (DataType | undefined)[] {
  return (call) => {
    const [array] = call.types;
    if (array.kind !== 'array') return [];
    const element = joinTypes(array.element, call.types[index], call, join);
    if (!element) return [];
    return call.types.map((_, position) => {
      if (position === 0) return arrayType(element, array.containsNull);
      return position === index ? element : undefined;
    });
  };
}

/** `subCondition` is that of DATATYPE_MISMATCH. */
export function requireSameType(
  call: Call,
  types: readonly DataType[],
  subCondition: string,
): void {
  if (types.every((type) => sameType(type, types[0]))) return;
  throw typeMismatch(call, subCondition, `${types.map(quoteType).join(', ')} have no common type`);
}

/** One type for values that `coerce` has already cast alike, with all their nullability. */
export function mergedType(types: readonly DataType[], call: Call): DataType {
  return commonType(types, call.settings)!;
}

export function requireKeyType(call: Call, type: DataType): void {
  if (!containsType(type, ({ kind }) => kind === 'map')) return;
  throw typeMismatch(call, 'INVALID_MAP_KEY_TYPE', `a key cannot be of type ${quoteType(type)}`);
}

export function requireTypedArguments(call: Call): void {
  if (call.types.every(({ kind }) => kind !== 'null')) return;
  throw typeMismatch(call, 'NULL_TYPE', 'a NULL needs a type: cast it');
}
