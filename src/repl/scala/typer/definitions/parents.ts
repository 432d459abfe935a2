/** The `extends` clause of a class. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { toleratingLibraryFaults } from '../library/problems.js';
import { anyRefType, builtin, isClass } from '../model/builtins.js';
import { conforms } from '../model/subtyping.js';
import type { ClassHeader, ClassSymbol } from '../model/symbols.js';
import type { ConstructorCall } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { unknownType } from '../model/types.js';
import type { ClassType } from '../model/types.js';
import { baseType, memberSelfType, widen } from '../model/members.js';
import type { Scope } from '../scopes/scope.js';
import { asClassType, asConstructorCall, callConstructor } from './constructors.js';
import { openParameters, resolveType, resolveTypeArgument } from './type-trees.js';

const rootClasses = new Set(['scala.Any', 'scala.AnyVal', 'java.lang.Object']);

function resolveParent(
  { type, argLists, pos }: ast.Parent,
  symbol: ClassSymbol,
  scope: Scope,
): ClassType {
  const written = resolveTypeArgument(type, scope);
  let parent = asClassType(written, pos);
  if (openParameters(parent).length > 0) {
    if (parent.symbol.form === 'trait' || scope.libraryFile)
      fail(`${typeText(written)} needs type arguments`, pos);
    parent = asClassType(
      callConstructor(written, argLists, unknownType, { scope, position: pos }).type,
      pos,
    );
  }
  if (!scope.libraryFile && (parent.symbol.header.isRunning || parent.symbol.derivesFrom(symbol)))
    fail(`${symbol.name} cannot extend itself`, pos);
  return parent;
}

/** The class that comes first among the parents when only traits are written. */
function impliedSuperclass(firstTrait: ClassType | undefined, symbol: ClassSymbol): ClassType {
  const superclass =
    firstTrait && !symbol.is('library')
      ? firstTrait.symbol.linearization.find((base) => base.form === 'class')
      : undefined;
  return (
    (firstTrait &&
      superclass &&
      !rootClasses.has(superclass.qualifiedName) &&
      baseType(firstTrait, superclass)) ||
    anyRefType()
  );
}

export function resolveHeader(
  template: ast.Template,
  symbol: ClassSymbol,
  scope: Scope,
): ClassHeader {
  if (symbol.qualifiedName === 'scala.Any') return { parents: [] };
  const written = template.parents.flatMap((parent) =>
    toleratingLibraryFaults(
      scope,
      () => [resolveParent(parent, symbol, scope)],
      () => [],
    ),
  );
  const parents =
    written[0]?.symbol.form === 'class'
      ? written
      : [impliedSuperclass(written[0], symbol), ...written];
  const implied = symbol.is('case')
    ? [builtin('scala.Product'), builtin('java.io.Serializable')]
    : [];
  parents.push(
    ...implied.filter((type) => !written.some((parent) => parent.symbol === type.symbol)),
  );
  return { parents, selfType: template.self?.type && resolveType(template.self.type, scope) };
}

export function checkParents(template: ast.Template, symbol: ClassSymbol): void {
  const position = template.parents[0]?.pos ?? symbol.position;
  (symbol.parents as ClassType[]).forEach((parent, index) => {
    const { name, form } = parent.symbol;
    if (parent.symbol.is('final')) fail(`${name} is final, so it cannot be extended`, position);
    if (index > 0 && form !== 'trait')
      fail(`${name} is a class; only a trait can be mixed in with \`with\``, position);
    if (symbol.is('case') && parent.symbol.linearization.some((base) => base.is('case')))
      fail(`a case class cannot extend the case class ${name}`, position);
    if (
      symbol.parents
        .slice(0, index)
        .some((earlier) => (earlier as ClassType).symbol === parent.symbol)
    )
      fail(`${name} is inherited twice`, position);
    const base = parent.symbol.linearization.find(
      (each) => each.form === 'class' && !each.is('library'),
    );
    if (index > 0 && base && !(symbol.parents[0] as ClassType).symbol.derivesFrom(base))
      fail(`${name} can only be mixed into a subclass of ${base.name}`, position);
    const required = memberSelfType(parent);
    if (required && !conforms(widen(symbol.thisType), required))
      fail(`${name} can only be mixed into a ${typeText(required)}`, position);
  });
  const isValueClass = symbol.form === 'class' && isClass(symbol.parents[0], 'scala.AnyVal');
  if (isValueClass && symbol.primaryConstructor?.arity !== 1)
    fail('a value class needs exactly one val parameter', position);
  const first = template.parents[0];
  if (
    first?.argLists.flat().length &&
    (symbol.form === 'trait' ||
      rootClasses.has((symbol.parents[0] as ClassType).symbol.qualifiedName))
  ) {
    fail('a trait neither takes nor passes on arguments', position);
  }
}

export function typeSuperCall(
  template: ast.Template,
  symbol: ClassSymbol,
  scope: Scope,
): ConstructorCall | undefined {
  const superclass = symbol.parents[0] as ClassType;
  if (symbol.form === 'trait' || rootClasses.has(superclass.symbol.qualifiedName)) return undefined;
  const [first] = template.parents;
  return asConstructorCall(
    callConstructor(superclass, first.argLists, unknownType, { scope, position: first.pos }),
  );
}
