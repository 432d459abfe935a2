import { createHash, randomUUID } from 'node:crypto';
import { isSparkThrowable, sparkError, SparkException } from '../../errors/spark-errors.js';
import { warn } from '../../runtime/output.js';
import { SPARKLET_VERSION } from '../../runtime/version.js';
import { SqlConf } from '../../sql/session/sql-conf.js';
import { checksum } from '../protocol/checksum.js';
import { decode, encode } from '../protocol/codec.js';
import { pairsOf, type Message } from '../protocol/messages.js';
import type { Caller, RequestOf, ResponseOf, SingleMethod } from '../protocol/service.js';
import { parseAddress, type Address } from './address.js';
import * as services from './transport/services.js';

type Response = Message<'ExecutePlanResponse'>;

const TIME_ZONE = 'spark.sql.session.timeZone';
const CHUNK_BYTES = 1 << 20;
const LOST_SESSION = /^INVALID_HANDLE\.SESSION_(CHANGED|CLOSED|NOT_FOUND)$/;
/** What concerns this process, and not the session on the server. */
const OWN_SETTINGS =
  /^(sparklet\.|spark\.(remote|master|jars.*|local\.dir|(app|connect|driver|submit|ui)\..*)$)/;

/** Spark takes an upload in chunks only if there are several. */
function uploadRequests(name: string, bytes: Uint8Array): Message<'AddArtifactsRequest'>[] {
  const chunks: Message<'ArtifactChunk'>[] = [];
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const data = bytes.subarray(start, start + CHUNK_BYTES);
    chunks.push({ data, crc: checksum(data) });
  }
  const [first, ...rest] = chunks;
  if (rest.length === 0) return [{ batch: { artifacts: [{ name, data: first }] } }];
  const sizes = { totalBytes: BigInt(bytes.length), numChunks: BigInt(chunks.length) };
  return [
    { beginChunk: { name, ...sizes, initialChunk: first } },
    ...rest.map((chunk) => ({ chunk })),
  ];
}

/** One session on a server. It opens on first use, and again if the server has lost it. */
export class Connection {
  private opened: { readonly address: Address; caller: Caller } | undefined;
  private wasLost = false;
  /** Counts the sessions, so that what was read from or uploaded to an earlier one is not trusted. */
  generation = 0;

  constructor(readonly settings: ReadonlyMap<string, string>) {}

  call<M extends SingleMethod>(method: M, ...requests: RequestOf<M>[]): ResponseOf<M> {
    const { address, caller } = this.open();
    const encoded = requests.map((request) =>
      encode(`${method}Request`, { ...request, ...caller }),
    );
    const bytes = this.guarded(() => services.callServer(address, caller, method, encoded));
    return decode(`${method}Response`, bytes);
  }

  /** Leaving early stops the query. */
  *execute(plan: Message<'Plan'>): Generator<Response> {
    const { address, caller } = this.open();
    const operationId = randomUUID();
    const requestOptions = [{ reattachOptions: { reattachable: true } }];
    const request = encode('ExecutePlanRequest', { ...caller, operationId, plan, requestOptions });
    try {
      let response = this.guarded(() =>
        services.startExecution(address, caller, operationId, request),
      );
      while (response) {
        yield response;
        response = this.guarded(() => services.continueExecution(operationId));
      }
    } finally {
      services.endExecution.notify(operationId);
    }
  }

  /** Stores bytes in the session, and gives the hash by which a plan refers to them. */
  upload(bytes: Uint8Array): string {
    const hash = createHash('sha256').update(bytes).digest('hex');
    const { artifacts } = this.call('AddArtifacts', ...uploadRequests(`cache/${hash}`, bytes));
    if (artifacts?.[0].isCrcSuccessful) return hash;
    throw sparkError(
      SparkException,
      'SPARKLET_CONNECTION_FAILED',
      'The local data was damaged on its way to the server.',
    );
  }

  close(): void {
    if (this.opened) this.call('ReleaseSession', {});
    this.opened = undefined;
  }

  private open(): NonNullable<Connection['opened']> {
    if (this.opened) return this.opened;
    const remote = this.settings.get('spark.remote');
    const address = parseAddress(remote ?? services.startClusterServer(this.settings));
    const caller = {
      sessionId: (!this.wasLost && address.sessionId) || randomUUID(),
      userContext: { userId: address.userId ?? process.env.USER ?? '' },
      clientType: address.userAgent ?? `sparklet/${SPARKLET_VERSION}`,
    };
    const opened = (this.opened = { address, caller: caller as Caller });
    try {
      const { serverSideSessionId, pairs = [] } = this.call('Config', {
        operation: { getAll: {} },
      });
      opened.caller = { ...caller, clientObservedServerSideSessionId: serverSideSessionId };
      this.sendSettings(new Map(pairs.map(({ key, value }) => [key, value])));
      return opened;
    } catch (error) {
      this.opened = undefined;
      throw error;
    }
  }

  /** Unless the server names a time zone, this machine's counts, as it does for a driver of Spark's. */
  private sendSettings(current: ReadonlyMap<string | undefined, string | undefined>): void {
    const wanted = new Map([
      [TIME_ZONE, current.get(TIME_ZONE) ?? new SqlConf().timeZone],
      ...this.settings,
    ]);
    const changes = [...wanted].filter(
      ([key, value]) => !OWN_SETTINGS.test(key) && current.get(key) !== value,
    );
    const { warnings = [] } = this.call('Config', {
      operation: { set: { pairs: pairsOf(changes), silent: true } },
    });
    for (const warning of warnings) warn(warning);
  }

  private guarded<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      if (!isSparkThrowable(error) || !LOST_SESSION.test(error.condition ?? '')) throw error;
      this.opened = undefined;
      this.wasLost = true;
      this.generation++;
      const message =
        'The server has lost this session, with its temporary views and settings. The next command opens a new one.';
      throw sparkError(SparkException, error.condition!, message);
    }
  }
}
