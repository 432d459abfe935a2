import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { analysisError } from '../../../errors/spark-errors.js';
import { unlessAborted } from '../../bridge/mailbox.js';
import type { Task } from '../../bridge/protocol.js';
import { causeOf, networkError } from '../../errors.js';
import { text, texts, type Struct } from '../thrift.js';
import { AnswerReader, encodeCall, type Answer } from './binary-protocol.js';

export interface MetastoreAddress {
  /** Each is `host:port`; the first that takes a connection is used. */
  readonly servers: readonly string[];
  readonly user: string;
  readonly timeoutMs: number;
}

const CONNECT_TIMEOUT_MS = 10_000;
/** A firewall may drop a quiet connection without a word, so one is kept only between close calls. */
const IDLE_MS = 5000;

class Connection {
  private readonly socket: Socket;
  private readonly answers: AnswerReader;
  private isIdle = false;

  constructor(readonly server: string) {
    const { hostname, port } = new URL(`thrift://${server}`);
    const host = hostname.replace(/^\[|\]$/g, '');
    this.socket = connect({ host, port: Number(port), noDelay: true, timeout: CONNECT_TIMEOUT_MS });
    this.socket.on('error', () => {});
    this.socket.on('timeout', () =>
      this.socket.destroy(this.isIdle ? undefined : networkError('ETIMEDOUT')),
    );
    this.answers = new AnswerReader(this.socket[Symbol.asyncIterator]());
  }

  get isOpen(): boolean {
    return this.socket.readyState === 'open';
  }

  async logIn({ user, timeoutMs }: MetastoreAddress): Promise<void> {
    await once(this.socket, 'connect');
    await this.call(
      'set_ugi',
      { 1: text(user), 2: texts([]) },
      Math.min(timeoutMs, 3 * CONNECT_TIMEOUT_MS),
    );
  }

  async call(method: string, args: Struct, timeoutMs: number): Promise<Answer> {
    this.isIdle = false;
    this.socket.setTimeout(timeoutMs).write(encodeCall(method, args));
    const answer = await this.answers.read();
    this.isIdle = true;
    this.socket.setTimeout(IDLE_MS);
    return answer;
  }

  close(): void {
    this.socket.destroy();
  }
}

let kept: Connection | undefined;

function failure(problems: readonly string[]): Error {
  return analysisError(
    'SPARKLET_METASTORE_UNREACHABLE',
    `The Hive metastore at ${problems.join('; at ')}.`,
  );
}

async function open(address: MetastoreAddress, signal: AbortSignal): Promise<Connection> {
  if (kept?.isOpen && address.servers.includes(kept.server)) return kept;
  const problems: string[] = [];
  for (const server of address.servers) {
    signal.throwIfAborted();
    const connection = new Connection(server);
    try {
      await unlessAborted(signal, connection.logIn(address));
      return (kept = connection);
    } catch (error) {
      connection.close();
      problems.push(`${server}: ${causeOf(error)}`);
    }
  }
  throw failure(problems);
}

export async function call(
  { signal }: Task,
  address: MetastoreAddress,
  method: string,
  args: Struct,
): Promise<Answer> {
  const connection = await open(address, signal);
  try {
    return await unlessAborted(signal, connection.call(method, args, address.timeoutMs));
  } catch (error) {
    connection.close();
    throw failure([`${connection.server}: ${causeOf(error)}`]);
  }
}
