import { anyType } from './builtins.js';
import { Deferred } from './deferred.js';
import { expandAlias, findTypeMember } from './members.js';
import { TypeSymbol } from './symbols.js';
import type { ClassSymbol, TermSymbol } from './symbols.js';
import { namedType } from './types.js';
import type { NamedType, Signature, Type } from './types.js';

/** Replaces type parameters, the `this` of classes, and the singleton types of parameters. */
export type Substitution = Map<TypeSymbol | ClassSymbol | TermSymbol, Type>;

export function bind(params: readonly TypeSymbol[], args: readonly Type[]): Substitution {
  const substitution: Substitution = new Map();
  const count = Math.min(params.length, args.length);
  for (let index = 0; index < count; index++) substitution.set(params[index], args[index]);
  return substitution;
}

function mapAll(types: readonly Type[], change: (type: Type) => Type): readonly Type[] {
  if (types.length === 0) return types;
  const changed = types.map(change);
  return changed.every((type, index) => type === types[index]) ? types : changed;
}

/** Rebuilds the type from its changed children, or returns it if none changed. */
export function mapChildren(type: Type, change: (type: Type) => Type): Type {
  switch (type.kind) {
    case 'class':
    case 'named': {
      const args = mapAll(type.args, change);
      const prefix = type.prefix && change(type.prefix);
      return args === type.args && prefix === type.prefix ? type : { ...type, args, prefix };
    }
    case 'variable': {
      const args = mapAll(type.args, change);
      return args === type.args ? type : { ...type, args };
    }
    case 'singleton': {
      const underlying = change(type.underlying);
      const prefix = type.prefix && change(type.prefix);
      return underlying === type.underlying && prefix === type.prefix
        ? type
        : { ...type, underlying, prefix };
    }
    case 'compound': {
      const parts = mapAll(type.parts, change);
      if (type.outer)
        return { ...type, parts, outer: { ...type.outer, args: mapAll(type.outer.args, change) } };
      return parts === type.parts ? type : { ...type, parts };
    }
    case 'wildcard': {
      const lower = type.lower && change(type.lower);
      const upper = type.upper && change(type.upper);
      return lower === type.lower && upper === type.upper ? type : { ...type, lower, upper };
    }
    default:
      return type;
  }
}

export function someType(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  let found = false;
  mapChildren(type, (child) => {
    found ||= someType(child, test);
    return child;
  });
  return found;
}

/** Gives a type constructor its arguments. One that has some already keeps them in front. */
export function applyConstructor(constructor: Type, args: readonly Type[]): Type {
  if (args.length === 0 || !('args' in constructor)) return constructor;
  return { ...constructor, args: [...constructor.args, ...args] };
}

/** The library's `CC` and `Self` are a device of the declarations, so they are never shown. */
function isTransparent(symbol: TypeSymbol): boolean {
  if (symbol.form !== 'alias' || !symbol.is('library')) return false;
  return /CC$|^Self$/.test(symbol.name);
}

/** Looks a type member up again in its prefix, which may override it. */
export function selectTypeMember(type: NamedType): Type {
  if (!type.prefix) return type;
  const symbol = findTypeMember(type.prefix, type.symbol.name) ?? type.symbol;
  if (symbol.kind === 'class')
    return { kind: 'class', symbol, args: type.args, prefix: type.prefix };
  const member = symbol === type.symbol ? type : namedType(symbol, type.args, type.prefix);
  // Within the declarations themselves, the receiver is not known yet.
  const { prefix } = type;
  const isPlaceholder =
    prefix.kind === 'this' || (prefix.kind === 'singleton' && prefix.symbol.form === 'param');
  const isOpen = isPlaceholder && prefix.symbol.is('library');
  // A type with no path to its value could only be named as `Buffer{type T = Int}#T`.
  const isNameless =
    prefix.kind === 'compound' && symbol.form === 'alias' && symbol.typeParams.length === 0;
  return (isTransparent(symbol) || isNameless) && !isOpen ? expandAlias(member) : member;
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  const change = (part: Type): Type => {
    if (part.kind === 'this' || part.kind === 'singleton') {
      const replacement = substitution.get(part.symbol);
      if (replacement) return replacement;
    }
    const mapped = mapChildren(part, change);
    if (mapped.kind !== 'named' || part.kind !== 'named') return mapped;
    const replacement = substitution.get(mapped.symbol);
    if (replacement) return applyConstructor(replacement, mapped.args);
    return mapped.prefix === part.prefix ? mapped : selectTypeMember(mapped);
  };
  return change(type);
}

/** A copy of a method's type parameters whose bounds have the substitution applied. */
function rebound(params: readonly TypeSymbol[], substitution: Substitution): TypeSymbol[] {
  return params.map((param) => {
    const { lower, upper } = param.declared;
    if (!lower && !upper) return param;
    const copy = new TypeSymbol(param.name, undefined);
    copy.typeParams = param.typeParams;
    copy.completer = new Deferred(
      () => ({
        lower: lower && substitute(lower, substitution),
        upper: upper && substitute(upper, substitution),
      }),
      () => ({}),
    );
    substitution.set(param, copy.ownType);
    return copy;
  });
}

export function mapSignature(signature: Signature, change: (type: Type) => Type): Signature {
  return {
    typeParams: signature.typeParams,
    paramLists: signature.paramLists.map((list) => ({
      isImplicit: list.isImplicit,
      params: list.params.map(({ symbol, type }) => ({ symbol, type: change(type) })),
    })),
    result: change(signature.result),
  };
}

/** Extends the substitution, which must be the caller's own. */
export function substituteSignature(signature: Signature, substitution: Substitution): Signature {
  if (substitution.size === 0) return signature;
  const typeParams = rebound(signature.typeParams, substitution);
  return { ...mapSignature(signature, (type) => substitute(type, substitution)), typeParams };
}

/** The signature with these arguments in place of its type parameters. */
export function instantiateSignature(signature: Signature, args: readonly Type[]): Signature {
  if (signature.typeParams.length === 0) return signature;
  const substitution = bind(signature.typeParams, args);
  return { ...mapSignature(signature, (type) => substitute(type, substitution)), typeParams: [] };
}

/** An inferred type has `List[Any]` where `List[_]` was written. */
export function withoutCovariantWildcards(type: Type): Type {
  if (type.kind === 'wildcard') return type.upper ?? anyType();
  if (type.kind !== 'class' && type.kind !== 'named') return type;
  const args = type.args.map((arg, index) =>
    arg.kind !== 'wildcard' || type.symbol.typeParams[index]?.variance === 1
      ? withoutCovariantWildcards(arg)
      : arg,
  );
  return args.every((arg, index) => arg === type.args[index]) ? type : { ...type, args };
}
