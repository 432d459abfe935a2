/** A persistent hash trie with the shape, and so the order, of Scala's HashMap and HashSet. */
import { registerClass } from '../class-registry.js';
import { equals } from '../equality.js';
import { anyHash } from '../hashing.js';
import type { Tuple2 } from '../tuples.js';
import { replacing, type PersistentTable } from './table.js';

/** Below the last level a node is a plain list of the entries whose hashes collide. */
interface TrieNode {
  entryBits: number;
  childBits: number;
  readonly entries: Tuple2[];
  readonly children: TrieNode[];
}

const BITS_PER_LEVEL = 5;
const HASH_BITS = 32;

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function improvedHash(key: unknown): number {
  const original = anyHash(key);
  let hash = (original + ~(original << 9)) | 0;
  hash ^= hash >>> 14;
  hash = (hash + (hash << 4)) | 0;
  return hash ^ (hash >>> 10);
}

const bitFor = (hash: number, shift: number): number => 1 << ((hash >>> shift) & 31);
const indexOf = (bits: number, bit: number): number => bitCount(bits & (bit - 1));
const emptyNode = (): TrieNode => ({ entryBits: 0, childBits: 0, entries: [], children: [] });

function copyOf({ entryBits, childBits, entries, children }: TrieNode): TrieNode {
  return { entryBits, childBits, entries: entries.slice(), children: children.slice() };
}

/** Changes `node` itself, and copies the nodes below it that are shared. Tells if it grew. */
function insert(
  node: TrieNode,
  entry: Tuple2,
  hash: number,
  shift: number,
  isShared: boolean,
): boolean {
  const { entries, children } = node;
  if (shift >= HASH_BITS) {
    const found = entries.findIndex((old) => equals(old._1, entry._1));
    if (found < 0) entries.push(entry);
    else entries[found] = replacing(entries[found], entry);
    return found < 0;
  }
  const bit = bitFor(hash, shift);
  const index = indexOf(node.entryBits, bit);
  const childIndex = indexOf(node.childBits, bit);
  const below = shift + BITS_PER_LEVEL;
  if (node.childBits & bit) {
    if (isShared) children[childIndex] = copyOf(children[childIndex]);
    return insert(children[childIndex], entry, hash, below, isShared);
  }
  if ((node.entryBits & bit) === 0) {
    node.entryBits |= bit;
    entries.splice(index, 0, entry);
    return true;
  }
  const old = entries[index];
  if (equals(old._1, entry._1)) {
    entries[index] = replacing(old, entry);
    return false;
  }
  const child = emptyNode();
  insert(child, old, improvedHash(old._1), below, false);
  node.entryBits ^= bit;
  entries.splice(index, 1);
  node.childBits |= bit;
  children.splice(childIndex, 0, child);
  return insert(child, entry, hash, below, false);
}

/** The key must be there. A child left with one entry gives it up, so the shape is canonical. */
function removed(original: TrieNode, key: unknown, hash: number, shift: number): TrieNode {
  if (shift >= HASH_BITS) {
    return { ...original, entries: original.entries.filter((entry) => !equals(entry._1, key)) };
  }
  const node = copyOf(original);
  const bit = bitFor(hash, shift);
  const index = indexOf(node.entryBits, bit);
  if (node.entryBits & bit) {
    node.entryBits ^= bit;
    node.entries.splice(index, 1);
    return node;
  }
  const childIndex = indexOf(node.childBits, bit);
  const child = removed(node.children[childIndex], key, hash, shift + BITS_PER_LEVEL);
  if (child.children.length > 0 || child.entries.length > 1) {
    node.children[childIndex] = child;
    return node;
  }
  node.childBits ^= bit;
  node.children.splice(childIndex, 1);
  node.entryBits |= bit;
  node.entries.splice(index, 0, child.entries[0]);
  return node;
}

function gather(node: TrieNode, target: Tuple2[]): Tuple2[] {
  for (const entry of node.entries) target.push(entry);
  for (const child of node.children) gather(child, target);
  return target;
}

export class TrieTable<K, V> implements PersistentTable<K, V> {
  constructor(
    private readonly root: TrieNode,
    readonly size: number,
  ) {}

  static of<K, V>(entries: readonly Tuple2<K, V>[]): TrieTable<K, V> {
    const root = emptyNode();
    let size = 0;
    for (const entry of entries) if (insert(root, entry, improvedHash(entry._1), 0, false)) size++;
    return new TrieTable(root, size);
  }

  find(key: unknown): Tuple2<K, V> | undefined {
    const hash = improvedHash(key);
    let node = this.root;
    for (let shift = 0; shift < HASH_BITS; shift += BITS_PER_LEVEL) {
      const bit = bitFor(hash, shift);
      if (node.entryBits & bit) {
        const entry = node.entries[indexOf(node.entryBits, bit)] as Tuple2<K, V>;
        return equals(key, entry._1) ? entry : undefined;
      }
      if ((node.childBits & bit) === 0) return undefined;
      node = node.children[indexOf(node.childBits, bit)];
    }
    return node.entries.find((entry) => equals(key, entry._1)) as Tuple2<K, V> | undefined;
  }

  entries(): Tuple2<K, V>[] {
    return gather(this.root, []) as Tuple2<K, V>[];
  }

  with(entry: Tuple2<K, V>): TrieTable<K, V> {
    const root = copyOf(this.root);
    const hasGrown = insert(root, entry, improvedHash(entry._1), 0, true);
    return new TrieTable(root, this.size + Number(hasGrown));
  }

  without(key: unknown): TrieTable<K, V> {
    if (!this.find(key)) return this;
    return new TrieTable(removed(this.root, key, improvedHash(key), 0), this.size - 1);
  }
}

// Identity hashes differ between threads, so the trie is rebuilt on arrival.
registerClass('sparklet.TrieTable', TrieTable, {
  codec: {
    write: (table) => table.entries(),
    read: (entries) => TrieTable.of(entries as Tuple2[]),
  },
});
