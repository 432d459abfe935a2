import type { QueryInputs } from '../execution/query-inputs.js';
import type { StructType } from '../types/data-type.js';
import type { ColumnId, Expression } from './expression.js';
import type { Plan } from './plan.js';

/** A deterministic condition that the query applies to a scan's rows. A source may skip by it. */
export interface ScanFilter {
  readonly columns: readonly number[];
  sql(columnSql: (column: number) => string): string;
  /** For a source that translates it for another system. */
  readonly condition: Expression;
  columnOf(id: ColumnId): number;
}

/** Columns are indexes into the source's fields, followed by its hidden ones. */
export interface ScanRequest {
  /** Only what the query needs: as in Spark, a CSV row is malformed only in the columns read. */
  readonly columns: readonly number[];
  readonly filters?: readonly ScanFilter[];
  /** A hint that the query is likely to stop after about this many rows. */
  readonly limit?: number;
  /** The query certainly reads no more than this many rows. */
  readonly mostRows?: number;
  /** Asks a source that has a `partitionCount` for each row's partition, as a last INTEGER column. */
  readonly withPartition?: boolean;
}

/** Rows that come from outside the query: files, a table, an RDD. */
export interface RowSource {
  /** For plans, as in `Relation json` or `LogicalRDD`. */
  readonly description: string;
  readonly schema: StructType;
  /** Columns that a query can name but `*` leaves out, such as `_metadata`. */
  readonly hiddenSchema?: StructType;
  /** A SELECT of the requested columns as c0, c1…, in order; of one NULL if there are none. */
  scan(request: ScanRequest, inputs: QueryInputs): string;
  /** For a source with partitions of its own, as an RDD has. */
  partitionCount?(): number;
  /** Whether it gives those partitions one after another. */
  readonly isInPartitionOrder?: boolean;
  /** For a table of another system. The plan has the columns of `schema`. */
  insert?(plan: Plan, overwrite: boolean): void;
  /** For a source without files, which would otherwise count as small. */
  readonly estimatedRows?: number;
  /** The files that it would read now. */
  files?(): readonly { readonly path: string; readonly size: number }[];
}
