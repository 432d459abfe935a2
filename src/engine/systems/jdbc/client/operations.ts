import { sparkError, SparkException } from '../../../errors/spark-errors.js';
import type { ColumnBatch } from '../../../host/column-batch.js';
import { Mailbox } from '../../bridge/mailbox.js';
import type { Task } from '../../bridge/protocol.js';
import { BatchBuilder } from '../../bridge/row-batches.js';
import { SQLSyntaxErrorException } from '../../errors.js';
import type { SourceColumn, Statement } from '../dialect.js';
import type { Target } from '../target.js';
import { valueBinder } from './bind-values.js';
import { connect, withConnection } from './connect.js';
import type { RawValue } from './connection.js';
import { valueReader } from './read-values.js';

export { closeSession, executeInSession, openSession } from './sessions.js';
export { exists, write } from './table-write.js';

export interface Read {
  readonly target: Target;
  readonly columns: readonly SourceColumn[];
  readonly setUp?: string;
}

const MYSQL_PARSE_ERROR = 1064;
const MOST_WAITING_BATCHES = 2;

export async function describe(
  { signal }: Task,
  target: Target,
  sql: string,
  prefersNtz: boolean,
): Promise<SourceColumn[]> {
  try {
    return await withConnection(target, signal, (connection) =>
      connection.describe(sql, prefersNtz),
    );
  } catch (error) {
    if (!(error instanceof SQLSyntaxErrorException)) throw error;
    if (target.vendor === 'mysql' && error.vendorCode !== MYSQL_PARSE_ERROR) throw error;
    const condition = 'JDBC_EXTERNAL_ENGINE_SYNTAX_ERROR.DURING_OUTPUT_SCHEMA_RESOLUTION';
    throw sparkError(SparkException, condition, error.message);
  }
}

/** Streams a result. The socket is not read while batches wait, so the server waits too. */
export async function* read(
  { signal }: Task,
  { target, columns, setUp }: Read,
  { sql, constants }: Statement,
): AsyncGenerator<ColumnBatch> {
  const readers = columns.map((column) => valueReader(column, target));
  const parameters = constants.map(({ type, value }) => valueBinder(type, target)(value));
  const builder = new BatchBuilder(columns.map(({ type }) => type));
  const batches = new Mailbox<ColumnBatch | undefined>();
  const connection = await connect(target, signal);

  function add(row: readonly RawValue[]): void {
    for (let column = 0; column < readers.length; column++) {
      builder.set(column, readers[column](row[column]));
    }
    if (!builder.endRow()) return;
    batches.put(builder.take());
    if (batches.length >= MOST_WAITING_BATCHES) connection.setPaused(true);
  }

  try {
    if (setUp) await connection.run(setUp);
    connection.query(sql, parameters, add).then(
      () => batches.put(undefined),
      (error) => batches.fail(error),
    );
    for (let batch = await batches.take(); batch; batch = await batches.take()) {
      yield batch;
      if (batches.length === 0) connection.setPaused(false);
    }
    yield builder.take();
  } finally {
    await connection.close();
  }
}
