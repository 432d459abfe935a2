import { BoxedNumber } from '../boxes.js';
import { registerClass, type Codec } from '../class-registry.js';
import { equals, equalsPrimitives } from '../equality.js';
import { anyHash } from '../hashing.js';
import { doubleValueOf } from '../numbers.js';
import type { Tuple2 } from '../tuples.js';
import { replacing, type MutableTable } from './table.js';

export interface Slot<K, V> {
  entry: Tuple2<K, V>;
  /** Another object key with the same hash. */
  next: Slot<K, V> | undefined;
  isRemoved: boolean;
  /** Below zero if it went to the front of its bucket. */
  precedence: number;
}

const LOAD_FACTOR = 0.75;
export const DEFAULT_CAPACITY = 16;

/** A mutable table in insertion order. Strings and numbers go straight into a native Map. */
export class HashTable<K = unknown, V = unknown> implements MutableTable<K, V> {
  /** By primitive key; a slot with an object key is its own key here. */
  private readonly slots = new Map<unknown, Slot<K, V>>();
  private chains: Map<number, Slot<K, V>> | undefined;
  private ordered: Slot<K, V>[] | undefined;

  get size(): number {
    return this.slots.size;
  }

  find(key: unknown): Tuple2<K, V> | undefined {
    if (typeof key === 'string') return this.slots.get(key)?.entry;
    const native = this.nativeKey(key);
    const slot = isObject(native) ? this.findChained(key, this.hash(key)) : this.slots.get(native);
    return slot?.entry;
  }

  put(entry: Tuple2<K, V>): Tuple2<K, V> | undefined {
    const key = entry._1;
    const native = this.nativeKey(key);
    const hash = isObject(native) ? this.hash(key) : undefined;
    const slot = hash === undefined ? this.slots.get(native) : this.findChained(key, hash);
    if (slot) {
      const old = slot.entry;
      slot.entry = replacing(old, entry);
      return old;
    }
    const added: Slot<K, V> = {
      entry,
      next: undefined,
      isRemoved: false,
      precedence: this.nextPrecedence(),
    };
    if (hash !== undefined) {
      added.next = (this.chains ??= new Map()).get(hash);
      this.chains.set(hash, added);
    }
    this.slots.set(hash === undefined ? native : added, added);
    this.forgetOrder();
    return undefined;
  }

  delete(key: unknown): Tuple2<K, V> | undefined {
    const native = this.nativeKey(key);
    const slot = isObject(native) ? this.unchain(key) : this.slots.get(native);
    if (!slot) return undefined;
    this.slots.delete(isObject(native) ? slot : native);
    slot.isRemoved = true;
    return slot.entry;
  }

  clear(): void {
    this.slots.clear();
    this.chains = undefined;
    this.forgetOrder();
  }

  entries(): Tuple2<K, V>[] {
    const entries: Tuple2<K, V>[] = [];
    for (const slot of (this.ordered ??= this.arrange([...this.slots.values()]))) {
      if (!slot.isRemoved) entries.push(slot.entry);
    }
    return entries;
  }

  /** The entry that was added first. */
  eldest(): Tuple2<K, V> | undefined {
    return this.slots.values().next().value?.entry;
  }

  putAll(entries: readonly Tuple2<K, V>[]): this {
    for (const entry of entries) this.put(entry);
    return this;
  }

  protected nextPrecedence(): number {
    return 0;
  }

  protected forgetOrder(): void {
    this.ordered = undefined;
  }

  /** Turns insertion order into iteration order. */
  protected arrange(slots: Slot<K, V>[]): Slot<K, V>[] {
    return slots;
  }

  protected hash(key: unknown): number {
    return anyHash(key);
  }

  protected areEqual(left: unknown, right: unknown): boolean {
    return equals(left, right);
  }

  /** Numbers that are `==` share one native key, whatever their class. */
  protected nativeKey(key: unknown): unknown {
    if (typeof key === 'bigint') {
      const number = Number(key);
      return Number.isSafeInteger(number) ? number : key;
    }
    if (typeof key !== 'object' || key === null) return key;
    if (key instanceof BoxedNumber) return key.value;
    return equalsPrimitives in key && equals(key, doubleValueOf(key)) ? doubleValueOf(key) : key;
  }

