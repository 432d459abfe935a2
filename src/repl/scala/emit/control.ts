import type * as Tree from '../typer/model/tree.js';
import { DISCARD, placeOf, type Body, type Destination } from './body.js';
import { deliver, emitAs, emitInto, emitTyped, emitValue } from './expressions.js';
import { generic, hinted, type Value } from './forms.js';
import { braced, callRuntime, mark, runtime } from './js-text.js';
import { nameOf } from './names.js';
import { emitCases } from './patterns.js';
import type { RangeLoop } from './range-loop.js';
import { emitVariable } from './references.js';

export const POLL_CANCELLED = `if (${runtime('cancelFlag')}[0] !== 0) ${callRuntime('checkCancelled')};`;

export function emitCondition(node: Tree.Expr, body: Body): string {
  return mark(node.position) + emitAs(node, { form: 'Boolean', type: node.type }, body).code;
}

function addIf(condition: string, whenTrue: string[], whenFalse: string[], body: Body): void {
  const lines = braced(`if (${condition})`, whenTrue);
  if (whenFalse.length > 0) lines.splice(-1, 1, ...braced('} else', whenFalse));
  body.addAll(lines);
}

export function emitIf(node: Tree.If, destination: Destination, body: Body): void {
  const condition = emitCondition(node.condition, body);
  const branch = (expr: Tree.Expr): string[] =>
    body.collect(() => emitInto(expr, destination, body)).lines;
  addIf(condition, branch(node.whenTrue), branch(node.whenFalse), body);
}

export function emitIfValue(node: Tree.If, body: Body): Value {
  const place = placeOf(node.type);
  const condition = emitCondition(node.condition, body);
  const branches = [node.whenTrue, node.whenFalse].map((expr) =>
    body.collect(() => emitAs(expr, place, body)),
  );
  const [first, second] = branches.map(({ result }) => result.code);
  if (branches.every(({ lines }) => lines.length === 0)) {
    return { code: `(${condition} ? ${first} : ${second})`, form: place.form };
  }
  const target = body.unit.freshName('result');
  const [whenTrue, whenFalse] = branches.map(({ lines, result }) => [
    ...lines,
    `${target} = ${result.code};`,
  ]);
  body.add(`let ${target};`);
  addIf(condition, whenTrue, whenFalse, body);
  return { code: target, form: place.form, stable: true };
}

export function emitWhile(node: Tree.While, body: Body): void {
  const test = (): void => body.add(`if (!${emitCondition(node.condition, body)}) break;`);
  body.block('for (;;)', () => {
    if (!node.bodyFirst) test();
    emitInto(node.body, DISCARD, body);
    if (node.bodyFirst) test();
    body.add(POLL_CANCELLED);
  });
}

export function emitRangeLoop(loop: RangeLoop, body: Body): void {
  const [start, end] = [loop.start, loop.end].map(
    (bound) => body.save(emitAs(bound, { form: 'Int', type: bound.type }, body)).code,
  );
  const index = body.unit.freshName('index');
  const bindIndex = ({ params: [param] }: Tree.Lambda): void =>
    body.add(`const ${nameOf(param)} = ${index};`);
  const comparison = (loop.step > 0 ? '<' : '>') + (loop.inclusive ? '=' : '');
  body.block(
    `for (let ${index} = ${hinted(start, 'Int')}; ${index} ${comparison} ${hinted(end, 'Int')}; ${index} += ${loop.step})`,
    () => {
      body.add(POLL_CANCELLED);
      for (const guard of loop.guards) {
        bindIndex(guard);
        body.add(`if (!${emitCondition(guard.body, body)}) continue;`);
      }
      bindIndex(loop.action);
      emitInto(loop.action.body, DISCARD, body);
    },
  );
}

export function emitTry(node: Tree.Try, outer: Destination, body: Body): void {
  const destination = outer.kind === 'return' ? { ...outer, isTail: false } : outer;
  const { finalizer } = node;
  if (node.cases.length === 0 && !finalizer) return emitInto(node.body, outer, body);
  body.block('try', () => emitInto(node.body, destination, body));
  if (node.cases.length > 0) {
    const thrown = body.unit.freshName('thrown');
    body.block(`catch (${thrown})`, () => {
      const error = body.save(generic(callRuntime('catchable', thrown)));
      const noMatch = (): void => body.add(`throw ${error.code};`);
      emitCases(error, node.cases, finalizer ? destination : outer, noMatch, body);
    });
  }
  if (finalizer) body.block('finally', () => emitInto(finalizer, DISCARD, body));
}

export function emitThrow(node: Tree.Throw, body: Body): void {
  const { code } = emitTyped(node.value, body);
  const error = node.value.kind === 'New' ? code : callRuntime('notNull', code);
  body.add(`${mark(node.position)}throw ${error};`);
}

export function emitReturn(node: Tree.Return, body: Body): void {
  if (body.method?.symbol === node.method) {
    const destination: Destination = { kind: 'return', place: body.method.result, isTail: false };
    return deliver(emitValue(node.value, body), destination, body);
  }
  const result = emitAs(node.value, placeOf(node.method.type), body);
  body.add(`throw ${emitVariable(node.method, body)}.with(${result.code});`);
}
