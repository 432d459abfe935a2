/** Builds the tree for a call, or for the operator or construction that the method stands for. */
import { refuseIfMissing } from '../errors.js';
import { instanceOf, objectInstance } from '../implicits/candidates.js';
import { booleanType, builtin, intType, stringType, tupleType } from '../model/builtins.js';
import { caseFields, erasedClass, primitiveOf } from '../model/erasure.js';
import { normalize, widen } from '../model/members.js';
import { isNumeric, widestNumeric } from '../model/numeric-types.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import {
  block,
  booleanLiteral,
  convertNumber,
  evaluateOnce,
  isLibraryObject,
  operator,
  readValue,
  thisOf,
} from '../model/tree-builders.js';
import type { Argument, Call, Expr, New, Statement } from '../model/tree.js';
import type { ClassType, Type } from '../model/types.js';

export interface CallParts extends Omit<Call, 'kind'> {
  readonly typeArgs?: readonly Type[];
}

const shifts = new Set(['<<', '>>', '>>>']);
const comparisons = new Set(['<', '<=', '>', '>=', '==', '!=']);

export function numericOperator(name: string, left: Expr, right: Expr): Expr {
  const isShift = shifts.has(name);
  const type = widestNumeric([
    intType(),
    widen(left.type),
    ...(isShift ? [] : [widen(right.type)]),
  ]);
  const operands = [convertNumber(left, type), convertNumber(right, isShift ? intType() : type)];
  return operator(name, operands, comparisons.has(name) ? booleanType() : type);
}

export function concat(parts: readonly Expr[], position: number): Expr {
  const flat = parts[0]?.kind === 'Concat' ? [...parts[0].parts, ...parts.slice(1)] : parts;
  return { kind: 'Concat', parts: flat, type: stringType(), position };
}

function buildIntrinsic(
  { symbol: { name }, args, type, position, typeArgs = [] }: CallParts,
  value: Expr,
): Expr {
  const other = args[0] as Expr | undefined;
  if (name === 'isInstanceOf')
    return { kind: 'IsInstance', value, tested: typeArgs[0], type, position };
  if (name === 'asInstanceOf' || name.startsWith('to')) {
    return isNumeric(value.type) && isNumeric(type)
      ? convertNumber(value, type)
      : { kind: 'Cast', value, type, position };
  }
  if (!other) return operator(name, [isNumeric(type) ? convertNumber(value, type) : value], type);
  const areNumbers = isNumeric(value.type) && isNumeric(other.type);
  return areNumbers ? numericOperator(name, value, other) : operator(name, [value, other], type);
}

/** The instance that an inner class is constructed in. */
export function outerInstance({ symbol, prefix }: ClassType, position: number): Expr | undefined {
  const { owner } = symbol;
  if (owner?.kind !== 'class') return undefined;
  const named = prefix && instanceOf(prefix, position);
  const outer =
    named ??
    (owner.module ? objectInstance(owner.module, undefined, position) : thisOf(owner, position));
  return isLibraryObject(outer) ? undefined : outer;
}

function construct(
  classSymbol: ClassSymbol,
  symbol: TermSymbol,
  call: Pick<Call, 'args' | 'type' | 'position'>,
  outer?: Expr,
): New {
  const { args, type, position } = call;
  refuseIfMissing(classSymbol);
  const enclosing = outer ?? outerInstance(normalize(type) as ClassType, position);
  return {
    kind: 'New',
    classSymbol,
    symbol,
    args,
    type,
    position,
    outer: enclosing && !isLibraryObject(enclosing) ? enclosing : undefined,
  };
}

/** An instance of a class that has one constructor and needs nothing inferred. */
export function instantiate(type: ClassType, args: readonly Argument[], position: number): Expr {
  return construct(type.symbol, type.symbol.primaryConstructor as TermSymbol, {
    args,
    type,
    position,
  });
}

export function buildTuple(elements: readonly Expr[], position: number): Expr {
  return instantiate(tupleType(elements.map((element) => widen(element.type))), elements, position);
}

function buildUnapply(caseClass: ClassSymbol, { args, type, position }: CallParts): Expr {
  const prelude: Statement[] = [];
  const value = evaluateOnce(args[0] as Expr, prelude);
  if (primitiveOf(type)) return block(prelude, booleanLiteral(true, position));
  const fields = caseFields(caseClass).map((field) => readValue(value, field, position));
  const content = fields.length === 1 ? fields[0] : buildTuple(fields, position);
  return block(prelude, {
    ...instantiate(builtin('scala.Some', content.type), [content], position),
    type,
  });
}

function classTypeOf({ type }: Expr): Type {
  const erased = erasedClass(type);
  if (!erased || erased.qualifiedName === 'scala.Any')
    return builtin('java.lang.Class', { kind: 'wildcard' });
  return builtin(
    'java.lang.Class',
    primitiveOf(type) ? widen(type) : { kind: 'wildcard', upper: widen(type) },
  );
}

export function buildCall(parts: CallParts): Expr {
  const { receiver, symbol, args, type, position, superCall } = parts;
  refuseIfMissing(symbol);
  if (symbol.form === 'constructor') return construct(symbol.owner as ClassSymbol, symbol, parts);
  if (symbol.constructs) {
    if (symbol.name === 'unapply') return buildUnapply(symbol.constructs, parts);
    const companionOuter = receiver?.kind === 'Select' ? receiver.receiver : undefined;
    const outer = symbol.is('implicit') ? receiver : companionOuter;
    return construct(
      symbol.constructs,
      symbol.constructs.primaryConstructor as TermSymbol,
      parts,
      outer,
    );
  }
  if (!symbol.isMethod) return readValue(receiver, symbol, position);
  if (receiver && isIntrinsic(symbol)) return buildIntrinsic(parts, receiver);
  if (symbol.name === 'classOf' && symbol.is('library') && parts.typeArgs) {
    return {
      kind: 'Evidence',
      form: 'class',
      of: parts.typeArgs[0],
      parameterTags: new Map(),
      type,
      position,
    };
  }
  const result =
    receiver && symbol.qualifiedName === 'scala.Any.getClass' ? classTypeOf(receiver) : type;
  return { kind: 'Call', receiver, symbol, args, type: result, position, superCall };
}

export function isIntrinsic(symbol: TermSymbol): boolean {
  return (
    symbol.annotations.has('intrinsic') || (symbol.owner?.annotations.has('intrinsic') ?? false)
  );
}
