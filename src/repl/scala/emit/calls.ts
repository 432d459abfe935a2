import { traitSuperKey } from '../runtime/classes.js';
import { erasedClass } from '../typer/model/erasure.js';
import { someType } from '../typer/model/substitution.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { Call, ConstructorCall, Expr, New, This } from '../typer/model/tree.js';
import { flatParameters } from '../typer/model/types.js';
import { emitArguments } from './arguments.js';
import { ANYWHERE, placeOf, type Body, type Place } from './body.js';
import { emitAs, emitTyped } from './expressions.js';
import { formOf, GENERIC, generic, UNIT, type Value } from './forms.js';
import { emitIntrinsic, emitIntrinsicNew } from './intrinsics.js';
import { call, callRuntime, mark, member, quote } from './js-text.js';
import { conventionOf, memberName, nameOf, uniqueName } from './names.js';
import { isRootClass, ownerClass } from './placement.js';
import { capturedArguments, virtualNode } from './references.js';

/** A call of a method, or the read of a value through its accessor. */
export type MemberCall = Pick<Call, 'symbol' | 'args' | 'position' | 'type' | 'superCall'> & {
  readonly receiver: Expr;
};

export function codeOf(values: readonly Value[]): string[] {
  return values.map((value) => value.code);
}

export function emitCall(node: Call, body: Body): Value {
  const { receiver, symbol } = node;
  if (receiver) return emitMemberCall({ ...node, receiver }, body);
  body.uses.add(nameOf(symbol));
  const args = codeOf(body.inOrder(emitArguments(symbol, node.args, body)));
  const callee = mark(node.position) + body.unit.definition(nameOf(symbol));
  return resultOf(call(callee, [...args, ...capturedArguments(symbol, body)]), symbol, body);
}

/** Whether the caller alone picks the result's type, as with `getAs[T]`. */
function hasUncheckedResult({ signature }: TermSymbol): boolean {
  const { result, typeParams } = signature;
  if (result.kind !== 'named' || !typeParams.includes(result.symbol)) return false;
  const mentionsResult = flatParameters(signature).some(({ type }) =>
    someType(type, (part) => part.kind === 'named' && part.symbol === result.symbol),
  );
  return !mentionsResult && !result.symbol.info.lower;
}

function resultOf(code: string, callee: TermSymbol, body: Body): Value {
  const convention = conventionOf(callee);
  const form = formOf(convention.type);
  if (form !== 'Unit') return { code, form, unchecked: hasUncheckedResult(convention) };
  body.add(`${code};`);
  return UNIT;
}

/** The registered object that implements a member for receivers that are not our own objects. */
function staticHome({ symbol, receiver }: MemberCall): string | undefined {
  if (!symbol.is('library')) return undefined;
  const owner = ownerClass(symbol)!;
  const declared = symbol.annotations.get('static') || owner.annotations.get('static');
  if (isRootClass(owner)) return declared;
  return (
    symbol.annotations.get('static') ||
    erasedClass(receiver.type)?.annotations.get('static') ||
    declared
  );
}

/** An instance of a `@static` implicit class is the value that it wraps. */
export function isErasedWrapper(symbol: ClassSymbol | undefined): boolean {
  return (
    symbol !== undefined &&
    symbol.is('library') &&
    symbol.is('implicit') &&
    symbol.annotations.has('static')
  );
}

function staticReceiverPlace({ symbol, receiver }: MemberCall): Place {
  const receiverClass = erasedClass(receiver.type);
  if (isErasedWrapper(receiverClass)) {
    return { form: formOf(flatParameters(receiverClass!.primaryConstructor!.signature)[0].type) };
  }
  if (isRootClass(ownerClass(symbol)!)) return ANYWHERE;
  const isOwnHome = receiverClass?.annotations.has('static') ?? false;
  return isOwnHome ? placeOf(receiver.type) : { form: GENERIC, type: receiver.type };
}

