/** Applies what a name or a selection means to its type arguments and lists of arguments. */
import { CompileError } from '../../syntax/compile-error.js';
import { fail, failMismatch, refuseIfMissing, unlessItFails } from '../errors.js';
import type { Site } from '../implicits/candidates.js';
import { findView, findViewWithMember } from '../implicits/views.js';
import { builtin, isCallableClass, isClass, stringType } from '../model/builtins.js';
import { caseFields, primitiveOf } from '../model/erasure.js';
import { baseType, memberSignature, normalize, viewFrom, widen } from '../model/members.js';
import { isNumeric } from '../model/numeric-types.js';
import { substituteSignature } from '../model/substitution.js';
import { isNothing } from '../model/subtyping.js';
import type { ClassSymbol } from '../model/symbols.js';
import { block, evaluateOnce, readValue, stableType } from '../model/tree-builders.js';
import type { Expr, Statement } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { unknownType } from '../model/types.js';
import type { ClassType, Type } from '../model/types.js';
import { membersOf, valueMeaning } from '../scopes/meaning.js';
import type { Meaning, Members } from '../scopes/meaning.js';
import { asOneTuple, typedActual } from './actuals.js';
import type { Actual } from './actuals.js';
import { asCallable } from './adapt.js';
import { concat, isIntrinsic, numericOperator } from './build-call.js';
import { callDynamic, isDynamicMember } from './dynamic.js';
import { typeExpr } from './expressions.js';
import type { Method } from './method-call.js';
import { callOverloaded, someOverloadApplies } from './overloads.js';
import { findMember, selectMember } from './selection.js';

export interface Application extends Site {
  readonly typeArgs?: readonly Type[];
  readonly argLists: readonly (readonly Actual[])[];
  readonly expected: Type;
  /** Set for `method _`. */
  readonly isEta?: boolean;
}

export function constructorsOf(type: ClassType): Method[] {
  const { symbol, prefix } = type;
  return (symbol.declarations && symbol.constructors).map((constructor) => ({
    symbol: constructor,
    signature: substituteSignature(constructor.signature, viewFrom(prefix, symbol)),
  }));
}

function methodsOf({ receiver, symbols, superCall }: Members): Method[] {
  const receiverType = receiver && stableType(receiver);
  return symbols.map((symbol) => ({
    receiver,
    symbol,
    superCall,
    signature: memberSignature(receiverType, symbol),
  }));
}

/** `p.copy(age = 1)` is `new Person(name = p.name, age = 1)`. */
function callCopy(receiver: Expr, caseClass: ClassSymbol, application: Application): Expr {
  const prelude: Statement[] = [];
  const original = evaluateOnce(receiver, prelude);
  const [given, ...otherLists] = application.argLists;
  const unchanged = caseFields(caseClass)
    .filter(
      (field, index) =>
        !given.some(({ name }, at) => (name === undefined ? at === index : name === field.name)),
    )
    .map((field) => ({
      ...typedActual(readValue(original, field, application.position)),
      name: field.name,
    }));
  const [constructor] = constructorsOf(baseType(receiver.type, caseClass) as ClassType);
  return block(
    prelude,
    callOverloaded([constructor], {
      ...application,
      argLists: [[...given, ...unchanged], ...otherLists],
    }),
  );
}

function typeOperand(actuals: readonly Actual[], site: Site): Expr | undefined {
  const [actual, ...others] = asOneTuple(actuals) ?? actuals;
  if (!actual || others.length > 0 || actual.isSplat) return undefined;
  return actual.typed ?? (actual.source && typeExpr(actual.source, unknownType, site.scope));
}

const numberTypes = ['Int', 'Long', 'Float', 'Double'];
const integralOperators = new Set(['&', '|', '^', '<<', '>>', '>>>']);

/** Stands for the overloads that each operator of a number has for every other kind of number. */
function applyNumericOperator(left: Expr, name: string, operand: Expr, site: Site): Expr {
  if (name === '+' && isClass(normalize(operand.type), 'java.lang.String'))
    return concat([left, operand], site.position);
  let right = isNumeric(operand.type) ? operand : undefined;
  if (isNothing(operand.type))
    right = { kind: 'Ascribe', value: operand, type: widen(left.type), position: operand.position };
  for (const number of numberTypes) right ??= findView(operand, builtin(`scala.${number}`), site);
  if (!right)
    fail(
      `the operator ${name} of ${typeText(widen(left.type))} needs a number, not ${typeText(widen(operand.type))}`,
      site.position,
    );
  if (integralOperators.has(name) && ['Float', 'Double'].includes(primitiveOf(right.type) ?? ''))
    failMismatch(right, builtin('scala.Long'));
  return { ...numericOperator(name, left, right), position: site.position };
}

function isNumericOperator({ receiver, symbols: [symbol] }: Members): boolean {
  return (
    receiver !== undefined &&
    symbol.arity === 1 &&
    isIntrinsic(symbol) &&
    symbol.owner?.name !== 'Any' &&
    isNumeric(receiver.type)
  );
}

