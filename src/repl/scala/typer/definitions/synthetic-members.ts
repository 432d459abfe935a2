/** The members that case classes, implicit classes and `@BeanProperty` get for free. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { booleanType, builtin, maxArity, tupleType } from '../model/builtins.js';
import type { Declarations } from '../model/declarations.js';
import { Deferred } from '../model/deferred.js';
import { caseFields } from '../model/erasure.js';
import { localValue, TermSymbol } from '../model/symbols.js';
import type { ClassSymbol, Flag } from '../model/symbols.js';
import type { Signature } from '../model/types.js';
import { identifier, noModifiers } from '../syntax-builders.js';
import type { Container } from './container.js';

function standIn(
  name: string,
  owner: Container['owner'],
  flags: readonly Flag[],
  target: ClassSymbol,
  signature: () => Signature,
): TermSymbol {
  const symbol = new TermSymbol(name, owner, [...flags, 'synthetic']);
  symbol.form = 'def';
  symbol.constructs = target;
  symbol.position = target.position;
  symbol.completer = new Deferred(signature, signature);
  return symbol;
}

function constructorSignature(target: ClassSymbol): () => Signature {
  return () => (target.primaryConstructor as TermSymbol).signature;
}

function unapplySignature(target: ClassSymbol): Signature {
  const fields = caseFields(target).map((field) => field.type);
  const symbol = localValue('value', target.ownType, 'param');
  const content =
    fields.length === 1 || fields.length > maxArity
      ? fields[0]
      : fields.length > 0 && tupleType(fields);
  const result = content ? builtin('scala.Option', content) : booleanType();
  return {
    typeParams: target.typeParams,
    paramLists: [{ isImplicit: false, params: [{ symbol, type: target.ownType }] }],
    result,
  };
}

export function addCompanionMembers(
  companion: ClassSymbol,
  caseClass: ClassSymbol,
  declarations: Declarations,
  arity: number,
): void {
  const flags: Flag[] = caseClass.is('library') ? ['library'] : [];
  if (!caseClass.is('abstract')) {
    const apply = standIn('apply', companion, flags, caseClass, constructorSignature(caseClass));
    apply.arity = arity;
    declarations.addTerm(apply);
  }
  if (declarations.terms.has('unapply') || declarations.terms.has('unapplySeq')) return;
  const unapply = standIn('unapply', companion, flags, caseClass, () =>
    unapplySignature(caseClass),
  );
  unapply.arity = 1;
  declarations.addTerm(unapply);
}

export function addCopy(caseClass: ClassSymbol, declarations: Declarations, arity: number): void {
  if (declarations.terms.has('copy') || caseClass.is('abstract')) return;
  const copy = standIn(
    'copy',
    caseClass,
    caseClass.is('library') ? ['library'] : [],
    caseClass,
    constructorSignature(caseClass),
  );
  copy.arity = arity;
  declarations.addTerm(copy);
}

export function addConversion(
  implicitClass: ClassSymbol,
  container: Container,
  arity: number,
): void {
  const conversion = standIn(
    implicitClass.name,
    container.owner,
    [...container.flags, 'implicit'],
    implicitClass,
    constructorSignature(implicitClass),
  );
  conversion.arity = arity;
  container.declarations.addTerm(conversion);
}

export function beanAccessors(field: ast.Param | ast.ValDef, isMutable: boolean): ast.DefDef[] {
  const { name, type, pos, annotations } = field;
  const annotation = annotations.find((candidate) =>
    /^(Boolean)?BeanProperty$/.test(candidate.name),
  );
  if (!annotation) return [];
  const capitalized = name[0].toUpperCase() + name.slice(1);
  const method = {
    ...noModifiers,
    kind: 'DefDef',
    typeParams: [] as ast.TypeParam[],
    pos,
  } as const;
  const getterName = (annotation.name === 'BeanProperty' ? 'get' : 'is') + capitalized;
  const getter = {
    ...method,
    name: getterName,
    paramLists: [{ implicit: false, params: [] }],
    resultType: type,
    body: identifier(name, pos),
  };
  if (!isMutable) return [getter];
  const fieldType: ast.TypeTree = type ?? { kind: 'TypeName', path: [literalTypeName(field)], pos };
  const params = [{ ...noModifiers, name: 'value$1', type: fieldType, pos }];
  const body: ast.Expr = {
    kind: 'Assign',
    target: identifier(name, pos),
    value: identifier('value$1', pos),
    pos,
  };
  return [
    getter,
    { ...method, name: `set${capitalized}`, paramLists: [{ implicit: false, params }], body },
  ];
}

function literalTypeName(field: ast.Param | ast.ValDef): string {
  const value = 'value' in field ? field.value : undefined;
  return value?.kind === 'Literal'
    ? value.type
    : fail(`the bean property ${field.name} needs a type`, field.pos);
}
