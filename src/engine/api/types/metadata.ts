import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import type { Metadata as Entries } from '../../sql/plan/expression.js';
import { boxDouble, unboxDouble } from '../../values/boxes.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { stringHash } from '../../values/hashing.js';

export class Metadata {
  constructor(readonly entries: Entries = {}) {}

  contains(key: string): boolean {
    return Object.hasOwn(this.entries, key);
  }

  isEmpty(): boolean {
    return Object.keys(this.entries).length === 0;
  }

  /** Also serves the getters of values that need no conversion. */
  get(key: string): unknown {
    if (!this.contains(key)) throw new NoSuchElementException(`key not found: ${key}`);
    return this.entries[key];
  }

  getLong(key: string): bigint {
    return BigInt(this.get(key) as number);
  }

  getMetadata(key: string): Metadata {
    return new Metadata(this.get(key) as Entries);
  }

  getLongArray(key: string): bigint[] {
    return (this.get(key) as number[]).map(BigInt);
  }

  getDoubleArray(key: string): unknown[] {
    return (this.get(key) as number[]).map(boxDouble);
  }

  getMetadataArray(key: string): Metadata[] {
    return (this.get(key) as Entries[]).map((entries) => new Metadata(entries));
  }

  json(): string {
    return JSON.stringify(this.entries);
  }

  equals(other: unknown): boolean {
    return other instanceof Metadata && other.json() === this.json();
  }

  hashCode(): number {
    return stringHash(this.json());
  }

  toString(): string {
    return this.json();
  }
}

function jsonValueOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(jsonValueOf);
  if (value instanceof Metadata) return value.entries;
  if (typeof value === 'bigint') {
    if (Number.isSafeInteger(Number(value))) return Number(value);
    throw unsupported('a Long past 2^53 in Metadata', 'Store it as a string.');
  }
  return typeof value === 'object' && value !== null ? unboxDouble(value) : value;
}

class MetadataBuilder {
  private readonly entries = new Map<string, unknown>();

  withMetadata(metadata: Metadata): this {
    for (const [key, value] of Object.entries(metadata.entries)) this.entries.set(key, value);
    return this;
  }

  put(key: string, value: unknown = null): this {
    this.entries.set(key, jsonValueOf(value));
    return this;
  }

  remove(key: string): this {
    this.entries.delete(key);
    return this;
  }

  build(): Metadata {
    return new Metadata(Object.fromEntries(this.entries));
  }
}

registerClass('org.apache.spark.sql.types.Metadata', Metadata);
registerClass('org.apache.spark.sql.types.MetadataBuilder', MetadataBuilder);
registerObject('org.apache.spark.sql.types.Metadata', {
  empty: () => new Metadata(),
  fromJson: (json: string) => new Metadata(JSON.parse(json) as Entries),
});
