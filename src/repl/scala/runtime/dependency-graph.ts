import type { GlobalSlot } from '../../../engine/values/serialization/code-linker.js';
import { globalCell } from './globals.js';

/** A piece of compiled code or a global value, with the others that it refers to. */
export interface DependencyNode {
  readonly uses: string[];
  /** Set for a global value, whose cell has the node's id. */
  readonly slot?: Omit<GlobalSlot, 'id'>;
  /** The initializer of a lazy value or an object, which counts only until it has run. */
  readonly initializer?: string;
  /** Runs the initializer before the value is shipped. */
  readonly eager?: boolean;
}

const nodes = new Map<string, DependencyNode>();

/** Every method of one name shares a node, so that node grows as classes are defined. */
export function addNodes(added: Iterable<readonly [string, DependencyNode]>): void {
  for (const [id, node] of added) {
    const known = nodes.get(id);
    if (known) known.uses.push(...node.uses);
    else nodes.set(id, { ...node, uses: [...node.uses] });
  }
}

export function reachableGlobals(start: string): GlobalSlot[] {
  const slots: GlobalSlot[] = [];
  const reached = new Set([start]);
  for (const id of reached) {
    const node = nodes.get(id);
    if (!node) continue;
    if (node.slot) slots.push({ id, ...node.slot });
    if (node.eager) (globalCell(id) as unknown as { get(): object }).get();
    if (node.initializer && globalCell(id).value === undefined) reached.add(node.initializer);
    for (const used of node.uses) reached.add(used);
  }
  return slots;
}
