import type { Expression } from '../plan/expression.js';
import { ONE_ROW } from '../plan/operators.js';
import type { Plan } from '../plan/plan.js';
import type { NameParts, UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { SessionState } from '../session/session-state.js';
import { named } from './builtins.js';
import { newContext, scopeOver, type Parameters } from './context.js';
import { unresolvedColumn } from './errors.js';
import { resolveExpression } from './expressions/resolve-expression.js';
import { columnsOf } from './names/column-set.js';
import { checkDepth } from './checks/depth.js';
import { resolveRelation } from './relations/resolve-relation.js';

export type { Parameters };

/** Resolves a query's names and types, or throws the error that Spark would. */
export function analyze(
  relation: UnresolvedRelation,
  session: SessionState,
  parameters?: Parameters,
): Plan {
  if (session.remote) return session.remote.analyze(relation);
  const plan = resolveRelation(relation, { ...newContext(session), parameters });
  checkDepth(plan);
  return plan;
}

export function analyzeExpression(
  expression: UnresolvedExpression,
  session: SessionState,
  input: Plan = ONE_ROW,
  parameters?: Parameters,
): Expression {
  return resolveExpression(expression, scopeOver(input, { ...newContext(session), parameters }));
}

/** `df("name")`: a column, or a field inside one, that stays tied to this Dataset. */
export function datasetColumn(
  plan: Plan,
  name: NameParts,
  session: SessionState,
): UnresolvedExpression {
  // A remote plan has neither qualifiers nor hidden columns here, so the server has the last word.
  const input = { kind: 'analyzed', plan } as const;
  const found =
    columnsOf(plan).find(name, newContext(session)) ??
    session.remote?.analyze({ kind: 'project', input, expressions: [{ kind: 'column', name }] })
      .output[0];
  if (!found) throw unresolvedColumn(name, plan.output);
  const expression = found.kind === 'attribute' ? found : named(found, name.at(-1)!);
  return { kind: 'resolved', expression, dataset: plan, name };
}
