/** Connections that a program holds through `java.sql`, and that outlast each call. */
import type { Task } from '../../bridge/protocol.js';
import { SQLException } from '../../errors.js';
import { restoreBuffer } from '../raw-values.js';
import type { Target } from '../target.js';
import { connect } from './connect.js';
import type { Connection, Outcome, Parameter } from './connection.js';

const connections = new Map<number, Connection>();
let lastSession = 0;

export async function openSession({ signal }: Task, target: Target): Promise<number> {
  const connection = await connect(target, signal);
  connections.set(++lastSession, connection);
  return lastSession;
}

/** Runs the statement once for each list of parameters. */
export async function executeInSession(
  task: Task,
  session: number,
  sql: string,
  parameterLists: readonly (readonly Parameter[])[],
): Promise<Outcome[]> {
  const connection = connections.get(session);
  if (!connection) throw new SQLException('The connection is closed.');
  connection.signal = task.signal;
  const outcomes: Outcome[] = [];
  try {
    for (const parameters of parameterLists) {
      outcomes.push(await connection.execute(sql, parameters.map(restoreBuffer)));
    }
    return outcomes;
  } finally {
    // Only closing stops a statement that the server is still running.
    if (task.signal.aborted) await closeSession(task, session);
  }
}

export async function closeSession(_task: Task, session: number): Promise<void> {
  const connection = connections.get(session);
  connections.delete(session);
  await connection?.close();
}
