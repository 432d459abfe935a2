import type * as ast from '../../syntax/ast.js';
import { joinBranches } from '../expressions/control-flow.js';
import { typeExpr } from '../expressions/expressions.js';
import { booleanType } from '../model/builtins.js';
import type { Case } from '../model/tree.js';
import type { Type } from '../model/types.js';
import { BlockScope } from '../scopes/block-scope.js';
import type { Scope } from '../scopes/scope.js';
import { withRefinedParameters } from './narrowing.js';
import { typePattern } from './patterns.js';

function typeClause(clause: ast.CaseClause, scrutinee: Type, expected: Type, outer: Scope): Case {
  const bindings = new BlockScope(outer);
  const { pattern, type } = typePattern(clause.pattern, scrutinee, { scope: outer, bindings });
  return withRefinedParameters(type, scrutinee, () => ({
    pattern,
    guard: clause.guard && typeExpr(clause.guard, booleanType(), bindings),
    body: typeExpr(clause.body, expected, bindings),
  }));
}

export function typeClauses(
  clauses: readonly ast.CaseClause[],
  scrutinee: Type,
  expected: Type,
  scope: Scope,
): Case[] {
  return clauses.map((clause) => typeClause(clause, scrutinee, expected, scope));
}

export function typeCases(
  clauses: readonly ast.CaseClause[],
  scrutinee: Type,
  expected: Type,
  scope: Scope,
): { cases: Case[]; type: Type } {
  const typed = typeClauses(clauses, scrutinee, expected, scope);
  const { type, branches } = joinBranches(
    typed.map((clause) => clause.body),
    expected,
  );
  return { type, cases: typed.map((clause, index) => ({ ...clause, body: branches[index] })) };
}