function applyRest(value: Expr, application: Application): Expr {
  return applyMeaning(valueMeaning(value), {
    ...application,
    argLists: application.argLists.slice(1),
  });
}

function applyMembers(members: Members, application: Application): Expr {
  const { receiver, symbols } = members;
  const [first] = symbols;
  const { argLists, position } = application;
  if (symbols.length === 1 && !first.isMethod) {
    refuseIfMissing(first);
    return applyMeaning(valueMeaning(readValue(receiver, first, position)), application);
  }
  if (receiver && argLists.length > 0) {
    if (first.constructs && first.name === 'copy')
      return callCopy(receiver, first.constructs, application);
    const operand = isNumericOperator(members) && typeOperand(argLists[0], application);
    if (operand)
      return applyRest(
        applyNumericOperator(receiver, first.name, operand, application),
        application,
      );
  }
  return callOverloaded(methodsOf(members), application);
}

export function applyMeaning(meaning: Meaning, application: Application): Expr {
  if (meaning.kind === 'members') return applyMembers(meaning, application);
  if (meaning.kind === 'package')
    fail(`package ${meaning.symbol.qualifiedName} is not a value`, application.position);
  const { expr } = meaning;
  if (application.argLists.length === 0 && !application.typeArgs) return expr;
  const apply = findMember(expr, 'apply', application);
  if (!apply)
    fail(
      `a value of type ${typeText(widen(expr.type))} takes no ${application.typeArgs ? 'type ' : ''}arguments`,
      application.position,
    );
  return applyOrConvert(expr, apply, application);
}

function pretyped(actuals: readonly Actual[], site: Site): Actual[] {
  return actuals.map((actual) => {
    const { source } = actual;
    return actual.typed || !source
      ? actual
      : { ...actual, typed: unlessItFails(() => typeExpr(source, unknownType, site.scope)) };
  });
}

/** `"a,b".split(',')` and `1 + BigInt(2)`: the member exists, but only a conversion's takes that. */
function applyAfterConversion(
  receiver: Expr,
  name: string,
  application: Application,
): Expr | undefined {
  if (!isNumeric(receiver.type) && !findViewWithMember(receiver, name, application))
    return undefined;
  const actuals = pretyped(application.argLists[0], application);
  if (!actuals.every(({ typed }) => typed)) return undefined;
  const probe = { ...application, argLists: [actuals] };
  const accepts = (converted: Expr): boolean =>
    someOverloadApplies(methodsOf(membersOf(converted, name) as Members), probe);
  const argumentTypes = actuals.flatMap(({ typed }) => typed?.type ?? []);
  const converted = findViewWithMember(receiver, name, application, { argumentTypes, accepts });
  return converted && applyMembers(membersOf(converted, name) as Members, application);
}

/** A member of FunctionN is implemented for JavaScript functions only. */
function withCallableReceiver(members: Members, site: Site): Members {
  const {
    receiver,
    symbols: [{ owner, name }],
  } = members;
  if (
    !receiver ||
    owner?.kind !== 'class' ||
    !isCallableClass(owner) ||
    name === 'apply' ||
    name === 'isDefinedAt'
  )
    return members;
  return {
    ...members,
    receiver: asCallable(
      receiver,
      owner.name === 'PartialFunction' ? 'partial' : 'function',
      site.scope,
    ),
  };
}

function applyOrConvert(receiver: Expr, members: Members, application: Application): Expr {
  try {
    return applyMembers(withCallableReceiver(members, application), application);
  } catch (error) {
    if (!(error instanceof CompileError) || application.argLists.length === 0) throw error;
    const converted = unlessItFails(() =>
      applyAfterConversion(receiver, members.symbols[0].name, application),
    );
    if (!converted) throw error;
    return converted;
  }
}

/** `receiver.name(arguments)` */
export function applySelection(receiver: Expr, name: string, application: Application): Expr {
  if (
    name === '+' &&
    application.argLists.length > 0 &&
    baseType(receiver.type, stringType().symbol)
  ) {
    const operand = typeOperand(application.argLists[0], application);
    if (operand) return applyRest(concat([receiver, operand], application.position), application);
  }
  if (isDynamicMember(receiver, name))
    return callDynamic(
      application.argLists.length > 0 ? 'apply' : 'select',
      receiver,
      name,
      application,
    );
  return applyOrConvert(receiver, selectMember(receiver, name, application), application);
}

/** Calls a member on arguments that are already typed. With none, it writes no parentheses. */
export function callMember(receiver: Expr, name: string, args: readonly Expr[], site: Site): Expr {
  const argLists = args.length > 0 || name === 'apply' ? [args.map(typedActual)] : [];
  return applySelection(receiver, name, {
    scope: site.scope,
    position: site.position,
    argLists,
    expected: unknownType,
  });
}
