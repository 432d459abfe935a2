import type { DataType } from '../../sql/types/data-type.js';
import { typeToJson } from '../../sql/types/type-json.js';
import { catalogString, simpleString, sqlTypeName, typeName } from '../../sql/types/type-names.js';
import { asNullable, sameType } from '../../sql/types/type-relations.js';
import { stringHash } from '../../values/hashing.js';
import { constructorText, prettyJson } from './type-text.js';

const FIXED_SIZES: Partial<Record<DataType['kind'], number>> = {
  null: 1,
  boolean: 1,
  byte: 1,
  short: 2,
  int: 4,
  float: 4,
  date: 4,
  yearMonthInterval: 4,
  calendarInterval: 16,
  string: 20,
  binary: 100,
};

function defaultSize(type: DataType): number {
  if (type.kind === 'array') return defaultSize(type.element);
  if (type.kind === 'map') return defaultSize(type.key) + defaultSize(type.value);
  if (type.kind === 'decimal') return type.precision <= 18 ? 8 : 16;
  if (type.kind !== 'struct') return FIXED_SIZES[type.kind] ?? 8;
  return type.fields.reduce((size, field) => size + defaultSize(field.type), 0);
}

/** `org.apache.spark.sql.types.DataType`: the Scala face of one of the engine's types. */
export class ScalaDataType<T extends DataType = DataType> {
  constructor(readonly type: T) {}

  typeName(): string {
    return typeName(this.type);
  }

  simpleString(): string {
    return simpleString(this.type);
  }

  catalogString(): string {
    return catalogString(this.type);
  }

  sql(): string {
    return sqlTypeName(this.type);
  }

  json(): string {
    return JSON.stringify(typeToJson(this.type));
  }

  prettyJson(): string {
    return prettyJson(typeToJson(this.type));
  }

  defaultSize(): number {
    return defaultSize(this.type);
  }

  sameType(other: ScalaDataType): boolean {
    return sameType(asNullable(this.type), asNullable(other.type));
  }

  equals(other: unknown): boolean {
    const { type } = (other ?? {}) as Partial<ScalaDataType>;
    return type?.kind === this.type.kind && (other as ScalaDataType).json() === this.json();
  }

  hashCode(): number {
    return stringHash(this.json());
  }

  toString(): string {
    return constructorText(this.type);
  }
}
