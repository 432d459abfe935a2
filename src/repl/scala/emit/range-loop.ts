import type { Argument, Call, Expr, Lambda } from '../typer/model/tree.js';

/** `for (i <- start to end by step) body`, which needs neither a Range nor a closure. */
export interface RangeLoop {
  readonly start: Expr;
  readonly end: Expr;
  readonly inclusive: boolean;
  readonly step: number;
  readonly action: Lambda;
}

function isLibraryCall(node: Argument | undefined, names: readonly string[]): node is Call {
  return node?.kind === 'Call' && node.symbol.is('library') && names.includes(node.symbol.name);
}

function wrappedInt(node: Expr | undefined): Expr | undefined {
  if (node?.kind !== 'New' || !node.classSymbol.is('library')) return undefined;
  return node.classSymbol.name === 'RichInt' ? (node.args[0] as Expr) : undefined;
}

export function asRangeLoop(node: Call): RangeLoop | undefined {
  const [action] = node.args;
  if (!isLibraryCall(node, ['foreach']) || action?.kind !== 'Lambda') return undefined;
  let range = node.receiver;
  let step = 1;
  if (isLibraryCall(range, ['by'])) {
    const [given] = range.args;
    if (given.kind !== 'Literal' || typeof given.value !== 'number' || !given.value) return undefined;
    step = given.value;
    range = range.receiver;
  }
  if (!isLibraryCall(range, ['to', 'until']) || range.args.length !== 1) return undefined;
  const start = wrappedInt(range.receiver);
  const inclusive = range.symbol.name === 'to';
  return start && { start, end: range.args[0] as Expr, inclusive, step, action };
}
