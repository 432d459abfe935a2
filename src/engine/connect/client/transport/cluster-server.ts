/** `--master spark://…`: the Connect server of the user's own Spark, as a child of this process. */
import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sparkError, SparkException } from '../../../errors/spark-errors.js';
import { WEB_UI_ADDRESS } from '../../../runtime/launch-settings.js';
import { sparkSubmitPath } from '../../../runtime/master.js';
import { redactText } from '../../../runtime/redaction.js';
import { scratchFolder } from '../../../runtime/scratch.js';
import { TOKEN_SETTING, TOKEN_VARIABLE } from '../../protocol/service.js';

const LOOPBACK = '127.0.0.1';
const SERVER_CLASS = 'org.apache.spark.sql.connect.service.SparkConnectServer';
const POLL_MS = 200;
const REPORTED_LINES = 4;
/** Runs its arguments, and stops them when its input closes, as it does however this process ends. */
const UNTIL_INPUT_CLOSES = 'exec 3<&0; (read -r _ <&3; kill $$) & exec "$@" </dev/null 3<&-';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, LOOPBACK);
  const hasConnected = await once(socket, 'connect').then(
    () => true,
    () => false,
  );
  socket.destroy();
  return hasConnected;
}

/** Java's properties format. */
function propertiesText(settings: ReadonlyMap<string, string>): string {
  const escape = (text: string): string =>
    text
      .replace(/[\\=: \t]/g, '\\$&')
      .replaceAll('\n', '\\n')
      .replaceAll('\r', '\\r');
  return Array.from(settings, ([key, value]) => `${escape(key)}=${escape(value)}\n`).join('');
}

function failureIn(logPath: string, master: string | undefined): Error {
  const lines = readFileSync(logPath, 'utf8')
    .split('\n')
    .filter((line) => /^\S/.test(line));
  const errors = lines.filter((line) => /error|exception/i.test(line));
  const report = redactText((errors.length > 0 ? errors : lines).slice(-REPORTED_LINES).join('\n'));
  return sparkError(
    SparkException,
    'SPARKLET_CONNECTION_FAILED',
    `Spark's Connect server for ${master} did not start:\n${report}`,
  );
}

export class ClusterServer {
  /** Its `sc://` address, once it listens. */
  readonly address: Promise<string>;
  private child: ChildProcess | undefined;
  private hasExited = false;

  constructor(settings: ReadonlyMap<string, string>) {
    this.address = this.start(settings);
  }

  async stop(): Promise<void> {
    if (this.hasExited || !this.child) return;
    this.child.kill();
    await once(this.child, 'exit');
  }

  /** The settings go in a private file and the token in the environment, where `ps` shows neither. */
  private async start(settings: ReadonlyMap<string, string>): Promise<string> {
    const port = await freePort();
    const token = randomBytes(24).toString('hex');
    const [propertiesPath, logPath] = ['conf', 'log'].map((ending) =>
      join(scratchFolder(), `connect-${port}.${ending}`),
    );
    const own = new Map([...settings].filter(([key]) => key.startsWith('spark.')));
    for (const key of [TOKEN_SETTING, WEB_UI_ADDRESS]) own.delete(key);
    own
      .set('spark.connect.grpc.binding.address', LOOPBACK)
      .set('spark.connect.grpc.binding.port', String(port));
    writeFileSync(propertiesPath, propertiesText(own), { mode: 0o600 });
    const log = openSync(logPath, 'w');
    const command = [
      sparkSubmitPath(),
      '--class',
      SERVER_CLASS,
      '--properties-file',
      propertiesPath,
    ];
    const env = { ...process.env, SPARK_REMOTE: undefined, [TOKEN_VARIABLE]: token };
    // In a group of its own, so that Ctrl-C stops a query and not the server.
    const child = spawn('sh', ['-c', UNTIL_INPUT_CLOSES, 'sh', ...command], {
      env,
      stdio: ['pipe', log, log],
      detached: true,
    });
    closeSync(log);
    this.child = child;
    for (const event of ['exit', 'error']) child.on(event, () => (this.hasExited = true));
    while (!(await isListening(port))) {
      if (this.hasExited) throw failureIn(logPath, settings.get('spark.master'));
      await sleep(POLL_MS);
    }
    return `sc://${LOOPBACK}:${port}/;token=${token}`;
  }
}
