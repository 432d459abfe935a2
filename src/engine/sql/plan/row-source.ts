import type { QueryInputs } from '../execution/query-inputs.js';
import type { StructType } from '../types/data-type.js';

/** A deterministic condition that the query applies to a scan's rows. A source may skip by it. */
export interface ScanFilter {
  readonly columns: readonly number[];
  sql(columnSql: (column: number) => string): string;
}

/** Columns are indexes into the source's fields, followed by its hidden ones. */
export interface ScanRequest {
  /** Only what the query needs: as in Spark, a CSV row is malformed only in the columns read. */
  readonly columns: readonly number[];
  readonly filters?: readonly ScanFilter[];
  /** A hint that the query is likely to stop after about this many rows. */
  readonly limit?: number;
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
  /** The files that it would read now. */
  files?(): readonly { readonly path: string; readonly size: number }[];
}
