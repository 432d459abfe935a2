/** `$"id".int` and its kin, which make the fields of a schema. */
import { parseDataType } from '../sql/parser/parse.js';
import type { Column } from './column.js';
import { ArrayType, DecimalType, fromDataType, MapType } from './types/data-types.js';
import type { ScalaDataType } from './types/scala-data-type.js';
import { StructField, StructType } from './types/struct-type.js';

const SIMPLE_TYPES = 'boolean byte short int long float double string date timestamp binary';

function field(column: Column, type: ScalaDataType): StructField {
  return new StructField(column.toString(), type);
}

export const fieldMethods = {
  ...Object.fromEntries(
    SIMPLE_TYPES.split(' ').map((name) => [
      name,
      (column: Column) => field(column, fromDataType(parseDataType(name))),
    ]),
  ),
  decimal: (column: Column, precision?: number, scale?: number): StructField =>
    field(column, new DecimalType(precision, scale)),
  arrayField: (column: Column, element: ScalaDataType): StructField =>
    field(column, new ArrayType(element)),
  mapField: (column: Column, key: ScalaDataType, value: ScalaDataType): StructField =>
    field(column, new MapType(key, value)),
  structField: (column: Column, fields: StructField[]): StructField =>
    field(column, new StructType(fields)),
};
