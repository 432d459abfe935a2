import type { Expr } from '../typer/model/tree.js';
import { DISCARD, placeOf, type Body, type Destination, type Place } from './body.js';
import { emitCall, emitNew } from './calls.js';
import { emitLambda, emitPartialLambda, emitSamInstance } from './closures.js';
import * as control from './control.js';
import { emitEvidence } from './evidence.js';
import { formOf, inForm, UNIT, type Value } from './forms.js';
import { constant, mark } from './js-text.js';
import { emitConcat, emitOperator } from './operators.js';
import { emitMatch } from './patterns.js';
import { asRangeLoop } from './range-loop.js';
import { emitAssign, emitRef, emitSelect, emitThis } from './references.js';
import { emitStatements } from './statements.js';
import { emitTailCall } from './tail-calls.js';
import { checkedCast, emitCast, typeTest } from './type-tests.js';

/** Adds any statements that the expression needs, and gives its value in whichever form it has. */
export function emitValue(node: Expr, body: Body): Value {
  switch (node.kind) {
    case 'Literal':
      return { code: constant(node.value), form: formOf(node.type), stable: true };
    case 'Ref':
      return emitRef(node.symbol, body);
    case 'This':
      return emitThis(node.symbol, body);
    case 'Select':
      return emitSelect(node, body);
    case 'Call':
      return asRangeLoop(node) ? throughStatements(node, body) : emitCall(node, body);
    case 'New':
      return emitNew(node, body);
    case 'Operator':
      return emitOperator(node, body);
    case 'Concat':
      return emitConcat(node, body);
    case 'Convert':
      return convert(emitAs(node.value, placeOf(node.value.type), body), placeOf(node.type), body);
    case 'Ascribe':
      return emitAs(node.value, placeOf(node.type), body);
    case 'IsInstance':
      return {
        code: typeTest(body.save(emitValue(node.value, body)), node.tested, body),
        form: 'Boolean',
      };
    case 'Cast':
      return emitCast(node, body);
    case 'Evidence':
      return emitEvidence(node, body);
    case 'Lambda':
      return emitLambda(node, body);
    case 'PartialLambda':
      return emitPartialLambda(node, body);
    case 'SamInstance':
      return emitSamInstance(node, body);
    case 'Block':
      emitStatements(node.statements, body);
      return emitValue(node.result, body);
    case 'If':
      return control.emitIfValue(node, body);
    case 'Assign':
    case 'While':
    case 'Match':
    case 'Try':
    case 'Throw':
    case 'Return':
      return throughStatements(node, body);
  }
}

export function convert(value: Value, place: Place, body: Body): Value {
  const checked = value.unchecked && place.type ? checkedCast(value, place.type, body) : value;
  if (checked.form === place.form) return checked;
  return { code: inForm(checked, place.form), form: place.form, stable: checked.stable };
}

export function emitAs(node: Expr, place: Place, body: Body): Value {
  return convert(emitValue(node, body), place, body);
}

/** In the form of its own type. */
export function emitTyped(node: Expr, body: Body): Value {
  return emitAs(node, placeOf(node.type), body);
}

function throughStatements(node: Expr, body: Body): Value {
  const place = placeOf(node.type);
  if (place.form === 'Unit' || node.kind === 'Throw' || node.kind === 'Return') {
    emitInto(node, DISCARD, body);
    return UNIT;
  }
  const target = body.unit.freshName('result');
  body.add(`let ${target};`);
  emitInto(node, { kind: 'assign', place, target }, body);
  return { code: target, form: place.form, stable: true };
}

/** Emits the expression as statements that end by handing its value to the destination. */
export function emitInto(node: Expr, destination: Destination, body: Body): void {
  switch (node.kind) {
    case 'Block':
      emitStatements(node.statements, body);
      return emitInto(node.result, destination, body);
    case 'If':
      return control.emitIf(node, destination, body);
    case 'Match':
      return emitMatch(node, destination, body);
    case 'Try':
      return control.emitTry(node, destination, body);
    case 'Throw':
      return control.emitThrow(node, body);
    case 'Return':
      return control.emitReturn(node, body);
    case 'Assign':
      emitAssign(node, body);
      return deliver(UNIT, destination, body);
    case 'While':
      control.emitWhile(node, body);
      return deliver(UNIT, destination, body);
  }
  const loop = node.kind === 'Call' ? asRangeLoop(node) : undefined;
  if (loop) {
    control.emitRangeLoop(loop, body);
    deliver(UNIT, destination, body);
  } else if (!emitTailCall(node, destination, body)) {
    const value = emitValue(node, body);
    deliver({ ...value, code: mark(node.position) + value.code }, destination, body);
  }
}

export function deliver(value: Value, destination: Destination, body: Body): void {
  if (destination.kind === 'discard' || destination.place.form === 'Unit') {
    if (!value.stable) body.add(`${value.code};`);
    if (destination.kind === 'return') body.add('return;');
    if (destination.kind === 'assign') body.add(`${destination.target} = undefined;`);
    return;
  }
  const { code } = convert(value, destination.place, body);
  body.add(destination.kind === 'return' ? `return ${code};` : `${destination.target} = ${code};`);
}
