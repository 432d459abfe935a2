import {
  ArrayIndexOutOfBoundsException,
  NullPointerException,
} from '../../../../engine/errors/java-exceptions.js';
import { isDouble, BoxedNumber, boxDouble } from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import * as loops from '../../../../engine/values/collections/array-loops.js';
import { tabulate } from '../../../../engine/values/collections/builders.js';
import {
  ArrayBackedSeq,
  rangeOf,
  seqOf,
  type ScalaIterable,
  type ScalaMap,
  type Seq,
} from '../../../../engine/values/collections/index.js';
import { badArrayIndex } from '../../../../engine/values/collections/indexed-seqs.js';
import { ArrayIterator } from '../../../../engine/values/collections/iterator.js';
import type { Numeric } from '../../../../engine/values/numeric.js';
import type { RuntimeType } from '../../../../engine/values/runtime-type.js';
import { newArray } from '../../runtime/operations.js';
import { Builder, Factory } from './factories.js';
import { receiverFirst } from './receiver-first.js';

/** An array for the length of one operation, whose result is a bare array again. */
class ArrayOperations<A> extends ArrayBackedSeq<A> {
  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return elements as never;
  }

  override className(): string {
    return 'array';
  }

  override groupBy<K>(key: (element: A) => K): ScalaMap<K> {
    return this.groupMap(key, (element) => element);
  }

  override toSeq(): Seq<A> {
    return seqOf(this.toArray());
  }

  override toIndexedSeq(): Seq<A> {
    return this.toSeq();
  }

  protected override badIndex(index: number, length: number): Error {
    return badArrayIndex(index, length);
  }
}

/** The guard of a `for` passes its own object where the types say Array. */
export function operationsOn(array: unknown[] | object): object {
  if (array === null) throw new NullPointerException();
  return Array.isArray(array) ? new ArrayOperations(array) : array;
}

export function copyArray(
  source: unknown[],
  from: number,
  target: unknown[],
  to: number,
  length: number,
): void {
  if (
    Math.min(from, to, length) < 0 ||
    from + length > source.length ||
    to + length > target.length
  ) {
    throw new ArrayIndexOutOfBoundsException(
      `arraycopy: cannot copy ${length} elements from index ${from} of ${source.length} to index ${to} of ${target.length}`,
    );
  }
  source.slice(from, from + length).forEach((element, index) => (target[to + index] = element));
}

/** What a new array of the same kind as this element holds. */
function zeroLike(element: unknown): unknown {
  if (isDouble(element)) return boxDouble(0);
  if (element instanceof BoxedNumber)
    return new (element.constructor as new (value: number) => object)(0);
  return { number: 0, bigint: 0n, boolean: false }[typeof element as string] ?? null;
}

export function copyOfRange(array: unknown[], from: number, until: number): unknown[] {
  const zero = zeroLike(array[0] ?? null);
  return tabulate(until - from, (index) =>
    from + index < array.length ? array[from + index] : zero,
  );
}

function ofDim(...args: (number | RuntimeType)[]): unknown[] {
  const [size, ...rest] = args as [number, ...(number | RuntimeType)[]];
  if (rest.length === 1) return newArray(size, rest[0] as RuntimeType);
  return tabulate(size, () => ofDim(...rest));
}

const arrays = registerObject(
  'scala.Array',
  Object.assign(new Factory((elements) => elements), {
    ofDim,
    intRange: (start: number, end: number, step?: number) => rangeOf(start, end, step).toArray(),
    copy: copyArray,
    copyOf: (array: unknown[], length: number) => copyOfRange(array, 0, length),
  }),
);

registerObject('scala.ArrayValue', { clone: (array: unknown[]) => array.slice() });
const generic = receiverFirst(ArrayOperations.prototype, operationsOn);

type Elements = unknown[] | object;
type Test = (element: unknown) => boolean;

/** The same results as the generic operations, without a wrapper. */
const shortcuts = {
  foreach: (array: Elements, action: Test) =>
    Array.isArray(array) ? loops.foreach(array, action) : generic.foreach(array, action),
  map: (array: Elements, transform: Test) =>
    Array.isArray(array) ? loops.map(array, transform) : generic.map(array, transform),
  filter: (array: Elements, test: Test) =>
    Array.isArray(array) ? loops.filter(array, test) : generic.filter(array, test),
  foldLeft: loops.foldLeft,
  exists: loops.exists,
  contains: loops.contains,
  size: (array: unknown[]) => array.length,
  isEmpty: (array: unknown[]) => array.length === 0,
  nonEmpty: (array: unknown[]) => array.length > 0,
  head: (array: unknown[]) => (array.length > 0 ? array[0] : generic.head(array)),
  last: (array: unknown[]) => (array.length > 0 ? array[array.length - 1] : generic.last(array)),
  take: (array: unknown[], count: number) => array.slice(0, Math.max(count, 0)),
  drop: (array: unknown[], count: number) => array.slice(Math.max(count, 0)),
  sum: (array: unknown[], numeric: Numeric) => numeric.total(array),
  iterator: (array: unknown[]) => new ArrayIterator(array),
  mkString: (array: unknown[], first = '', separator?: string, end?: string) =>
    separator === undefined
      ? loops.join(array, first)
      : first + loops.join(array, separator) + end!,
};

registerObject('scala.collection.ArrayOps', { ...generic, ...shortcuts });
function newArrayBuilder({ name }: RuntimeType): Builder {
  const primitive = /^scala\.(Int|Long|Double|Float|Short|Byte|Char|Boolean|Unit)$/.exec(name)?.[1];
  return new Builder(arrays, undefined, `ArrayBuilder.of${primitive ?? 'Ref'}`);
}
Object.assign(arrays, { newBuilder: newArrayBuilder });
registerObject('scala.collection.mutable.ArrayBuilder', { make: newArrayBuilder });
