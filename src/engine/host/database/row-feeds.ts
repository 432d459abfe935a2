import type { Connection, DataChunk } from '@duckdb/node-bindings';
import { checkCancelled } from '../../runtime/cancellation.js';
import { INT, type DataType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { logicalType } from '../vectors/logical-type.js';
import { writeVector } from '../vectors/write-vector.js';
import { duckdb, VECTOR_SIZE } from './bindings.js';
import { carry } from './failures.js';

/** The table function that streams a feed: `feed(id)`. */
export const FEED_FUNCTION = 'feed';

interface Feed {
  readonly types: readonly DataType[];
  readonly read: () => Iterable<DatumRow>;
  /** One for each time that the query has started to read it. */
  readonly scans: Iterator<DatumRow>[];
}

interface Scan {
  readonly rows: Iterator<DatumRow>;
  readonly types: readonly DataType[];
  readonly wantedColumns: readonly number[];
}

const feeds = new Map<number, Feed>();
let isRegistered = false;

export function openFeed(
  connection: Connection,
  id: number,
  types: readonly DataType[],
  read: () => Iterable<DatumRow>,
): void {
  if (!isRegistered) registerFeedFunction(connection);
  isRegistered = true;
  feeds.set(id, { types: types.length > 0 ? types : [INT], read, scans: [] });
}

/** Lets a reader that a LIMIT cut short close its files. */
export function closeFeed(id: number): void {
  const scans = feeds.get(id)?.scans ?? [];
  feeds.delete(id);
  for (const scan of scans) scan.return?.();
}

function registerFeedFunction(connection: Connection): void {
  const api = duckdb();
  const table = api.create_table_function();
  api.table_function_set_name(table, FEED_FUNCTION);
  api.table_function_add_parameter(table, logicalType(INT));
  api.table_function_supports_projection_pushdown(table, true);
  api.table_function_set_bind(table, (info) => {
    const feed = feeds.get(api.get_int32(api.bind_get_parameter(info, 0)))!;
    feed.types.forEach((type, index) => {
      api.bind_add_result_column(info, `c${index}`, logicalType(type));
    });
    api.bind_set_bind_data(info, feed);
  });
  api.table_function_set_init(table, (info) => {
    try {
      const { types, read, scans } = api.init_get_bind_data(info) as Feed;
      const wantedColumns = Array.from({ length: api.init_get_column_count(info) }, (_, index) =>
        api.init_get_column_index(info, index),
      );
      const scan: Scan = { rows: read()[Symbol.iterator](), types, wantedColumns };
      scans.push(scan.rows);
      api.init_set_init_data(info, scan);
    } catch (error) {
      api.init_set_error(info, carry(error));
    }
  });
  api.table_function_set_function(table, (info, output) => {
    try {
      fillChunk(output, api.function_get_init_data(info) as Scan);
    } catch (error) {
      api.function_set_error(info, carry(error));
    }
  });
  api.register_table_function(connection, table);
}

function fillChunk(chunk: DataChunk, scan: Scan): void {
  checkCancelled();
  const rows: DatumRow[] = [];
  while (rows.length < VECTOR_SIZE) {
    const next = scan.rows.next();
    if (next.done) break;
    rows.push(next.value);
  }
  scan.wantedColumns.forEach((column, index) => {
    // For `count(*)` DuckDB asks for a column of its own, which nothing reads.
    if (column >= scan.types.length || column < 0) return;
    const values = rows.map((row) => row[column] ?? null);
    writeVector(duckdb().data_chunk_get_vector(chunk, index), scan.types[column], values);
  });
  duckdb().data_chunk_set_size(chunk, rows.length);
}
