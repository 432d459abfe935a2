/** Reading and writing variables, fields and objects. */
import { unsupported } from '../../../engine/errors/spark-errors.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { Assign, Expr, Select } from '../typer/model/tree.js';
import { placeOf, type Body } from './body.js';
import { emitMemberCall } from './calls.js';
import { emitAs, emitTyped } from './expressions.js';
import { formOf, GENERIC, generic, hinted, type Value } from './forms.js';
import { outerOf, type Frame, type Variable } from './frames.js';
import { call, mark, member } from './js-text.js';
import { conventionOf, fieldName, memberName, nameOf, setterName } from './names.js';
import { isDeferred, isLocal, isStatic, isStaticObject, ownerClass } from './placement.js';

/** The name under which a variable is passed to the code that captures it. */
export function variableName(variable: Variable): string {
  if (variable.kind === 'class') return `this$${nameOf(variable)}`;
  return variable.isMethod ? `return$${nameOf(variable)}` : nameOf(variable);
}

/** The field in which a class keeps a variable that it captures. */
export function capturedField(variable: Variable): string {
  return `${variable.kind === 'class' ? 'outer' : variable.name}$${variable.id}`;
}

/** The variable itself: for a captured `var` or a lazy value, the cell that holds it. */
export function emitVariable(variable: Variable, body: Body): string {
  if (variable.kind === 'class' && isStaticObject(variable))
    return staticObject(variable.module!, body);
  const visible = body.frame.visibleAs(variable);
  if (!visible) throw unsupported(`using ${variable.name} outside the code that defines it`);
  if (visible !== variable) return emitVariable(visible, body);
  const holder = body.frame.classHolding(variable);
  if (holder) return readHeld(emitVariable(holder.classSymbol!, body), holder, variable);
  return variable === body.frame.classSymbol ? body.self : variableName(variable);
}

function readHeld(instance: string, holder: Frame, variable: Variable): string {
  if (holder.captures.has(variable)) return member(instance, capturedField(variable));
  const outer = outerOf(holder.classSymbol!)!;
  return readHeld(member(instance, capturedField(outer)), holder.parent!, variable);
}

/** What a call of a local method, or a `new`, adds to its arguments. */
export function capturedArguments(symbol: TermSymbol | ClassSymbol, body: Body): string[] {
  return body.unit.captures.of(symbol).map((variable) => emitVariable(variable, body));
}

function staticObject(module: TermSymbol, body: Body): string {
  body.uses.add(nameOf(module));
  return `${body.unit.definition(nameOf(module))}.get()`;
}

export function emitThis(symbol: ClassSymbol, body: Body): Value {
  if (symbol.is('library') && symbol.module) return emitRef(symbol.module, body);
  return { ...generic(emitVariable(symbol, body)), stable: true };
}

function isInCell(symbol: TermSymbol, body: Body): boolean {
  return symbol.form === 'var' && body.unit.captures.isCaptured(symbol);
}

export function declareLocal(symbol: TermSymbol, code: string, body: Body): void {
  if (isInCell(symbol, body)) body.add(`const ${nameOf(symbol)} = { value: ${code} };`);
  else if (symbol.form !== 'var') body.add(`const ${nameOf(symbol)} = ${code};`);
  else body.add(`let ${nameOf(symbol)} = ${hinted(code, formOf(symbol.type))};`);
}

/** The function that computes a lazy value, or a local object, on first use. */
export function getterName(symbol: TermSymbol): string {
  return `get$${nameOf(symbol)}`;
}

export function globalStorage(symbol: TermSymbol, body: Body): string {
  body.uses.add(nameOf(symbol));
  return `${body.unit.cell(symbol)}.value`;
}

/** A constructor's parameter is a plain variable until there is a `this`. */
function isGlobal(symbol: TermSymbol): boolean {
  return isStatic(symbol) && !symbol.is('constructorParam');
}

