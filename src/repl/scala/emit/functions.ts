/** The bodies of methods, and of the getters of lazy values. */
import { cannotBeOverridden } from '../typer/definitions/tail-recursion.js';
import type { TermSymbol } from '../typer/model/symbols.js';
import type { DefDef, Expr, ParamDef } from '../typer/model/tree.js';
import { flatParameters } from '../typer/model/types.js';
import { parameterPlace } from './arguments.js';
import { placeOf, type Body, type MethodState, type Place } from './body.js';
import { POLL_CANCELLED } from './control.js';
import { deliver, emitAs, emitInto } from './expressions.js';
import { formOf, GENERIC, hinted, inForm, type Form } from './forms.js';
import { braced, call, callRuntime, member, runtime } from './js-text.js';
import { conventionOf, defaultGetterName, nameOf } from './names.js';
import { ownerClass } from './placement.js';
import { variableName } from './references.js';
import { TAIL_LABEL } from './tail-calls.js';

/** The form in which a parameter's variable holds its value. */
export function storedForm(param: TermSymbol): Form {
  return param.is('byName') ? GENERIC : formOf(param.type);
}

/** Evaluates a default in the form of its parameter's variable. */
export function emitDefault({ symbol, defaultValue }: ParamDef, body: Body): string {
  if (!symbol.is('byName')) return emitAs(defaultValue!, placeOf(symbol.type), body).code;
  const value = body.collect(() =>
    emitInto(defaultValue!, { kind: 'return', place: { form: GENERIC }, isTail: false }, body),
  );
  const thunk = body.unit.freshName('default');
  body.addAll(braced(`const ${thunk} = () =>`, value.lines, ';'));
  return thunk;
}

export function fillDefaults(params: readonly ParamDef[], body: Body): void {
  for (const param of params.filter((each) => each.defaultValue)) {
    const name = nameOf(param.symbol);
    body.block(`if (${name} === undefined)`, () =>
      body.add(`${name} = ${emitDefault(param, body)};`),
    );
  }
}

function hasDefault(method: TermSymbol, index: number): boolean {
  const declares = (each: TermSymbol): boolean =>
    !each.is('library') && flatParameters(each.signature)[index].symbol.is('hasDefault');
  return [method, ...method.overridden].some(declares);
}

/** An override inherits its defaults, so those of a member are methods of their own. */
function receiveMemberArguments({ symbol, params }: DefDef, body: Body): void {
  const convention = conventionOf(symbol);
  const names = params.map((param) => nameOf(param.symbol));
  names.forEach((name, index) => {
    if (!hasDefault(symbol, index)) return;
    const getter = member(body.self, defaultGetterName(symbol, index));
    body.add(`if (${name} === undefined) ${name} = ${call(getter, names.slice(0, index))};`);
  });
  adaptArguments(convention, params, body);
}

/** Brings arguments from the forms that callers use to those of the method's own signature. */
export function adaptArguments(
  convention: TermSymbol,
  params: readonly ParamDef[],
  body: Body,
): void {
  const declared = flatParameters(convention.signature);
  params.forEach(({ symbol }, index) => {
    const name = nameOf(symbol);
    const isArray = convention.is('library') && symbol.is('repeated');
    const arrived = { code: name, form: parameterPlace(declared[index]).form, stable: true };
    const adapted = isArray ? callRuntime('repeated', name) : inForm(arrived, storedForm(symbol));
    if (adapted !== name) body.add(`${name} = ${adapted};`);
  });
}

export function writeMethod(node: DefDef, body: Body): void {
  const { symbol } = node;
  const { captures } = body.unit;
  const isRecursive = captures.recursive.has(symbol);
  const mayLoop = isRecursive && cannotBeOverridden(symbol);
  const result: Place = { form: formOf(conventionOf(symbol).type), type: symbol.type };
  const loop = mayLoop
    ? { params: node.params.map((param) => param.symbol), used: false }
    : undefined;
  const method: MethodState = (body.method = { symbol, result, loop });
  if (mayLoop && ownerClass(symbol)) body.add(`let ${(body.self = 'self')} = this;`);
  const { lines } = body.collect(() => {
    if (isRecursive) body.add(POLL_CANCELLED);
    if (ownerClass(symbol)) receiveMemberArguments(node, body);
    else fillDefaults(node.params, body);
    if (captures.isCaptured(symbol)) writeCatchingReturns(node.body!, method, body);
    else emitInto(node.body!, { kind: 'return', place: result, isTail: true }, body);
  });
  if (loop?.used) hintParameters(node, body);
  body.addAll(loop?.used ? braced(`${TAIL_LABEL}: for (;;)`, lines) : lines);
}

/** Leaves out those that may arrive boxed, or not at all. */
function hintParameters({ symbol, params }: DefDef, body: Body): void {
  if (conventionOf(symbol) !== symbol) return;
  for (const param of params) {
    const name = nameOf(param.symbol);
    const isPlain = !param.defaultValue && !param.symbol.is('repeated');
    const hint = isPlain ? hinted(name, storedForm(param.symbol)) : name;
    if (hint !== name) body.add(`${name} = ${hint};`);
  }
}

function writeCatchingReturns(code: Expr, { symbol, result }: MethodState, body: Body): void {
  const point = variableName(symbol);
  const destination = { kind: 'return', place: result, isTail: true } as const;
  body.add(`const ${point} = new ${runtime('ReturnPoint')}();`);
  body.block('try', () => emitInto(code, destination, body));
  body.block('catch (thrown)', () => {
    body.add(`if (thrown !== ${point}) throw thrown;`);
    deliver({ code: `${point}.result`, form: formOf(symbol.type) }, destination, body);
  });
}

/** `storage` is undefined until the value is known. `result` is the form that callers expect. */
export function writeLazyGetter(
  storage: string,
  symbol: TermSymbol,
  value: Expr,
  result: Form,
  body: Body,
): void {
  const place = placeOf(symbol.type);
  body.block(`if (${storage} === undefined)`, () => {
    body.add(`${storage} = ${emitAs(value, place, body).code} ?? null;`);
  });
  const stored = place.form === 'Unit' ? 'undefined' : storage;
  body.add(`return ${inForm({ code: stored, form: place.form }, result)};`);
}

export function writeObjectGetter(storage: string, construction: string, body: Body): void {
  body.add(`return ${storage} ?? ${callRuntime('startObject', `${storage} = ${construction}`)};`);
}
