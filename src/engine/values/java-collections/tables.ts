import { registerClass } from '../class-registry.js';
import {
  BucketTable,
  bucketTableCodec,
  DEFAULT_CAPACITY,
  powerOfTwoAtLeast,
  type Slot,
} from '../collections/hash-table.js';
import type { MutableTable, Table } from '../collections/table.js';
import { javaEquals } from '../equality.js';
import { hashCode } from '../hashing.js';
import type { Tuple2 } from '../tuples.js';
import { readOnly } from './collection.js';

/** The table of Java's HashMap and HashSet, where 1 and 1L are different keys. */
export class JavaHashTable<K = unknown, V = unknown> extends BucketTable<K, V> {
  private isAddingInFront = false;
  private frontCount = 0;

  static withCapacity<K, V>(capacity = DEFAULT_CAPACITY): JavaHashTable<K, V> {
    return new JavaHashTable(powerOfTwoAtLeast(capacity));
  }

  override put(entry: Tuple2<K, V>): Tuple2<K, V> | undefined {
    const old = super.put(entry);
    this.growIfFull();
    return old;
  }

  /** As `merge` and `compute` add a key: ahead of its bucket's others, growing only beforehand. */
  addInFront(entry: Tuple2<K, V>): void {
    this.isAddingInFront = true;
    super.put(entry);
    this.isAddingInFront = false;
  }

  growIfFull(): void {
    if (this.size > this.threshold) this.growTo(this.capacity * 2);
  }

  protected override nextPrecedence(): number {
    return this.isAddingInFront ? -++this.frontCount : 0;
  }

  protected rankInBucket(): number {
    return 0;
  }

  protected override hash(key: unknown): number {
    return hashCode(key);
  }

  protected override areEqual(left: unknown, right: unknown): boolean {
    return javaEquals(left, right);
  }

  protected override nativeKey(key: unknown): unknown {
    return key;
  }
}

export class JavaLinkedTable<K = unknown, V = unknown> extends JavaHashTable<K, V> {
  protected override arrange(slots: Slot<K, V>[]): Slot<K, V>[] {
    return slots;
  }
}

export class ReadOnlyTable<K, V> implements MutableTable<K, V> {
  constructor(private readonly source: Table<K, V>) {}

  get size(): number {
    return this.source.size;
  }

  find(key: unknown): Tuple2<K, V> | undefined {
    return this.source.find(key);
  }

  entries(): readonly Tuple2<K, V>[] {
    return this.source.entries();
  }

  put(): never {
    throw readOnly();
  }

  delete(): never {
    throw readOnly();
  }

  clear(): never {
    throw readOnly();
  }
}

registerClass('sparklet.JavaHashTable', JavaHashTable, { codec: bucketTableCodec(JavaHashTable) });
registerClass('sparklet.JavaLinkedTable', JavaLinkedTable, {
  codec: bucketTableCodec(JavaLinkedTable),
});
registerClass('sparklet.ReadOnlyTable', ReadOnlyTable);
