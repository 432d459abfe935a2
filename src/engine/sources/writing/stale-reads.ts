import { isWithin } from '../../io/paths.js';
import { refreshCache } from '../../sql/execution/cache.js';
import { findNodes } from '../../sql/plan/find-nodes.js';
import type { Plan, Scan } from '../../sql/plan/plan.js';
import { FileSource } from '../files/file-source.js';

/** The plan's sources that read files at or below `path`. */
export function sourcesReading(plan: Plan, path: string): FileSource[] {
  return findNodes<Scan>(plan, 'scan')
    .map(({ source }) => source)
    .filter((source) => source instanceof FileSource)
    .filter(({ layout }) => layout.roots.some((root) => isWithin(root, path)));
}

/** After a write, what is cached of those files is read again on its next use. */
export function refreshPath(path: string): void {
  refreshCache((plan) => {
    const sources = sourcesReading(plan, path);
    for (const source of sources) source.refresh();
    return sources.length > 0;
  });
}
