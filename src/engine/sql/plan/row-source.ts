import type { StructType } from '../types/data-type.js';

/** Rows that come from outside the query: files, a table, an RDD. */
export interface RowSource {
  /** For plans, as in `Relation json` or `LogicalRDD`. */
  readonly description: string;
  readonly schema: StructType;
  /** Columns that a query can name but `*` leaves out, such as `_metadata`. */
  readonly hiddenSchema?: StructType;
}
