/** Starts servers on loopback, and makes sure that none outlives its test file. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, beforeAll } from 'vitest';

export const LOOPBACK = '127.0.0.1';
const PATIENCE_MS = 240_000;
/** Below the range from which the system gives ports to clients, and apart for each worker. */
let nextPort =
  20_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 2) * 6000 + (process.pid % 60) * 100;

export const SERVER_ENVIRONMENT = {
  JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
  SPARK_LOCAL_IP: LOOPBACK,
  AWS_EC2_METADATA_DISABLED: 'true',
  LANG: 'C.UTF-8',
};

export async function freePort(): Promise<number> {
  for (;;) {
    const probe = createServer().listen(nextPort++, LOOPBACK);
    try {
      await once(probe, 'listening');
      const { port } = probe.address() as AddressInfo;
      await once(probe.close(), 'close');
      return port;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
  }
}

export interface ProcessOptions {
  readonly env?: Record<string, string>;
  readonly user?: string;
}

/** A new folder, and the processes that run in it. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'sparklet-service-'));
  private readonly log = join(this.folder, 'output.log');
  private readonly servers: ChildProcess[] = [];

  constructor() {
    chmodSync(this.folder, 0o755);
  }

  /** Writes a file in the folder, and gives its path. */
  write(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** Runs a command to its end. */
  async run(command: string[], options?: ProcessOptions): Promise<void> {
    const [status] = await once(this.spawn(command, options), 'exit');
    if (status !== 0) throw this.failure(`${command[0]} ended with status ${status}`);
  }

  start(command: string[], options?: ProcessOptions): ChildProcess {
    const server = this.spawn(command, options);
    this.servers.push(server);
    return server;
  }

  /** Repeats `probe` until it neither throws nor gives false. */
  async waitUntil(probe: () => Promise<unknown>): Promise<void> {
    let problem: unknown;
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await delay(250)) {
      if (this.servers.some(hasEnded)) throw this.failure('A server ended as it started');
      try {
        if ((await probe()) !== false) return;
      } catch (error) {
        problem = error;
      }
    }
    throw this.failure(`A server never became ready (${problem})`);
  }

  waitForPort(port: number): Promise<void> {
    return this.waitUntil(async () => {
      const socket = connect(port, LOOPBACK);
      await once(socket, 'connect');
      socket.destroy();
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.servers.map(kill));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private spawn(command: string[], { env, user }: ProcessOptions = {}): ChildProcess {
    const output = openSync(this.log, 'a');
    const identity = user ? [`--reuid=${user}`, `--regid=${user}`, '--clear-groups'] : [];
    // The kernel ends the server even if this process is killed.
    return spawn('setpriv', [...identity, '--pdeathsig=KILL', ...command], {
      cwd: this.folder,
      env: { ...process.env, ...SERVER_ENVIRONMENT, ...env },
      stdio: ['ignore', output, output],
      detached: true,
    });
  }

  private failure(problem: string): Error {
    return new Error(
      `${problem}. Its last output:\n${readFileSync(this.log, 'utf8').slice(-4000)}`,
    );
  }
}

/** Ends a server with its children, and waits until its sockets are closed. */
export async function kill(server: ChildProcess): Promise<void> {
  if (hasEnded(server)) return;
  process.kill(-server.pid!, 'SIGKILL');
  await once(server, 'exit');
}

function hasEnded({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode !== null || signalCode !== null;
}

/** Runs a server for the tests of this file or `describe`. The result is filled in before them. */
export function useServer<T extends object>(start: (sandbox: Sandbox) => Promise<T>): T {
  const server = {} as T;
  let sandbox: Sandbox | undefined;
  beforeAll(async () => {
    Object.assign(server, await start((sandbox = new Sandbox())));
  });
  afterAll(() => sandbox?.close());
  return server;
}
