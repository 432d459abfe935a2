/** The Spark type of a Parquet field. */
import { isEnabled, type SqlSettings } from '../../sql/functions/settings.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import type { ParquetNode } from './parquet-footer.js';
import type { ThriftStruct } from './thrift.js';

const Converted = {
  string: 0,
  map: 1,
  mapEntries: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  json: 19,
  bson: 20,
};
const Logical = {
  string: 1,
  map: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  timestamp: 8,
  integer: 10,
  unknown: 11,
  json: 12,
  bson: 13,
};
const CONVERTED_TIMESTAMPS = [9, 10];
const [FIRST_UNSIGNED, FIRST_SIGNED] = [11, 15];
const NANOSECONDS = 3;
const INTEGERS = [types.BYTE, types.SHORT, types.INT, types.LONG, types.decimalType(20, 0)];

/** Told of a field that Spark has no type for. `nearest` is what it can still be read as. */
export type OnIllegal = (name: string, nearest?: DataType) => DataType;

function is(node: ParquetNode, kind: keyof typeof Converted & keyof typeof Logical): boolean {
  return node.converted === Converted[kind] || node.logical[Logical[kind]] !== undefined;
}

/** An unsigned integer takes the next larger type. */
function integerType({ converted = -1, logical }: ParquetNode): DataType | undefined {
  const integer = logical[Logical.integer] as ThriftStruct | undefined;
  if (integer) return INTEGERS[Math.log2((integer[1] as number) / 8) + (integer[2] ? 0 : 1)];
  if (converted < FIRST_UNSIGNED || converted >= FIRST_SIGNED + 4) return undefined;
  return INTEGERS[
    converted < FIRST_SIGNED ? converted - FIRST_UNSIGNED + 1 : converted - FIRST_SIGNED
  ];
}

export class ParquetTypes {
  constructor(
    private readonly settings: SqlSettings,
    private readonly onIllegal: OnIllegal,
  ) {}

  structOf({ children }: ParquetNode): StructType {
    return types.structType(
      children.map((child) => types.structField(child.name, this.fieldType(child))),
    );
  }

  private fieldType(node: ParquetNode): DataType {
    return node.isRepeated ? types.arrayType(this.valueType(node)) : this.valueType(node);
  }

  private valueType(node: ParquetNode): DataType {
    if (node.physical !== undefined && node.children.length === 0) return this.simpleType(node);
    const [repeated] = node.children;
    if (is(node, 'list')) {
      // Older writers left out the level between the list and its element.
      const isElement = repeated.children.length !== 1 || /^array$|_tuple$/.test(repeated.name);
      return types.arrayType(
        isElement ? this.valueType(repeated) : this.fieldType(repeated.children[0]),
      );
    }
    if (!is(node, 'map') && node.converted !== Converted.mapEntries) return this.structOf(node);
    const [key, value] = repeated.children.map((child) => this.fieldType(child));
    return value ? types.mapType(key, value) : this.onIllegal(node.name);
  }

  private simpleType(node: ParquetNode): DataType {
    const { name, physical, converted, logical } = node;
    if (logical[Logical.unknown]) return types.NULL;
    if (is(node, 'string') || is(node, 'enum') || is(node, 'json')) {
      return types.STRING;
    }
    if (is(node, 'date')) return types.DATE;
    if (is(node, 'decimal')) {
      return node.precision <= 38
        ? types.decimalType(node.precision, node.scale)
        : this.onIllegal(name);
    }
    const timestamp = logical[Logical.timestamp] as ThriftStruct | undefined;
    if (timestamp) {
      const isLocal =
        !timestamp[1] &&
        isEnabled(this.settings, 'spark.sql.parquet.inferTimestampNTZ.enabled', true);
      const type = isLocal ? types.TIMESTAMP_NTZ : types.TIMESTAMP;
      return (timestamp[2] as ThriftStruct)[NANOSECONDS] ? this.onIllegal(name, type) : type;
    }
    if (physical === 'int96' || CONVERTED_TIMESTAMPS.includes(converted!)) return types.TIMESTAMP;
    const isAnnotated =
      (converted !== undefined || Object.keys(logical).length > 0) && !is(node, 'bson');
    if (isAnnotated) return integerType(node) ?? this.onIllegal(name);
    const plain = {
      boolean: types.BOOLEAN,
      int32: types.INT,
      int64: types.LONG,
      float: types.FLOAT,
      double: types.DOUBLE,
    };
    return physical === 'bytes' || physical === 'fixed' ? types.BINARY : plain[physical!];
  }
}
