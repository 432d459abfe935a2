/** What a Scala value is made of while a lambda is turned into SQL. */
import { builtinCall, literal } from '../../sql/parser/expressions/nodes.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';

export type Sql = UnresolvedExpression;

export interface Scalar {
  readonly kind: 'scalar';
  readonly sql: Sql;
  readonly type: DataType;
  readonly nullable: boolean;
  /** For a string: it has one character a code unit if these others have. */
  readonly madeOf?: readonly Scalar[];
}

export interface RecordValue {
  readonly kind: 'record';
  readonly names: readonly string[];
  /** The struct that it comes from, if that may be NULL. */
  readonly whole?: Scalar;
  field(index: number): SqlValue;
}

export type SqlValue =
  | Scalar
  | RecordValue
  /** NULL stands for None. */
  | { readonly kind: 'option'; readonly inner: Scalar }
  /** The array of a `split`, which holds no NULL. */
  | { readonly kind: 'words'; readonly sql: Sql; readonly text: Scalar }
  /** Any other value from around the lambda, such as a Char or a Set. */
  | { readonly kind: 'constant'; readonly value: unknown };

/** The Scala types whose operations have a translation. */
export const SQL_TYPES: Readonly<Record<string, DataType | undefined>> = {
  'scala.Boolean': types.BOOLEAN,
  'scala.Int': types.INT,
  'scala.Long': types.LONG,
  'scala.Double': types.DOUBLE,
  'java.lang.Boolean': types.BOOLEAN,
  'java.lang.Integer': types.INT,
  'java.lang.Long': types.LONG,
  'java.lang.Double': types.DOUBLE,
  'java.lang.String': types.STRING,
};

/** Thrown at the first thing that SQL cannot do exactly as the JVM does. */
export class Untranslatable extends Error {}

export function giveUp(): never {
  throw new Untranslatable();
}

export const TRUE: Sql = literal(true, types.BOOLEAN);
export const FALSE: Sql = literal(false, types.BOOLEAN);

export function sql(name: string, ...args: (Sql | Scalar)[]): Sql {
  return builtinCall(
    name,
    args.map((arg) => (arg.kind === 'scalar' ? arg.sql : arg)),
  );
}

export function castTo(type: DataType, value: Sql | Scalar, isTry = false): Sql {
  return { kind: 'cast', child: value.kind === 'scalar' ? value.sql : value, type, isTry };
}

export function present(type: DataType, expression: Sql, madeOf?: readonly Scalar[]): Scalar {
  return { kind: 'scalar', sql: expression, type, nullable: false, madeOf };
}

export function constant(value: Datum, type: DataType): Scalar {
  return { kind: 'scalar', sql: literal(value, type), type, nullable: value === null };
}

export const int = (value: number): Scalar => constant(value, types.INT);
export const long = (value: bigint): Scalar => constant(value, types.LONG);
export const double = (value: number): Scalar => constant(value, types.DOUBLE);
export const text = (value: string): Scalar => constant(value, types.STRING);
export const truth = (expression: Sql): Scalar => present(types.BOOLEAN, expression);

export function scalarOf(value: SqlValue | undefined, ...kinds: DataType['kind'][]): Scalar {
  if (value?.kind !== 'scalar') return giveUp();
  return kinds.length === 0 || kinds.includes(value.type.kind) ? value : giveUp();
}

export function knownValue(value: SqlValue | undefined): Datum | undefined {
  return value?.kind === 'scalar' && value.sql.kind === 'literal' ? value.sql.value : undefined;
}
