/** Applies one method, whose overload is settled, to its lists of arguments. */
import { fail, refuseIfMissing } from '../errors.js';
import { findArgument } from '../implicits/search.js';
import { byNameType, isClass, seqType } from '../model/builtins.js';
import { primitiveOf } from '../model/erasure.js';
import { followSolution, normalize } from '../model/members.js';
import { bind, instantiateSignature, mapSignature, substitute } from '../model/substitution.js';
import { conforms } from '../model/subtyping.js';
import type { TermSymbol, TypeSymbol } from '../model/symbols.js';
import { findTermMembers } from '../model/term-members.js';
import {
  block,
  evaluateOnce,
  lambda,
  lambdaParameter,
  ref,
  stableType,
  unitLiteral,
} from '../model/tree-builders.js';
import type { Argument, Call, Expr, Statement } from '../model/tree.js';
import { signatureText, typeText } from '../model/type-text.js';
import {
  isFullyDefined,
  openSignature,
  resolved,
  solveAll,
  solveBounded,
  variablesIn,
  withParameterNames,
} from '../model/type-variables.js';
import { unknownType } from '../model/types.js';
import type { Parameter, Signature, Type, TypeVariable } from '../model/types.js';
import { valueMeaning } from '../scopes/meaning.js';
import { asOneTuple, pairArguments, typedActual } from './actuals.js';
import type { Actual, Pairing } from './actuals.js';
import { adapt } from './adapt.js';
import { applyMeaning } from './application.js';
import type { Application } from './application.js';
import {
  arrangeArguments,
  constrainResult,
  isInParameterOrder,
  typeArguments,
} from './argument-lists.js';
import { buildCall } from './build-call.js';
import { typeExpr } from './expressions.js';
import { functionShape } from './function-types.js';

export interface Method {
  readonly receiver?: Expr;
  readonly symbol: TermSymbol;
  /** As seen from the receiver. */
  readonly signature: Signature;
  readonly superCall?: Call['superCall'];
}

export function methodName({ symbol }: Method): string {
  return symbol.form === 'constructor' ? `the constructor of ${symbol.owner?.name}` : symbol.name;
}

export function checkTypeArguments(
  params: readonly TypeSymbol[],
  args: readonly Type[],
  owner: string,
  position: number,
): void {
  if (params.length !== args.length) {
    fail(
      `${owner} takes ${params.length} type argument${params.length === 1 ? '' : 's'}, not ${args.length}`,
      position,
    );
  }
  const substitution = bind(params, args);
  params.forEach((param, index) => {
    const arg = args[index];
    const { lower, upper } = param.declared;
    if (arg.kind === 'wildcard' || param.typeParams.length > 0) return;
    const isWithin =
      (!lower || conforms(substitute(lower, substitution), arg)) &&
      (!upper || conforms(arg, substitute(upper, substitution)));
    if (!isWithin)
      fail(
        `${typeText(arg)} is not within the bounds of type parameter ${param.name} of ${owner}`,
        position,
      );
  });
}

function missingImplicitMessage({ symbol, type }: Parameter): string {
  solveBounded(variablesIn(type));
  const wanted = normalize(withParameterNames(type));
  const subject = wanted.kind === 'class' && wanted.args.length > 0 ? typeText(wanted.args[0]) : '';
  switch (wanted.kind === 'class' && wanted.symbol.name) {
    case 'Encoder':
      return `there is no Encoder for ${subject}: a Dataset holds primitives, strings, case classes, tuples and collections of them, given import spark.implicits._`;
    case 'ClassTag':
      return `there is no ClassTag for ${subject}: declare the type parameter as [${subject}: scala.reflect.ClassTag]`;
    default:
      return `no implicit value of type ${typeText(withParameterNames(type))} was found for parameter ${symbol.name}`;
  }
}

/** Java's habit of `spark.read()`, which Scala's own library does not get. */
function toleratesEmptyParentheses({ symbol, signature }: Method): boolean {
  if (signature.paramLists.some((list) => !list.isImplicit)) return false;
  const overridesEmpty = symbol.overridden.some(
    (inherited) => inherited.signature.paramLists.length > 0,
  );
  const isForeign = symbol.is('library') && !symbol.qualifiedName.startsWith('scala.');
  return (
    overridesEmpty ||
    (isForeign && !findTermMembers(signature.result, 'apply').some((apply) => apply.arity === 0))
  );
}

