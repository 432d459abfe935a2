/** Types and signatures, written as the Scala 2.13 REPL writes them. */
import { byNameResult, isClass, isFunctionClass, isTupleClass } from './builtins.js';
import { followSolution, memberSignature } from './members.js';
import { conforms } from './subtyping.js';
import type { AnySymbol, ClassSymbol, TermSymbol, TypeSymbol } from './symbols.js';
import type {
  ClassType,
  CompoundType,
  NamedType,
  Parameter,
  ParameterList,
  Signature,
  Type,
} from './types.js';

const omittedPrefixes = new Set(['', 'scala', 'scala.package', 'scala.Predef', 'java.lang']);

const shorthands = new Set([
  'scala.collection.immutable.List',
  'scala.collection.immutable.Seq',
  'scala.collection.immutable.IndexedSeq',
  'scala.collection.Iterable',
  'scala.collection.Iterator',
  'scala.collection.mutable.StringBuilder',
]);

/** The path to a package's or an object's members, with its final dot. */
function ownerText(owner: AnySymbol['owner']): string {
  if (!owner || omittedPrefixes.has(owner.qualifiedName)) return '';
  if (owner.kind === 'package') return `${owner.qualifiedName}.`;
  if (owner.qualifiedName === 'scala.reflect.runtime.universe') return 'reflect.runtime.universe.';
  if (owner.name === 'package') return ownerText(owner.owner);
  return owner.form === 'object' ? `${ownerText(owner.owner)}${owner.name}.` : '';
}

function prefixText(symbol: AnySymbol, prefix: Type | undefined): string {
  if (!prefix) return ownerText(symbol.owner);
  if (prefix.kind === 'singleton')
    return `${prefixText(prefix.symbol, prefix.prefix)}${prefix.symbol.name}.`;
  if ((prefix.kind === 'this' || prefix.kind === 'class') && prefix.symbol.form === 'object')
    return ownerText(prefix.symbol);
  return prefix.kind === 'this' ? `${prefix.symbol.name}.this.` : `${typeText(prefix)}#`;
}

function isFunction(type: Type): boolean {
  return type.kind === 'class' && isFunctionClass(type.symbol) && type.args.length > 0;
}

function isTuple(type: Type): boolean {
  return type.kind === 'class' && isTupleClass(type.symbol) && type.args.length > 0;
}

function functionText({ args }: ClassType): string {
  const params = args.slice(0, -1).map(followSolution);
  const takesOne = params.length === 1 && !isTuple(params[0]);
  const isBare = takesOne && !isFunction(params[0]) && !byNameResult(params[0]);
  const paramsText = params.map(typeText).join(', ');
  const result = followSolution(args[args.length - 1]);
  const resultText = takesOne && isFunction(result) ? `(${typeText(result)})` : typeText(result);
  return `${isBare ? paramsText : `(${paramsText})`} => ${resultText}`;
}

function referenceText(type: ClassType | NamedType): string {
  const { symbol, args } = type;
  if (isInfix(type)) {
    const [left, right] = args.map(typeText);
    return `${left} ${symbol.name} ${isInfix(args[1]) ? `(${right})` : right}`;
  }
  const isShort = shorthands.has(symbol.qualifiedName);
  const name = isShort ? symbol.name : prefixText(symbol, type.prefix) + symbol.name;
  const separator = args.some((arg) => arg.kind === 'wildcard') ? ', ' : ',';
  return args.length === 0 ? name : `${name}[${args.map(typeText).join(separator)}]`;
}

function isInfix(type: Type): boolean {
  if (type.kind !== 'class' && type.kind !== 'named') return false;
  return type.args.length === 2 && /^[^\p{L}_$]+$/u.test(type.symbol.name);
}

function classText(type: ClassType): string {
  const { symbol } = type;
  if (symbol.form === 'object')
    return `${prefixText(symbol, type.prefix).replace(/^scala\./, '')}${symbol.name}.type`;
  if (symbol.is('anonymous')) return symbol.parents.map(typeText).join(' with ');
  if (isFunction(type)) return functionText(type);
  if (byNameResult(type)) return `=> ${typeText(type.args[0])}`;
  if (isClass(type, 'scala.Tuple1')) return `(${type.args.map(typeText).join()},)`;
  return isTuple(type) ? `(${type.args.map(typeText).join(', ')})` : referenceText(type);
}

