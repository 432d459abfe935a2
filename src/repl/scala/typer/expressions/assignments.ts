/** `x = v`, `o.x = v`, `a(i) = v`, and operators such as `+=`. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import type { Site } from '../implicits/candidates.js';
import { unitType } from '../model/builtins.js';
import { widen } from '../model/members.js';
import { block, evaluateOnce, readValue } from '../model/tree-builders.js';
import type { Expr, Ref, Select, Statement } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { unknownType } from '../model/types.js';
import type { Meaning } from '../scopes/meaning.js';
import type { Scope } from '../scopes/scope.js';
import { positionalActual, typedActual } from './actuals.js';
import type { Actual } from './actuals.js';
import { adapt } from './adapt.js';
import { applyMeaning, applySelection } from './application.js';
import type { Application } from './application.js';
import { callDynamic, isDynamicMember } from './dynamic.js';
import { typeExpr } from './expressions.js';
import { findMember, lookUp, selectInPackage, selectMember, typeQualifier } from './selection.js';

/** Something that can be read and written, its receiver and indexes evaluated only once. */
interface Place {
  read(): Expr;
  write(value: Actual): Expr;
}

export function isAssignmentOperator(name: string): boolean {
  return /^[^\w=].*=$/.test(name) && !['<=', '>=', '!='].includes(name);
}

function passing(site: Site, ...argLists: Actual[][]): Application {
  return { scope: site.scope, position: site.position, argLists, expected: unknownType };
}

function assign(meaning: Meaning, name: string, value: Actual, site: Site): Expr {
  const { scope, position } = site;
  const members = meaning.kind === 'members' ? meaning : undefined;
  const symbol = members?.symbols[0];
  if (members && symbol?.form === 'var') {
    symbol.mark('reassigned');
    const target = readValue(members.receiver, symbol, position) as Ref | Select;
    const typed = value.typed
      ? adapt(value.typed, target.type, scope)
      : typeExpr(value.source as ast.Expr, target.type, scope);
    return { kind: 'Assign', target, value: typed, type: unitType(), position };
  }
  const setter = members?.receiver
    ? findMember(members.receiver, `${name}_=`, site)
    : scope.findTerm(`${name}_=`);
  if (setter) return applyMeaning(setter, passing(site, [value]));
  return fail(
    symbol?.isMethod
      ? `${name} is a method, so it cannot be assigned`
      : `reassignment to val ${name}; declare it with var to change it`,
    position,
  );
}

function namedPlace(meaning: Meaning, name: string, site: Site): Place {
  return {
    read: () => applyMeaning(meaning, passing(site)),
    write: (value) => assign(meaning, name, value, site),
  };
}

function elementPlace(source: ast.ExprOf<'Apply'>, site: Site, prelude?: Statement[]): Place {
  const once = (expr: Expr): Expr => (prelude ? evaluateOnce(expr, prelude) : expr);
  const container = once(typeExpr(source.fun, unknownType, site.scope));
  const indexes = source.args.map((arg) =>
    prelude ? typedActual(once(typeExpr(arg, unknownType, site.scope))) : positionalActual(arg),
  );
  return {
    read: () => applySelection(container, 'apply', passing(site, indexes)),
    write: (value) => {
      if (!findMember(container, 'update', site)) {
        fail(
          `${typeText(widen(container.type))} has no update method, so its elements cannot be assigned`,
          site.position,
        );
      }
      return applySelection(container, 'update', passing(site, [...indexes, value]));
    },
  };
}

function placeOf(target: ast.Expr, scope: Scope, prelude?: Statement[]): Place {
  const site = { scope, position: target.pos };
  if (target.kind === 'Ident') return namedPlace(lookUp(target.name, site), target.name, site);
  if (target.kind === 'Apply') return elementPlace(target, site, prelude);
  if (target.kind !== 'Select') fail('only a variable or an element can be assigned', target.pos);
  const qualifier = typeQualifier(target.qualifier, scope);
  if (qualifier.kind === 'package')
    return namedPlace(selectInPackage(qualifier, target.name, site), target.name, site);
  const receiver = prelude ? evaluateOnce(qualifier.expr, prelude) : qualifier.expr;
  if (isDynamicMember(receiver, target.name)) {
    return {
      read: () => callDynamic('select', receiver, target.name, passing(site)),
      write: (value) => callDynamic('update', receiver, target.name, passing(site, [value])),
    };
  }
  return namedPlace(selectMember(receiver, target.name, site), target.name, site);
}

export function typeAssignment(source: ast.ExprOf<'Assign'>, scope: Scope): Expr {
  return placeOf(source.target, scope).write(positionalActual(source.value));
}

/** `a += b` calls `+=` where `a` has it, and is `a = a + b` otherwise. */
export function typeAssignmentOperator(
  left: ast.Expr,
  name: string,
  application: Application,
): Expr {
  const { scope } = application;
  const current = typeExpr(left, unknownType, scope);
  const isPlace = left.kind === 'Ident' || left.kind === 'Select' || left.kind === 'Apply';
  if (!isPlace || findMember(current, name, application))
    return applySelection(current, name, application);
  const prelude: Statement[] = [];
  const place = placeOf(left, scope, prelude);
  const updated = applySelection(place.read(), name.slice(0, -1), {
    ...application,
    expected: unknownType,
  });
  return block(prelude, place.write(typedActual(updated)));
}
