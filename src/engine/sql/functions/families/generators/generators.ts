import { ANSI_RESERVED, KEYWORDS } from '../../../parser/keywords.js';
import { isEnabled } from '../../settings.js';
import { asPhysical, sqlStruct } from '../../../lowering/physical-types.js';
import {
  BOOLEAN,
  INT,
  NULL,
  STRING,
  structField,
  type ArrayType,
  type DataType,
  type StructField,
  type StructType,
} from '../../../types/data-type.js';
import { asNullable, sameType } from '../../../types/type-relations.js';
import { ANY, type TypeFamily } from '../../accepts.js';
import {
  generator,
  type Call,
  type FunctionDefinition,
  type GeneratorDefinition,
  type SqlCall,
} from '../../definition.js';
import { quoteType, typeMismatch } from '../../errors.js';
import { INT_MAX, requireBetween } from '../data-support/checks.js';

const COLLECTION: TypeFamily = {
  kind: 'family',
  name: 'ARRAY or MAP',
  includes: ({ kind }) => kind === 'array' || kind === 'map',
};

const ARRAY_OF_STRUCTS: TypeFamily = {
  kind: 'family',
  name: 'ARRAY<STRUCT>',
  includes: (type) => type.kind === 'array' && type.element.kind === 'struct',
};

function withOuterForm(entry: Omit<GeneratorDefinition, 'kind'>): FunctionDefinition[] {
  const help = `Like ${entry.name}, but an empty or NULL input gives one row of NULLs.`;
  return [
    generator(entry),
    generator({ ...entry, name: `${entry.name}_outer`, help, outer: true }),
  ];
}

function elementColumns({ types: [type] }: Call): StructField[] {
  if (type.kind === 'map') {
    return [
      structField('key', type.key, false),
      structField('value', type.value, type.valueContainsNull),
    ];
  }
  const { element, containsNull } = type as ArrayType;
  return [structField('col', element, containsNull)];
}

function explodeSql(collection: string, call: SqlCall, withPosition: boolean): string {
  const [element, index] = [call.freshName(), call.freshName()];
  const isMap = call.types[0].kind === 'map';
  const values = isMap ? [`${element}['key']`, `${element}['value']`] : [element];
  const row = sqlStruct(withPosition ? [`${index} - 1`, ...values] : values);
  const elements = isMap ? `map_entries(${collection})` : collection;
  return `list_transform(${elements}, lambda ${element}, ${index}: ${row})`;
}

function stackWidth({ constants, args }: Call): number {
  return Math.ceil((args.length - 1) / (constants[0] as number));
}

/** A column has the type of its first value that is not an untyped NULL. */
function stackedTypes(call: Call): DataType[] {
  const width = stackWidth(call);
  const values = call.types.slice(1);
  return Array.from(
    { length: width },
    (_, column) =>
      values.find((type, index) => index % width === column && type.kind !== 'null') ?? NULL,
  );
}

const stack = generator({
  name: 'stack',
  help: 'Lays the values out in n rows.',
  parameters: { n: INT, expr: ANY, '...exprs': ANY },
  strict: true,
  constants: ['n'],
  check(call) {
    requireBetween(call, 'n', call.constants[0], [1, INT_MAX]);
    const columns = stackedTypes(call);
    call.types.slice(1).forEach((type, index) => {
      const expected = columns[index % columns.length];
      if (type.kind === 'null' || sameType(type, expected)) return;
      const problem = `one column holds both ${quoteType(expected)} and ${quoteType(type)}`;
      throw typeMismatch(call, 'STACK_COLUMN_DIFF_TYPES', problem);
    });
  },
  columns: (call) =>
    stackedTypes(call).map((type, index) => structField(`col${index}`, asNullable(type))),
  sql(args, call) {
    const columns = stackedTypes(call);
    const cell = (index: number, type: DataType) =>
      asPhysical((call.types[index] ?? NULL).kind === 'null' ? 'NULL' : args[index], type);
    const rows = Array.from({ length: call.constants[0] as number }, (_, row) =>
      sqlStruct(columns.map((type, column) => cell(1 + row * columns.length + column, type))),
    );
    return `[${rows.join(', ')}]`;
  },
});

/** Spark leaves out the keywords that have two spellings. */
const UNLISTED_KEYWORDS = ['RLIKE', 'TEMPORARY'];

export const generatorFunctions: readonly FunctionDefinition[] = [
  ...withOuterForm({
    name: 'explode',
    help: 'One row for each element of an array, or each entry of a map.',
    parameters: { collection: COLLECTION },
    named: true,
    columns: elementColumns,
    sql: ([collection], call) => explodeSql(collection, call, false),
  }),
  ...withOuterForm({
    name: 'posexplode',
    help: 'Like explode, with the position of each element, from 0.',
    parameters: { collection: COLLECTION },
    named: true,
    columns: (call) => [structField('pos', INT, false), ...elementColumns(call)],
    sql: ([collection], call) => explodeSql(collection, call, true),
  }),
  ...withOuterForm({
    name: 'inline',
    help: 'One row for each struct of an array, with its fields as columns.',
    parameters: { input: ARRAY_OF_STRUCTS },
    named: true,
    columns({ types }) {
      const { element, containsNull } = types[0] as ArrayType;
      return ((containsNull ? asNullable(element) : element) as StructType).fields;
    },
    sql: ([structs]) => structs,
  }),
  stack,
  generator({
    name: 'sql_keywords',
    help: "The grammar's keywords, and whether each is reserved.",
    parameters: {},
    columns: () => [structField('keyword', STRING, false), structField('reserved', BOOLEAN, false)],
    kernel({ settings }) {
      const isEnforced =
        settings.ansi && isEnabled(settings, 'spark.sql.ansi.enforceReservedKeywords');
      return () =>
        KEYWORDS.filter((keyword) => !UNLISTED_KEYWORDS.includes(keyword)).map((keyword) => [
          keyword,
          isEnforced && ANSI_RESERVED.has(keyword),
        ]);
    },
  }),
];
