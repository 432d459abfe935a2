import { isInt, isLong } from '../../values/boxes.js';
import { javaEquals } from '../../values/equality.js';
import { finalizeHash, hashCode, mix, stringHash } from '../../values/hashing.js';
import { Column } from './column.js';

const INITIAL_SLOTS = 64;
const LOAD_FACTOR = 0.7;
const MOST_CACHED_SLOTS = 1 << 17;
/** More keys than this come out as they came in, which reads memory in order. */
const MOST_KEYS_IN_SPARKS_ORDER = 1 << 15;

/** A slot holds the entry and the key's form, the key's hash, and the key itself if it fits. */
const SLOT_CELLS = 4;
const FORM_BITS = 4;
const FORM_MASK = (1 << FORM_BITS) - 1;
/** The form of a short Latin-1 text is its length. */
const LONGEST_PACKED_TEXT = 8;
const INTEGER_FORM = 9;
const OTHER_FORM = 10;

const longBits = new BigInt64Array(1);
const longHalves = new Int32Array(longBits.buffer);

/** Murmur3 of one Int, as Spark scatters hash codes before it probes. */
export function scatter(hash: number, seed = 0): number {
  return finalizeHash(mix(seed, hash), 4);
}

/**
 * Numbers keys in the order of their first coming. It probes and grows as Spark's table does, so
 * that keys come out in the order that tutorials print. Numbers and short texts are compared
 * inside their slot, so finding one reads a single cache line.
 */
export class KeyIndex {
  readonly keys = new Column();
  private slots = new Int32Array(SLOT_CELLS * INITIAL_SLOTS);
  private mask = INITIAL_SLOTS - 1;
  private nullEntry = -1;
  /** Keeps the reads of `prefetch` from being optimized away. */
  prefetched = 0;

  /** A new key's number is the count of those before it. */
  entryOf(key: unknown): number {
    if (typeof key === 'string') return this.entryOfText(key);
    if (isInt(key)) {
      return this.find(key, key, INTEGER_FORM, key, key >> 31);
    }
    if (isLong(key)) {
      longBits[0] = key;
      const low = longHalves[0];
      const high = longHalves[1];
      return this.find(key, low ^ high, INTEGER_FORM, low, high);
    }
    if (key !== null) return this.find(key, hashCode(key), OTHER_FORM, 0, 0);
    if (this.nullEntry < 0) {
      this.nullEntry = this.keys.length;
      this.keys.push(null);
    }
    return this.nullEntry;
  }

  /** Whether the slots have outgrown the processor's caches. */
  get isLarge(): boolean {
    return this.mask >= MOST_CACHED_SLOTS;
  }

  /** Reads the slots of keys that are about to be looked up, so that their cache misses overlap. */
  prefetch(codes: Int32Array, count: number): void {
    const { slots, mask } = this;
    let seen = 0;
    for (let i = 0; i < count; i++) seen |= slots[SLOT_CELLS * (scatter(codes[i]) & mask)];
    this.prefetched = seen;
  }

  /** The entries in the order of Spark's table; undefined for the order of their numbers. */
  tableOrder(): number[] | undefined {
    if (this.keys.length > MOST_KEYS_IN_SPARKS_ORDER) return undefined;
    const entries = this.nullEntry < 0 ? [] : [this.nullEntry];
    for (let cell = 0; cell < this.slots.length; cell += SLOT_CELLS) {
      if (this.slots[cell] !== 0) entries.push((this.slots[cell] >>> FORM_BITS) - 1);
    }
    return entries;
  }

  estimateBytes(): number {
    return this.slots.byteLength + this.keys.estimateBytes();
  }

  private entryOfText(text: string): number {
    const { length } = text;
    if (length > LONGEST_PACKED_TEXT) return this.find(text, stringHash(text), OTHER_FORM, 0, 0);
    let hash = 0;
    let low = 0;
    let high = 0;
    let allBits = 0;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      hash = (Math.imul(hash, 31) + code) | 0;
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | code;
      allBits |= code;
    }
    return this.find(text, hash, allBits > 0xff ? OTHER_FORM : length, low, high);
  }

  private find(key: unknown, code: number, form: number, low: number, high: number): number {
    const { slots, mask } = this;
    const hash = scatter(code);
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const cell = SLOT_CELLS * slot;
      const head = slots[cell];
      if (head === 0) return this.insert(key, cell, form, hash, low, high);
      if (slots[cell + 1] !== hash || (head & FORM_MASK) !== form) continue;
      if (slots[cell + 2] !== low || slots[cell + 3] !== high) continue;
      const entry = (head >>> FORM_BITS) - 1;
      if (form !== OTHER_FORM || javaEquals(this.keys.get(entry), key)) return entry;
    }
  }

  private insert(
    key: unknown,
    cell: number,
    form: number,
    hash: number,
    low: number,
    high: number,
  ): number {
    const { slots, keys } = this;
    keys.push(key);
    slots[cell] = (keys.length << FORM_BITS) | form;
    slots[cell + 1] = hash;
    slots[cell + 2] = low;
    slots[cell + 3] = high;
    if (keys.length > LOAD_FACTOR * (this.mask + 1)) this.grow();
    return keys.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = 2 * this.mask + 1;
    for (let cell = 0; cell < old.length; cell += SLOT_CELLS) {
      if (old[cell] === 0) continue;
      let slot = old[cell + 1] & mask;
      for (let step = 1; slots[SLOT_CELLS * slot] !== 0; step++) slot = (slot + step) & mask;
      for (let i = 0; i < SLOT_CELLS; i++) slots[SLOT_CELLS * slot + i] = old[cell + i];
    }
    this.slots = slots;
    this.mask = mask;
  }
}
