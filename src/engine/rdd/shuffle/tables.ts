/** What a task holds for each key while it combines or groups. */
import { Column, doubled } from './column.js';
import { KeyIndex } from './key-index.js';

/** How the values of one key become one combined value. */
export interface Combiner<V = unknown, C = unknown> {
  create(value: V): C;
  add(combined: C, value: V): C;
  merge(first: C, second: C): C;
}

export interface Table {
  readonly index: KeyIndex;
  add(key: unknown, value: unknown): void;
  /** Only once everything has been added. */
  resultOf(entry: number): unknown;
  estimateBytes(): number;
}

export class CombiningTable implements Table {
  readonly index = new KeyIndex();
  private readonly combined = new Column();

  constructor(private readonly combiner: Combiner) {}

  add(key: unknown, value: unknown): void {
    const { combined, combiner } = this;
    const entry = this.index.entryOf(key);
    if (entry === combined.length) combined.push(combiner.create(value));
    else combined.set(entry, combiner.add(combined.get(entry), value));
  }

  resultOf(entry: number): unknown {
    return this.combined.get(entry);
  }

  estimateBytes(): number {
    return this.index.estimateBytes() + this.combined.estimateBytes();
  }
}

/** The input that values are coming from, of those that are grouped together. */
export interface Sides {
  readonly count: number;
  readonly current: number;
}

/** Keeps values in one list as they come, and sorts them into their groups at the end. */
export class GroupingTable implements Table {
  readonly index = new KeyIndex();
  private readonly values = new Column();
  private groupOfValue = new Int32Array(16);
  private sorted: { starts: Int32Array; positions: Int32Array } | undefined = undefined;

  /** `present` makes a key's result of its values, which come as an array for each side. */
  constructor(
    private readonly sides: Sides,
    private readonly present: (groups: unknown[][]) => unknown,
  ) {}

  add(key: unknown, value: unknown): void {
    const { values, sides } = this;
    if (values.length === this.groupOfValue.length) this.groupOfValue = doubled(this.groupOfValue);
    this.groupOfValue[values.length] = this.index.entryOf(key) * sides.count + sides.current;
    values.push(value);
  }

  resultOf(entry: number): unknown {
    const { starts, positions } = (this.sorted ??= this.sortByGroup());
    const groups = new Array<unknown[]>(this.sides.count);
    for (let side = 0; side < groups.length; side++) {
      const group = entry * groups.length + side;
      const members: unknown[] = [];
      for (let i = starts[group]; i < starts[group + 1]; i++)
        members.push(this.values.get(positions[i]));
      groups[side] = members;
    }
    return this.present(groups);
  }

  estimateBytes(): number {
    return (
      this.index.estimateBytes() + this.values.estimateBytes() + 2 * this.groupOfValue.byteLength
    );
  }

  private sortByGroup(): { starts: Int32Array; positions: Int32Array } {
    const { groupOfValue } = this;
    const positions = new Int32Array(this.values.length);
    const starts = new Int32Array(this.index.keys.length * this.sides.count + 1);
    for (let i = 0; i < positions.length; i++) starts[groupOfValue[i]]++;
    for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
    for (let i = positions.length - 1; i >= 0; i--) positions[--starts[groupOfValue[i]]] = i;
    return { starts, positions };
  }
}
