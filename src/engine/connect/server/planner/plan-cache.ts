import { isDeepStrictEqual } from 'node:util';
import type { Dataset } from '../../../api/dataset.js';
import type { Relation } from '../../protocol/messages.js';
import { RecentMap } from '../recent-map.js';
import type { Node } from './nodes.js';

interface Entry {
  readonly relation: Relation;
  readonly node: Node;
  readonly generation: number;
}

const CAPACITY = 256;

let generation = 0;

/** Call it after any command, since tables, files and global views are shared by all sessions. */
export function forgetAllPlans(): void {
  generation++;
}

/**
 * A client sends a DataFrame's whole plan with each request. Remembering its translation keeps a
 * file from being inferred again each time, and lets a persisted DataFrame find its stored rows.
 */
export class PlanCache {
  private readonly recent = new RecentMap<bigint | undefined, Entry>(CAPACITY);
  private readonly pinned = new Map<bigint | undefined, Entry>();

  find(relation: Relation): Node | undefined {
    const planId = relation.common?.planId;
    const recent = this.recent.get(planId);
    const entry =
      this.pinned.get(planId) ?? (recent?.generation === generation ? recent : undefined);
    // Two processes may share a session, and each numbers its plans from zero.
    return entry && isDeepStrictEqual(entry.relation, relation) ? entry.node : undefined;
  }

  remember(relation: Relation, node: Node): void {
    if (node.planId !== undefined) this.recent.set(node.planId, { relation, node, generation });
  }

  forget(): void {
    this.recent.clear();
  }

  pin(relation: Relation, node: Node): void {
    this.pinned.set(relation.common?.planId, { relation, node, generation });
  }

  unpin(relation: Relation): void {
    this.pinned.delete(relation.common?.planId);
  }

  pinnedDatasets(): Dataset[] {
    return Array.from(this.pinned.values(), ({ node }) => node.dataset);
  }
}
