import type { DataType, StructType } from '../types/data-type.js';

/** What the analyzer knows of a UDF or a UDAF. */
export interface UserFunction {
  readonly kind: 'scalar' | 'aggregate';
  /** Shown in column names; `UDF` for an anonymous one. */
  readonly name: string;
  /** Arguments are cast to these. Null takes any type; no list takes any number of arguments. */
  readonly parameterTypes?: readonly (DataType | null)[];
  readonly type: DataType;
  readonly nullable: boolean;
  readonly deterministic: boolean;
}

/** What the analyzer knows of a typed operator. */
export interface PartitionMapper {
  /** For plans, as in `MapElements`. */
  readonly description: string;
  /** Left out where the output has the input's own columns, as for a typed filter. */
  readonly schema?: StructType;
}
