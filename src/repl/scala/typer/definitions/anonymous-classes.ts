/** `new C(…)`, `new T { … }`, and the class that makes a lambda an instance of a user's trait. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { instantiate } from '../expressions/build-call.js';
import { anyRefType } from '../model/builtins.js';
import { Declarations } from '../model/declarations.js';
import { Deferred } from '../model/deferred.js';
import { widen } from '../model/members.js';
import { someType } from '../model/substitution.js';
import { ClassSymbol, TermSymbol, type TypeSymbol } from '../model/symbols.js';
import { block } from '../model/tree-builders.js';
import type { ClassDef, ConstructorCall, Expr, Lambda } from '../model/tree.js';
import { refinedMembers, refinedTypes } from '../model/type-text.js';
import { type ClassType, flatParameters, type Type } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';
import { enterClass, plainClass } from './classes.js';
import { asClassType, callConstructor, createConstructor } from './constructors.js';
import { resolveTypeArgument } from './type-trees.js';

function outerParameters(symbol: ClassSymbol): TypeSymbol[] {
  const found = new Set<TypeSymbol>();
  for (const { signature } of refinedMembers(symbol)) {
    const note = (part: Type): boolean => {
      const isParameter = part.kind === 'named' && part.symbol.form === 'parameter';
      if (isParameter && !signature.typeParams.includes(part.symbol)) found.add(part.symbol);
      return false;
    };
    for (const { type } of flatParameters(signature)) someType(type, note);
    someType(signature.result, note);
  }
  return [...found];
}

/** The parents as written, with the members that the body adds to them. */
function visibleType(symbol: ClassSymbol, template: ast.Template): Type {
  const parts =
    template.parents.length > 0 ? symbol.parents.slice(-template.parents.length) : symbol.parents;
  const refinement =
    refinedMembers(symbol).length + refinedTypes(symbol).length > 0 ? symbol : undefined;
  if (parts.length === 1 && !refinement) return parts[0];
  const params = outerParameters(symbol);
  const outer =
    params.length > 0 ? { params, args: params.map((param) => param.ownType) } : undefined;
  return { kind: 'compound', parts, refinement, outer };
}

export function typeNew({ template, pos }: ast.ExprOf<'New'>, expected: Type, scope: Scope): Expr {
  const [first, ...mixins] = template.parents;
  if (first && mixins.length === 0 && !template.body) {
    const written = resolveTypeArgument(first.type, scope);
    const { symbol } = asClassType(written, first.pos);
    if (symbol.form === 'trait' || symbol.is('abstract')) {
      fail(
        `${symbol.name} is ${symbol.form === 'trait' ? 'a trait' : 'abstract'}, so it cannot be instantiated`,
        pos,
      );
    }
    return callConstructor(written, first.argLists, expected, { scope, position: pos });
  }
  const container = { declarations: new Declarations(), scope, flags: ['anonymous'] as const };
  const entered = enterClass(plainClass('class', '$anon', template, pos), container);
  const definitions = entered.finish();
  return {
    ...block(definitions, instantiate(entered.symbol.ownType, [], pos)),
    type: visibleType(entered.symbol, template),
  };
}

export function implementSam(
  parent: ClassType,
  abstractMethod: TermSymbol,
  { params, body, position }: Lambda,
): Expr {
  const symbol = new ClassSymbol('$anon', undefined, ['anonymous']);
  const declarations = new Declarations();
  const isTrait = parent.symbol.form === 'trait';
  symbol.header = Deferred.of({ parents: isTrait ? [anyRefType(), parent] : [parent] });
  symbol.body = Deferred.of(declarations);
  createConstructor(symbol, []).signature = {
    typeParams: [],
    paramLists: [{ isImplicit: false, params: [] }],
    result: symbol.ownType,
  };

  const method = new TermSymbol(abstractMethod.name, symbol, ['override']);
  method.form = 'def';
  method.arity = params.length;
  method.overridden = [abstractMethod, ...abstractMethod.overridden];
  const list = {
    isImplicit: false,
    params: params.map((param) => ({ symbol: param, type: param.type })),
  };
  method.signature = { typeParams: [], paramLists: [list], result: widen(body.type) };
  declarations.addTerm(method);

  const superCall: ConstructorCall | undefined = isTrait
    ? undefined
    : {
        classSymbol: parent.symbol,
        symbol: parent.symbol.primaryConstructor as TermSymbol,
        args: [],
      };
  const methodDef = {
    kind: 'DefDef',
    symbol: method,
    params: params.map((param) => ({ symbol: param })),
    body,
    position,
  } as const;
  const definition: ClassDef = {
    kind: 'ClassDef',
    symbol,
    params: [],
    superCall,
    body: [methodDef],
    position,
  };
  return { ...block([definition], instantiate(symbol.ownType, [], position)), type: parent };
}