export function emitMemberCall(node: MemberCall, body: Body): Value {
  const { symbol, receiver } = node;
  const intrinsic = symbol.is('library') && !node.superCall && emitIntrinsic(node, body);
  if (intrinsic) return intrinsic;
  const isObjectSuper =
    node.superCall && ['toString', 'hashCode', 'equals', 'clone'].includes(symbol.name);
  const home = isObjectSuper ? undefined : staticHome(node);
  const place = home ? staticReceiverPlace(node) : { form: GENERIC, type: receiver.type };
  const [self, ...args] = codeOf(
    body.inOrder([() => emitAs(receiver, place, body), ...emitArguments(symbol, node.args, body)]),
  );
  const name = memberName(symbol);
  const at = mark(node.position);
  if (home)
    return resultOf(
      at + call(member(body.unit.libraryObject(home), name), [self, ...args]),
      symbol,
      body,
    );
  if (!symbol.is('library')) body.uses.add(virtualNode(symbol));
  if (node.superCall)
    return resultOf(at + call(`${superMethod(node, body)}.call`, [self, ...args]), symbol, body);
  if (ownerClass(symbol)?.name === '$refinement')
    return resultOf(at + callRuntime('callStructural', self, quote(name), ...args), symbol, body);
  const selected = member(`${at}${self}${at}`, name);
  const isField = conventionOf(symbol).annotations.has('field');
  return resultOf(isField ? selected : call(selected, args), symbol, body);
}

function superMethod({ symbol, receiver, superCall }: MemberCall, body: Body): string {
  const current = (receiver as This).symbol;
  let members = `Object.getPrototypeOf(${body.unit.classOf(current)}.prototype)`;
  if (superCall?.parent && !symbol.is('library')) {
    members = `${body.unit.classOf(ownerClass(symbol)!)}.prototype`;
  } else if (current.form === 'trait') {
    members = member(emitTyped(receiver, body).code, traitSuperKey(uniqueName(current)));
  }
  return callRuntime('inherited', members, quote(memberName(symbol)));
}

/** The declared arguments, then the outer instance or the captured variables. */
export function constructorArguments(node: ConstructorCall, body: Body): string[] {
  const { outer, classSymbol } = node;
  const needsOuter =
    outer && (classSymbol.is('library') || body.unit.captures.of(classSymbol).length > 0);
  const operands = emitArguments(node.symbol, node.args, body);
  if (!classSymbol.is('library')) body.uses.add(nameOf(classSymbol));
  if (!needsOuter)
    return [...codeOf(body.inOrder(operands)), ...capturedArguments(classSymbol, body)];
  const [instance, ...args] = codeOf(
    body.inOrder([() => body.save(emitTyped(outer, body)), ...operands]),
  );
  return [...args, instance];
}

/** The static method that stands for a user's secondary constructor, if this is one. */
export function secondaryConstructor(
  { classSymbol, symbol }: ConstructorCall,
  body: Body,
): string | undefined {
  if (classSymbol.is('library') || symbol === classSymbol.primaryConstructor) return undefined;
  return `${body.unit.classOf(classSymbol)}.${secondaryConstructorName(symbol)}`;
}

export function secondaryConstructorName(symbol: TermSymbol): string {
  return `constructor$${symbol.id}`;
}

export function emitNew(node: New, body: Body): Value {
  const { classSymbol, symbol } = node;
  if (isErasedWrapper(classSymbol)) return emitArguments(symbol, node.args, body)[0]();
  const intrinsic = classSymbol.is('library') && emitIntrinsicNew(node, body);
  if (intrinsic) return intrinsic;
  const args = constructorArguments(node, body);
  const at = mark(node.position);
  const factory = classSymbol.is('library') ? symbol.annotations.get('js') : undefined;
  const home = classSymbol.is('library') && classSymbol.annotations.get('static');
  if (home)
    return generic(at + call(member(body.unit.libraryObject(home), factory || 'new'), args));
  const target = body.unit.classOf(classSymbol);
  if (factory) return generic(at + call(member(target, factory), args));
  const secondary = secondaryConstructor(node, body);
  if (secondary) return generic(at + callRuntime('constructSecondary', target, secondary, ...args));
  return generic(`${at}new ${call(target, args)}`);
}
