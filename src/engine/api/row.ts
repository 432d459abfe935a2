import {
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  IllegalArgumentException,
} from '../errors/java-exceptions.js';
import {
  sparkError,
  SparkRuntimeException,
  SparkUnsupportedOperationException,
} from '../errors/spark-errors.js';
import type { StructType as Schema } from '../sql/types/data-type.js';
import { BoxedByte, unboxDouble } from '../values/boxes.js';
import { registerClass, registerObject } from '../values/class-registry.js';
import { ArraySeq, mapOf, MutableSeq, seqOf } from '../values/collections/index.js';
import { equals } from '../values/equality.js';
import { anyHash, finalizeHash, mix, stringHash, type Product } from '../values/hashing.js';
import { Some } from '../values/option.js';
import { productElements } from '../values/product.js';
import { shared, type SharedValue } from '../values/serialization/shared-value.js';
import { classNameOf, toText } from '../values/to-text.js';
import { rowJson } from './row-json.js';
import { entriesOf, javaListOf, javaMapOf, type AnyMap } from './scala-values.js';
import { fieldIndex, StructType } from './types/struct-type.js';
import { prettyJson } from './types/type-text.js';

function isBytes(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every((item) => item instanceof BoxedByte);
}

function sameValue(left: unknown, right: unknown): boolean {
  // Only arrays of bytes are compared by their contents.
  if (isBytes(left) && isBytes(right)) {
    return left.length === right.length && left.every((item, index) => equals(item, right[index]));
  }
  return Object.is(left, right) || equals(left, right);
}

/** `org.apache.spark.sql.Row`. Its values are in their generic form. */
export class Row {
  constructor(
    readonly values: unknown[],
    readonly struct?: Schema,
  ) {}

  runtimeClassName(): string {
    return `${SQL}.catalyst.expressions.GenericRow${this.struct ? 'WithSchema' : ''}`;
  }

  length(): number {
    return this.values.length;
  }

  schema(): StructType | null {
    return this.struct ? StructType.of(this.struct) : null;
  }

  get(index: number): unknown {
    const value = this.values[index];
    if (value !== undefined || index in this.values) return value;
    const message = `Index ${index} out of bounds for length ${this.values.length}`;
    throw new ArrayIndexOutOfBoundsException(message);
  }

  getAs(key: number | string): unknown {
    return this.get(typeof key === 'string' ? this.fieldIndex(key) : key);
  }

  fieldIndex(name: string): number {
    if (this.struct) return fieldIndex(this.struct, name);
    const message = `This Row has no schema, so it has no field named ${name}.`;
    throw sparkError(SparkUnsupportedOperationException, 'UNSUPPORTED_CALL.FIELD_INDEX', message);
  }

  isNullAt(index: number): boolean {
    return this.get(index) === null;
  }

  anyNull(): boolean {
    return this.values.includes(null);
  }

  getBoolean(index: number): unknown {
    return this.primitive(index, 'java.lang.Boolean');
  }

  getByte(index: number): number {
    return unboxDouble(this.primitive(index, 'java.lang.Byte'));
  }

  getShort(index: number): number {
    return unboxDouble(this.primitive(index, 'java.lang.Short'));
  }

  getInt(index: number): unknown {
    return this.primitive(index, 'java.lang.Integer');
  }

  getLong(index: number): unknown {
    return this.primitive(index, 'java.lang.Long');
  }

  getFloat(index: number): number {
    return unboxDouble(this.primitive(index, 'java.lang.Float'));
  }

  getDouble(index: number): number {
    return unboxDouble(this.primitive(index, 'java.lang.Double'));
  }

  getString(index: number): unknown {
    return this.checked(index, 'java.lang.String');
  }

  getDecimal(index: number): unknown {
    return this.checked(index, 'java.math.BigDecimal');
  }

  getDate(index: number): unknown {
    return this.checked(index, 'java.sql.Date');
  }

  getLocalDate(index: number): unknown {
    return this.checked(index, 'java.time.LocalDate');
  }

  getTimestamp(index: number): unknown {
    return this.checked(index, 'java.sql.Timestamp');
  }

