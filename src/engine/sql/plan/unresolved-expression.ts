import type { SourcePosition } from '../../errors/spark-errors.js';
import type { DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import type { Expression, Metadata } from './expression.js';
import type { Plan } from './plan.js';
import type { UnresolvedRelation } from './unresolved-relation.js';
import type { UserFunction } from './user-code.js';

export interface Positioned {
  readonly position?: SourcePosition;
}

/** A possibly qualified name, one string a part, with backticks already removed. */
export type NameParts = readonly string[];

/** `IDENTIFIER(expression)`: a name that is known only once a constant has been evaluated. */
export interface ComputedName {
  readonly identifier: UnresolvedExpression;
}

export interface UnresolvedLiteral extends Positioned {
  readonly kind: 'literal';
  readonly value: Datum;
  readonly type: DataType;
}

export interface UnresolvedColumn extends Positioned {
  readonly kind: 'column';
  readonly name: NameParts | ComputedName;
}

/** An expression that is resolved already, as `df("age")` is. */
export interface AlreadyResolved extends Positioned {
  readonly kind: 'resolved';
  readonly expression: Expression;
  /** The plan of the Dataset that the column was taken from; it tells a self-join's sides apart. */
  readonly dataset?: Plan;
  /** The name that it was taken by. */
  readonly name?: NameParts;
}

/** `expr("…")` in a remote session, whose server may know more SQL than our parser. */
export interface SqlText extends Positioned {
  readonly kind: 'sqlText';
  readonly text: string;
}

/** `*`, `t.*`, `struct.*` and `* EXCEPT (a, b.c)`. */
export interface UnresolvedStar extends Positioned {
  readonly kind: 'star';
  readonly target?: NameParts;
  readonly except?: readonly NameParts[];
  /** Set for `df("*")`. */
  readonly dataset?: Plan;
}

/** Every column whose whole name matches a Java regular expression. */
export interface UnresolvedRegex extends Positioned {
  readonly kind: 'regex';
  readonly pattern: string;
  readonly table?: string;
}

/**
 * A function or an operator, by its name in the registry: `+`, `and`, `not`, `isnull`, `like`,
 * `in` (value, items…), `when` (condition, value, …, otherwise), `struct` for `(a, b)`.
 * `count(*)` has a star as its argument.
 */
export interface UnresolvedCall extends Positioned {
  readonly kind: 'call';
  readonly name: NameParts | ComputedName;
  readonly args: readonly UnresolvedExpression[];
  readonly distinct?: boolean;
  readonly filter?: UnresolvedExpression;
  /** True for IGNORE NULLS, false for RESPECT NULLS. */
  readonly ignoreNulls?: boolean;
  readonly withinGroup?: readonly UnresolvedSortOrder[];
  /** Set where the syntax means the built-in, whatever the user has registered under its name. */
  readonly builtin?: boolean;
  /** Set on the `struct` that `(a, b)` stands for, which has another column name. */
  readonly isRow?: boolean;
  /** Set where syntax is spelled out in other calls: the call that its column is named after. */
  readonly shown?: { readonly name: string; readonly argument: UnresolvedExpression };
}

export interface UnresolvedNamedArgument extends Positioned {
  readonly kind: 'namedArgument';
  readonly name: string;
  readonly value: UnresolvedExpression;
}

export interface UnresolvedUserCall extends Positioned {
  readonly kind: 'userCall';
  readonly function: UserFunction;
  /** Left out for `Aggregator.toColumn`, which takes every column of its input. */
  readonly args?: readonly UnresolvedExpression[];
  readonly distinct?: boolean;
}

export interface UnresolvedCast extends Positioned {
  readonly kind: 'cast';
  readonly child: UnresolvedExpression;
  readonly type: DataType;
  readonly isTry?: boolean;
}

export interface UnresolvedAlias extends Positioned {
  readonly kind: 'alias';
  readonly child: UnresolvedExpression;
  /** More than one only for a generator: `explode(m) AS (k, v)`. */
  readonly names: readonly string[];
  readonly metadata?: Metadata;
}

/** `child[extraction]`, and `child.field` with a string literal as the extraction. */
export interface UnresolvedExtract extends Positioned {
  readonly kind: 'extract';
  readonly child: UnresolvedExpression;
  readonly extraction: UnresolvedExpression;
}

/** `withField`, or `dropFields` when there is no value. */
export interface UnresolvedUpdateField extends Positioned {
  readonly kind: 'updateField';
  readonly child: UnresolvedExpression;
  readonly path: NameParts;
  readonly value?: UnresolvedExpression;
}

export interface UnresolvedSortOrder extends Positioned {
  readonly kind: 'sortOrder';
  readonly child: UnresolvedExpression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** Its parameters appear in the body as ordinary columns. */
export interface UnresolvedLambda extends Positioned {
  readonly kind: 'lambda';
  readonly parameters: readonly string[];
  readonly body: UnresolvedExpression;
}

/** The DataFrame API's `-2` is `{ kind: 'following', offset: -2 }`, as in Spark. */
export type FrameBound<E> =
  | { readonly kind: 'unboundedPreceding' | 'currentRow' | 'unboundedFollowing' }
  | { readonly kind: 'preceding' | 'following'; readonly offset: E };

export interface WindowFrame<E> {
  readonly unit: 'rows' | 'range';
  readonly lower: FrameBound<E>;
  readonly upper: FrameBound<E>;
}

export interface UnresolvedWindowSpec {
  readonly partitionBy: readonly UnresolvedExpression[];
  readonly orderBy: readonly UnresolvedSortOrder[];
  readonly frame?: WindowFrame<UnresolvedExpression>;
}

export interface UnresolvedWindow extends Positioned {
  readonly kind: 'window';
  readonly function: UnresolvedExpression;
  /** A string names a definition in the WINDOW clause. */
  readonly spec: UnresolvedWindowSpec | string;
}

export interface UnresolvedSubquery extends Positioned {
  readonly kind: 'subquery';
  readonly form: 'scalar' | 'exists' | 'in' | 'table';
  readonly query: UnresolvedRelation;
  /** The left side of IN; `(a, b) IN (…)` may come as two values or as one call of `struct`. */
  readonly values?: readonly UnresolvedExpression[];
}

/** `:name`, or the `?` with that zero-based index. */
export interface UnresolvedParameter extends Positioned {
  readonly kind: 'parameter';
  readonly key: string | number;
}

/** Only directly in GROUP BY. Each element of a CUBE or a ROLLUP is one set. */
export interface UnresolvedGroupingSets extends Positioned {
  readonly kind: 'groupingSets';
  readonly form: 'cube' | 'rollup' | 'sets';
  readonly sets: readonly (readonly UnresolvedExpression[])[];
  /** `GROUP BY a, b GROUPING SETS (…)`: the expressions before the sets. */
  readonly columns?: readonly UnresolvedExpression[];
}

export type UnresolvedExpression =
  | UnresolvedLiteral
  | UnresolvedColumn
  | AlreadyResolved
  | SqlText
  | UnresolvedStar
  | UnresolvedRegex
  | UnresolvedCall
  | UnresolvedNamedArgument
  | UnresolvedUserCall
  | UnresolvedCast
  | UnresolvedAlias
  | UnresolvedExtract
  | UnresolvedUpdateField
  | UnresolvedSortOrder
  | UnresolvedLambda
  | UnresolvedWindow
  | UnresolvedSubquery
  | UnresolvedParameter
  | UnresolvedGroupingSets;
