import { IllegalArgumentException } from '../errors/java-exceptions.js';
import { printOut } from '../runtime/output.js';
import { fieldsOf } from '../sql/parser/expressions/nodes.js';
import { parseDataType, parseTableName } from '../sql/parser/parse.js';
import type { UnresolvedCall, UnresolvedExpression } from '../sql/plan/unresolved-expression.js';
import { registerObject } from '../values/class-registry.js';
import { fieldMethods } from './column-fields.js';
import { aliased, call, callWith, Column, columnOf, lit, TypedColumn } from './column.js';
import type { Dataset } from './dataset.js';
import type { Encoder } from './encoders/encoder.js';
import { asOuter } from './outer-columns.js';
import { nameOf, type ScalaSymbol } from './scala-values.js';
import type { Metadata } from './types/metadata.js';
import type { ScalaDataType } from './types/scala-data-type.js';
import { WindowSpec } from './window.js';

/** The methods that only call a built-in function, by that function's name. */
const CALLING_METHODS = {
  '+': ['+', 'plus'],
  '-': ['-', 'minus'],
  negative: ['unary_-'],
  '*': ['*', 'multiply'],
  '/': ['/', 'divide'],
  '%': ['%', 'mod'],
  '=': ['===', 'equalTo'],
  '<=>': ['<=>', 'eqNullSafe'],
  '>': ['>', 'gt'],
  '<': ['<', 'lt'],
  '>=': ['>=', 'geq'],
  '<=': ['<=', 'leq'],
  '&': ['bitwiseAND'],
  '|': ['bitwiseOR'],
  '^': ['bitwiseXOR'],
  and: ['&&', 'and'],
  or: ['||', 'or'],
  not: ['unary_!'],
  isnull: ['isNull'],
  isnotnull: ['isNotNull'],
  isnan: ['isNaN'],
  like: ['like'],
  ilike: ['ilike'],
  rlike: ['rlike'],
  substr: ['substr'],
  contains: ['contains'],
  startswith: ['startsWith'],
  endswith: ['endsWith'],
};

/** The sorting methods, as whether each ascends and whether its nulls come first. */
export const SORT_METHODS = {
  asc: [true, true],
  asc_nulls_first: [true, true],
  asc_nulls_last: [true, false],
  desc: [false, false],
  desc_nulls_first: [false, true],
  desc_nulls_last: [false, false],
} as const;

export function sorted(
  { expression: child }: Column,
  [ascending, nullsFirst]: readonly [boolean, boolean],
): Column {
  return new Column({ kind: 'sortOrder', child, ascending, nullsFirst });
}

export function cast(column: Column, to: ScalaDataType | string, isTry = false): Column {
  const type = typeof to === 'string' ? parseDataType(to) : to.type;
  return new Column({ kind: 'cast', child: column.expression, type, isTry });
}

function extract(column: Column, key: unknown): Column {
  return new Column({ kind: 'extract', child: column.expression, extraction: lit(key).expression });
}

function notEqual(column: Column, other: unknown): Column {
  return call('not', call('=', column, other));
}

/** Adds to a CASE that has no ELSE yet. */
function extendCase({ expression }: Column, method: string, additions: unknown[]): Column {
  const { kind, name, args } = expression as UnresolvedCall;
  if (kind !== 'call' || String(name) !== 'when') {
    throw new IllegalArgumentException(`${method}() goes after when().`);
  }
  if (args.length % 2 === 1) {
    throw new IllegalArgumentException(`${method}() cannot come after otherwise().`);
  }
  return callWith('when', [...args.map((arg) => new Column(arg)), ...additions]);
}

function name(column: Column, alias: string | ScalaSymbol): Column {
  const named = aliased(column, nameOf(alias));
  return column instanceof TypedColumn ? new TypedColumn(named.expression, column.encoder) : named;
}

function updateField(
  child: UnresolvedExpression,
  path: string,
  value?: Column,
): UnresolvedExpression {
  const parts = path === '' ? [''] : parseTableName(path);
  return { kind: 'updateField', child, path: parts, value: value?.expression };
}

const methods: Record<string, (column: Column, ...args: never[]) => unknown> = {
  '=!=': notEqual,
  '!==': notEqual,
  notEqual,
  apply: extract,
  getItem: extract,
  getField: extract,
  name,
  alias: name,
  cast: (column, to: ScalaDataType | string) => cast(column, to),
  try_cast: (column, to: ScalaDataType | string) => cast(column, to, true),
  when: (column, condition: Column, value: unknown) =>
    extendCase(column, 'when', [condition, value]),
  otherwise: (column, value: unknown) => extendCase(column, 'otherwise', [value]),
  between: (column, lower: unknown, upper: unknown) =>
    call('and', call('>=', column, lower), call('<=', column, upper)),
  isin: (column, values: Iterable<unknown>) => callWith('in', [column, ...values]),
  isInDataset: ({ expression }, dataset: Dataset) =>
    new Column({
      kind: 'subquery',
      form: 'in',
      query: dataset.relation,
      values: fieldsOf(expression),
    }),
  asMany: ({ expression: child }, names: Iterable<string>) =>
    new Column({ kind: 'alias', child, names: [...names] }),
  asWithMetadata: ({ expression: child }, alias: string, metadata: Metadata) =>
    new Column({ kind: 'alias', child, names: [alias], metadata: metadata.entries }),
  asTyped: ({ expression }, encoder: Encoder) => new TypedColumn(expression, encoder),
  encoder: (column) => (column as TypedColumn).encoder,
  withField: ({ expression }, path: string, value: Column) =>
    new Column(updateField(expression, path, value)),
  dropFields: ({ expression }, paths: string[]) =>
    new Column(paths.reduce((child, path) => updateField(child, path), expression)),
  over: ({ expression }, { spec }: WindowSpec = new WindowSpec()) =>
    new Column({ kind: 'window', function: expression, spec }),
  outer: ({ expression }) => new Column(asOuter(expression)),
  transform: (column, f: (column: Column) => Column) => f(column),
  explain: (column) => printOut(`${column.toString()}\n`),
};

for (const [builtin, names] of Object.entries(CALLING_METHODS)) {
  for (const method of names) methods[method] = (...args) => callWith(builtin, args);
}
for (const [method, order] of Object.entries(SORT_METHODS)) {
  methods[method] = (column) => sorted(column, order);
}

registerObject('org.apache.spark.sql.ColumnMethods', {
  ...methods,
  ...fieldMethods,
  new: columnOf,
});
