/** The classes of `org.apache.spark.sql.types`, apart from structs. */
import { checkedDecimal } from '../../sql/parser/data-types.js';
import * as engine from '../../sql/types/data-type.js';
import { ScalaDataType } from './scala-data-type.js';
import { StructType } from './struct-type.js';
import { CLASS_NAMES, DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from './type-text.js';

export class DecimalType extends ScalaDataType<engine.DecimalType> {
  constructor(precision = 10, scale = 0) {
    super(checkedDecimal(precision, scale));
  }

  precision(): number {
    return this.type.precision;
  }

  scale(): number {
    return this.type.scale;
  }
}

export class ArrayType extends ScalaDataType<engine.ArrayType> {
  constructor(element: ScalaDataType, containsNull = true) {
    super(engine.arrayType(element.type, containsNull));
  }

  elementType(): ScalaDataType {
    return fromDataType(this.type.element);
  }

  containsNull(): boolean {
    return this.type.containsNull;
  }
}

export class MapType extends ScalaDataType<engine.MapType> {
  constructor(key: ScalaDataType, value: ScalaDataType, valueContainsNull = true) {
    super(engine.mapType(key.type, value.type, valueContainsNull));
  }

  keyType(): ScalaDataType {
    return fromDataType(this.type.key);
  }

  valueType(): ScalaDataType {
    return fromDataType(this.type.value);
  }

  valueContainsNull(): boolean {
    return this.type.valueContainsNull;
  }
}

abstract class BoundedStringType extends ScalaDataType<engine.StringType> {
  length(): number {
    return this.type.constraint!.length;
  }
}

export class CharType extends BoundedStringType {
  constructor(length: number) {
    super({ kind: 'string', constraint: { kind: 'char', length } });
  }
}

export class VarcharType extends BoundedStringType {
  constructor(length: number) {
    super({ kind: 'string', constraint: { kind: 'varchar', length } });
  }
}

export class YearMonthIntervalType extends ScalaDataType<engine.YearMonthIntervalType> {
  constructor(start?: number, end = start ?? 1) {
    super({
      kind: 'yearMonthInterval',
      start: YEAR_MONTH_FIELDS[start ?? 0],
      end: YEAR_MONTH_FIELDS[end],
    });
  }

  startField(): number {
    return YEAR_MONTH_FIELDS.indexOf(this.type.start);
  }

  endField(): number {
    return YEAR_MONTH_FIELDS.indexOf(this.type.end);
  }
}

export class DayTimeIntervalType extends ScalaDataType<engine.DayTimeIntervalType> {
  constructor(start?: number, end = start ?? 3) {
    super({
      kind: 'dayTimeInterval',
      start: DAY_TIME_FIELDS[start ?? 0],
      end: DAY_TIME_FIELDS[end],
    });
  }

  startField(): number {
    return DAY_TIME_FIELDS.indexOf(this.type.start);
  }

  endField(): number {
    return DAY_TIME_FIELDS.indexOf(this.type.end);
  }
}

/** The types that take no parameters, by kind. Each is the only instance of a class of its own. */
export const SINGLETON_TYPES = new Map(
  Object.keys(CLASS_NAMES).map((kind) => {
    const OwnClass = class extends ScalaDataType {};
    return [kind as keyof typeof CLASS_NAMES, new OwnClass({ kind } as engine.DataType)];
  }),
);

class VectorUDT extends ScalaDataType {}

function wrap(prototype: ScalaDataType, type: engine.DataType): ScalaDataType {
  return Object.assign(Object.create(prototype) as ScalaDataType, { type });
}

export function fromDataType(type: engine.DataType): ScalaDataType {
  switch (type.kind) {
    case 'struct':
      return type.userType ? new VectorUDT(type) : StructType.of(type);
    case 'array':
      return wrap(ArrayType.prototype, type);
    case 'map':
      return wrap(MapType.prototype, type);
    case 'decimal':
      return wrap(DecimalType.prototype, type);
    case 'yearMonthInterval':
      return wrap(YearMonthIntervalType.prototype, type);
    case 'dayTimeInterval':
      return wrap(DayTimeIntervalType.prototype, type);
    default:
      if (type.kind !== 'string' || !type.constraint) return SINGLETON_TYPES.get(type.kind)!;
      return wrap((type.constraint.kind === 'char' ? CharType : VarcharType).prototype, type);
  }
}

export function toDataType<T extends engine.DataType>(scalaType: { readonly type: T }): T {
  return scalaType.type;
}