function storageOf(symbol: TermSymbol, body: Body): string {
  if (isGlobal(symbol)) return globalStorage(symbol, body);
  const variable = emitVariable(symbol, body);
  return isLocal(symbol) && isInCell(symbol, body) ? `${variable}.value` : variable;
}

export function emitRef(symbol: TermSymbol, body: Body): Value {
  if (symbol.is('library'))
    return { ...generic(body.unit.libraryObject(symbol.qualifiedName)), stable: true };
  if (symbol.form === 'object' && isStatic(symbol)) return generic(staticObject(symbol, body));
  const form = formOf(symbol.type);
  if (isDeferred(symbol)) {
    body.uses.add(nameOf(symbol));
    return {
      code: call(body.unit.definition(getterName(symbol)), capturedArguments(symbol, body)),
      form,
    };
  }
  const storage = storageOf(symbol, body);
  if (symbol.is('byName')) return generic(`${storage}()`);
  return { code: storage, form, stable: symbol.form !== 'var' && !isGlobal(symbol) };
}

/** Whether no subclass can put an accessor of its own in the field's place. */
function isPlainField(symbol: TermSymbol): boolean {
  if (symbol.is('library') || isDeferred(symbol)) return false;
  return symbol.is('private') || symbol.is('privateThis');
}

function fieldOf(receiver: string, symbol: TermSymbol, body: Body): string {
  if (!body.isInitializer || body.frame.classSymbol !== symbol.owner)
    body.unit.retainedFields.add(symbol);
  return member(receiver, fieldName(symbol));
}

/** The code that must run before a field of a static object is touched, if any. */
function startOf(receiver: Expr, symbol: TermSymbol, body: Body): string | undefined {
  const owner = ownerClass(symbol)!;
  const isInside = receiver.kind === 'This' && body.frame.instanceOf(owner) === owner;
  if (isInside && body.frame.classHolding(owner) === undefined) return undefined;
  return emitTyped(receiver, body).code;
}

export function emitSelect(node: Select, body: Body): Value {
  const { symbol, receiver } = node;
  if (!symbol.is('library') && isStatic(symbol)) {
    if (symbol.form === 'object') return emitRef(symbol, body);
    const start = startOf(receiver, symbol, body);
    const value = emitRef(symbol, body);
    return start ? { code: `(${start}, ${value.code})`, form: value.form } : value;
  }
  if (!isPlainField(symbol)) return emitMemberCall({ ...node, args: [] }, body);
  const field = fieldOf(emitTyped(receiver, body).code, symbol, body);
  return symbol.is('byName')
    ? { code: `${field}()`, form: GENERIC }
    : { code: field, form: formOf(symbol.type) };
}

export function emitAssign({ target, value, position }: Assign, body: Body): void {
  const { symbol } = target;
  const assign = (place: string, code: string): void =>
    body.add(`${mark(position)}${place} = ${code};`);
  if (target.kind === 'Ref' || (!symbol.is('library') && isStatic(symbol))) {
    const start = target.kind === 'Select' && startOf(target.receiver, symbol, body);
    if (start) body.add(`${start};`);
    return assign(storageOf(symbol, body), emitAs(value, placeOf(symbol.type), body).code);
  }
  const convention = isPlainField(symbol) ? symbol : conventionOf(symbol);
  const [receiver, assigned] = body.inOrder([
    () => emitTyped(target.receiver, body),
    () => emitAs(value, placeOf(convention.type), body),
  ]);
  if (isPlainField(symbol)) return assign(fieldOf(receiver.code, symbol, body), assigned.code);
  if (convention.annotations.has('field'))
    return assign(member(receiver.code, memberName(symbol)), assigned.code);
  body.uses.add(virtualNode(symbol));
  body.add(`${mark(position)}${call(member(receiver.code, setterName(symbol)), [assigned.code])};`);
}

/** The node of the dependency graph for every user's member that a call of this one may reach. */
export function virtualNode(symbol: TermSymbol): string {
  const convention = conventionOf(symbol);
  return `member ${nameOf(isStatic(symbol) || convention.is('library') ? symbol : convention)}`;
}
