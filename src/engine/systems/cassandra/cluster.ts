/** The Spark connector's settings. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { flagOption, integerOption, textOption, type Options } from '../../sources/options.js';
import type { TlsSettings } from '../tls.js';

export interface Cluster {
  /** Each is `host:port`. */
  readonly contactPoints: readonly string[];
  readonly dataCenter?: string;
  readonly login?: { readonly username: string; readonly password: string };
  readonly tls?: TlsSettings;
  readonly connectTimeoutMs: number;
  readonly readTimeoutMs: number;
}

export interface ReadSettings {
  readonly pageSize: number;
  readonly consistency: string;
}

export interface WriteSettings {
  readonly consistency: string;
  readonly ignoresNulls: boolean;
  readonly ifNotExists: boolean;
  /** In seconds. */
  readonly ttl: number;
  /** In microseconds, as text. */
  readonly timestamp?: string;
}

const PREFIX = 'spark.cassandra.';
const REFUSED = [
  'connection.config.cloud.path',
  'connection.config.profile.path',
  'connection.factory',
  'auth.conf.factory',
  'connection.ssl.keyStore.path',
];
const CONSISTENCY = /^(ANY|ONE|TWO|THREE|QUORUM|ALL|LOCAL_QUORUM|EACH_QUORUM|LOCAL_ONE)$/;

function tlsOf(settings: Options): TlsSettings | undefined {
  if (!flagOption(settings, `${PREFIX}connection.ssl.enabled`)) return undefined;
  const authorityFile = textOption(settings, `${PREFIX}connection.ssl.trustStore.path`);
  if (authorityFile && textOption(settings, `${PREFIX}connection.ssl.trustStore.type`) !== 'PEM') {
    throw unsupported(
      'a Java trust store for Cassandra',
      `Give a PEM file, and set ${PREFIX}connection.ssl.trustStore.type to PEM.`,
    );
  }
  return { verifies: 'authority', authorityFile };
}

export function clusterOf(settings: Options): Cluster {
  const setting = (...names: string[]): string | undefined =>
    textOption(settings, ...names.map((name) => PREFIX + name));
  const refused = REFUSED.find((name) => setting(name) !== undefined);
  if (refused) throw unsupported(PREFIX + refused);
  const port = integerOption(settings, `${PREFIX}connection.port`, 9042);
  const hosts = setting('connection.host')?.match(/[^\s,]+/g) ?? ['localhost'];
  const username = setting('auth.username');
  return {
    contactPoints: hosts.map((host) =>
      /^[^:]+:\d+$|\]:\d+$/.test(host) ? host : `${host}:${port}`,
    ),
    dataCenter: setting('connection.localDC', 'connection.local_dc'),
    login:
      username === undefined ? undefined : { username, password: setting('auth.password') ?? '' },
    tls: tlsOf(settings),
    connectTimeoutMs: integerOption(settings, `${PREFIX}connection.timeoutMS`, 5000),
    readTimeoutMs: integerOption(settings, `${PREFIX}read.timeoutMS`, 120_000),
  };
}

function consistencyOf(settings: Options, side: 'input' | 'output', byDefault: string): string {
  const level =
    textOption(settings, `${PREFIX}${side}.consistency.level`)?.toUpperCase() ?? byDefault;
  if (CONSISTENCY.test(level)) return level;
  throw new IllegalArgumentException(`There is no consistency level ${level}.`);
}

export function readSettingsOf(settings: Options): ReadSettings {
  const pageSize = integerOption(settings, `${PREFIX}input.fetch.sizeInRows`, 1000);
  return { pageSize, consistency: consistencyOf(settings, 'input', 'LOCAL_ONE') };
}

export function writeSettingsOf(settings: Options): WriteSettings {
  const number = (name: string): number =>
    integerOption(settings, name, integerOption(settings, `${PREFIX}output.${name}`, 0));
  const [ttl, timestamp] = [number('ttl'), number('writetime') || number('timestamp')];
  return {
    consistency: consistencyOf(settings, 'output', 'LOCAL_QUORUM'),
    ignoresNulls: flagOption(settings, `${PREFIX}output.ignoreNulls`),
    ifNotExists: flagOption(settings, `${PREFIX}output.ifNotExists`),
    ttl,
    timestamp: timestamp === 0 ? undefined : BigInt(timestamp).toString(),
  };
}

/** How many bytes of a table one partition of a read should cover. */
export function splitBytesOf(settings: Options): number {
  return Math.max(1, integerOption(settings, `${PREFIX}input.split.sizeInMB`, 512)) * 2 ** 20;
}
