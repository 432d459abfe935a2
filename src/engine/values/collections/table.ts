/** The stores behind maps and sets. A set keeps its elements as keys. */
import { equals } from '../equality.js';
import { registerClass } from '../class-registry.js';
import { Tuple2 } from '../tuples.js';

export interface Table<K = unknown, V = unknown> {
  readonly size: number;
  find(key: unknown): Tuple2<K, V> | undefined;
  /** In iteration order. Later changes leave the result alone. */
  entries(): readonly Tuple2<K, V>[];
}

export interface PersistentTable<K = unknown, V = unknown> extends Table<K, V> {
  with(entry: Tuple2<K, V>): PersistentTable<K, V>;
  without(key: unknown): PersistentTable<K, V>;
}

export interface MutableTable<K = unknown, V = unknown> extends Table<K, V> {
  /** Gives the entry that it replaced. */
  put(entry: Tuple2<K, V>): Tuple2<K, V> | undefined;
  delete(key: unknown): Tuple2<K, V> | undefined;
  clear(): void;
  /** Makes room, where capacity decides the order of iteration. */
  reserve?(count: number): void;
}

export function keyEntry<K>(key: K): Tuple2<K, undefined> {
  return new Tuple2(key, undefined);
}

/** An update changes the value, and leaves the key that was there. */
export function replacing<K, V>(old: Tuple2<K, V>, entry: Tuple2<K, V>): Tuple2<K, V> {
  return old._1 === entry._1 ? entry : new Tuple2(old._1, entry._2);
}

export function putInList<K, V>(items: Tuple2<K, V>[], entry: Tuple2<K, V>): Tuple2<K, V>[] {
  let index = 0;
  while (index < items.length && !equals(items[index]._1, entry._1)) index++;
  items[index] = index < items.length ? replacing(items[index], entry) : entry;
  return items;
}

/** A few entries in insertion order. */
export class ListTable<K, V> implements PersistentTable<K, V> {
  constructor(private readonly items: readonly Tuple2<K, V>[]) {}

  get size(): number {
    return this.items.length;
  }

  find(key: unknown): Tuple2<K, V> | undefined {
    const { items } = this;
    for (let i = 0; i < items.length; i++) if (equals(items[i]._1, key)) return items[i];
    return undefined;
  }

  entries(): readonly Tuple2<K, V>[] {
    return this.items;
  }

  with(entry: Tuple2<K, V>): ListTable<K, V> {
    return new ListTable(putInList(this.items.slice(), entry));
  }

  without(key: unknown): ListTable<K, V> {
    return new ListTable(this.items.filter((entry) => !equals(entry._1, key)));
  }
}
registerClass('sparklet.ListTable', ListTable);
