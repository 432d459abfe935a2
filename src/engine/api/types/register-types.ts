import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { parseSchema, parseTypeOrSchema } from '../../sql/parser/parse.js';
import type { DataType } from '../../sql/types/data-type.js';
import { typeFromJson } from '../../sql/types/type-json.js';
import * as relations from '../../sql/types/type-relations.js';
import { registerClass, registerObject, type Constructor } from '../../values/class-registry.js';
import { traitMatching } from '../../values/mix-in.js';
import { Some } from '../../values/option.js';
import { makeProduct } from '../../values/product.js';
import * as types from './data-types.js';
import type { Metadata } from './metadata.js';
import { ScalaDataType } from './scala-data-type.js';
import { StructField, StructType } from './struct-type.js';
import { CLASS_NAMES, DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from './type-text.js';

const PACKAGE = 'org.apache.spark.sql.types';

function family(test: (type: DataType) => boolean): Constructor {
  return traitMatching(
    (value) => (value instanceof ScalaDataType || value instanceof StructType) && test(value.type),
  );
}

function factoryOf<A extends unknown[], T>(Class: new (...args: A) => T): (...args: A) => T {
  return (...args) => new Class(...args);
}

function fieldConstants(fields: readonly string[]): Record<string, () => number> {
  return Object.fromEntries(fields.map((field, index) => [field.toUpperCase(), () => index]));
}

function fromJson(json: string): ScalaDataType {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    throw new IllegalArgumentException('The description of the type is not JSON.');
  }
  return types.fromDataType(typeFromJson(parsed));
}

const classes = {
  DataType: family(() => true),
  NumericType: family(relations.isNumeric),
  IntegralType: family(relations.isIntegral),
  AtomicType: family((type) => !relations.isComplex(type) && type.kind !== 'null'),
  DecimalType: types.DecimalType,
  ArrayType: types.ArrayType,
  MapType: types.MapType,
  CharType: types.CharType,
  VarcharType: types.VarcharType,
  YearMonthIntervalType: types.YearMonthIntervalType,
  DayTimeIntervalType: types.DayTimeIntervalType,
  StructType,
  StructField,
};
for (const [name, implementation] of Object.entries(classes)) {
  registerClass(`${PACKAGE}.${name}`, implementation as Constructor);
}

makeProduct(types.ArrayType, 'ArrayType', ['elementType', 'containsNull']);
makeProduct(types.MapType, 'MapType', ['keyType', 'valueType', 'valueContainsNull']);
makeProduct(types.CharType, 'CharType', ['length']);
makeProduct(types.VarcharType, 'VarcharType', ['length']);

const singletonGetters: Record<string, () => ScalaDataType> = {};
for (const [kind, instance] of types.SINGLETON_TYPES) {
  registerClass(`${PACKAGE}.${CLASS_NAMES[kind]}`, instance.constructor as Constructor);
  registerObject(`${PACKAGE}.${CLASS_NAMES[kind]}`, instance);
  singletonGetters[CLASS_NAMES[kind]] = () => instance;
}

const companions = {
  DataType: {
    fromJson,
    fromDDL: (ddl: string) => types.fromDataType(parseTypeOrSchema(ddl)),
    equalsIgnoreNullability: (left: ScalaDataType, right: ScalaDataType) => left.sameType(right),
    equalsStructurally: (left: ScalaDataType, right: ScalaDataType, ignoreNullability = false) =>
      relations.typesMatch(left.type, right.type, {
        fieldNames: 'ignored',
        nullability: !ignoreNullability,
      }),
  },
  StructType: {
    apply: factoryOf(StructType),
    unapply: (struct: StructType) => new Some(struct.fields()),
    fromDDL: (ddl: string) => StructType.of(parseSchema(ddl)),
  },
  DecimalType: {
    apply: factoryOf(types.DecimalType),
    unapply: ({ type }: ScalaDataType) => type.kind === 'decimal',
    SYSTEM_DEFAULT: () => new types.DecimalType(38, 18),
    USER_DEFAULT: () => new types.DecimalType(),
    MAX_PRECISION: () => 38,
    MAX_SCALE: () => 38,
  },
  YearMonthIntervalType: {
    apply: factoryOf(types.YearMonthIntervalType),
    ...fieldConstants(YEAR_MONTH_FIELDS),
  },
  DayTimeIntervalType: {
    apply: factoryOf(types.DayTimeIntervalType),
    ...fieldConstants(DAY_TIME_FIELDS),
  },
  DataTypes: {
    ...singletonGetters,
    createArrayType: factoryOf(types.ArrayType),
    createMapType: factoryOf(types.MapType),
    createDecimalType: factoryOf(types.DecimalType),
    createCharType: factoryOf(types.CharType),
    createVarcharType: factoryOf(types.VarcharType),
    createYearMonthIntervalType: factoryOf(types.YearMonthIntervalType),
    createDayTimeIntervalType: factoryOf(types.DayTimeIntervalType),
    createStructType: factoryOf(StructType),
    createStructField: (
      name: string,
      type: ScalaDataType,
      nullable: boolean,
      metadata?: Metadata,
    ) => new StructField(name, type, nullable, metadata),
  },
};
for (const [name, companion] of Object.entries(companions)) {
  registerObject(`${PACKAGE}.${name}`, companion);
}
