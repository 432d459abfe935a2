/** The implicit values that the compiler makes itself. */
import { builtin, isClass, nullType } from '../model/builtins.js';
import { normalize } from '../model/members.js';
import { mapChildren } from '../model/substitution.js';
import { attempt, isSameType, isSubtype } from '../model/subtyping.js';
import { lambdaOf, literal } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import {
  isFullyDefined,
  resolved,
  solveAll,
  solveBounded,
  variablesIn,
} from '../model/type-variables.js';
import type { ClassType, NamedType, Type } from '../model/types.js';
import type { Site } from './candidates.js';
import { searchAmong } from './search.js';
import { findView } from './views.js';

const classTag = 'scala.reflect.ClassTag';
const typeTag = 'scala.reflect.runtime.universe.TypeTag';

function parametersIn(type: Type, found: NamedType[] = []): NamedType[] {
  const normal = normalize(type);
  if (normal.kind === 'named') found.push(normal);
  if (normal.kind === 'class') normal.args.forEach((arg) => parametersIn(arg, found));
  return found;
}

/** A ClassTag needs to know only the outermost class, and an array's element. */
function erasesToParameter(type: Type): NamedType[] {
  const normal = normalize(type);
  if (normal.kind === 'class' && isClass(normal, 'scala.Array'))
    return normal.args.flatMap(erasesToParameter);
  return normal.kind === 'named' ? [normal] : [];
}

function deepNormalize(type: Type): Type {
  const normal = normalize(type);
  return normal.kind === 'class'
    ? { ...normal, args: normal.args.map(deepNormalize) }
    : mapChildren(normal, normalize);
}

function synthesizeTag(expected: ClassType, site: Site): Expr | undefined {
  solveAll(variablesIn(expected), expected);
  const of = deepNormalize(resolved(expected.args[0]));
  const tagClass = isClass(expected, typeTag) ? typeTag : classTag;
  const required = tagClass === typeTag ? parametersIn(of) : erasesToParameter(of);
  const inScope = (name: string, parameter: Type): Expr | undefined =>
    searchAmong(site.scope.implicits, builtin(name, parameter), site);
  const parameterTags = new Map<number, Expr>();
  for (const parameter of parametersIn(of)) {
    const tag =
      inScope(tagClass, parameter) ??
      (tagClass === classTag ? inScope(typeTag, parameter) : undefined);
    if (tag) parameterTags.set(parameter.symbol.id, tag);
    else if (required.some(({ symbol }) => symbol === parameter.symbol)) return undefined;
  }
  return {
    kind: 'Evidence',
    form: 'tag',
    of,
    parameterTags,
    type: resolved(expected),
    position: site.position,
  };
}

function identity(expected: ClassType, site: Site): Expr {
  solveBounded(variablesIn(expected));
  const from = resolved(expected.args[0]);
  return { ...lambdaOf([from], site.position, ([value]) => value), type: resolved(expected) };
}

/** An implicit `A => B` is the identity or a conversion, unless the user has one in scope. */
function synthesizeConversion(expected: ClassType, site: Site): Expr | undefined {
  const [from, to] = expected.args;
  if (attempt(() => isSubtype(from, to))) return identity(expected, site);
  if (!isFullyDefined(from)) return undefined;
  let converted: Expr | undefined;
  const conversion = lambdaOf([resolved(from)], site.position, ([value]) => {
    converted = findView(value, to, site);
    return converted ?? value;
  });
  return converted && attempt(() => isSubtype(conversion.body.type, to)) ? conversion : undefined;
}

export function synthesize(wanted: Type, site: Site): Expr | undefined {
  const expected = normalize(wanted);
  if (expected.kind !== 'class') return undefined;
  const [first, second] = expected.args;
  switch (expected.symbol.qualifiedName) {
    case classTag:
    case typeTag:
    case 'scala.reflect.Manifest':
      return attempt(() => synthesizeTag(expected, site));
    case 'scala.<:<':
      return attempt(() => isSubtype(first, second)) ? identity(expected, site) : undefined;
    case 'scala.=:=':
      return attempt(() => isSameType(first, second)) ? identity(expected, site) : undefined;
    case 'scala.Function1':
      return synthesizeConversion(expected, site);
    case 'scala.DummyImplicit':
    case 'scala.Predef.DummyImplicit':
      return literal(null, nullType(), site.position);
    default:
      return undefined;
  }
}
