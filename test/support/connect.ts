/** Servers, shells and bare clients for the tests of Spark Connect. */
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { parseAddress } from '../../src/engine/connect/client/address.js';
import { Channel } from '../../src/engine/connect/client/transport/channel.js';
import { Execution } from '../../src/engine/connect/client/transport/execution.js';
import { decode, encode } from '../../src/engine/connect/protocol/codec.js';
import type { Relation } from '../../src/engine/connect/protocol/messages.js';
import type { RequestOf, SingleMethod } from '../../src/engine/connect/protocol/service.js';
import { readArrow } from '../../src/engine/connect/values/read-arrow.js';
import type { DatumRow } from '../../src/engine/sql/types/datum.js';
import { binFolder } from './shell.js';

export const PATIENCE = { timeout: 200_000, interval: 25 };
export const ENDLESS_QUERY = 'SELECT count(*) FROM range(1000000000000000) WHERE id % 7 = 9';

/** Scala that must print the same whether it runs here or through a server. */
export const SAME_EVERYWHERE = readFileSync(
  new URL('../engine/connect/same-everywhere.scala', import.meta.url),
  'utf8',
);

const started: Command[] = [];
// A test that fails must leave no endless query running.
afterAll(() => Promise.all(started.map((command) => command.stop('SIGKILL'))));

/** `bin/sparklet` in a folder of its own, with both of its streams in `output`. */
export class Command {
  output = '';
  readonly folder = mkdtempSync(join(tmpdir(), 'sparklet-test-'));
  readonly child: ChildProcessWithoutNullStreams;
  private readonly closed: Promise<unknown>;

  constructor(args: string[], env: NodeJS.ProcessEnv = {}) {
    const environment = {
      ...process.env,
      SPARK_HOME: undefined,
      SPARK_REMOTE: undefined,
      TZ: 'America/Los_Angeles',
      ...env,
    };
    const merged = ['-c', 'exec "$@" 2>&1', 'sh', join(binFolder, 'sparklet'), ...args];
    this.child = spawn('sh', merged, { cwd: this.folder, env: environment });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.output += text));
    this.child.stdin.on('error', () => {});
    this.closed = once(this.child, 'close');
    started.push(this);
  }

  type(entries: string): void {
    this.child.stdin.write(`${entries}\n`);
  }

  async shows(pattern: RegExp): Promise<RegExpExecArray> {
    await vi.waitUntil(
      () => pattern.test(this.output) || this.child.stdout.readableEnded,
      PATIENCE,
    );
    const match = pattern.exec(this.output);
    if (!match) throw new Error(`The command ended without ${pattern}:\n${this.output}`);
    return match;
  }

  async finish(entries = ''): Promise<{ output: string; status: number | null }> {
    this.child.stdin.end(entries);
    await this.closed;
    rmSync(this.folder, { recursive: true, force: true });
    return { output: this.output, status: this.child.exitCode };
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.child.kill(signal);
    await this.finish();
  }
}

export interface Server {
  readonly command: Command;
  readonly port: number;
  readonly address: string;
  /** How many queries the engine is working on, by its Web UI. */
  runningQueries(): Promise<number>;
}

export async function startServer(
  settings: string[] = [],
  env?: NodeJS.ProcessEnv,
): Promise<Server> {
  const all = ['spark.connect.grpc.binding.port=0', 'spark.ui.port=0', ...settings];
  const command = new Command(['serve', ...all.flatMap((setting) => ['--conf', setting])], env);
  const [, address, port, webPort] = await command.shows(
    /listening on (sc:\S+:(\d+)\S*)\nWeb UI: \S+:(\d+)\n/,
  );
  const get = async (path: string): Promise<any[]> =>
    (await fetch(`http://127.0.0.1:${webPort}/api/v1/applications${path}`)).json() as Promise<
      any[]
    >;
  async function runningQueries(): Promise<number> {
    const [{ id }] = await get('');
    return (await get(`/${id}/sql`)).filter(({ status }) => status === 'RUNNING').length;
  }
  return { command, port: Number(port), address, runningQueries };
}

/** Passes connections on to a port, and cuts each one once that many bytes have come back. */
export async function startFlakyProxy(port: number, bytesPerConnection: number) {
  const sockets = new Set<Socket>();
  let cuts = 0;
  const proxy = createServer((client) => {
    const server = connect(port, '127.0.0.1');
    const cut = (): void => [client, server].forEach((socket) => socket.destroy());
    for (const socket of [client, server]) sockets.add(socket.on('error', cut).on('close', cut));
    client.pipe(server).pipe(client);
    server.on('data', () => {
      if (server.bytesRead < bytesPerConnection || server.destroyed) return;
      cuts++;
      cut();
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `sc://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    cuts: () => cuts,
    close(): void {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** One session that speaks the protocol itself, with no shell around it. */
export class BareClient {
  readonly caller = { sessionId: randomUUID() as string };
  readonly channel: Channel;

  constructor(address: string) {
    this.channel = new Channel(parseAddress(address, {}));
  }

  async call<M extends SingleMethod>(method: M, request: RequestOf<M>) {
    const { signal } = new AbortController();
    const bytes = encode(`${method}Request`, { ...request, ...this.caller });
    try {
      return decode(`${method}Response`, await this.channel.send(method, [bytes], signal));
    } catch (error) {
      throw await this.channel.explain(error, this.caller, signal);
    }
  }

  async rows(query: string | Relation, tags: string[] = []): Promise<DatumRow[]> {
    const handle = { ...this.caller, operationId: randomUUID() };
    const plan = { root: typeof query === 'string' ? { sql: { query } } : query };
    const requestOptions = [{ reattachOptions: { reattachable: true } }];
    const execution = new Execution(
      this.channel,
      handle,
      encode('ExecutePlanRequest', { ...handle, plan, tags, requestOptions }),
    );
    const batches: DatumRow[][] = [];
    try {
      for (let response = await execution.next(); response; response = await execution.next()) {
        if (response.arrowBatch) batches.push(readArrow(response.arrowBatch.data!).rows);
      }
      return batches.flat();
    } finally {
      await execution.close();
    }
  }
}
