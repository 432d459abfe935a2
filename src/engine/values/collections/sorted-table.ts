/** A persistent weight-balanced tree, which can also find an entry by its rank. */
import { registerClass } from '../class-registry.js';
import type { Ordering } from '../ordering.js';
import type { Tuple2 } from '../tuples.js';
import { replacing, type MutableTable, type PersistentTable, type Table } from './table.js';

type Tree = { entry: Tuple2; left: Tree; right: Tree; size: number } | null;

const MOST_IMBALANCE = 3;
const SINGLE_ROTATION_RATIO = 2;

const sizeOf = (tree: Tree): number => tree?.size ?? 0;
const weightOf = (tree: Tree): number => sizeOf(tree) + 1;

function node(left: Tree, entry: Tuple2, right: Tree): Tree {
  return { entry, left, right, size: sizeOf(left) + sizeOf(right) + 1 };
}

function balanced(left: Tree, entry: Tuple2, right: Tree): Tree {
  if (weightOf(right) > MOST_IMBALANCE * weightOf(left)) {
    const { left: inner, entry: pivot, right: outer } = right!;
    if (weightOf(inner) < SINGLE_ROTATION_RATIO * weightOf(outer)) {
      return node(node(left, entry, inner), pivot, outer);
    }
    return node(node(left, entry, inner!.left), inner!.entry, node(inner!.right, pivot, outer));
  }
  if (weightOf(left) > MOST_IMBALANCE * weightOf(right)) {
    const { left: outer, entry: pivot, right: inner } = left!;
    if (weightOf(inner) < SINGLE_ROTATION_RATIO * weightOf(outer)) {
      return node(outer, pivot, node(inner, entry, right));
    }
    return node(node(outer, pivot, inner!.left), inner!.entry, node(inner!.right, entry, right));
  }
  return node(left, entry, right);
}

function inserted(tree: Tree, entry: Tuple2, ordering: Ordering): Tree {
  if (tree === null) return node(null, entry, null);
  const order = ordering.compare(entry._1, tree.entry._1);
  if (order < 0) return balanced(inserted(tree.left, entry, ordering), tree.entry, tree.right);
  if (order > 0) return balanced(tree.left, tree.entry, inserted(tree.right, entry, ordering));
  return node(tree.left, replacing(tree.entry, entry), tree.right);
}

function entryAt(tree: Tree, rank: number): Tuple2 | undefined {
  if (tree === null) return undefined;
  const before = sizeOf(tree.left);
  if (rank === before) return tree.entry;
  return rank < before ? entryAt(tree.left, rank) : entryAt(tree.right, rank - before - 1);
}

function removedAt(tree: Tree, rank: number): Tree {
  const { left, entry, right } = tree!;
  const before = sizeOf(left);
  if (rank < before) return balanced(removedAt(left, rank), entry, right);
  if (rank > before) return balanced(left, entry, removedAt(right, rank - before - 1));
  return right === null ? left : balanced(left, entryAt(right, 0)!, removedAt(right, 0));
}

function gather(tree: Tree, target: Tuple2[]): Tuple2[] {
  if (tree === null) return target;
  gather(tree.left, target).push(tree.entry);
  return gather(tree.right, target);
}

export interface RankedTable<K = unknown, V = unknown> extends Table<K, V> {
  readonly ordering: Ordering;
  at(rank: number): Tuple2<K, V> | undefined;
  /** How many keys are less than `key`, or with `orEqual`, not greater. */
  rank(key: unknown, orEqual?: boolean): number;
}

abstract class TreeTable<K, V> implements RankedTable<K, V> {
  constructor(
    readonly ordering: Ordering,
    protected root: Tree = null,
  ) {}

  get size(): number {
    return sizeOf(this.root);
  }

  find(key: unknown): Tuple2<K, V> | undefined {
    for (let tree = this.root; tree !== null;) {
      const order = this.ordering.compare(key, tree.entry._1);
      if (order === 0) return tree.entry as Tuple2<K, V>;
      tree = order < 0 ? tree.left : tree.right;
    }
    return undefined;
  }

  at(rank: number): Tuple2<K, V> | undefined {
    return entryAt(this.root, rank) as Tuple2<K, V> | undefined;
  }

  rank(key: unknown, orEqual = false): number {
    let count = 0;
    for (let tree = this.root; tree !== null;) {
      const order = this.ordering.compare(key, tree.entry._1);
      const isAfter = order > 0 || (orEqual && order === 0);
      if (isAfter) count += weightOf(tree.left);
      tree = isAfter ? tree.right : tree.left;
    }
    return count;
  }

  entries(): Tuple2<K, V>[] {
    return gather(this.root, []) as Tuple2<K, V>[];
  }
}

export class SortedTable<K, V> extends TreeTable<K, V> implements PersistentTable<K, V> {
  static of<K, V>(entries: readonly Tuple2<K, V>[], ordering: Ordering): SortedTable<K, V> {
    const root = entries.reduce<Tree>((tree, entry) => inserted(tree, entry, ordering), null);
    return new SortedTable(ordering, root);
  }

  with(entry: Tuple2<K, V>): SortedTable<K, V> {
    return new SortedTable(this.ordering, inserted(this.root, entry, this.ordering));
  }

  without(key: unknown): SortedTable<K, V> {
    if (!this.find(key)) return this;
    return new SortedTable(this.ordering, removedAt(this.root, this.rank(key)));
  }
}

export class MutableSortedTable<K, V> extends TreeTable<K, V> implements MutableTable<K, V> {
  put(entry: Tuple2<K, V>): Tuple2<K, V> | undefined {
    const old = this.find(entry._1);
    this.root = inserted(this.root, entry, this.ordering);
    return old;
  }

  delete(key: unknown): Tuple2<K, V> | undefined {
    const old = this.find(key);
    if (old) this.root = removedAt(this.root, this.rank(key));
    return old;
  }

  clear(): void {
    this.root = null;
  }
}

registerClass('sparklet.SortedTable', SortedTable);
registerClass('sparklet.MutableSortedTable', MutableSortedTable);
