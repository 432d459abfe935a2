/** The JVM instructions that can fail. */
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  NullPointerException,
} from '../../../engine/errors/java-exceptions.js';
import { boxByte, boxChar, boxDouble, boxFloat, boxShort } from '../../../engine/values/boxes.js';
import type { RuntimeType } from '../../../engine/values/runtime-type.js';
import { classNameOf } from '../../../engine/values/to-text.js';
import { NegativeArraySizeException } from '../library/java/throwables.js';

export function nonZero<N extends number | bigint>(divisor: N): N {
  if (divisor === 0 || divisor === 0n) throw new ArithmeticException('/ by zero');
  return divisor;
}

export function notNull<T>(value: T | null): T {
  if (value === null) throw new NullPointerException();
  return value;
}

export function castFailed(value: unknown, className: string): never {
  throw new ClassCastException(`class ${classNameOf(value)} cannot be cast to class ${className}`);
}

export function outOfBounds(array: readonly unknown[], index: number): never {
  throw new ArrayIndexOutOfBoundsException(
    `Index ${index} out of bounds for length ${array.length}`,
  );
}

export function elementAt(array: readonly unknown[], index: number): unknown {
  return index >= 0 && index < array.length ? array[index] : outOfBounds(array, index);
}

const ZEROS = new Map<string, unknown>([
  ['scala.Int', 0],
  ['scala.Long', 0n],
  ['scala.Double', boxDouble(0)],
  ['scala.Float', boxFloat(0)],
  ['scala.Short', boxShort(0)],
  ['scala.Byte', boxByte(0)],
  ['scala.Char', boxChar(0)],
  ['scala.Boolean', false],
]);

export function newArray(length: number, element: Pick<RuntimeType, 'name'>): unknown[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return new Array<unknown>(length).fill(ZEROS.get(element.name) ?? null);
}

// Going through memory is three times as fast as `Number(long)`. Node runs little-endian.
const longCell = new BigInt64Array(1);
const words = new Int32Array(longCell.buffer);

export function longToInt(value: bigint): number {
  longCell[0] = value;
  return words[0];
}

export function longToDouble(value: bigint): number {
  longCell[0] = value;
  return words[1] * 2 ** 32 + (words[0] >>> 0);
}
