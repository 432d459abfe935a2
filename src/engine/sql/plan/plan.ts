import type { CallNode } from '../functions/nodes.js';
import type { StructType } from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import {
  newAttribute,
  type AggregateExpression,
  type Attribute,
  type Correlation,
  type Expression,
  type SortOrder,
  type WindowExpression,
} from './expression.js';
import { withoutCharTypes } from '../types/type-relations.js';
import type { RowSource } from './row-source.js';
import type { PartitionMapper } from './user-code.js';

export type JoinType = 'inner' | 'cross' | 'left' | 'right' | 'full' | 'semi' | 'anti';
export type SetOperator = 'union' | 'intersect' | 'except';

interface Node {
  readonly output: readonly Attribute[];
  /** Columns that a query can name but `*` leaves out: the keys of a USING join, `_metadata`. */
  readonly hidden?: readonly Attribute[];
}

interface Unary extends Node {
  readonly input: Plan;
}

export interface Local extends Node {
  readonly kind: 'local';
  readonly rows: readonly DatumRow[];
}

/** Rows of expressions that read no input. One empty row is what a SELECT without FROM reads. */
export interface Values extends Node {
  readonly kind: 'values';
  readonly rows: readonly (readonly Expression[])[];
}

export interface Range extends Node {
  readonly kind: 'range';
  readonly start: bigint;
  readonly end: bigint;
  readonly step: bigint;
  readonly partitions?: number;
}

/** Its output is the source's schema, followed by the hidden schema once a query has named that. */
export interface Scan extends Node {
  readonly kind: 'scan';
  readonly source: RowSource;
}

/** `output[i]` holds `expressions[i]`; a column that passes through keeps its id. */
export interface Project extends Unary {
  readonly kind: 'project';
  readonly expressions: readonly Expression[];
  /** The SELECT list of an aggregate, to which a filter or a sort above it can add aggregates. */
  readonly overAggregate?: boolean;
  /** HAVING reads what the list lacks. Spark then puts a projection in the way of further aggregates. */
  readonly hidesAggregate?: boolean;
}

export interface Filter extends Unary {
  readonly kind: 'filter';
  readonly condition: Expression;
}

/**
 * Its output is the keys, then the aggregates, then, with grouping
 * sets, the grouping id. A project above it computes the SELECT list.
 */
export interface Aggregate extends Unary {
  readonly kind: 'aggregate';
  readonly keys: readonly Expression[];
  readonly aggregates: readonly AggregateExpression[];
  /** Each set lists indexes into `keys`. */
  readonly groupingSets?: readonly (readonly number[])[];
}

/** Adds one column to its input for each window expression. */
export interface Window extends Unary {
  readonly kind: 'window';
  readonly expressions: readonly WindowExpression[];
  readonly added: readonly Attribute[];
}

/** Adds a generator's columns to its input. */
export interface Generate extends Unary {
  readonly kind: 'generate';
  readonly generator: CallNode;
  readonly added: readonly Attribute[];
  readonly outer: boolean;
}

/** Gives one row for each projection of each input row. */
export interface Expand extends Unary {
  readonly kind: 'expand';
  readonly projections: readonly (readonly Expression[])[];
}

export interface Sort extends Unary {
  readonly kind: 'sort';
  readonly order: readonly SortOrder[];
  readonly global: boolean;
}

export interface Limit extends Unary {
  readonly kind: 'limit' | 'offset' | 'tail';
  readonly count: number;
}

/** Keeps the first row for each value of the keys. */
export interface Distinct extends Unary {
  readonly kind: 'distinct';
  readonly keys: readonly Attribute[];
}

/** No id occurs on both sides. */
export interface Join extends Node {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  readonly condition?: Expression;
  /** Set for a lateral join: the columns of the left side that the right side reads. */
  readonly correlated?: readonly Correlation[];
}

/** Its inputs have the same types, position by position. */
export interface SetOperation extends Node {
  readonly kind: 'setOperation';
  readonly operator: SetOperator;
  readonly all: boolean;
  readonly inputs: readonly Plan[];
}

/** Gives its input's columns a qualifier. */
export interface Alias extends Unary {
  readonly kind: 'alias';
  readonly name: readonly string[];
}

/** One use of a CTE, with ids of its own. Every use shares the same `input` object. */
export interface CommonTableUse extends Unary {
  readonly kind: 'commonTable';
  readonly name: string;
}

export interface Recursion extends Node {
  readonly kind: 'recursion';
  readonly id: number;
  readonly anchor: Plan;
  readonly step: Plan;
  readonly maxDepth: number;
  readonly maxRows: number;
}

/** The rows that the last step of a recursion gave. */
export interface RecursionReference extends Node {
  readonly kind: 'recursionReference';
  readonly id: number;
}

export interface Sample extends Unary {
  readonly kind: 'sample';
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly withReplacement: boolean;
  readonly seed: bigint;
}

export interface Repartition extends Unary {
  readonly kind: 'repartition';
  readonly partitions?: number;
  readonly expressions: readonly Expression[];
  /** Set in place of the expressions for range partitioning. */
  readonly order?: readonly SortOrder[];
  readonly shuffle: boolean;
}

export interface MapPartitions extends Unary {
  readonly kind: 'mapPartitions';
  readonly mapper: PartitionMapper;
}

/** A resolved plan. Sub-plans may be shared, so an id is unique only within one operator's input. */
export type Plan =
  | Local
  | Values
  | Range
  | Scan
  | Project
  | Filter
  | Aggregate
  | Window
  | Generate
  | Expand
  | Sort
  | Limit
  | Distinct
  | Join
  | SetOperation
  | Alias
  | CommonTableUse
  | Recursion
  | RecursionReference
  | Sample
  | Repartition
  | MapPartitions;

export function schemaOf(plan: Plan): StructType {
  const fields = plan.output.map(({ name, type, nullable, metadata }) =>
    metadata ? { name, type, nullable, metadata } : { name, type, nullable },
  );
  return { kind: 'struct', fields };
}

/** New columns for a schema's fields. */
export function attributesOf({ fields }: StructType): Attribute[] {
  return fields.map(({ name, type, nullable, metadata }) =>
    newAttribute(name, withoutCharTypes(type), nullable, metadata),
  );
}

export function inputsOf(plan: Plan): readonly Plan[] {
  if ('input' in plan) return [plan.input];
  if (plan.kind === 'join') return [plan.left, plan.right];
  if (plan.kind === 'setOperation') return plan.inputs;
  if (plan.kind === 'recursion') return [plan.anchor, plan.step];
  return [];
}

/** The same operator over other inputs with the same columns; the same object if none changes. */
export function withInputs(plan: Plan, replace: (input: Plan) => Plan): Plan {
  const before = inputsOf(plan);
  const after = before.map((input) => replace(input));
  if (after.every((input, index) => input === before[index])) return plan;
  if (plan.kind === 'join') return { ...plan, left: after[0], right: after[1] };
  if (plan.kind === 'setOperation') return { ...plan, inputs: after };
  if (plan.kind === 'recursion') return { ...plan, anchor: after[0], step: after[1] };
  return { ...plan, input: after[0] } as Plan;
}
