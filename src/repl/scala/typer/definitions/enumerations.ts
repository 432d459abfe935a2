import type * as ast from '../../syntax/ast.js';
import { typeExpr } from '../expressions/expressions.js';
import { primitiveOf } from '../model/erasure.js';
import type { TermSymbol } from '../model/symbols.js';
import { unknownType } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';
import { text } from '../syntax-builders.js';

/** Scala finds the name of `val Red = Value` by reflection; here it is passed to `Value`. */
export function withEnumerationName(value: ast.Expr, symbol: TermSymbol, scope: Scope): ast.Expr {
  const { owner } = symbol;
  const [fun, args] = value.kind === 'Apply' ? [value.fun, value.args] : [value, []];
  if (fun.kind !== 'Ident' || fun.name !== 'Value' || args.length > 1 || owner?.kind !== 'class')
    return value;
  if (!owner.linearization.some((base) => base.qualifiedName === 'scala.Enumeration')) return value;
  if (args.length === 1 && !primitiveOf(typeExpr(args[0], unknownType, scope).type)) return value;
  return { kind: 'Apply', fun, args: [...args, text(symbol.name, value.pos)], pos: value.pos };
}
