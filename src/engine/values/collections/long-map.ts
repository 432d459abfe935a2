/** `mutable.LongMap`, which iterates in the order of its slots. */
import { registerClass } from '../class-registry.js';
import type { Tuple2 } from '../tuples.js';
import { MutableMap } from './mutable-maps.js';
import type { MutableTable } from './table.js';

type Entry<V> = Tuple2<bigint, V>;

const SMALLEST_LONG = -(2n ** 63n);
const FIRST_CAPACITY = 8;

function firstSlot(key: bigint): number {
  const folded = Number(BigInt.asIntN(32, key ^ (BigInt.asUintN(64, key) >> 32n)));
  const mixed = Math.imul(folded ^ (folded >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}

/** Open addressing. A removed entry leaves null, and Scala keeps two keys outside the slots. */
export class LongTable<V> implements MutableTable<bigint, V> {
  private slots = new Array<Entry<V> | null | undefined>(FIRST_CAPACITY).fill(undefined);
  private special: (Entry<V> | undefined)[] = [undefined, undefined];
  private filled = 0;
  private vacant = 0;

  get size(): number {
    return this.filled + this.special.filter(Boolean).length;
  }

  find(key: unknown): Entry<V> | undefined {
    const [store, index] = this.placeOf(key as bigint);
    return store[index] ?? undefined;
  }

  entries(): Entry<V>[] {
    return [...this.special, ...this.slots].filter((entry) => entry != null);
  }

  put(entry: Entry<V>): Entry<V> | undefined {
    const [store, index] = this.placeOf(entry._1);
    const old = store[index];
    store[index] = entry;
    if (old || store === this.special) return old ?? undefined;
    this.filled++;
    if (old === null) this.vacant--;
    else if (2 * (this.filled + this.vacant) > this.slots.length - 1) this.repack();
    return undefined;
  }

  delete(key: unknown): Entry<V> | undefined {
    const [store, index] = this.placeOf(key as bigint);
    const old = store[index] ?? undefined;
    if (!old) return undefined;
    store[index] = store === this.special ? undefined : null;
    if (store !== this.special) [this.filled, this.vacant] = [this.filled - 1, this.vacant + 1];
    return old;
  }

  clear(): void {
    this.slots.fill(undefined);
    this.special.fill(undefined);
    this.filled = this.vacant = 0;
  }

  /** Where the key is, or else the first free slot on its path. */
  private placeOf(key: bigint): [store: (Entry<V> | null | undefined)[], index: number] {
    if (key === 0n || key === SMALLEST_LONG) return [this.special, Number(key !== 0n)];
    const { slots } = this;
    const mask = slots.length - 1;
    let free = -1;
    for (let index = firstSlot(key) & mask, step = 1; ; step++) {
      const entry = slots[index];
      if (entry === undefined) return [slots, free < 0 ? index : free];
      if (entry?._1 === key) return [slots, index];
      if (entry === null && free < 0) free = index;
      index = (index + 2 * (step + 1) * step - 3) & mask;
    }
  }

  private repack(): void {
    const { slots, filled, vacant } = this;
    let mask = slots.length - 1;
    if (filled + vacant >= 0.5 * mask && vacant <= 0.2 * mask) mask = 2 * mask + 1;
    while (mask > FIRST_CAPACITY && 8 * filled < mask) mask >>>= 1;
    this.slots = new Array<undefined>(mask + 1).fill(undefined);
    this.vacant = 0;
    for (const entry of slots) if (entry) this.slots[this.placeOf(entry._1)[1]] = entry;
  }
}

export class MutableLongMap<V = unknown> extends MutableMap<bigint, V> {
  constructor() {
    super(new LongTable());
  }

  override buildSame(entries: Entry<V>[]): MutableLongMap<V> {
    return new MutableLongMap<V>().addAll(entries);
  }

  override className(): string {
    return 'LongMap';
  }
}

registerClass('sparklet.LongTable', LongTable);
registerClass('scala.collection.mutable.LongMap', MutableLongMap);
