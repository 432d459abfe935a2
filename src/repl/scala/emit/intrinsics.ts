/** The library members that the compiler implements itself. */
import { isCallableClass, isClass } from '../typer/model/builtins.js';
import { erasedClass, normalize } from '../typer/model/erasure.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { Argument, Expr, New } from '../typer/model/tree.js';
import { ANYWHERE, type Body } from './body.js';
import { codeOf, type MemberCall } from './calls.js';
import { emitThunk } from './closures.js';
import { emitAs, emitTyped } from './expressions.js';
import { formOf, GENERIC, generic, UNIT, type Form, type Value } from './forms.js';
import { call, callRuntime, mark, member, quote } from './js-text.js';
import { isRootClass, ownerClass } from './placement.js';

/** Takes the receiver and the arguments, all generic. */
type Intrinsic = readonly [result: Form, code: (operands: string[], body: Body) => string];

const notNull = (code: string): string => callRuntime('notNull', code);

const ANY_MEMBERS = new Map<string, Intrinsic>([
  ['toString', [GENERIC, ([self]) => callRuntime('toText', notNull(self))]],
  ['hashCode', ['Int', ([self]) => callRuntime('hashCode', notNull(self))]],
  ['##', ['Int', ([self]) => callRuntime('anyHash', self)]],
  ['equals', ['Boolean', ([self, other]) => callRuntime('javaEquals', notNull(self), other)]],
  ['clone', [GENERIC, ([self]) => callRuntime('cloneOf', self)]],
  ['synchronized', [GENERIC, ([self, result]) => `(${notNull(self)}, ${result})`]],
  [
    'getClass',
    [
      GENERIC,
      ([self], body) =>
        call(member(body.unit.libraryObject('java.lang.Class'), 'of'), [notNull(self)]),
    ],
  ],
]);

// Written in place, so that V8 learns each array's kind of elements apart from all the others.
const READ_ELEMENT: Intrinsic = [
  GENERIC,
  ([self, index]) => `(${self}[${index}] ?? ${callRuntime('elementAt', self, index)})`,
];
const WRITE_ELEMENT: Intrinsic = [
  'Unit',
  ([self, index, value]) =>
    `(${index} >>> 0 < ${self}.length ? ${self}[${index}] = ${value} : ${callRuntime('outOfBounds', self, index)})`,
];

const ARRAY_MEMBERS = new Map<string, Intrinsic>([
  ['length', ['Int', ([self]) => `${self}.length`]],
  ['apply', READ_ELEMENT],
  ['update', WRITE_ELEMENT],
]);

const APPLY_FUNCTION: Intrinsic = [GENERIC, ([self, ...args]) => call(self, args)];

export function intrinsicFor(
  symbol: TermSymbol,
  receiverClass?: ClassSymbol,
): Intrinsic | undefined {
  const owner = ownerClass(symbol)!;
  if (isRootClass(owner)) return ANY_MEMBERS.get(symbol.name);
  if (isClass(owner.ownType, 'scala.Array')) return ARRAY_MEMBERS.get(symbol.name);
  if (symbol.name !== 'apply' || !isCallableClass(owner)) return undefined;
  const isCollection = receiverClass?.is('library') && !isCallableClass(receiverClass);
  return isCollection ? undefined : APPLY_FUNCTION;
}

export function emitIntrinsic(node: MemberCall, body: Body): Value | undefined {
  const intrinsic = intrinsicFor(node.symbol, erasedClass(node.receiver.type));
  if (!intrinsic) return undefined;
  if (node.symbol.name === 'getClass' && formOf(node.receiver.type)) {
    return generic(
      classOfType(`{ name: ${quote(`scala.${formOf(node.receiver.type)}`)}, args: [] }`, body),
    );
  }
  const operand = (arg: Argument) => (): Value => {
    if (arg.kind !== 'ByName') return emitAs(arg as Expr, ANYWHERE, body);
    return generic(`${emitThunk(arg, body).code}()`);
  };
  const receiver = (): Value =>
    emitAs(node.receiver, { form: GENERIC, type: node.receiver.type }, body);
  const [form, build] = intrinsic;
  const operands = body.inOrder([receiver, ...node.args.map(operand)]);
  const isUsedTwice = intrinsic === READ_ELEMENT || intrinsic === WRITE_ELEMENT;
  const code =
    mark(node.position) +
    build(codeOf(isUsedTwice ? operands.map((each) => body.save(each)) : operands), body);
  if (form !== 'Unit') return { code, form };
  body.add(`${code};`);
  return UNIT;
}

export function classOfType(runtimeType: string, body: Body): string {
  return call(member(body.unit.libraryObject('java.lang.Class'), 'ofType'), [runtimeType]);
}

export function emitIntrinsicNew(node: New, body: Body): Value | undefined {
  if (isRootClass(node.classSymbol)) return generic('({})');
  const type = normalize(node.type);
  if (type.kind !== 'class' || !isClass(type, 'scala.Array')) return undefined;
  const [length, tag] = codeOf(
    body.inOrder(node.args.map((arg) => () => emitTyped(arg as Expr, body))),
  );
  const element = tag ?? `{ name: ${quote(`scala.${formOf(type.args[0]) ?? 'AnyRef'}`)} }`;
  return generic(mark(node.position) + callRuntime('newArray', length, element));
}
