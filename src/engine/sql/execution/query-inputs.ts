import type { ColumnBatch } from '../../host/column-batch.js';
import type { RowReader } from '../../host/row-reader.js';
import type { Plan } from '../plan/plan.js';
import type { PartitionMapper, UserFunction } from '../plan/user-code.js';
import type { DataType } from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';

/**
 * How lowering brings what is not SQL into one query. Each table has the columns c0, c1… in
 * physical types (a lone NULL column where there are no types), and keeps its rows' order, which
 * `rowid` gives. What these methods make lasts until the query ends.
 */
export interface QueryInputs {
  /** Copies rows from the driver, in batches, and names their table. */
  rows(types: readonly DataType[], rows: Iterable<DatumRow>): string;
  /** Like `rows`. Each batch holds at most one vector's rows. */
  batches(types: readonly DataType[], batches: Iterable<ColumnBatch>): string;
  /** A FROM item that streams what `reader` yields on the host. It has no `rowid`. */
  read<A>(reader: RowReader<A>, args: A, types: readonly DataType[]): string;
  /** Runs a self-contained query now, and names the table of its result. */
  materialize(sql: string): string;
  /** Runs a self-contained query now, and names the table of the mapped rows. */
  mapPartitions(mapper: PartitionMapper, inputSql: string, types: readonly DataType[]): string;
  /** The table of a plan that is cached; the first use fills it. */
  cached(plan: Plan): string | undefined;
  /** SQL that calls a UDF. */
  callUserFunction(udf: UserFunction, args: readonly string[], types: readonly DataType[]): string;
  /** SQL that calls a UDAF on a group's list of each argument, or of zeros if it has none. */
  callUserAggregate(
    udaf: UserFunction,
    lists: readonly string[],
    types: readonly DataType[],
  ): string;
  onClose(release: () => void): void;
}
