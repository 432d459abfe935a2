import type { SourcePosition } from '../../errors/spark-errors.js';
import type { DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import type { Plan } from './plan.js';
import type { WindowFrame } from './unresolved-expression.js';
import type { UserFunction } from './user-code.js';

export type Metadata = Readonly<Record<string, unknown>>;
export type ColumnId = number;

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
  readonly position?: SourcePosition;
}

export interface Literal extends Typed {
  readonly kind: 'literal';
  readonly value: Datum;
}

/** A column of an operator's input. Its id alone identifies it. */
export interface Attribute extends Typed {
  readonly kind: 'attribute';
  readonly id: ColumnId;
  readonly name: string;
  readonly qualifier: readonly string[];
  readonly metadata?: Metadata;
}

/** A column of the query around a correlated subquery. */
export interface OuterReference extends Typed {
  readonly kind: 'outer';
  readonly attribute: Attribute;
}

/** A built-in function or operator of any class: scalar, aggregate, window or generator. */
export interface Call extends Typed {
  readonly kind: 'call';
  /** Its name in the registry. */
  readonly name: string;
  readonly args: readonly Expression[];
  /** What the function's entry decided while resolving, kept for its lowering. Plain data. */
  readonly detail?: unknown;
  readonly distinct?: boolean;
  readonly filter?: Expression;
  readonly ignoreNulls?: boolean;
  readonly withinGroup?: readonly SortOrder[];
}

export interface UserCall extends Typed {
  readonly kind: 'userCall';
  readonly function: UserFunction;
  readonly args: readonly Expression[];
  readonly distinct?: boolean;
  readonly filter?: Expression;
}

export interface Cast extends Typed {
  readonly kind: 'cast';
  readonly child: Expression;
  readonly mode: 'ansi' | 'legacy' | 'try';
  /** Added by coercion, and so left out of generated column names. */
  readonly implicit: boolean;
}

/** A field of a struct, or that field of each struct in an array. */
export interface GetField extends Typed {
  readonly kind: 'field';
  readonly child: Expression;
  readonly ordinal: number;
  readonly name: string;
}

/** An expression with a name, as an argument of `struct`. Its value is its child's. */
export interface Named extends Typed {
  readonly kind: 'named';
  readonly child: Expression;
  readonly name: string;
  readonly metadata?: Metadata;
}

export interface LambdaVariable extends Typed {
  readonly kind: 'lambdaVariable';
  readonly id: ColumnId;
  readonly name: string;
}

/** Has its body's type. */
export interface Lambda extends Typed {
  readonly kind: 'lambda';
  readonly parameters: readonly LambdaVariable[];
  readonly body: Expression;
}

export interface SortOrder {
  readonly child: Expression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

export interface WindowExpression extends Typed {
  readonly kind: 'window';
  readonly function: Call | UserCall;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortOrder[];
  readonly frame: WindowFrame<Expression>;
}

export interface Subquery extends Typed {
  readonly kind: 'subquery';
  readonly form: 'scalar' | 'exists' | 'in';
  readonly plan: Plan;
  /** The left side of IN, of the same types as the plan's columns. */
  readonly values: readonly Expression[];
  /** The columns of the enclosing query that the plan reads. */
  readonly correlated: readonly Attribute[];
}

export type Expression =
  | Literal
  | Attribute
  | OuterReference
  | Call
  | UserCall
  | Cast
  | GetField
  | Named
  | LambdaVariable
  | Lambda
  | WindowExpression
  | Subquery;

let lastColumnId = 0;

export function newColumnId(): ColumnId {
  return ++lastColumnId;
}

export function literal(value: Datum, type: DataType): Literal {
  return { kind: 'literal', value, type, nullable: value === null };
}

export function newAttribute(
  name: string,
  type: DataType,
  nullable: boolean,
  metadata?: Metadata,
): Attribute {
  return { kind: 'attribute', id: newColumnId(), name, type, nullable, qualifier: [], metadata };
}
