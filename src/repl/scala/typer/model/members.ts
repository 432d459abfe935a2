/** What a type is underneath, which classes it derives from, and which members it has. */
import { anyRefType, anyType } from './builtins.js';
import { applyConstructor, bind, substitute, substituteSignature } from './substitution.js';
import type { Substitution } from './substitution.js';
import type { AnySymbol, ClassSymbol, TermSymbol, TypeInfo, TypeSymbol } from './symbols.js';
import type { ClassType, NamedType, Signature, Type } from './types.js';

function refinementView(receiver: Type | undefined, { owner }: AnySymbol): Substitution {
  const type = receiver && owner?.is('anonymous') ? normalize(receiver) : undefined;
  const outer = type?.kind === 'compound' && type.refinement === owner ? type.outer : undefined;
  return outer ? bind(outer.params, outer.args) : new Map();
}

/** Maps what the member's owner, and the classes around it, leave open to what `receiver` has. */
export function viewFrom(receiver: Type | undefined, member: AnySymbol): Substitution {
  const substitution = refinementView(receiver, member);
  let prefix = receiver;
  for (let owner = member.owner; owner?.kind === 'class' && prefix; owner = owner.owner) {
    if (prefix === owner.thisType) break;
    const base: ClassType | undefined = baseType(prefix, owner);
    if (!base) break;
    substitution.set(owner, prefix);
    owner.typeParams.forEach((param, index) => {
      if (index < base.args.length) substitution.set(param, base.args[index]);
    });
    prefix = base.prefix;
  }
  return substitution;
}

export function memberSignature(receiver: Type | undefined, member: TermSymbol): Signature {
  return substituteSignature(member.signature, viewFrom(receiver, member));
}

function seenFrom(type: NamedType, declared: Type): Type {
  if (!type.prefix && type.args.length === 0) return declared;
  const substitution = viewFrom(type.prefix, type.symbol);
  for (const [param, arg] of bind(type.symbol.typeParams, type.args)) substitution.set(param, arg);
  return substitute(declared, substitution);
}

export function expandAlias(type: NamedType): Type {
  const aliased = type.symbol.info.aliased;
  return aliased ? seenFrom(type, aliased) : type;
}

export function boundsOf(type: NamedType): TypeInfo {
  const { lower, upper } = type.symbol.info;
  return { lower: lower && seenFrom(type, lower), upper: upper && seenFrom(type, upper) };
}

/** Replaces a solved variable by its solution, at the top only. */
export function followSolution(type: Type): Type {
  if (type.kind !== 'variable' || !type.state.solution) return type;
  return followSolution(applyConstructor(type.state.solution, type.args));
}

export function dealias(type: Type): Type {
  const followed = followSolution(type);
  if (followed.kind !== 'named' || followed.symbol.form !== 'alias') return followed;
  if (followed.args.length < followed.symbol.typeParams.length) return dealiasConstructor(followed);
  const expanded = expandAlias(followed);
  return expanded === followed ? followed : dealias(expanded);
}

/** `type List[A] = immutable.List[A]` without arguments is the constructor that it renames. */
function dealiasConstructor(type: NamedType): Type {
  const params = type.symbol.typeParams;
  const target = type.symbol.info.aliased;
  if (type.args.length > 0 || target?.kind !== 'class') return type;
  const renames =
    target.args.length === params.length &&
    target.args.every((arg, index) => arg.kind === 'named' && arg.symbol === params[index]);
  return renames ? { ...target, args: [] } : type;
}

function ownTypeWithSelf(symbol: ClassSymbol): Type {
  const selfType = symbol.header.isRunning ? undefined : symbol.header.get().selfType;
  return selfType ? { kind: 'compound', parts: [symbol.ownType, selfType] } : symbol.ownType;
}

/** Forgets which very value the type was of. An object keeps its own type. */
export function widen(type: Type): Type {
  const followed = followSolution(type);
  if (followed.kind === 'singleton') return widen(followed.underlying);
  return followed.kind === 'this' ? ownTypeWithSelf(followed.symbol) : followed;
}

/** Neither an alias nor a singleton. */
export function normalize(type: Type): Type {
  if (type.kind === 'class') return type;
  const widened = widen(dealias(type));
  return widened === type ? type : normalize(widened);
}

/** The class types that a value of this type is sure to have, by way of upper bounds. */
export function classParts(type: Type): ClassType[] {
  const normal = normalize(type);
  switch (normal.kind) {
    case 'class':
      return [normal];
    case 'compound': {
      const parts = normal.parts.flatMap(classParts);
      return normal.refinement ? [...parts, normal.refinement.ownType] : parts;
    }
    case 'named':
      return classParts(boundsOf(normal).upper ?? anyType());
    case 'wildcard':
      return classParts(normal.upper ?? anyType());
    default:
      return [anyType()];
  }
}

const ownBaseTypes = new WeakMap<ClassSymbol, Map<ClassSymbol, ClassType | undefined>>();

/** `base` as the class inherits it, in terms of the class's own type parameters. */
function inheritedType(symbol: ClassSymbol, base: ClassSymbol): ClassType | undefined {
  let known = ownBaseTypes.get(symbol);
  if (!known) ownBaseTypes.set(symbol, (known = new Map()));
  if (!known.has(base)) {
    const inherited = symbol.parents.map((parent) => baseType(parent, base));
    known.set(
      base,
      inherited.findLast((type) => type),
    );
  }
  return known.get(base);
}

/** The type seen as an instance of `base`: `Seq[Int]` for `List[Int]` and `Seq`. */
export function baseType(type: Type, base: ClassSymbol): ClassType | undefined {
  for (const part of classParts(type)) {
    if (part.symbol === base) return part;
    if (!part.symbol.derivesFrom(base)) continue;
    const inherited = inheritedType(part.symbol, base);
    if (!inherited) continue;
    if (inherited.args.length === 0 && !inherited.prefix) return inherited;
    const substitution = viewFrom(part.prefix, part.symbol);
    for (const [param, arg] of bind(part.symbol.typeParams, part.args))
      substitution.set(param, arg);
    return substitute(inherited, substitution) as ClassType;
  }
  return undefined;
}

/** Every class whose members the type has, those that override first. */
export function ancestorsOf(type: Type): readonly ClassSymbol[] {
  const parts = classParts(type);
  if (parts.length === 1) {
    const isNull = parts[0].symbol.qualifiedName === 'scala.Null';
    return (isNull ? anyRefType() : parts[0]).symbol.linearization;
  }
  let ancestors: ClassSymbol[] = [];
  for (const { symbol } of parts) {
    ancestors = [...symbol.linearization.filter((base) => !ancestors.includes(base)), ...ancestors];
  }
  return ancestors;
}

export function findTypeMember(type: Type, name: string): ClassSymbol | TypeSymbol | undefined {
  let abstractMember: TypeSymbol | undefined;
  for (const ancestor of ancestorsOf(type)) {
    const member = ancestor.declarations.types.get(name);
    if (!member) continue;
    if (member.kind === 'class' || member.form !== 'abstract') return member;
    abstractMember ??= member;
  }
  return abstractMember;
}

/** The self type that a trait asks of the classes that it is mixed into. */
export function memberSelfType({ symbol, args }: ClassType): Type | undefined {
  const { selfType } = symbol.header.get();
  return selfType && substitute(selfType, bind(symbol.typeParams, args));
}
