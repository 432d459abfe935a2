/** Values and definitions, which hold no part of the query and may be large. */
const OPAQUE_KEYS = new Set(['type', 'schema', 'position', 'settings', 'definition', 'source']);

/** Every node of a kind in a plan or a relation, resolved or not, subqueries included. */
export function findNodes<T extends { readonly kind: string }>(root: object, kind: T['kind']): T[] {
  const found: T[] = [];
  const seen = new Set<object>();
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null || seen.has(node)) continue;
    seen.add(node);
    const own = (node as Partial<T>).kind;
    if (own === kind) found.push(node as T);
    if (own === 'local' || own === 'literal') continue;
    for (const [key, child] of Object.entries(node)) {
      if (!OPAQUE_KEYS.has(key) && key !== 'implementation') pending.push(child);
    }
  }
  return found;
}
