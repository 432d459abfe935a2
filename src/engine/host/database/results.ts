import type { Connection, Result } from '@duckdb/node-bindings';
import { checkCancelled } from '../../runtime/cancellation.js';
import type { ColumnBatch } from '../column-batch.js';
import { vectorPacker, type VectorPacker } from '../vectors/pack-vector.js';
import { inFlight } from '../work-in-flight.js';
import { duckdb } from './bindings.js';
import { guarded, returnConnection, takeConnection } from './database.js';

export interface Page {
  readonly batches: readonly ColumnBatch[];
  readonly isLast: boolean;
}

const VALUES_PER_PAGE = 1 << 16;

async function startStream(connection: Connection, sql: string): Promise<Result> {
  const statement = await duckdb().prepare(connection, sql);
  try {
    checkCancelled();
    return await duckdb().execute_prepared_streaming(statement);
  } finally {
    duckdb().destroy_prepare_sync(statement);
  }
}

/** A query whose rows the driver takes a page at a time. */
export class OpenResult {
  private readonly packers: VectorPacker[];
  private nextPage: Promise<Page> | undefined;
  private ended = false;

  private constructor(
    private readonly sql: string,
    private readonly connection: Connection,
    private readonly result: Result,
  ) {
    this.packers = Array.from({ length: duckdb().column_count(result) }, (_, index) =>
      vectorPacker(duckdb().column_logical_type(result, index)),
    );
  }

  /** A stream is planned twice, so a result that `isShort` is computed whole. */
  static async start(sql: string, isShort: boolean): Promise<OpenResult> {
    const connection = await takeConnection();
    try {
      const result = await guarded(connection, () =>
        isShort ? duckdb().query(connection, sql) : startStream(connection, sql),
      );
      return new OpenResult(sql, connection, result);
    } catch (error) {
      returnConnection(connection);
      throw error;
    }
  }

  /** Gives a page, and reads the next while the driver works on this one. */
  async fetch(): Promise<Page> {
    const page = await (this.nextPage ?? this.readPage());
    this.nextPage = page.isLast ? undefined : inFlight(() => this.readPage());
    this.nextPage?.catch(() => {});
    return page;
  }

  async close(): Promise<void> {
    if (!this.ended) {
      duckdb().interrupt(this.connection);
      this.ended = true;
      await this.nextPage?.catch(() => {});
      // Only a new statement makes DuckDB let go of an unfinished one.
      await duckdb().query(this.connection, 'SELECT 1');
    }
    returnConnection(this.connection);
  }

  private readPage(): Promise<Page> {
    return guarded(this.connection, async () => {
      const batches: ColumnBatch[] = [];
      for (let values = 0; values < VALUES_PER_PAGE;) {
        const batch = await this.readBatch();
        if (!batch) return { batches, isLast: true };
        batches.push(batch);
        values += batch.rowCount * this.packers.length;
      }
      return { batches, isLast: false };
    });
  }

  private async readBatch(): Promise<ColumnBatch | undefined> {
    const chunk = await duckdb().fetch_chunk(this.result);
    const rowCount = chunk ? duckdb().data_chunk_get_size(chunk) : 0;
    if (!chunk || rowCount === 0) {
      const failed = duckdb().result_return_type(this.result) === duckdb().ResultType.INVALID;
      if (failed && !this.ended) await this.reproduceFailure();
      this.ended = true;
      return undefined;
    }
    const columns = this.packers.map((pack, index) =>
      pack(duckdb().data_chunk_get_vector(chunk, index), rowCount),
    );
    // Its memory would otherwise wait for the garbage collector, which does not know its size.
    duckdb().data_chunk_reset(chunk);
    return { rowCount, columns };
  }

  /** The bindings hide why a stream broke off. The same query, not streamed, tells. */
  private async reproduceFailure(): Promise<never> {
    checkCancelled();
    await duckdb().query(this.connection, `SELECT max(hash(q)) FROM (${this.sql}) AS q`);
    throw new Error('A query failed part way, and then succeeded.');
  }
}
