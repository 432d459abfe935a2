/**
 * A Connect server tells the sides of a self-join apart by rules of its own. The shell keeps those
 * of Spark's classic one, so that a program means the same here and on a cluster.
 */
import { unnamedError } from '../../../sql/analyzer/errors.js';
import { findNodes } from '../../../sql/plan/find-nodes.js';
import type { Plan } from '../../../sql/plan/plan.js';
import type {
  AlreadyResolved,
  UnresolvedExpression,
} from '../../../sql/plan/unresolved-expression.js';

function idOf(node: UnresolvedExpression | undefined): number | undefined {
  return node?.kind === 'resolved' && node.expression.kind === 'attribute'
    ? node.expression.id
    : undefined;
}

function isSelfEquality(node: UnresolvedExpression): boolean {
  if (node.kind !== 'call' || !['=', '<=>'].includes(String(node.name))) return false;
  return idOf(node.args[0]) !== undefined && idOf(node.args[0]) === idOf(node.args[1]);
}

/** Makes `df("a") === df("a")` compare the two sides, and refuses any other column that both have. */
export function withSidesApart(
  condition: UnresolvedExpression,
  sides: { readonly left: Plan; readonly right: Plan; readonly rightCopy: Plan },
  refusesAmbiguity: boolean,
): UnresolvedExpression {
  const shared = new Set(sides.left.output.map(({ id }) => id));
  const isShared = (node: UnresolvedExpression): boolean => shared.has(idOf(node)!);
  if (condition.kind === 'call' && isSelfEquality(condition) && isShared(condition.args[0])) {
    const datasets = [sides.left, sides.rightCopy];
    return {
      ...condition,
      args: condition.args.map((column, side) => ({ ...column, dataset: datasets[side] })),
    };
  }
  if (condition.kind === 'call') {
    return {
      ...condition,
      args: condition.args.map((part) => withSidesApart(part, sides, refusesAmbiguity)),
    };
  }
  const columns = findNodes<AlreadyResolved>(condition, 'resolved');
  const ambiguous = columns.find((column) => column.dataset === sides.right && isShared(column));
  if (!ambiguous || !refusesAmbiguity) return condition;
  throw unnamedError(
    `The column ${ambiguous.name?.join('.')} is ambiguous, because both sides of a join come from the same Dataset. ` +
      `Name the sides and qualify it: df.as("a").join(df.as("b"), $"a.id" > $"b.id").`,
  );
}
