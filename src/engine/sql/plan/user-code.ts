import type { DataType, StructType } from '../types/data-type.js';
import type { Datum, DatumRow } from '../types/datum.js';

/** Shipped to the host thread, where `open` runs once for each query. */
export interface ScalarImplementation {
  open(argumentTypes: readonly DataType[]): (...args: Datum[]) => Datum;
}

/** Shipped like a scalar one. The function gets the argument rows of one group. */
export interface AggregateImplementation {
  open(argumentTypes: readonly DataType[]): (rows: Iterable<DatumRow>) => Datum;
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
}

/** A typed operator. */
export interface PartitionMapper {
  /** For plans, as in `MapElements`. */
  readonly description: string;
  /** Left out where the output has the input's own columns, as for a typed filter. */
  readonly schema?: StructType;
  readonly implementation: MapperImplementation;
}
