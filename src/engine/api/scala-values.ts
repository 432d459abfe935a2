/** Reads and makes the library values that only the Scala runtime defines. */
import { findClass, findObject } from '../values/class-registry.js';
import type { RuntimeType } from '../values/runtime-type.js';
import { portableFunction } from '../values/serialization/portable-function.js';
import type { Tuple2 } from '../values/tuples.js';

interface JavaMap<K, V> {
  entrySet(): Iterable<{ getKey(): K; getValue(): V }>;
}

/** A Scala map or a `java.util.Map`. */
export type AnyMap<K = unknown, V = unknown> = Iterable<Tuple2<K, V>> | JavaMap<K, V>;

export interface ScalaSymbol {
  readonly name: string;
}

/** What `classOf[T]` gives. */
export interface JavaClass {
  readonly type: RuntimeType;
}

export function runtimeTypeOf(javaClass: JavaClass): RuntimeType {
  return javaClass.type;
}

export function entriesOf<K, V>(map: AnyMap<K, V>): [K, V][] {
  if ('entrySet' in map) {
    return Array.from(map.entrySet(), (entry) => [entry.getKey(), entry.getValue()]);
  }
  return Array.from(map, (pair) => [pair._1, pair._2]);
}

export function javaListOf(elements: readonly unknown[]): unknown {
  const arrays = findObject('java.util.Arrays') as { asList(elements: unknown): unknown };
  return arrays.asList(elements);
}

export function javaMapOf(entries: Iterable<readonly [unknown, unknown]>): unknown {
  const HashMap = findClass('java.util.HashMap')!.implementation as new () => {
    put(key: unknown, value: unknown): unknown;
  };
  const map = new HashMap();
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

export function nameOf(name: string | ScalaSymbol): string {
  return typeof name === 'string' ? name : name.name;
}

/** A Scala function, or an instance of one of Spark's Java function interfaces. */
export type Callable<A extends unknown[], R> = ((...args: A) => R) | { call(...args: A): R };

const calling = portableFunction(
  'sql.javaFunction',
  (instance: { call(...args: unknown[]): unknown }) =>
    (...args: unknown[]) =>
      instance.call(...args),
);

export function functionOf<A extends unknown[], R>(callable: Callable<A, R>): (...args: A) => R {
  return typeof callable === 'function' ? callable : (calling(callable) as (...args: A) => R);
}

/** The items of overloads that take one value, repeated values, an array or a sequence. */
export function flatten<T>(args: readonly unknown[]): T[] {
  return args.flatMap((arg) => {
    const isCollection = typeof arg === 'object' && arg !== null && Symbol.iterator in arg;
    return isCollection ? [...(arg as Iterable<T>)] : [arg as T];
  });
}
