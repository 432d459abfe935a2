import { ShuffleDependency } from './dependencies.js';
import type { RDD } from './rdd.js';

/** The lineage as Spark draws it: a stage a column, with each stage's partition count. */
export function toDebugString(root: RDD): string {
  const level = root.isPersisted ? root.storageLevel.description() : '';
  const stage = (rdd: RDD, lead: string, indent: string): string[] => {
    const count = `(${rdd.splits.length})`;
    const margin = `${indent}${' '.repeat((count.length - 1) >> 1)}|`.padEnd(
      indent.length + count.length,
    );
    return [`${lead}${count} ${rdd.toString()} [${level}]`, ...ancestors(rdd, margin)];
  };
  const ancestors = (rdd: RDD, margin: string): string[] =>
    rdd.deps.flatMap((dependency, position) => {
      const { parent } = dependency;
      if (!(dependency instanceof ShuffleDependency)) {
        return [`${margin} ${parent.toString()} [${level}]`, ...ancestors(parent, margin)];
      }
      const outer = margin.replace(/\|\s+$/, '');
      const isLast = position === rdd.deps.length - 1;
      return stage(parent, `${outer}+-`, outer + (isLast ? '  ' : '| '));
    });
  return stage(root, '', '').join('\n');
}
