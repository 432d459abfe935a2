import { fail } from '../errors.js';
import type { TermSymbol } from '../model/symbols.js';
import { nodesOf } from '../model/tree-nodes.js';
import type { Call, DefDef, Expr } from '../model/tree.js';

function tailExpressions(expr: Expr): Expr[] {
  switch (expr.kind) {
    case 'Block': {
      // A Unit method's last call may have been followed by `()`.
      const last = expr.statements.at(-1);
      const isDiscarded =
        expr.result.kind === 'Literal' && expr.result.value === undefined && last?.kind === 'Call';
      return isDiscarded ? [last] : tailExpressions(expr.result);
    }
    case 'If':
      return [expr.whenTrue, expr.whenFalse].flatMap(tailExpressions);
    case 'Match':
      return expr.cases.flatMap(({ body }) => tailExpressions(body));
    case 'Try':
      return expr.finalizer ? [] : expr.cases.flatMap(({ body }) => tailExpressions(body));
    case 'Ascribe':
      return tailExpressions(expr.value);
    case 'Operator':
      return expr.operator === '&&' || expr.operator === '||'
        ? tailExpressions(expr.operands[1])
        : [];
    default:
      return [expr];
  }
}

export function checkTailRecursion({ symbol, body, position }: DefDef): void {
  if (!body) return;
  if (!cannotBeOverridden(symbol))
    fail(`${symbol.name} is marked @tailrec, so it must be private or final`, position);
  const nodes = [...nodesOf(body)];
  const calls = nodes.filter(
    (node): node is Call => node.kind === 'Call' && node.symbol === symbol,
  );
  if (calls.length === 0)
    fail(`${symbol.name} is marked @tailrec, but never calls itself`, position);
  const returned = nodes.flatMap((node) =>
    node.kind === 'Return' ? tailExpressions(node.value) : [],
  );
  const tails = new Set([...tailExpressions(body), ...returned]);
  const inner = calls.find((call) => !tails.has(call));
  if (inner)
    fail(
      `${symbol.name} is marked @tailrec, but this call of it is not the last thing that it does`,
      inner.position,
    );
}

export function cannotBeOverridden(symbol: TermSymbol): boolean {
  const { owner } = symbol;
  if (owner?.kind !== 'class' || symbol.is('final') || symbol.is('private')) return true;
  return owner.form === 'object' || owner.is('final') || owner.is('anonymous');
}
