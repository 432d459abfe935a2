import { booleanLiteral } from '../typer/model/tree-builders.js';
import type { Call, Expr, Operator } from '../typer/model/tree.js';
import { emitArguments } from './arguments.js';
import { type Body, type Destination } from './body.js';
import { emitIf } from './control.js';
import { emitInto, emitTyped } from './expressions.js';
import { formOf } from './forms.js';
import { callRuntime } from './js-text.js';
import { nameOf } from './names.js';

export const TAIL_LABEL = 'start';

/** Emits the expression and returns true if it is, or may end in, a jump to the method's start. */
export function emitTailCall(node: Expr, destination: Destination, body: Body): boolean {
  if (destination.kind !== 'return' || !destination.isTail || !body.method?.loop) return false;
  if (node.kind === 'Call' && node.symbol === body.method.symbol && !node.superCall) {
    emitJump(node, body);
  } else if (node.kind === 'Operator' && ['&&', '||'].includes(node.operator)) {
    emitShortCircuit(node, destination, body);
  } else if (node.kind === 'Ascribe' && formOf(node.type) === formOf(node.value.type)) {
    emitInto(node.value, destination, body);
  } else {
    return false;
  }
  return true;
}

function emitShortCircuit(node: Operator, destination: Destination, body: Body): void {
  const [condition, right] = node.operands;
  const isOr = node.operator === '||';
  const shortcut = booleanLiteral(isOr, node.position);
  const [whenTrue, whenFalse] = isOr ? [shortcut, right] : [right, shortcut];
  emitIf({ ...node, kind: 'If', condition, whenTrue, whenFalse }, destination, body);
}

function emitJump(node: Call, body: Body): void {
  const loop = body.method!.loop!;
  const { receiver } = node;
  const changesReceiver = receiver !== undefined && receiver.kind !== 'This';
  const self = changesReceiver ? body.save(emitTyped(receiver, body)) : undefined;
  // A parameter counts as stable, yet is about to change.
  const args = body
    .inOrder(emitArguments(node.symbol, node.args, body))
    .map((value) => body.save({ ...value, stable: false }));
  if (self) body.add(`${body.self} = ${callRuntime('notNull', self.code)};`);
  loop.params.forEach((param, index) => body.add(`${nameOf(param)} = ${args[index].code};`));
  body.add(`continue ${TAIL_LABEL};`);
  loop.used = true;
}
