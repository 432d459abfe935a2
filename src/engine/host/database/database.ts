import { parseMaster, remoteTarget } from '../../runtime/master.js';
import { clearProgress, reportProgress } from '../../runtime/progress.js';
import { outputChannel } from '../../runtime/output.js';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Connection, Database } from '@duckdb/node-bindings';
import { launchSettings } from '../../runtime/launch-settings.js';
import { driverMemory } from '../../runtime/memory.js';
import { scratchFolder } from '../../runtime/scratch.js';
import { interruptible } from '../service.js';
import { duckdb } from './bindings.js';
import { translateFailure } from './failures.js';

let database: Promise<Database> | undefined;
let threads: number | undefined;
const idleConnections: Connection[] = [];

const PROGRESS_INTERVAL_MS = 200;
/** Only a terminal has a channel, and a bar to draw. */
const showsProgress = outputChannel() !== undefined;

function threadsAllowed(): number {
  if (remoteTarget(launchSettings)) return 1;
  const { threads } = parseMaster(launchSettings.get('spark.master') ?? 'local[*]');
  return Math.min(threads, availableParallelism());
}

export function threadCount(): number {
  return (threads ??= threadsAllowed());
}

async function connect(opened: Database): Promise<Connection> {
  const connection = await duckdb().connect(opened);
  if (showsProgress) {
    await duckdb().query(
      connection,
      'SET enable_progress_bar_print = false; SET progress_bar_time = 0',
    );
  }
  return connection;
}

/** Reports the connection's progress until the result is called. */
function watchProgress(connection: Connection): () => void {
  let hasReported = false;
  const timer = setInterval(() => {
    const { percentage } = duckdb().query_progress(connection);
    hasReported = true;
    reportProgress({ done: Math.max(0, Math.floor(percentage)), total: 100 });
  }, PROGRESS_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    if (hasReported) clearProgress();
  };
}

async function open(): Promise<Database> {
  const settings = {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    allow_community_extensions: 'false',
    memory_limit: `${driverMemory()}B`,
    threads: String(threadCount()),
    temp_directory: join(scratchFolder(), 'sql-spill'),
    // The analyzer has a limit of its own, and lowering adds levels to what it lets through.
    max_expression_depth: '100000',
    // It misses a file that is rewritten within a second, and the system caches files anyway.
    enable_external_file_cache: 'false',
    // It turns sum(x + 1) into sum(x) + count(x), which hides an overflow.
    disabled_optimizers: 'sum_rewriter',
  };
  const config = duckdb().create_config();
  for (const [name, value] of Object.entries(settings)) duckdb().set_config(config, name, value);
  const opened = await duckdb().open(':memory:', config);
  idleConnections.push(await connect(opened));
  return opened;
}

export function openDatabase(): Promise<Database> {
  return (database ??= open());
}

/** A connection runs one statement at a time, so each open result keeps its own. */
export async function takeConnection(): Promise<Connection> {
  const opened = await openDatabase();
  return idleConnections.pop() ?? connect(opened);
}

export function returnConnection(connection: Connection): void {
  idleConnections.push(connection);
}

export async function withConnection<T>(
  work: (connection: Connection) => T | Promise<T>,
): Promise<T> {
  const connection = await takeConnection();
  try {
    return await guarded(connection, async () => work(connection));
  } finally {
    returnConnection(connection);
  }
}

/** Lets Ctrl-C interrupt the work, and turns DuckDB's failures into ours. */
export async function guarded<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
  const stopWatching = showsProgress ? watchProgress(connection) : undefined;
  try {
    return await interruptible(() => duckdb().interrupt(connection), work);
  } catch (error) {
    throw translateFailure(error);
  } finally {
    stopWatching?.();
  }
}
