import { hashCode } from '../../values/hashing.js';
import type { KeyIndex } from './key-index.js';

const HELD_PAIRS = 128;

/**
 * Holds a few pairs back, so that the slots of a large index are fetched from memory together.
 * An object is never held: whoever made it may change it for the next pair.
 */
export class ReadAhead {
  private readonly keys: unknown[] = new Array<unknown>(HELD_PAIRS).fill(null);
  private readonly values: unknown[] = new Array<unknown>(HELD_PAIRS).fill(null);
  private readonly codes = new Int32Array(HELD_PAIRS);
  private count = 0;

  constructor(private readonly consume: (key: unknown, value: unknown) => void) {}

  add(key: unknown, value: unknown, index: KeyIndex): void {
    if (!index.isLarge || typeof key === 'object' || typeof value === 'object') {
      if (this.count > 0) this.flush(index);
      return this.consume(key, value);
    }
    this.keys[this.count] = key;
    this.values[this.count] = value;
    this.codes[this.count] = hashCode(key);
    if (++this.count === HELD_PAIRS) this.flush(index);
  }

  flush(index: KeyIndex): void {
    const { keys, values, count } = this;
    this.count = 0;
    index.prefetch(this.codes, count);
    for (let i = 0; i < count; i++) this.consume(keys[i], values[i]);
  }
}
