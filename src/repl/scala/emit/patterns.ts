import { isTupleClass } from '../typer/model/builtins.js';
import { erasedClass } from '../typer/model/erasure.js';
import type { BindPattern, Case, Expr, Match, Pattern, Select } from '../typer/model/tree.js';
import { placeOf, type Body, type Destination } from './body.js';
import { emitCondition } from './control.js';
import { convert, emitInto, emitTyped, emitValue } from './expressions.js';
import { GENERIC, generic, inForm, type Value } from './forms.js';
import { call, callRuntime, mark } from './js-text.js';
import { equality } from './operators.js';
import { declareLocal } from './references.js';
import { typeTest } from './type-tests.js';

/** `(a, b) match { … }` needs no tuple, unless a case names the whole of it. */
function emitScrutinee(node: Expr, body: Body): Value {
  if (node.kind !== 'New' || !isTupleClass(node.classSymbol))
    return body.save(emitTyped(node, body));
  const elements = node.args.map((arg) => body.save(emitTyped(arg as Expr, body)));
  const boxed = elements.map((element) => inForm(element, GENERIC));
  return {
    ...generic(`new ${call(body.unit.classOf(node.classSymbol), boxed)}`),
    stable: true,
    elements,
  };
}

export function emitMatch(node: Match, destination: Destination, body: Body): void {
  const scrutinee = emitScrutinee(node.scrutinee, body);
  const noMatch = (): void =>
    body.add(`${mark(node.position)}${callRuntime('matchError', inForm(scrutinee, GENERIC))};`);
  emitCases(scrutinee, node.cases, destination, noMatch, body);
}

/** Each case is a labelled block, which a failed test breaks out of. */
export function emitCases(
  scrutinee: Value,
  cases: readonly Case[],
  destination: Destination,
  noMatch: () => void,
  body: Body,
  beforeBody?: string,
): void {
  const matched = body.unit.freshName('match');
  body.block(`${matched}:`, () => {
    for (const { pattern, guard, body: result } of cases) {
      const label = body.unit.freshName('case');
      body.block(`${label}:`, () => {
        emitPattern(pattern, scrutinee, label, body);
        if (guard) breakUnless(emitCondition(guard, body), label, body);
        if (beforeBody) body.add(beforeBody);
        emitInto(result, destination, body);
        if (destination.kind !== 'return') body.add(`break ${matched};`);
      });
    }
    noMatch();
  });
}

function breakUnless(condition: string, failure: string, body: Body): void {
  if (condition !== 'true') body.add(`if (!${condition}) break ${failure};`);
}

function emitPattern(pattern: Pattern, value: Value, failure: string, body: Body): void {
  switch (pattern.kind) {
    case 'Wildcard':
      return;
    case 'Equals': {
      const { value: expected } = pattern;
      const isText =
        expected.kind === 'Literal' &&
        (typeof expected.value === 'string' || expected.value === null);
      return breakUnless(equality(emitValue(expected, body), value, isText), failure, body);
    }
    case 'Alternatives':
      return emitAlternatives(pattern.alternatives, value, failure, body);
    case 'Bind':
      return emitBind(pattern, value, failure, body);
  }
}

function emitAlternatives(
  alternatives: readonly Pattern[],
  value: Value,
  failure: string,
  body: Body,
): void {
  const success = body.unit.freshName('alternatives');
  body.block(`${success}:`, () => {
    for (const alternative of alternatives) {
      const next = body.unit.freshName('alternative');
      body.block(`${next}:`, () => {
        emitPattern(alternative, value, next, body);
        body.add(`break ${success};`);
      });
    }
    body.add(`break ${failure};`);
  });
}

function takesTupleApart({ symbol, tested, guard, parts }: BindPattern): boolean {
  const testedClass = tested && erasedClass(tested);
  if (!testedClass || !isTupleClass(testedClass) || guard || !symbol.is('synthetic')) return false;
  return parts.every(({ value }) => value.kind === 'Select');
}

function emitBind(pattern: BindPattern, value: Value, failure: string, body: Body): void {
  if (value.elements && takesTupleApart(pattern)) {
    for (const part of pattern.parts) {
      const index = Number((part.value as Select).symbol.name.slice(1)) - 1;
      emitPattern(part.pattern, value.elements[index], failure, body);
    }
    return;
  }
  if (pattern.tested) breakUnless(typeTest(value, pattern.tested, body), failure, body);
  declareLocal(pattern.symbol, convert(value, placeOf(pattern.symbol.type), body).code, body);
  if (pattern.guard) breakUnless(emitCondition(pattern.guard, body), failure, body);
  for (const part of pattern.parts) {
    emitPattern(part.pattern, body.save(emitTyped(part.value, body)), failure, body);
  }
}
