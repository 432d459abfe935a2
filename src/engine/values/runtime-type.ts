import type { Constructor } from './class-registry.js';

/**
 * A static Scala type at run time. The compiler passes one wherever a `ClassTag` or a `TypeTag`
 * is asked for. It is plain data, so it travels to other threads.
 */
export interface RuntimeType {
  /** Qualified and dealiased: `scala.Int`, `java.lang.String`, `scala.Tuple2`, `Person`. */
  readonly name: string;
  /** Type arguments; `scala.Array` has one. */
  readonly args: readonly RuntimeType[];
  /** Set for a class that the user defined. */
  readonly implementation?: Constructor;
  /** A user's case class: its constructor's parameters. Left out where a type recurs in itself. */
  readonly fields?: readonly RuntimeField[];
  /** A user's class with `getX` and `setX` pairs. */
  readonly beanProperties?: readonly RuntimeField[];
  /** A user's case class that extends AnyVal. */
  readonly isValueClass?: boolean;
  /** For the `Value` type of an enumeration, that enumeration. */
  readonly enumeration?: object;
}

export interface RuntimeField {
  readonly name: string;
  readonly type: RuntimeType;
  /** Declared with a type parameter, so the constructor takes it in generic form. */
  readonly generic?: boolean;
}

export function runtimeType(name: string, ...args: RuntimeType[]): RuntimeType {
  return { name, args };
}
