import { BoxedNumber, isInt } from './boxes.js';

interface Equatable {
  equals?(other: unknown): boolean;
}

/** Marks Scala's big numbers, which equal primitives from either side of `==`. */
export const equalsPrimitives = Symbol('equalsPrimitives');

/** Scala's `==` on generic values: numbers of different classes are equal if their values are. */
export function equals(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === 'string' || left === null || right === null) return false;
  if (typeof left === 'number' || typeof left === 'bigint') return numberEquals(left, right);
  if (left instanceof BoxedNumber) return numberEquals(left.value, right);
  return (left as Equatable | undefined)?.equals?.(right) ?? false;
}

function numberEquals(left: number | bigint, right: unknown): boolean {
  const other = right instanceof BoxedNumber ? right.value : right;
  if (typeof other === typeof left) return other === left;
  if (typeof other === 'number' || typeof other === 'bigint') return Number(left) === Number(other);
  const isBigNumber = typeof other === 'object' && equalsPrimitives in other!;
  return isBigNumber && (other as Equatable).equals!(left);
}

/** Java's `equals`: the classes must agree too, and NaN equals itself. */
export function javaEquals(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || left === null) return !isInt(left) && Object.is(left, right);
  if (!(left instanceof BoxedNumber)) return (left as Equatable).equals?.(right) ?? false;
  const isSameClass = right instanceof BoxedNumber && right.constructor === left.constructor;
  return isSameClass && Object.is(left.value, right.value);
}

export function sameElements(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left.length === right.length && left.every((value, i) => equals(value, right[i]));
}
