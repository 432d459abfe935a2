import { erasedClass } from '../typer/model/erasure.js';
import { findTermMembers } from '../typer/model/term-members.js';
import { intLiteral } from '../typer/model/tree-builders.js';
import type { Argument, Call, Expr, Lambda } from '../typer/model/tree.js';

interface Bounds {
  readonly start: Expr;
  readonly end: Expr;
  readonly inclusive: boolean;
  readonly step: number;
}

/** `for (i <- start to end by step if guard) body`, which needs neither a Range nor a closure. */
export interface RangeLoop extends Bounds {
  readonly guards: readonly Lambda[];
  readonly action: Lambda;
}

function isLibraryCall(node: Argument | undefined, names: readonly string[]): node is Call {
  return node?.kind === 'Call' && node.symbol.is('library') && names.includes(node.symbol.name);
}

function wrappedIn(wrapper: string, node: Expr | undefined): Expr | undefined {
  if (node?.kind !== 'New' || !node.classSymbol.is('library')) return undefined;
  return node.classSymbol.name === wrapper ? (node.args[0] as Expr) : undefined;
}

function indicesOf({ receiver, position }: Call): Bounds | undefined {
  const array = wrappedIn('ArrayOps', receiver);
  if (!array || erasedClass(array.type)?.qualifiedName !== 'scala.Array') return undefined;
  const [symbol] = findTermMembers(array.type, 'length');
  const end: Call = {
    kind: 'Call',
    receiver: array,
    symbol,
    args: [],
    type: symbol.type,
    position,
  };
  return { start: intLiteral(0, position), end, inclusive: false, step: 1 };
}

function boundsOf(range: Expr | undefined): Bounds | undefined {
  if (range?.kind !== 'Call' || !range.symbol.is('library')) return undefined;
  const { name } = range.symbol;
  if (name === 'indices') return indicesOf(range);
  if (range.args.length !== 1) return undefined;
  const [argument] = range.args;
  if (name === 'by') {
    const step = argument.kind === 'Literal' ? argument.value : undefined;
    const bounds = boundsOf(range.receiver);
    return bounds && typeof step === 'number' && step !== 0 ? { ...bounds, step } : undefined;
  }
  const start = (name === 'to' || name === 'until') && wrappedIn('RichInt', range.receiver);
  return start ? { start, end: argument as Expr, inclusive: name === 'to', step: 1 } : undefined;
}

function loopOf(node: Call): RangeLoop | undefined {
  const [action] = node.args;
  if (action?.kind !== 'Lambda') return undefined;
  const guards: Lambda[] = [];
  let range = node.receiver;
  for (; isLibraryCall(range, ['withFilter']); range = range.receiver) {
    const [guard] = range.args;
    if (guard.kind !== 'Lambda') return undefined;
    guards.unshift(guard);
  }
  const bounds = boundsOf(range);
  return bounds && { ...bounds, guards, action };
}

export function asRangeLoop(node: Call): RangeLoop | undefined {
  return isLibraryCall(node, ['foreach']) ? loopOf(node) : undefined;
}
