/** The types that the language's own rules speak of. */
import { libraryClass } from './packages.js';
import type { ClassSymbol } from './symbols.js';
import { classType } from './types.js';
import type { ClassType, Type } from './types.js';

export const maxArity = 22;

export function builtin(qualifiedName: string, ...args: Type[]): ClassType {
  const symbol = libraryClass(qualifiedName);
  return args.length === 0 ? symbol.ownType : classType(symbol, args);
}

export const anyType = (): ClassType => builtin('scala.Any');
export const anyRefType = (): ClassType => builtin('java.lang.Object');
export const nothingType = (): ClassType => builtin('scala.Nothing');
export const nullType = (): ClassType => builtin('scala.Null');
export const unitType = (): ClassType => builtin('scala.Unit');
export const booleanType = (): ClassType => builtin('scala.Boolean');
export const intType = (): ClassType => builtin('scala.Int');
export const stringType = (): ClassType => builtin('java.lang.String');
export const throwableType = (): ClassType => builtin('java.lang.Throwable');

export function seqType(element: Type): ClassType {
  return builtin('scala.collection.immutable.Seq', element);
}

export function functionType(params: readonly Type[], result: Type): ClassType {
  return builtin(`scala.Function${params.length}`, ...params, result);
}

export function tupleType(elements: readonly Type[]): ClassType {
  return builtin(`scala.Tuple${elements.length}`, ...elements);
}

export function isClass(type: Type | undefined, qualifiedName: string): boolean {
  return (
    type?.kind === 'class' &&
    type.symbol.form !== 'object' &&
    type.symbol.qualifiedName === qualifiedName
  );
}

export function isFunctionClass(symbol: ClassSymbol): boolean {
  return symbol.typeParams.length > 0 && /^scala\.Function\d+$/.test(symbol.qualifiedName);
}

export function isTupleClass(symbol: ClassSymbol): boolean {
  return symbol.typeParams.length > 1 && /^scala\.Tuple\d+$/.test(symbol.qualifiedName);
}

/** Derives from FunctionN and is a JavaScript function at run time. */
export function isCallableClass(symbol: ClassSymbol): boolean {
  return (
    isFunctionClass(symbol) ||
    ['scala.PartialFunction', 'scala.<:<', 'scala.=:='].includes(symbol.qualifiedName)
  );
}

/** The `=> T` in `(=> T) => R`. */
export function byNameType(result: Type): ClassType {
  return builtin('scala.<byname>', result);
}

export function byNameResult(type: Type): Type | undefined {
  return type.kind === 'class' && type.symbol.name === '<byname>' ? type.args[0] : undefined;
}
