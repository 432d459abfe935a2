/** What is left of a type at run time. */
import { classParts, normalize } from './members.js';
import type { ClassSymbol, TermSymbol } from './symbols.js';
import type { Type } from './types.js';

export { normalize };

const primitives = [
  'Byte',
  'Short',
  'Char',
  'Int',
  'Long',
  'Float',
  'Double',
  'Boolean',
  'Unit',
] as const;

export type Primitive = (typeof primitives)[number];

const primitivesByName = new Map<string, Primitive>(
  primitives.map((name) => [`scala.${name}`, name]),
);

export function primitiveOf(type: Type): Primitive | undefined {
  const normal = normalize(type);
  if (normal.kind !== 'class' || normal.symbol.form === 'object') return undefined;
  return primitivesByName.get(normal.symbol.qualifiedName);
}

/** Undefined for a type parameter or an abstract type, unless a class bounds it. */
export function erasedClass(type: Type): ClassSymbol | undefined {
  const normal = normalize(type);
  if (normal.kind === 'class') return normal.symbol;
  const classes = classParts(normal).map((part) => part.symbol);
  const specific = classes.filter(
    (symbol) => symbol.linearization.length > 2 && !symbol.is('anonymous'),
  );
  const erased =
    specific.find((symbol) => symbol.form !== 'trait') ??
    specific.find((symbol) => !symbol.is('library')) ??
    specific[0];
  if (normal.kind === 'compound') return erased ?? classes[0];
  return erased && !primitivesByName.has(erased.qualifiedName) ? erased : undefined;
}

/** The members that the first parameter list of a case class defines. */
export function caseFields(symbol: ClassSymbol): TermSymbol[] {
  const list = symbol.primaryConstructor?.signature.paramLists[0];
  return list && !list.isImplicit ? list.params.map((param) => param.symbol) : [];
}
