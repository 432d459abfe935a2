/** The rows that Scala code sees: the connector's, and the Java driver's. */
import { IllegalArgumentException, NullPointerException } from '../../../errors/java-exceptions.js';
import { BoxedByte, BoxedNumber, unboxBytes } from '../../../values/boxes.js';
import { registerClass } from '../../../values/class-registry.js';
import {
  mapOf,
  ScalaIterable,
  ScalaMap,
  ScalaSet,
  vectorOf,
} from '../../../values/collections/index.js';
import { stringHash } from '../../../values/hashing.js';
import { runtimeType, type RuntimeType } from '../../../values/runtime-type.js';
import { JavaDate } from '../../../values/time/legacy-dates.js';
import { toText } from '../../../values/to-text.js';
import { Tuple2 } from '../../../values/tuples.js';
import { convertTo, dateText } from './conversions.js';

type Key = string | number;

const GETTER_TYPES = {
  Boolean: 'scala.Boolean',
  Byte: 'scala.Byte',
  Short: 'scala.Short',
  Int: 'scala.Int',
  Long: 'scala.Long',
  Float: 'scala.Float',
  Double: 'scala.Double',
  String: 'java.lang.String',
  Decimal: 'scala.math.BigDecimal',
  VarInt: 'scala.math.BigInt',
  Date: 'java.util.Date',
  UUID: 'java.util.UUID',
};

const DRIVER_GETTER_TYPES = {
  ...GETTER_TYPES,
  BigDecimal: 'java.math.BigDecimal',
  Uuid: 'java.util.UUID',
  Instant: 'java.time.Instant',
  LocalDate: 'java.time.LocalDate',
  Object: 'scala.Any',
};

/** A value as the connector prints it. */
export function valueText(value: unknown): string {
  if (value instanceof JavaDate) return dateText(value);
  if (Array.isArray(value) && value.every((byte) => byte instanceof BoxedByte)) {
    return `0x${unboxBytes(value).toString('hex')}`;
  }
  if (value instanceof ScalaMap) {
    return `{${Array.from(value, (pair) => `${valueText(pair._1)}: ${valueText(pair._2)}`).join(',')}}`;
  }
  if (!(value instanceof ScalaIterable)) return toText(value);
  const items = Array.from(value, valueText).join(',');
  return value instanceof ScalaSet ? `{${items}}` : `[${items}]`;
}

export function unboxed(value: unknown): unknown {
  return value instanceof BoxedNumber ? value.value : value;
}

abstract class NamedValues {
  constructor(
    readonly names: readonly string[],
    readonly values: readonly unknown[],
  ) {}

  size(): number {
    return this.values.length;
  }

  isNullAt(key: Key): boolean {
    return this.valueAt(key) === null;
  }

  valueAt(key: Key): unknown {
    const index = typeof key === 'number' ? key : this.indexOf(key);
    if (index >= 0 && index < this.values.length) return this.values[index];
    throw new IllegalArgumentException(
      `There is no column ${key}. The columns are ${this.names.join(', ')}.`,
    );
  }

  indexOf(name: string): number {
    return this.names.indexOf(name);
  }

  equals(other: unknown): boolean {
    return other instanceof NamedValues && other.toString() === this.toString();
  }

  hashCode(): number {
    return stringHash(this.toString());
  }
}

export class GettableData extends NamedValues {
  get(key: Key, type: RuntimeType): unknown {
    const value = convertTo(this.valueAt(key), type, `the column ${key}`);
    if (value !== null) return value;
    throw new NullPointerException(
      `The column ${key} is NULL. Use get[Option[…]], or a getter that ends in Option.`,
    );
  }

  getList(key: Key, element: RuntimeType): unknown {
    return this.get(key, runtimeType('scala.collection.immutable.Vector', element));
  }

  getSet(key: Key, element: RuntimeType): unknown {
    return this.get(key, runtimeType('scala.collection.immutable.Set', element));
  }

  getMap(key: Key, keyType: RuntimeType, valueType: RuntimeType): unknown {
    return this.get(key, runtimeType('scala.collection.immutable.Map', keyType, valueType));
  }

  contains(name: string): boolean {
    return this.names.includes(name);
  }

  nameOf(index: number): string {
    return this.names[index];
  }

  columnValues(): unknown {
    return vectorOf(this.values);
  }

  toMap(): unknown {
    return mapOf(this.names.map((name, index) => new Tuple2(name, this.values[index])));
  }

  override toString(): string {
    return `{${this.names.map((name, index) => `${name}: ${valueText(this.values[index])}`).join(', ')}}`;
  }
}

export class CassandraRow extends GettableData {
  override toString(): string {
    return `CassandraRow${super.toString()}`;
  }
}

export class UdtValue extends GettableData {}

export class TupleValue extends GettableData {
  override toString(): string {
    return `(${this.values.map(valueText).join(', ')})`;
  }
}

export class DriverRow extends NamedValues {
  override indexOf(name: string): number {
    return Math.max(this.names.indexOf(name), this.names.indexOf(name.toLowerCase()));
  }

  override toString(): string {
    return `Row[${this.values.map((value) => (value === null ? 'NULL' : toText(value))).join(', ')}]`;
  }
}

function addGetter<T>(
  target: { prototype: T },
  name: string,
  get: (row: T, key: Key) => unknown,
): void {
  Object.assign(target.prototype as object, {
    [name](this: T, key: Key) {
      return get(this, key);
    },
  });
}

const anyType = runtimeType('scala.Any');
for (const name of ['UDTValue', 'TupleValue']) {
  addGetter(GettableData, `get${name}`, (row, key) => row.get(key, anyType));
}
for (const [name, className] of Object.entries(GETTER_TYPES)) {
  const type = runtimeType(className);
  addGetter(GettableData, `get${name}`, (row, key) => unboxed(row.get(key, type)));
  addGetter(GettableData, `get${name}Option`, (row, key) =>
    row.get(key, runtimeType('scala.Option', type)),
  );
}
for (const [name, className] of Object.entries(DRIVER_GETTER_TYPES)) {
  // As in Java, NULL gives zero where the result is a primitive.
  const zero =
    { 'scala.Boolean': false, 'scala.Long': 0n }[className] ??
    (/^scala\.(Byte|Short|Int|Float|Double)$/.test(className) ? 0 : null);
  addGetter(DriverRow, `get${name}`, (row, key) => {
    if (row.isNullAt(key)) return zero;
    const value = convertTo(row.valueAt(key), runtimeType(className), `the column ${key}`);
    return name === 'Object' ? value : unboxed(value);
  });
}

registerClass('com.datastax.spark.connector.ScalaGettableData', GettableData);
registerClass('com.datastax.spark.connector.CassandraRow', CassandraRow);
registerClass('com.datastax.spark.connector.UDTValue', UdtValue);
registerClass('com.datastax.spark.connector.TupleValue', TupleValue);
registerClass('com.datastax.oss.driver.api.core.cql.Row', DriverRow);
