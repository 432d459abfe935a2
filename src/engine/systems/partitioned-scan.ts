import { rowsOf, type ColumnBatch } from '../host/column-batch.js';
import { defineRowReader } from '../host/row-reader.js';
import type { QueryInputs } from '../sql/execution/query-inputs.js';
import type { ScanRequest } from '../sql/plan/row-source.js';
import { INT, type StructType } from '../sql/types/data-type.js';
import type { Stream } from './bridge/client.js';

/** Gives the SQL for a `RowSource.scan`. `read` and `parts` must survive `postMessage`. */
export type PartitionedScan<R, P> = (
  work: { readonly read: R; readonly parts: readonly P[] },
  schema: StructType,
  request: ScanRequest,
  inputs: QueryInputs,
) => string;

const PARTS_AT_ONCE = 4;

/** What holds for every source that reads by a `PartitionedScan`. */
export abstract class PartitionedSource {
  /** Another system's table may be of any size, so no plan may count on holding it. */
  readonly estimatedRows = 10_000_000;
  readonly isInPartitionOrder = true;
}

/** Defines a scan that gives each part's rows in turn, while the next few are already being fetched. */
export function definePartitionedScan<R, P>(
  name: string,
  open: (read: R, part: P) => Stream<ColumnBatch>,
): PartitionedScan<R, P> {
  type Args = { read: R; parts: readonly P[]; withPartition?: boolean };
  const reader = defineRowReader(name, function* ({ read, parts, withPartition }: Args) {
    const streams: Stream<ColumnBatch>[] = [];
    try {
      for (let index = 0; index < parts.length; index++) {
        const unopened = parts.slice(streams.length, index + PARTS_AT_ONCE);
        streams.push(...unopened.map((part) => open(read, part)));
        for (const batch of streams[index]) {
          const rows = rowsOf(batch);
          yield* withPartition ? rows.map((row) => [...row, index]) : rows;
        }
      }
    } finally {
      for (const stream of streams) stream.close();
    }
  });
  return (work, { fields }, { columns, withPartition }, inputs) => {
    const types = [
      ...columns.map((column) => fields[column].type),
      ...(withPartition ? [INT] : []),
    ];
    return `SELECT * FROM ${inputs.read(reader, { ...work, withPartition }, types)}`;
  };
}
