import { isClass } from '../typer/model/builtins.js';
import { normalize } from '../typer/model/erasure.js';
import type { Concat, Expr, Operator } from '../typer/model/tree.js';
import { ANYWHERE, type Body } from './body.js';
import { emitAs, emitTyped, emitValue } from './expressions.js';
import { formOf, GENERIC, generic, inForm, textOf, type Form, type Value } from './forms.js';
import { braced, callRuntime, mark } from './js-text.js';

const COMPARISONS = ['<', '<=', '>', '>='];

function wrapLong(code: string): string {
  return `BigInt.asIntN(64, ${code})`;
}

function isString(node: Expr): boolean {
  return isClass(normalize(node.type), 'java.lang.String');
}

function isNullLiteral(node: Expr): boolean {
  return node.kind === 'Literal' && node.value === null;
}

export function emitOperator(node: Operator, body: Body): Value {
  const { operator, operands } = node;
  if (operator === '&&' || operator === '||') return emitShortCircuit(node, body);
  if (['==', '!=', 'eq', 'ne'].includes(operator)) return emitEquality(node, body);
  const [left, right] = body.inOrder(operands.map((operand) => () => emitTyped(operand, body)));
  const form = formOf(node.type);
  if (!right) return { code: unary(operator, left), form };
  if (COMPARISONS.includes(operator))
    return { code: `(${left.code} ${operator} ${right.code})`, form };
  const needsCheck = operands[1].kind !== 'Literal' || !operands[1].value;
  const isIntegerDivision = '/%'.includes(operator) && (form === 'Int' || form === 'Long');
  const checked = mark(node.position) + callRuntime('nonZero', right.code);
  return {
    code: binary(operator, form, left.code, isIntegerDivision && needsCheck ? checked : right.code),
    form,
  };
}

function unary(operator: string, { code, form }: Value): string {
  if (operator === 'unary_+') return code;
  const applied = `(${operator.slice('unary_'.length)}${code})`;
  if (operator !== 'unary_-' || form === 'Double' || form === 'Float') return applied;
  return form === 'Long' ? wrapLong(applied) : `(${applied} | 0)`;
}

function binary(operator: string, form: Form, left: string, right: string): string {
  const plain = `${left} ${operator} ${right}`;
  switch (form) {
    case 'Boolean':
      return operator === '^' ? `(${left} !== ${right})` : `((${plain}) !== 0)`;
    case 'Double':
      return `(${plain})`;
    case 'Float':
      return `Math.fround(${plain})`;
    case 'Long':
      if (!['<<', '>>', '>>>'].includes(operator)) return wrapLong(plain);
      return shiftLong(
        operator,
        left,
        /^\d+$/.test(right) ? `${Number(right) & 63}n` : `BigInt(${right} & 63)`,
      );
    default:
      if (operator === '*') return `Math.imul(${left}, ${right})`;
      // Once a remainder has been -0, V8 divides in floating point unless it is told of two Ints.
      if (operator === '%') return `(((${left} | 0) % (${right} | 0)) | 0)`;
      return ['&', '|', '^', '<<', '>>'].includes(operator) ? `(${plain})` : `((${plain}) | 0)`;
  }
}

function shiftLong(operator: string, value: string, count: string): string {
  if (operator === '>>>') return wrapLong(`BigInt.asUintN(64, ${value}) >> ${count}`);
  return wrapLong(`${value} ${operator} ${count}`);
}

function emitShortCircuit(node: Operator, body: Body): Value {
  const left = emitTyped(node.operands[0], body);
  const { lines, result: right } = body.collect(() => emitTyped(node.operands[1], body));
  if (lines.length === 0)
    return { code: `(${left.code} ${node.operator} ${right.code})`, form: 'Boolean' };
  const result = body.unit.freshName('holds');
  body.add(`let ${result} = ${left.code};`);
  const undecided = node.operator === '&&' ? result : `!${result}`;
  body.addAll(braced(`if (${undecided})`, [...lines, `${result} = ${right.code};`]));
  return { code: result, form: 'Boolean', stable: true };
}

function emitEquality({ operator, operands }: Operator, body: Body): Value {
  const arePrimitives = operands.every((operand) => formOf(operand.type) !== GENERIC);
  const emit = (operand: Expr): Value =>
    arePrimitives ? emitTyped(operand, body) : emitAs(operand, ANYWHERE, body);
  const [left, right] = body.inOrder(operands.map((operand) => () => emit(operand)));
  const byIdentity = operator === 'eq' || operator === 'ne' || operands.some(isNullLiteral);
  const test = equality(left, right, byIdentity || isString(operands[0]));
  return { code: operator === '==' || operator === 'eq' ? test : `(!${test})`, form: 'Boolean' };
}

/** Scala's `left == right`. */
export function equality(left: Value, right: Value, identitySuffices: boolean): string {
  if (left.form !== GENERIC && left.form === right.form) return `(${left.code} === ${right.code})`;
  const [first, second] = [inForm(left, GENERIC), inForm(right, GENERIC)];
  return identitySuffices ? `(${first} === ${second})` : callRuntime('equals', first, second);
}

export function emitConcat({ parts }: Concat, body: Body): Value {
  const texts = body.inOrder(
    parts.map((part) => () => {
      const value = emitValue(part, body);
      const isText = isString(part) && !value.unchecked;
      return { ...generic(isText ? value.code : textOf(value)), stable: isText && value.stable };
    }),
  );
  const startsWithText = parts[0]?.kind === 'Literal' && typeof parts[0].value === 'string';
  const pieces = [...(startsWithText ? [] : ['""']), ...texts.map((text) => text.code)];
  return generic(`(${pieces.join(' + ')})`);
}
