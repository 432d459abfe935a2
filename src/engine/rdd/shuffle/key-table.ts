import { javaEquals } from '../../values/equality.js';
import { finalizeHash, hashCode, mix } from '../../values/hashing.js';
import { Tuple2 } from '../../values/tuples.js';
import { END, type Cursor } from '../cursor.js';
import { estimateSize } from '../storage/size-estimate.js';

const INITIAL_SLOTS = 64;
const LOAD_FACTOR = 0.7;
const SAMPLED_ENTRIES = 64;

/** Murmur3 of one Int, as Spark scatters hash codes before it probes. */
export function scatter(hash: number, seed = 0): number {
  return finalizeHash(mix(seed, hash), 4);
}

/**
 * Maps keys to what has been combined for them. It probes and grows as Spark's table does, so
 * that keys come out in the order that tutorials print.
 */
export class KeyTable {
  readonly keys: unknown[] = [];
  readonly values: unknown[] = [];
  /** Two numbers a slot: the entry's position plus one, and its key's hash. */
  private slots = new Int32Array(2 * INITIAL_SLOTS);
  private mask = INITIAL_SLOTS - 1;
  private nullEntry = -1;

  /** The key's position in `keys` and `values`. A new key's is `values.length`: push its value. */
  entryOf(key: unknown): number {
    if (key === null) {
      if (this.nullEntry < 0) this.nullEntry = this.keys.push(null) - 1;
      return this.nullEntry;
    }
    const { slots, mask, keys } = this;
    const hash = scatter(hashCode(key));
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const entry = slots[2 * slot] - 1;
      if (entry < 0) return this.insert(key, hash, slot);
      if (slots[2 * slot + 1] === hash && javaEquals(keys[entry], key)) return entry;
    }
  }

  /** The entries' positions, in Spark's order. */
  order(): Cursor<number> {
    const { slots } = this;
    let cell = this.nullEntry < 0 ? 0 : -2;
    return () => {
      while (cell >= 0 && cell < slots.length && slots[cell] === 0) cell += 2;
      if (cell >= slots.length) return END;
      cell += 2;
      return cell === 0 ? this.nullEntry : slots[cell - 2] - 1;
    };
  }

  pairs(): Cursor<Tuple2<unknown, unknown>> {
    const next = this.order();
    return () => {
      const entry = next();
      return entry === END ? END : new Tuple2(this.keys[entry], this.values[entry]);
    };
  }

  estimateBytes(): number {
    const count = this.values.length;
    const step = Math.max(1, count / SAMPLED_ENTRIES);
    let sampled = 0;
    for (let i = 0; i < count; i += step) {
      sampled += estimateSize(this.keys[Math.floor(i)]) + estimateSize(this.values[Math.floor(i)]);
    }
    return this.slots.byteLength + 24 * count + sampled * step;
  }

  private insert(key: unknown, hash: number, slot: number): number {
    const count = this.keys.push(key);
    this.slots[2 * slot] = count;
    this.slots[2 * slot + 1] = hash;
    if (count > LOAD_FACTOR * (this.mask + 1)) this.grow();
    return count - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = old.length - 1;
    for (let cell = 0; cell < old.length; cell += 2) {
      if (old[cell] === 0) continue;
      let slot = old[cell + 1] & mask;
      for (let step = 1; slots[2 * slot] !== 0; step++) slot = (slot + step) & mask;
      slots[2 * slot] = old[cell];
      slots[2 * slot + 1] = old[cell + 1];
    }
    this.slots = slots;
    this.mask = mask;
  }
}
