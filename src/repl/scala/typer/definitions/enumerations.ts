import { callMember } from '../expressions/application.js';
import { ancestorsOf } from '../model/members.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import { stringLiteral } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import type { Scope } from '../scopes/scope.js';

function includes(classes: readonly ClassSymbol[], name: string): boolean {
  return classes.some(({ qualifiedName }) => qualifiedName === name);
}

/** Scala finds the name of `val Red = Value` by reflection; here the value is told its name. */
export function withEnumerationName(value: Expr, symbol: TermSymbol, scope: Scope): Expr {
  const { owner, name } = symbol;
  if (owner?.kind !== 'class' || !includes(owner.linearization, 'scala.Enumeration')) return value;
  if (!includes(ancestorsOf(value.type), 'scala.Enumeration.Value')) return value;
  const { position } = value;
  return callMember(value, 'adoptName', [stringLiteral(name, position)], { scope, position });
}