/** An override shows in a type if it says more: a `val` for a `def`, or a narrower result. */
function refines(member: TermSymbol, inherited: TermSymbol): boolean {
  if (inherited.is('library') || member.signature.typeParams.length > 0) return false;
  if (member.form === 'val' && inherited.form === 'def') return true;
  const { result } = memberSignature((member.owner as ClassSymbol).thisType, inherited);
  return !conforms(result, member.type);
}

/** The members that a class adds to those of its parents, as far as others may see them. */
export function refinedMembers(symbol: ClassSymbol): TermSymbol[] {
  return symbol.declarations.terms
    .values()
    .flat()
    .filter(
      (member) =>
        member.overridden.every((inherited) => refines(member, inherited)) &&
        !member.is('private') &&
        !member.is('protected') &&
        !member.is('synthetic'),
    );
}

export function refinedTypes(symbol: ClassSymbol): TypeSymbol[] {
  return [...symbol.declarations.types.values()].filter((member) => member.kind === 'type');
}

function typeMemberText({ name, typeParams, info }: TypeSymbol): string {
  const definition = info.aliased
    ? ` = ${typeText(info.aliased)}`
    : boundsText(info.lower, info.upper);
  return `type ${name}${typeParamsText(typeParams)}${definition}`;
}

function compoundText(compound: CompoundType): string {
  const { parts, refinement } = compound;
  const parents = parts
    .map((part) => (isFunction(part) ? `(${typeText(part)})` : typeText(part)))
    .join(' with ');
  if (!refinement) return parents;
  const members = refinedMembers(refinement).map((member) => {
    if (member.form !== 'var') return definitionText(member, memberSignature(compound, member));
    const type = typeText(member.type);
    return `def ${member.name}: ${type}; def ${member.name}_=(x$1: ${type}): Unit`;
  });
  return `${parents.replace(/^Object\b/, 'AnyRef')}{${[...refinedTypes(refinement).map(typeMemberText), ...members].join('; ')}}`;
}

function boundsText(lower: Type | undefined, upper: Type | undefined): string {
  return (lower ? ` >: ${typeText(lower)}` : '') + (upper ? ` <: ${typeText(upper)}` : '');
}

export function typeText(written: Type): string {
  const type = followSolution(written);
  switch (type.kind) {
    case 'class':
      return classText(type);
    case 'named':
      return referenceText(type);
    case 'this':
      return type.symbol.form === 'object'
        ? classText(type.symbol.ownType)
        : `${type.symbol.name}.this.type`;
    case 'singleton':
      return `${prefixText(type.symbol, type.prefix)}${type.symbol.name}.type`;
    case 'compound':
      return compoundText(type);
    case 'wildcard':
      return `_${boundsText(type.lower, type.upper)}`;
    case 'variable':
      return type.state.parameter.name;
    case 'unknown':
      return '?';
  }
}

function typeParamsText(params: readonly TypeSymbol[]): string {
  const texts = params.map(
    (param) =>
      param.name +
      typeParamsText(param.typeParams) +
      boundsText(param.info.lower, param.info.upper),
  );
  return texts.length === 0 ? '' : `[${texts.join(', ')}]`;
}

function parameterText({ symbol, type }: Parameter): string {
  const text = typeText(type);
  if (symbol.is('repeated')) return `${symbol.name}: ${text}*`;
  return `${symbol.name}: ${symbol.is('byName') ? '=> ' : ''}${text}`;
}

function parameterListText({ params, isImplicit }: ParameterList): string {
  return `(${isImplicit ? 'implicit ' : ''}${params.map(parameterText).join(', ')})`;
}

/** `[A](x: A): Int`, or `: Int` for a value. */
export function signatureText(signature: Signature): string {
  const lists = signature.paramLists.map(parameterListText).join('');
  return `${typeParamsText(signature.typeParams)}${lists}: ${typeText(signature.result)}`;
}

/** `def f(x: Int): Int`, `val x: Int` or `object O`. */
export function definitionText(symbol: TermSymbol, signature = symbol.signature): string {
  if (symbol.form === 'object') return `object ${symbol.name}`;
  const keyword = symbol.isMethod ? 'def' : symbol.form === 'var' ? 'var' : 'val';
  return `${keyword} ${symbol.name}${signatureText(signature)}`;
}
