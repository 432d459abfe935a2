import type { DataType, StructType } from '../types/data-type.js';
import type { Datum, DatumRow } from '../types/datum.js';
import type { Expression, UserCall } from './expression.js';
import type { MapPartitions, Plan } from './plan.js';
import type { UnresolvedExpression } from './unresolved-expression.js';
import type { UnresolvedRelation } from './unresolved-relation.js';

/** Computes one result for each row of the argument columns. */
export type BatchFunction = (columns: readonly (readonly Datum[])[], rowCount: number) => Datum[];

export type GroupAggregate = (columns: readonly (readonly Datum[])[], rowCount: number) => Datum;

/** Shipped to other threads, where `open` runs once for each query. */
export interface ScalarImplementation {
  open(argumentTypes: readonly DataType[]): BatchFunction;
}

/** Shipped like a scalar one. The function gets the argument columns of one group. */
export interface AggregateImplementation {
  open(argumentTypes: readonly DataType[]): GroupAggregate;
}

/** Runs on the driver, on a copy. */
export interface MapperImplementation {
  open(): (rows: Iterable<DatumRow>) => Iterable<DatumRow>;
}

/** A UDF or a UDAF. */
export interface UserFunction {
  readonly kind: 'scalar' | 'aggregate';
  /** Shown in column names; `UDF` for an anonymous one. */
  readonly name: string;
  /** Arguments are cast to these. Null takes any type; no list takes any number of arguments. */
  readonly parameterTypes?: readonly (DataType | null)[];
  /** The parameters that cannot take NULL, for which the result is NULL without a call. */
  readonly primitiveParameters?: readonly boolean[];
  readonly type: DataType;
  readonly nullable: boolean;
  readonly deterministic: boolean;
  readonly implementation: ScalarImplementation | AggregateImplementation;
  /** Set for a typed lambda, whose exception fails the job and is not FAILED_EXECUTE_UDF. */
  readonly failsAsTask?: boolean;
  /** An expression that means exactly the same as the call, and calls the function less or never. */
  readonly inline?: (call: UserCall) => Expression | undefined;
  /** The call in terms of Spark's own functions, given arguments of the parameters' types. */
  readonly asRemoteExpression?: (
    args: readonly UnresolvedExpression[],
  ) => UnresolvedExpression | undefined;
}

/** A typed operator. */
export interface PartitionMapper {
  /** For plans, as in `MapElements`. */
  readonly description: string;
  /** Left out where the output has the input's own columns, as for a typed filter. */
  readonly schema?: StructType;
  readonly implementation: MapperImplementation;
  /** For a mapper that takes each row alone: other operators that give the same rows and columns. */
  readonly asQuery?: (operator: MapPartitions) => Plan;
  /** The same rows in terms of Spark's own operators and functions. */
  readonly asRemoteQuery?: (input: UnresolvedRelation) => UnresolvedRelation | undefined;
}
