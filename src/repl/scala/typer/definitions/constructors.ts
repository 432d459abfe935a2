/** Calls of constructors: by `new`, from `extends`, and from another constructor. */
import type * as ast from '../../syntax/ast.js';
import { fail, refuseIfMissing } from '../errors.js';
import { actualOf } from '../expressions/actuals.js';
import { constructorsOf } from '../expressions/application.js';
import { typeExpr } from '../expressions/expressions.js';
import { checkTypeArguments, type Method } from '../expressions/method-call.js';
import { callOverloaded } from '../expressions/overloads.js';
import type { Site } from '../implicits/candidates.js';
import { findImplicit } from '../implicits/search.js';
import { builtin, isClass, unitType } from '../model/builtins.js';
import { Deferred } from '../model/deferred.js';
import { dealias, normalize } from '../model/members.js';
import { instantiateSignature } from '../model/substitution.js';
import { TermSymbol } from '../model/symbols.js';
import type { ClassSymbol, Flag } from '../model/symbols.js';
import type { Argument, ConstructorCall, Expr, Statement } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { unknownType } from '../model/types.js';
import type { ClassType, Type } from '../model/types.js';
import { isAccessible } from '../scopes/access.js';
import { ClassScope } from '../scopes/class-scope.js';
import { scopeWith } from '../scopes/block-scope.js';
import type { Scope } from '../scopes/scope.js';
import { describe, flagsOf } from './container.js';
import type { Container, Entered } from './container.js';
import { countParameters } from './parameters.js';
import { enterMethodHeader } from './terms.js';
import type { MethodHeader } from './terms.js';

export function asClassType(written: Type, position: number): ClassType {
  const type = dealias(written);
  if (type.kind !== 'class' || type.symbol.form === 'object')
    fail(`${typeText(written)} is not a class or a trait`, position);
  return type;
}

export function callConstructor(
  written: Type,
  argLists: readonly ast.Expr[][],
  expected: Type,
  site: Site,
): Expr {
  const { scope, position } = site;
  const type = asClassType(written, position);
  refuseIfMissing(type.symbol);
  const isComplete = type.args.length === type.symbol.typeParams.length;
  if (isComplete) checkTypeArguments(type.symbol.typeParams, type.args, type.symbol.name, position);
  const withArguments = (constructor: Method): Method =>
    isComplete
      ? {
          ...constructor,
          signature: { ...instantiateSignature(constructor.signature, type.args), result: written },
        }
      : constructor;
  const constructors = constructorsOf(type).filter(({ symbol }) => isAccessible(symbol, scope));
  if (constructors.length === 0)
    fail(`the constructor of ${type.symbol.name} is private`, position);
  const lists = argLists.length > 0 ? argLists : [[]];
  const call = callOverloaded(constructors.map(withArguments), {
    argLists: lists.map((list) => list.map(actualOf)),
    expected,
    scope,
    position,
  });
  return withElementTag(call, site);
}

/** Only a tag tells which zero fills a `new Array[T]`. */
function withElementTag(call: Expr, site: Site): Expr {
  const type = normalize(call.type);
  if (call.kind !== 'New' || type.kind !== 'class' || !isClass(type, 'scala.Array')) return call;
  if (normalize(type.args[0]).kind !== 'named') return call;
  const tag = findImplicit(builtin('scala.reflect.ClassTag', type.args[0]), site);
  if (tag) return { ...call, args: [...call.args, tag] };
  const name = typeText(type.args[0]);
  return fail(
    `an array of ${name} needs a ClassTag: declare it as [${name}: scala.reflect.ClassTag]`,
    site.position,
  );
}

/** No statement may precede such a call, so arguments that were named out of order go back in. */
export function asConstructorCall(call: Expr): ConstructorCall {
  const created = call.kind === 'Block' ? call.result : call;
  if (created.kind !== 'New') fail('a constructor takes no further arguments', call.position);
  const hoisted = call.kind === 'Block' ? call.statements : [];
  const inlined = (arg: Argument): Argument => {
    const definition = hoisted.find(
      (statement) =>
        statement.kind === 'ValDef' && arg.kind === 'Ref' && statement.symbol === arg.symbol,
    );
    return (definition?.kind === 'ValDef' && definition.value) || arg;
  };
  return {
    classSymbol: created.classSymbol,
    symbol: created.symbol,
    args: created.args.map(inlined),
    outer: created.outer,
  };
}

function splitSelfCall(
  body: ast.Expr | undefined,
  position: number,
): { argLists: ast.Expr[][]; rest: ast.Statement[] } {
  const [first, ...rest] = body?.kind === 'Block' ? body.statements : [body];
  const argLists: ast.Expr[][] = [];
  let callee = first;
  for (; callee?.kind === 'Apply'; callee = callee.fun) argLists.unshift(callee.args);
  if (callee?.kind !== 'This' || argLists.length === 0)
    fail('a constructor must begin with a call of this(…)', position);
  return { argLists, rest: rest as ast.Statement[] };
}

/** The call of another constructor cannot see the members of an instance that is not there yet. */
function outsideOf(scope: Scope): Scope {
  return [...scope.chain()].find((level) => level instanceof ClassScope)?.outer ?? scope;
}

export function enterSecondaryConstructor(source: ast.DefDef, container: Container): Entered {
  const owner =
    container.owner?.kind === 'class'
      ? container.owner
      : fail('only a class can have a constructor', source.pos);
  const symbol = createConstructor(owner, flagsOf(source, container));
  describe(symbol, source);
  symbol.arity = countParameters([], source.paramLists);
  let known: MethodHeader | undefined;
  const header = (): MethodHeader => (known ??= enterMethodHeader(source, symbol, container.scope));
  symbol.completer = new Deferred(
    () => ({
      typeParams: owner.typeParams,
      paramLists: header().parameters.lists(),
      result: owner.ownType,
    }),
    () => fail('this constructor refers to itself', source.pos),
  );
  const finish = (): Statement[] => {
    const { parameters } = header();
    const { argLists, rest } = splitSelfCall(source.body, source.pos);
    const site = {
      scope: scopeWith(outsideOf(container.scope), parameters.symbols),
      position: source.pos,
    };
    const selfCall = asConstructorCall(callConstructor(owner.ownType, argLists, unknownType, site));
    if (owner.constructors.indexOf(selfCall.symbol) >= owner.constructors.indexOf(symbol)) {
      fail('a constructor can call only one that is defined before it', source.pos);
    }
    const body = typeExpr(
      { kind: 'Block', statements: rest, pos: source.pos },
      unitType(),
      parameters.scope,
    );
    return [
      {
        kind: 'DefDef',
        symbol,
        params: parameters.definitions([]),
        selfCall,
        body,
        position: source.pos,
      },
    ];
  };
  return { source, finish };
}

export function createConstructor(owner: ClassSymbol, flags: Flag[]): TermSymbol {
  const symbol = new TermSymbol('<init>', owner, flags);
  symbol.form = 'constructor';
  symbol.position = owner.position;
  owner.constructors.push(symbol);
  return symbol;
}
