/** What a function literal may stand for: a function, a partial function, or a one-method trait. */
import { isFunctionClass } from '../model/builtins.js';
import { classParts, baseType, memberSignature, normalize } from '../model/members.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import { abstractMembers } from '../model/term-members.js';
import type { ClassType, Type } from '../model/types.js';

export interface FunctionShape {
  readonly form: 'function' | 'partial' | 'sam';
  readonly params: readonly Type[];
  readonly result: Type;
  readonly type: ClassType;
  /** The one abstract method, for the form `sam`. */
  readonly method?: TermSymbol;
}

const abstractMethods = new WeakMap<ClassSymbol, TermSymbol | undefined>();

function findSingleAbstractMethod(symbol: ClassSymbol): TermSymbol | undefined {
  if (symbol.form !== 'trait' && !(symbol.is('abstract') && symbol.primaryConstructor?.arity === 0))
    return undefined;
  const [method, ...others] = abstractMembers(symbol);
  if (others.length > 0 || method?.form !== 'def' || symbol.is('sealed')) return undefined;
  const { typeParams, paramLists } = method.signature;
  return typeParams.length === 0 && paramLists.length === 1 && !paramLists[0].isImplicit
    ? method
    : undefined;
}

function singleAbstractMethod(symbol: ClassSymbol): TermSymbol | undefined {
  if (!abstractMethods.has(symbol)) abstractMethods.set(symbol, findSingleAbstractMethod(symbol));
  return abstractMethods.get(symbol);
}

function withoutWildcards(type: ClassType): ClassType {
  if (type.args.every((arg) => arg.kind !== 'wildcard')) return type;
  const args = type.args.map((arg) =>
    arg.kind === 'wildcard' ? (arg.lower ?? arg.upper ?? arg) : arg,
  );
  return { ...type, args };
}

export function functionShape(expected: Type): FunctionShape | undefined {
  const normal = normalize(expected);
  if (normal.kind !== 'class') return undefined;
  const type = withoutWildcards(normal);
  const isPartial = type.symbol.qualifiedName === 'scala.PartialFunction';
  if (isPartial || isFunctionClass(type.symbol)) {
    const result = type.args[type.args.length - 1];
    return {
      form: isPartial ? 'partial' : 'function',
      params: type.args.slice(0, -1),
      result,
      type,
    };
  }
  const method = singleAbstractMethod(type.symbol);
  if (!method) return undefined;
  const { paramLists, result } = memberSignature(type, method);
  return {
    form: 'sam',
    params: paramLists[0].params.map((param) => param.type),
    result,
    type,
    method,
  };
}

/** The function type that a Map, a Set, a Seq or a user's class inherits. */
export function inheritedFunctionType(type: Type): ClassType | undefined {
  const base = classParts(type)
    .flatMap((part) => part.symbol.linearization)
    .find(isFunctionClass);
  return base && baseType(type, base);
}
