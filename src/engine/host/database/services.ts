import type { KernelSpec } from '../../sql/functions/kernel.js';
import type { DataType } from '../../sql/types/data-type.js';
import { unpackColumn, type ColumnBatch } from '../column-batch.js';
import { hostExtensions } from '../extensions.js';
import { rowReaderNamed } from '../row-reader.js';
import { defineService } from '../service.js';
import { logicalType } from '../vectors/logical-type.js';
import { writeVector } from '../vectors/write-vector.js';
import { SharedFunction } from '../workers/shared-function.js';
import { duckdb } from './bindings.js';
import { withConnection } from './database.js';
import { OpenResult, type Page } from './results.js';
import { closeFeed, openFeed } from './row-feeds.js';
import { defineScalarFunction, releaseScalarFunction, rowByRow } from './scalar-functions.js';
import { openUserFunction, type OpenFunction, type ShippedFunction } from './user-functions.js';

const openResults = new Map<number, Promise<OpenResult>>();

/** Each ends a function's use, and gives what the function added to accumulators. */
const functionEndings = new Map<string, OpenFunction['updates']>();

const NO_STATE = new Uint8Array(0);

async function closeResult(id: number): Promise<void> {
  const result = openResults.get(id);
  openResults.delete(id);
  await (await result)?.close();
}

async function fetchPage(id: number): Promise<Page> {
  const page = await (await openResults.get(id)!).fetch();
  if (page.isLast) await closeResult(id);
  return page;
}

export const startQuery = defineService(
  'startQuery',
  (id: number, sql: string, isShort: boolean) => {
    openResults.set(id, OpenResult.start(sql, isShort));
    return fetchPage(id);
  },
);

export const continueQuery = defineService('continueQuery', fetchPage);

export const abandonQuery = defineService('abandonQuery', (id: number) =>
  closeResult(id).catch(() => {}),
);

export const runStatement = defineService('runStatement', (sql: string) =>
  withConnection(async (connection) => {
    await duckdb().query(connection, sql);
  }),
);

/** Each batch holds at most one vector's rows. */
export const appendBatches = defineService(
  'appendBatches',
  (table: string, types: readonly DataType[], batches: readonly ColumnBatch[]) =>
    withConnection((connection) => {
      const api = duckdb();
      const appender = api.appender_create(connection, null, table);
      const chunk = api.create_data_chunk(types.map(logicalType));
      for (const { rowCount, columns } of batches) {
        types.forEach((type, index) => {
          writeVector(
            api.data_chunk_get_vector(chunk, index),
            type,
            unpackColumn(columns[index] ?? []),
          );
        });
        api.data_chunk_set_size(chunk, rowCount);
        api.append_data_chunk(appender, chunk);
        api.data_chunk_reset(chunk);
      }
      api.appender_close_sync(appender);
    }),
);

export const defineKernels = defineService(
  'defineKernels',
  async (specs: readonly KernelSpec[]) => {
    const instantiate = await hostExtensions().loadKernels();
    await withConnection((connection) => {
      for (const spec of specs) {
        const body = rowByRow(instantiate(spec));
        const shared = new SharedFunction(spec, body, () => (spec.volatile ? undefined : NO_STATE));
        defineScalarFunction(connection, spec, shared.body);
      }
    });
  },
);

export const defineUserFunction = defineService(
  'defineUserFunction',
  async (shipped: ShippedFunction) => {
    await hostExtensions().loadUserCodeRuntime();
    const { body, updates, state } = openUserFunction(shipped);
    const shared = new SharedFunction(shipped, body, state);
    functionEndings.set(shipped.sqlName, () => {
      shared.release();
      return updates();
    });
    await withConnection((connection) => defineScalarFunction(connection, shipped, shared.body));
  },
);

/** Gives what the function added to accumulators. */
export const releaseUserFunction = defineService('releaseUserFunction', (sqlName: string) => {
  const end = functionEndings.get(sqlName);
  functionEndings.delete(sqlName);
  releaseScalarFunction(sqlName);
  return end?.();
});

export const defineFeed = defineService(
  'defineFeed',
  async (id: number, readerName: string, args: unknown, types: readonly DataType[]) => {
    await hostExtensions().loadSources();
    const { read } = rowReaderNamed(readerName);
    await withConnection((connection) => openFeed(connection, id, types, () => read(args)));
  },
);

export const releaseFeed = defineService('releaseFeed', closeFeed);
