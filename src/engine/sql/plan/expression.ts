import type { SourcePosition } from '../../errors/spark-errors.js';
import type {
  CallNode,
  CastNode,
  LambdaNode,
  LambdaVariableNode,
  LiteralNode,
} from '../functions/nodes.js';
import type { DataType } from '../types/data-type.js';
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

/** A column of an operator's input. Its id alone identifies it. */
export interface Attribute extends Typed {
  readonly kind: 'attribute';
  readonly id: ColumnId;
  readonly name: string;
  readonly qualifier: readonly string[];
  /** Set where a self-join gave the column a new id: its old id, and the side that it was in. */
  readonly copyOf?: { readonly original: Attribute; readonly side: Plan };
  readonly metadata?: Metadata;
}

/** A column of the query around a correlated subquery. */
export interface OuterReference extends Typed {
  readonly kind: 'outer';
  readonly attribute: Attribute;
}

export interface UserCall extends Typed {
  readonly kind: 'userCall';
  readonly function: UserFunction;
  readonly args: readonly Expression[];
}

/** A field of a struct, or that field of each struct in an array. */
export interface GetField extends Typed {
  readonly kind: 'field';
  readonly child: Expression;
  readonly ordinal: number;
  readonly name: string;
}

/** Has its child's value under another name: an alias inside an expression, as in `struct`. */
export interface Named extends Typed {
  readonly kind: 'named';
  readonly child: Expression;
  readonly name: string;
  /** The user wrote the alias, so a generated column name shows `child AS name`. */
  readonly explicit?: boolean;
  /** What a generated column name shows in place of the child. */
  readonly text?: string;
  /** Set on the body of a SQL function: that function's name. */
  readonly sqlFunction?: string;
  readonly metadata?: Metadata;
}

export interface SortOrder {
  readonly child: Expression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** The call of an aggregate or window function, with the clauses that may follow it. */
export interface AggregateExpression extends Typed {
  readonly kind: 'aggregate';
  readonly function: CallNode | UserCall;
  readonly distinct: boolean;
  readonly filter?: Expression;
  readonly ignoreNulls?: boolean;
  readonly withinGroup?: readonly SortOrder[];
}

export interface WindowExpression extends Typed {
  readonly kind: 'window';
  readonly function: AggregateExpression;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortOrder[];
  readonly frame: WindowFrame<Expression>;
}

/** `grouping` and `grouping_id`, until their aggregate replaces them. */
export interface Grouping extends Typed {
  readonly kind: 'grouping';
  readonly name: 'grouping' | 'grouping_id';
  readonly args: readonly Expression[];
}

export interface Subquery extends Typed {
  readonly kind: 'subquery';
  readonly form: 'scalar' | 'exists' | 'in';
  readonly plan: Plan;
  /** The left side of IN, of the same types as the plan's columns. */
  readonly values: readonly Expression[];
  readonly correlated: readonly Correlation[];
  /** Set in the body of a SQL function. It is the same in every call, and tells its subqueries apart. */
  readonly origin?: string;
}

/** What an `outer` reference to `id` stands for, in terms of the enclosing query. */
export interface Correlation {
  readonly id: ColumnId;
  readonly value: Expression;
}

export type Expression =
  | LiteralNode
  | CastNode
  | CallNode
  | LambdaNode
  | LambdaVariableNode
  | Attribute
  | OuterReference
  | UserCall
  | GetField
  | Named
  | AggregateExpression
  | WindowExpression
  | Grouping
  | Subquery;

let lastColumnId = 0;

export function newColumnId(): ColumnId {
  return ++lastColumnId;
}

export function newAttribute(
  name: string,
  type: DataType,
  nullable: boolean,
  metadata?: Metadata,
): Attribute {
  return { kind: 'attribute', id: newColumnId(), name, type, nullable, qualifier: [], metadata };
}
