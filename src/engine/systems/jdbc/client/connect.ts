import type { Target } from '../target.js';
import { Connection } from './connection.js';

export async function connect(target: Target, signal: AbortSignal): Promise<Connection> {
  const vendor =
    target.vendor === 'mysql'
      ? (await import('./mysql.js')).mysql
      : (await import('./postgresql.js')).postgresql;
  return Connection.open(vendor, target, signal);
}

export async function withConnection<T>(
  target: Target,
  signal: AbortSignal,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection = await connect(target, signal);
  try {
    return await work(connection);
  } finally {
    await connection.close();
  }
}