class MethodCall {
  private readonly args: Argument[] = [];
  private readonly prelude: Statement[] = [];
  private readonly variables: readonly TypeVariable[] = [];
  private readonly argLists: Application['argLists'];
  private signature: Signature;
  private receiver: Expr | undefined;

  constructor(
    private readonly method: Method,
    private readonly application: Application,
  ) {
    const { signature, receiver } = method;
    const { typeArgs, argLists, position } = application;
    this.receiver = receiver;
    this.argLists =
      argLists[0]?.length === 0 && toleratesEmptyParentheses(method) ? argLists.slice(1) : argLists;
    if (typeArgs && !this.passesTypeArgumentsOn) {
      checkTypeArguments(signature.typeParams, typeArgs, methodName(method), position);
      this.signature = instantiateSignature(signature, typeArgs);
    } else {
      ({ signature: this.signature, variables: this.variables } = openSignature(signature));
    }
  }

  /** `def factory: List.type` takes `factory[Int](1)`, for the `apply` of its result. */
  private get passesTypeArgumentsOn(): boolean {
    const { typeParams, paramLists } = this.method.signature;
    return typeParams.length + paramLists.length === 0;
  }

  run(): Expr {
    const { paramLists } = this.signature;
    const { expected } = this.application;
    const given = Math.min(this.argLists.length, this.listsTaken());
    const isPartial = paramLists.slice(given).some((list) => !list.isImplicit);
    const remaining = this.argLists.slice(given);
    const typeArgs = this.passesTypeArgumentsOn ? this.application.typeArgs : undefined;
    const isLast = remaining.length === 0 && !typeArgs;
    for (let index = 0; index < given; index++) {
      const expectation = index === given - 1 && !isPartial && isLast ? expected : unknownType;
      this.passList(index, this.argLists[index], expectation, isPartial);
    }
    const isEta = isLast && (this.application.isEta ?? false);
    if (isPartial) this.evaluateReceiver();
    let call = this.complete(given, isLast ? expected : unknownType, isEta);
    if (isEta && !isPartial && given === 0) call = lambda([], call, call.position);
    const value = block(this.prelude, call);
    return isLast
      ? value
      : applyMeaning(valueMeaning(value), { ...this.application, typeArgs, argLists: remaining });
  }

  /** Scala's `Array(1, 2)` is an overload for numbers that takes no tag, so `(0)` may follow it. */
  private listsTaken(): number {
    const { symbol, signature } = this.method;
    if (this.argLists.length < 2 || symbol.qualifiedName !== 'scala.Array.apply')
      return signature.paramLists.length;
    const source = this.argLists[0][0]?.source;
    const first = source && typeExpr(source, unknownType, this.application.scope);
    return first && primitiveOf(first.type) ? 1 : signature.paramLists.length;
  }

  private evaluateReceiver(): void {
    if (this.receiver) this.receiver = evaluateOnce(this.receiver, this.prelude);
  }

  private pair(params: readonly Parameter[], actuals: readonly Actual[]): Pairing[] {
    const { scope, position } = this.application;
    const pairings = pairArguments(params, actuals, scope);
    if (Array.isArray(pairings)) return pairings;
    if (params.length === 1) {
      const formal = normalize(params[0].type);
      const takesAnything = formal.kind !== 'class' || formal.symbol.linearization.length <= 2;
      const tupled =
        takesAnything || /^(Tuple|Product)/.test(formal.symbol.name)
          ? asOneTuple(actuals)
          : undefined;
      if (tupled) return [{ actual: tupled[0], param: params[0] }];
      if (
        actuals.length === 0 &&
        (primitiveOf(formal) === 'Unit' ||
          formal.kind === 'variable' ||
          isClass(formal, 'scala.Any'))
      ) {
        return [{ actual: typedActual(unitLiteral(position)), param: params[0] }];
      }
    }
    const callee =
      this.method.symbol.form === 'constructor'
        ? this.method.symbol.owner?.name
        : this.method.symbol.name;
    return fail(
      `${pairings.problem} for ${callee}${signatureText(this.method.signature)}`,
      pairings.position ?? position,
    );
  }