  getInstant(index: number): unknown {
    return this.checked(index, 'java.time.Instant');
  }

  getStruct(index: number): unknown {
    const value = this.get(index);
    return value instanceof Row ? value : this.checked(index, 'org.apache.spark.sql.Row');
  }

  getSeq(index: number): unknown {
    if (this.isNullAt(index)) return null;
    const items = this.collection(index);
    return items instanceof MutableSeq ? new ArraySeq([...items]) : items;
  }

  getList(index: number): unknown {
    return this.isNullAt(index) ? null : javaListOf([...this.collection(index)]);
  }

  getMap(index: number): unknown {
    return this.isNullAt(index) ? null : this.collection(index);
  }

  getJavaMap(index: number): unknown {
    return this.isNullAt(index) ? null : javaMapOf(entriesOf(this.collection(index) as AnyMap));
  }

  getValuesMap(names: Iterable<string>): unknown {
    return mapOf(Array.from(names, (name) => [name, this.getAs(name)] as const));
  }

  toSeq(): unknown {
    return seqOf([...this.values]);
  }

  copy(): Row {
    return this;
  }

  mkString(...delimiters: string[]): string {
    const [start, separator, end] = delimiters.length === 3 ? delimiters : ['', delimiters[0], ''];
    return start + this.values.map(toText).join(separator ?? '') + end;
  }

  json(): string {
    if (!this.struct)
      throw new IllegalArgumentException('requirement failed: JSON needs a Row with a schema.');
    return rowJson(this, this.struct);
  }

  prettyJson(): string {
    return prettyJson(JSON.parse(this.json()));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Row) || other.values.length !== this.values.length) return false;
    return this.values.every((value, index) => sameValue(value, other.values[index]));
  }

  hashCode(): number {
    const mixed = this.values.reduce<number>(
      (hash, value) => mix(hash, anyHash(value)),
      stringHash('Seq'),
    );
    return finalizeHash(mixed, this.values.length);
  }

  toString(): string {
    return this.mkString('[', ',', ']');
  }

  private checked(index: number, className: string): unknown {
    const value = this.get(index);
    if (value === null || classNameOf(value) === className) return value;
    throw new ClassCastException(
      `class ${classNameOf(value)} cannot be cast to class ${className}`,
    );
  }

  private primitive(index: number, className: string): unknown {
    const value = this.checked(index, className);
    if (value !== null) return value;
    const message = `The value at index ${index} is NULL. Test it with isNullAt first.`;
    throw sparkError(SparkRuntimeException, 'ROW_VALUE_IS_NULL', message);
  }

  private collection(index: number): Iterable<unknown> {
    const value = this.get(index) as object;
    if (typeof value === 'object' && Symbol.iterator in value) return value as Iterable<unknown>;
    return this.checked(index, 'scala.collection.Iterable') as Iterable<unknown>;
  }
}

const SQL = 'org.apache.spark.sql';

registerClass(`${SQL}.Row`, Row, {
  displayName: `${SQL}.catalyst.expressions.GenericRowWithSchema`,
  codec: {
    write: ({ values, struct }) => [values, struct && shared(struct)],
    read(state) {
      const [values, schema] = state as [unknown[], SharedValue<Schema> | undefined];
      return new Row(values, schema?.value);
    },
  },
});
registerObject(`${SQL}.Row`, {
  apply: (values: unknown[]) => new Row([...values]),
  fromSeq: (values: Iterable<unknown>) => new Row([...values]),
  fromTuple: (tuple: Product) => new Row(productElements(tuple)),
  merge: (rows: Row[]) => new Row(rows.flatMap((row) => row.values)),
  empty: () => new Row([]),
  unapplySeq: (row: Row) => new Some(seqOf(row.values)),
});
registerObject(`${SQL}.RowFactory`, { create: (values: unknown[]) => new Row([...values]) });
registerClass(
  `${SQL}.catalyst.expressions.GenericRowWithSchema`,
  class GenericRowWithSchema extends Row {
    constructor(values: unknown[], schema: StructType) {
      super(values, schema.type);
    }
  },
);
