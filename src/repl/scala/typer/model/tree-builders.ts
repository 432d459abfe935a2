import {
  booleanType,
  builtin,
  byNameResult,
  byNameType,
  functionType,
  intType,
  nothingType,
  nullType,
  stringType,
  unitType,
} from './builtins.js';
import { primitiveOf } from './erasure.js';
import { dealias, memberSignature, widen } from './members.js';
import { type Flag, localValue } from './symbols.js';
import type { ClassSymbol, TermSymbol } from './symbols.js';
import type { Expr, Lambda, Literal, Ref, Statement, This } from './tree.js';
import type { Type } from './types.js';

export function literal(value: Literal['value'], type: Type, position: number): Literal {
  return { kind: 'Literal', value, type, position };
}

export const unitLiteral = (position: number): Literal => literal(undefined, unitType(), position);
export const stringLiteral = (text: string, position: number): Literal =>
  literal(text, stringType(), position);
export const intLiteral = (value: number, position: number): Literal =>
  literal(value, intType(), position);
export const booleanLiteral = (value: boolean, position: number): Literal =>
  literal(value, booleanType(), position);

/** What a field of that type holds before it is assigned. */
export function zeroOf(type: Type, position: number): Expr {
  const primitive = primitiveOf(type);
  if (!primitive) return literal(null, nullType(), position);
  const zeros: Record<string, Literal['value']> = { Unit: undefined, Boolean: false, Long: 0n };
  return literal(
    primitive in zeros ? zeros[primitive] : 0,
    builtin(`scala.${primitive}`),
    position,
  );
}

export function ref(symbol: TermSymbol, position: number): Ref {
  return { kind: 'Ref', symbol, type: symbol.type, position };
}

export function thisOf(symbol: ClassSymbol, position: number): This {
  return { kind: 'This', symbol, type: widen(symbol.thisType), position };
}

function isStatic(symbol: TermSymbol): boolean {
  if (!symbol.is('library') || symbol.form !== 'object') return false;
  const { owner } = symbol;
  return owner?.kind !== 'class' || (owner.module !== undefined && isStatic(owner.module));
}

export function isLibraryObject(expr: Expr): boolean {
  return expr.kind === 'Ref' && isStatic(expr.symbol);
}

/** Reads a member or a local that is not a method. */
export function readValue(receiver: Expr | undefined, symbol: TermSymbol, position: number): Expr {
  if (symbol.aliasOf) return readValue(undefined, symbol.aliasOf(), position);
  if (!receiver || isStatic(symbol)) return ref(symbol, position);
  const type = memberSignature(stableType(receiver), symbol).result;
  return { kind: 'Select', receiver, symbol, type, position };
}

function isStableSymbol(symbol: TermSymbol): boolean {
  return symbol.form !== 'var' && !symbol.is('byName');
}

/** Whether evaluating it twice gives the same value, with no second effect. */
export function isStable(expr: Expr): boolean {
  switch (expr.kind) {
    case 'This':
      return true;
    case 'Ref':
      return isStableSymbol(expr.symbol);
    case 'Select':
      return isStableSymbol(expr.symbol) && isStable(expr.receiver);
    default:
      return false;
  }
}

/** `x.type` for a stable `x`, which the types of its members may depend on. */
export function stableType(expr: Expr): Type {
  if (expr.kind === 'This') return expr.symbol.thisType;
  if (expr.kind !== 'Ref' && expr.kind !== 'Select') return expr.type;
  if (expr.symbol.form === 'object' || expr.symbol.is('synthetic') || !isStable(expr))
    return expr.type;
  if (dealias(expr.type).kind === 'singleton') return expr.type;
  const prefix = expr.kind === 'Select' ? stableType(expr.receiver) : undefined;
  return { kind: 'singleton', symbol: expr.symbol, underlying: expr.type, prefix };
}

export function block(statements: readonly Statement[], result: Expr): Expr {
  if (statements.length === 0) return result;
  return { kind: 'Block', statements, result, type: result.type, position: statements[0].position };
}

export function temporary(type: Type, name = 'x$1'): TermSymbol {
  return localValue(name, type, 'val', ['synthetic']);
}

/** Evaluates the expression once, in `prelude`, so that what is returned may be repeated. */
export function evaluateOnce(expr: Expr, prelude: Statement[]): Expr {
  if (isStable(expr) || expr.kind === 'Literal' || expr.kind === 'Lambda') return expr;
  const symbol = temporary(expr.type);
  prelude.push({ kind: 'ValDef', symbol, value: expr, position: expr.position });
  return ref(symbol, expr.position);
}

export function lambda(params: readonly TermSymbol[], body: Expr, position: number): Lambda {
  const type = functionType(
    params.map((param) => (param.is('byName') ? byNameType(param.type) : param.type)),
    widen(body.type),
  );
  return { kind: 'Lambda', params, body, type, position };
}

/** The parameter of a lambda whose function type takes this type. */
export function lambdaParameter(name: string, type: Type, flags: Flag[]): TermSymbol {
  const result = byNameResult(type);
  return localValue(name, result ?? type, 'param', result ? [...flags, 'byName'] : flags);
}

/** A lambda of fresh parameters. */
export function lambdaOf(
  paramTypes: readonly Type[],
  position: number,
  body: (args: Expr[]) => Expr,
): Lambda {
  const params = paramTypes.map((type, index) =>
    localValue(`x$${index + 1}`, type, 'param', ['synthetic']),
  );
  return lambda(params, body(params.map((param) => ref(param, position))), position);
}

export function operator(name: string, operands: readonly Expr[], type: Type): Expr {
  return { kind: 'Operator', operator: name, operands, type, position: operands[0].position };
}

export function ascribe(value: Expr, type: Type): Expr {
  return value.type === type ? value : { kind: 'Ascribe', value, type, position: value.position };
}

export function throwing(value: Expr, position: number): Expr {
  return { kind: 'Throw', value, type: nothingType(), position };
}

function convertConstant(
  value: number | bigint,
  to: string | undefined,
): number | bigint | undefined {
  if (to === 'Double') return Number(value);
  if (typeof value !== 'number' || !Number.isInteger(value) || Math.abs(value) > 2 ** 31)
    return undefined;
  if (to === 'Long') return BigInt(value);
  return to === 'Float' ? Math.fround(value) : undefined;
}

/** Converts between numeric primitives. */
export function convertNumber(value: Expr, type: Type): Expr {
  const to = primitiveOf(type);
  if (primitiveOf(value.type) === to) return value;
  const constant =
    value.kind === 'Literal' ? convertConstant(value.value as number | bigint, to) : undefined;
  if (constant !== undefined) return literal(constant, type, value.position);
  return { kind: 'Convert', value, type, position: value.position };
}