  private passList(
    index: number,
    actuals: readonly Actual[],
    expected: Type,
    evaluatesNow: boolean,
  ): void {
    const { scope, position } = this.application;
    const { paramLists, result } = this.signature;
    const { params } = paramLists[index];
    const pairings = this.pair(params, actuals);
    const later = paramLists.slice(index + 1).flatMap((list) => list.params);
    const typed = typeArguments(pairings, {
      variables: this.variables,
      later,
      result,
      expected,
      scope,
      position,
    });
    const hoists = evaluatesNow || !isInParameterOrder(params, pairings);
    if (hoists) this.evaluateReceiver();
    this.args.push(...arrangeArguments(params, pairings, typed, hoists ? this.prelude : undefined));
    pairings.forEach(({ param }, at) => this.substituteDependent(param.symbol, typed[at]));
  }

  /** A later type may name a parameter, as in `def to(factory: Factory): factory.CC[A]`. */
  private substituteDependent(param: TermSymbol, arg: Expr): void {
    if (!param.is('dependedOn')) return;
    const substitution = new Map([[param, stableType(arg)]]);
    this.signature = mapSignature(this.signature, (type) => substitute(type, substitution));
  }

  /** Supplies the lists that were not written: implicit ones, `()`, or the parameters of a function. */
  private complete(index: number, expected: Type, isEta: boolean): Expr {
    const list = this.signature.paramLists[index];
    if (!list || list.isImplicit) return this.finish(list?.params ?? [], expected);
    const shape = functionShape(expected);
    if (
      list.params.length === 0 &&
      !isEta &&
      !(
        shape?.form === 'function' &&
        shape.params.length === 0 &&
        !functionShape(this.signature.result)
      )
    ) {
      return this.complete(index + 1, expected, false);
    }
    if (isEta || shape)
      return this.expand(index, shape?.params ?? [], shape?.result ?? unknownType);
    const name = methodName(this.method);
    return fail(
      `missing argument list for ${name}${signatureText(this.method.signature)}; to use it as a function, write ${name} _`,
      this.application.position,
    );
  }

  private expand(index: number, expectedParams: readonly Type[], expectedResult: Type): Expr {
    const { scope, position } = this.application;
    const { params: formals } = this.signature.paramLists[index];
    const isSpread =
      formals.at(-1)?.symbol.is('repeated') &&
      !(
        expectedParams.length === formals.length &&
        conforms(expectedParams[formals.length - 1], formals[formals.length - 1].type)
      );
    const known = expectedParams.length === formals.length ? expectedParams : [];
    const params = formals.map(({ symbol, type }, at) => {
      if (known[at] && isFullyDefined(known[at]))
        return lambdaParameter(symbol.name, known[at], ['synthetic']);
      solveAll(variablesIn(type), type);
      const formal =
        isSpread && at === formals.length - 1 ? seqType(resolved(type)) : resolved(type);
      return lambdaParameter(symbol.name, symbol.is('byName') ? byNameType(formal) : formal, [
        'synthetic',
      ]);
    });
    const actuals = params.map((param, at) => ({
      ...typedActual(ref(param, position)),
      isSplat: isSpread && at === params.length - 1,
    }));
    const isLast = this.signature.paramLists.slice(index + 1).every((list) => list.isImplicit);
    this.passList(index, actuals, isLast ? expectedResult : unknownType, false);
    return lambda(
      params,
      adapt(this.complete(index + 1, expectedResult, !isLast), expectedResult, scope),
      position,
    );
  }

  private finish(implicitParams: readonly Parameter[], expected: Type): Expr {
    const { scope, position, typeArgs } = this.application;
    if (this.variables.length > 0) constrainResult(this.signature.result, expected);
    for (const param of implicitParams) {
      const arg =
        findArgument(param, { scope, position }) ?? fail(missingImplicitMessage(param), position);
      this.args.push(arg);
      if ('type' in arg) this.substituteDependent(param.symbol, arg);
    }
    const { result } = this.signature;
    solveAll(this.variables, followSolution(result));
    const { symbol, superCall } = this.method;
    const { receiver, args } = this;
    return buildCall({
      receiver,
      symbol,
      args,
      superCall,
      position,
      type: resolved(result),
      typeArgs: typeArgs ?? this.variables.map(resolved),
    });
  }
}

export function callMethod(method: Method, application: Application): Expr {
  refuseIfMissing(method.symbol);
  return new MethodCall(method, application).run();
}
