import type { Expr } from './tree.js';

const TYPE_KEYS = new Set(['type', 'tested', 'of']);

/** The expressions in a typed tree, found without following links into symbols and types. */
export function* nodesOf(node: unknown): Generator<Expr> {
  if (typeof node !== 'object' || node === null || 'qualifiedName' in node) return;
  if ('position' in node && 'type' in node) yield node as Expr;
  for (const [key, child] of Object.entries(node)) if (!TYPE_KEYS.has(key)) yield* nodesOf(child);
}
