import { NoSuchElementException } from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { TreeSet, treeSetOf } from '../../../../engine/values/collections/immutable-sets.js';
import { Ordered } from '../../../../engine/values/ordered.js';
import {
  comparePlain,
  naturalOrdering,
  type Ordering,
} from '../../../../engine/values/ordering.js';
import { classNameOf } from '../../../../engine/values/to-text.js';
import { assert } from './assertions.js';

class Value extends Ordered<Value> {
  private readonly enumeration: Enumeration;
  private readonly valueId: number;
  private valueName: string | null;

  /** An id, a name or both, then the enumeration. */
  constructor(...args: (number | string | Enumeration)[]) {
    super();
    this.enumeration = args.pop() as Enumeration;
    this.valueName = args.find((arg) => typeof arg === 'string') ?? null;
    this.valueId = this.enumeration.enlist(
      this,
      args.find((arg) => typeof arg === 'number'),
    );
  }

  id(): number {
    return this.valueId;
  }

  /** The compiler passes the name of the `val` that holds the value. */
  adoptName(name: string): this {
    this.valueName ??= name;
    return this;
  }

  /** Lets a value of `BigDecimal.RoundingMode` stand for Java's. */
  ordinal(): number {
    return this.valueId;
  }

  compare(other: Value): number {
    return comparePlain(this.valueId, other.valueId);
  }

  '+'(other: Value): ValueSet {
    return this.enumeration.ValueSet().apply([this, other]);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Value)) return false;
    return other.enumeration === this.enumeration && other.valueId === this.valueId;
  }

  hashCode(): number {
    return this.valueId;
  }

  override toString(): string {
    return this.valueName ?? `<Invalid enum: no field for #${this.valueId}>`;
  }
}

class ValueSet extends TreeSet<Value> {
  title = '';

  static of(title: string, table: TreeSet['table']): ValueSet {
    return Object.assign(new ValueSet(table), { title });
  }

  override buildKeyed(elements: readonly unknown[], ordering?: Ordering): TreeSet {
    const set = treeSetOf(elements, ordering ?? naturalOrdering);
    return ordering ? set : this.withTable(set.table);
  }

  protected override withTable(table: TreeSet['table']): ValueSet {
    return ValueSet.of(this.title, table);
  }

  override className(): string {
    return `${this.title}.ValueSet`;
  }
}

export class Enumeration {
  private readonly valuesById = new Map<number, Value>();

  constructor(private followingId = 0) {}

  /** Gives the value's id. */
  enlist(value: Value, id = this.followingId): number {
    assert(!this.valuesById.has(id), () => `Duplicate id: ${id}`);
    this.valuesById.set(id, value);
    this.followingId = id + 1;
    return id;
  }

  nextValue(): Value {
    return new Value(this);
  }

  valueWithName(name: string): Value {
    return new Value(name, this);
  }

  valueWithId(id: number, name?: string): Value {
    return name === undefined ? new Value(id, this) : new Value(id, name, this);
  }

  values(): ValueSet {
    return this.ValueSet().apply([...this.valuesById.values()]);
  }

  ValueSet(): { apply(values: Value[]): ValueSet; empty(): ValueSet } {
    const apply = (values: Value[]): ValueSet =>
      ValueSet.of(this.toString(), treeSetOf(values, naturalOrdering).table);
    return { apply, empty: () => apply([]) };
  }

  maxId(): number {
    return Math.max(this.followingId - 1, ...this.valuesById.keys()) + 1;
  }

  apply(id: number): Value {
    const value = this.valuesById.get(id);
    if (!value) throw new NoSuchElementException(`key not found: ${id}`);
    return value;
  }

  withName(name: string): Value {
    const value = [...this.valuesById.values()].find((each) => each.toString() === name);
    if (!value) throw new NoSuchElementException(`No value found for '${name}'`);
    return value;
  }

  toString(): string {
    return classNameOf(this).replace(/\$$/, '').split(/[.$]/).at(-1)!;
  }
}

/** An enumeration of the library's own. */
export function defineEnumeration(objectName: string, names: readonly string[]): Enumeration {
  const enumeration = registerObject(objectName, new Enumeration());
  for (const name of names) {
    const value = enumeration.valueWithName(name);
    Object.assign(enumeration, { [name]: () => value });
  }
  return enumeration;
}

registerClass('scala.Enumeration', Enumeration);
registerClass('scala.Enumeration.Val', Value, { displayName: 'scala.Enumeration$Val' });
registerClass('scala.Enumeration.Value', Value);
registerClass('scala.Enumeration.ValueSet', ValueSet);
