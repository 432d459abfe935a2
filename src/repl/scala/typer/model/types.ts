import type { ClassSymbol, TermSymbol, TypeSymbol } from './symbols.js';

export type Type =
  | ClassType
  | NamedType
  | ThisType
  | SingletonType
  | CompoundType
  | WildcardType
  | TypeVariable
  | UnknownType;

/** `List[Int]`, or the type of an `object`. With its arguments left out, a type constructor. */
export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  readonly args: readonly Type[];
  /** The enclosing instance of an inner class: `Color` in `Color.Value`. */
  readonly prefix?: Type;
}

/** A type parameter, an alias or an abstract type member. Aliases are kept for printing. */
export interface NamedType {
  readonly kind: 'named';
  readonly symbol: TypeSymbol;
  readonly args: readonly Type[];
  readonly prefix?: Type;
}

export interface ThisType {
  readonly kind: 'this';
  readonly symbol: ClassSymbol;
}

/** `x.type`, for a stable value `x`. */
export interface SingletonType {
  readonly kind: 'singleton';
  readonly symbol: TermSymbol;
  readonly underlying: Type;
  readonly prefix?: Type;
}

/** `A with B`. A refinement lists the members that an anonymous class adds. */
export interface CompoundType {
  readonly kind: 'compound';
  readonly parts: readonly Type[];
  readonly refinement?: ClassSymbol;
  /** The type parameters from outside that the refinement's members name, and what each stands for. */
  readonly outer?: { readonly params: readonly TypeSymbol[]; readonly args: readonly Type[] };
}

/** The `_` in `Array[_]`. */
export interface WildcardType {
  readonly kind: 'wildcard';
  readonly lower?: Type;
  readonly upper?: Type;
}

/** A type argument that is being inferred. No finished tree holds one. */
export interface TypeVariable {
  readonly kind: 'variable';
  readonly state: InferenceState;
  readonly args: readonly Type[];
}

export interface InferenceState {
  readonly parameter: TypeSymbol;
  readonly lower: Type[];
  readonly upper: Type[];
  /** Lower bounds from arguments of numeric types, which may be widened to one another. */
  readonly numeric: Type[];
  solution?: Type;
}

/** The open part of an expected type. No finished tree holds one. */
export interface UnknownType {
  readonly kind: 'unknown';
}

export const unknownType: UnknownType = { kind: 'unknown' };

export interface Parameter {
  readonly symbol: TermSymbol;
  /** The element type of a repeated parameter, and the result type of one passed by name. */
  readonly type: Type;
}

export interface ParameterList {
  readonly params: readonly Parameter[];
  readonly isImplicit: boolean;
}

/** The type of a term. A `val` has no parameters of either kind. */
export interface Signature {
  readonly typeParams: readonly TypeSymbol[];
  readonly paramLists: readonly ParameterList[];
  readonly result: Type;
}

export function classType(
  symbol: ClassSymbol,
  args: readonly Type[] = [],
  prefix?: Type,
): ClassType {
  return { kind: 'class', symbol, args, prefix };
}

export function namedType(
  symbol: TypeSymbol,
  args: readonly Type[] = [],
  prefix?: Type,
): NamedType {
  return { kind: 'named', symbol, args, prefix };
}

export function valueSignature(result: Type): Signature {
  return { typeParams: [], paramLists: [], result };
}

/** Every parameter, in the order of a call's `args`. */
export function flatParameters(signature: Signature): Parameter[] {
  return signature.paramLists.flatMap((list) => list.params);
}