  private findChained(key: unknown, hash: number): Slot<K, V> | undefined {
    let slot = this.chains?.get(hash);
    while (slot && !this.areEqual(key, slot.entry._1)) slot = slot.next;
    return slot;
  }

  private unchain(key: unknown): Slot<K, V> | undefined {
    const hash = this.hash(key);
    const slot = this.findChained(key, hash);
    if (!slot) return undefined;
    let previous = this.chains!.get(hash)!;
    if (previous !== slot) {
      while (previous.next !== slot) previous = previous.next!;
      previous.next = slot.next;
    } else if (slot.next) {
      this.chains!.set(hash, slot.next);
    } else {
      this.chains!.delete(hash);
    }
    return slot;
  }
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

/** Iterates as a JVM array of buckets would, by keeping count of the size that it would have. */
export abstract class BucketTable<K, V> extends HashTable<K, V> {
  constructor(public capacity = DEFAULT_CAPACITY) {
    super();
  }

  protected get threshold(): number {
    return Math.floor(this.capacity * LOAD_FACTOR);
  }

  protected growTo(capacity: number): void {
    if (capacity <= this.capacity) return;
    this.capacity = capacity;
    this.forgetOrder();
  }

  /** Breaks ties within a bucket; equal ranks stay in insertion order. */
  protected abstract rankInBucket(hash: number): number;

  protected override arrange(slots: Slot<K, V>[]): Slot<K, V>[] {
    const placed = slots.map((slot) => {
      const hash = this.hash(slot.entry._1);
      const spread = hash ^ (hash >>> 16);
      return {
        slot,
        bucket: spread & (this.capacity - 1),
        rank: this.rankInBucket(spread) + slot.precedence,
      };
    });
    placed.sort((left, right) => left.bucket - right.bucket || left.rank - right.rank);
    return placed.map(({ slot }) => slot);
  }
}

export function powerOfTwoAtLeast(count: number): number {
  return 2 ** Math.min(32 - Math.clz32(Math.max(count, 1) - 1), 30);
}

/** The table of Scala's mutable HashMap and HashSet. */
export class ScalaHashTable<K = unknown, V = unknown> extends BucketTable<K, V> {
  static withCapacity<K, V>(capacity: number): ScalaHashTable<K, V> {
    return new ScalaHashTable(powerOfTwoAtLeast(Math.max(capacity, 5)));
  }

  /** `count` is -1 where the source does not know its size. */
  static sizedFor<K, V>(count: number): ScalaHashTable<K, V> {
    return ScalaHashTable.withCapacity(count > 0 ? roomFor(count) : DEFAULT_CAPACITY);
  }

  override put(entry: Tuple2<K, V>): Tuple2<K, V> | undefined {
    if (this.size + 1 >= this.threshold) this.growTo(this.capacity * 2);
    return super.put(entry);
  }

  reserve(count: number): void {
    this.growTo(powerOfTwoAtLeast(roomFor(count)));
  }

  protected rankInBucket(hash: number): number {
    return hash;
  }
}

function roomFor(count: number): number {
  return Math.floor((count + 1) / LOAD_FACTOR);
}

export function bucketTableCodec(
  tableClass: new (capacity: number) => BucketTable<unknown, unknown>,
): Codec<BucketTable<unknown, unknown>> {
  return {
    write: (table) => [table.capacity, table.entries()],
    read(state) {
      const [capacity, entries] = state as [number, Tuple2[]];
      return new tableClass(capacity).putAll(entries);
    },
  };
}

registerClass('sparklet.HashTable', HashTable, {
  codec: {
    write: (table) => table.entries(),
    read: (entries) => new HashTable().putAll(entries as Tuple2[]),
  },
});
registerClass('sparklet.ScalaHashTable', ScalaHashTable, {
  codec: bucketTableCodec(ScalaHashTable),
});
