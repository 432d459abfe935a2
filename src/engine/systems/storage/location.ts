/** From a URI and Hadoop's settings to all that the network thread needs to reach it. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { textOption, type Options } from '../../sources/options.js';
import { hadoopUser, splitRemote, type RemotePath } from '../hadoop/remote-paths.js';
import { settingsFor } from '../hadoop/settings.js';

export interface Bucket {
  readonly kind: 's3';
  readonly name: string;
  /** The `fs.s3a.` settings without that prefix, with the bucket's own on top. */
  readonly settings: Options;
}

export interface Cluster {
  readonly kind: 'hdfs';
  /** The WebHDFS origin of each NameNode. */
  readonly origins: readonly string[];
  readonly user: string;
  readonly timeouts: Timeouts;
}

export interface Timeouts {
  readonly connectMs: number;
  readonly silenceMs: number;
}

export interface Location {
  /** `scheme://authority`, for messages. */
  readonly root: string;
  readonly store: Bucket | Cluster;
  readonly path: string;
}

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
const LEGACY_S3_KEYS = { 'access.key': 'awsAccessKeyId', 'secret.key': 'awsSecretAccessKey' };

/** A bare number counts milliseconds. */
function durationOf(settings: Options, key: string, byDefault: number): number {
  const text = settings.get(key);
  const [isValid, count, unit = 'ms'] = /^(\d+)\s*(ms|s|m|h)?$/.exec(text ?? `${byDefault}`) ?? [];
  if (isValid) return Number(count) * UNIT_MS[unit];
  throw new IllegalArgumentException(`${key} takes a duration such as 30s, not "${text}".`);
}

export function timeoutsOf(settings: Options, connectKey: string, silenceKey: string): Timeouts {
  return {
    connectMs: durationOf(settings, connectKey, 10_000),
    silenceMs: durationOf(settings, silenceKey, 60_000),
  };
}

function bucketOf({ scheme, authority: name }: RemotePath, all: Options): Bucket {
  if (!/^[\w.-]+$/.test(name)) throw new IllegalArgumentException(`"${name}" is no bucket name.`);
  const below = (prefix: string): [string, string][] =>
    [...all].flatMap(([key, value]) =>
      key.startsWith(prefix) && value ? [[key.slice(prefix.length), value]] : [],
    );
  const legacy = Object.entries(LEGACY_S3_KEYS).flatMap(([key, old]): [string, string][] => {
    const value = textOption(all, `fs.${scheme}.${old}`);
    return value === undefined ? [] : [[key, value]];
  });
  const own = below(`fs.s3a.bucket.${name.toLowerCase()}.`);
  return { kind: 's3', name, settings: new Map([...legacy, ...below('fs.s3a.'), ...own]) };
}

/** The port in an `hdfs:` URI is for Hadoop's RPC; WebHDFS listens on the NameNode's web port. */
function webAddresses(
  { scheme, authority }: RemotePath,
  settings: Options,
  protocol: string,
): string[] {
  const key = `dfs.namenode.${protocol}-address`;
  const nameNodes = textOption(settings, `dfs.ha.namenodes.${authority}`)?.split(/\s*,\s*/);
  const suffixes = nameNodes?.map((name) => `.${name}`) ?? [''];
  const ofService = suffixes.flatMap(
    (suffix) => textOption(settings, `${key}.${authority}${suffix}`) ?? [],
  );
  if (ofService.length > 0) return ofService;
  const split = (address: string): string[] => /^(.*?)(?::(\d+))?$/s.exec(address)!.slice(1);
  const [host, port] = split(authority);
  if (scheme !== 'hdfs' && port) return [authority];
  const [webHost, webPort = protocol === 'http' ? '9870' : '9871'] = split(settings.get(key) ?? '');
  const isDefault =
    textOption(settings, 'fs.defaultFS')?.replace(/\/$/, '') === `hdfs://${authority}`;
  return [`${isDefault && webHost && webHost !== '0.0.0.0' ? webHost : host}:${webPort}`];
}

function clusterOf(remote: RemotePath, settings: Options): Cluster {
  if (settings.get('hadoop.security.authentication') === 'kerberos') {
    throw unsupported('Kerberos for HDFS');
  }
  const isSecure = remote.scheme === 'swebhdfs' || settings.get('dfs.http.policy') === 'HTTPS_ONLY';
  const protocol = isSecure ? 'https' : 'http';
  const origins = webAddresses(remote, settings, protocol).map(
    (address) => `${protocol}://${address}`,
  );
  const invalid = origins.find((origin) => !URL.canParse(origin));
  if (invalid) throw new IllegalArgumentException(`${invalid} is no address of a NameNode.`);
  const prefix = 'dfs.webhdfs.socket';
  const timeouts = timeoutsOf(settings, `${prefix}.connect-timeout`, `${prefix}.read-timeout`);
  return { kind: 'hdfs', origins, user: hadoopUser(), timeouts };
}

export function locate(uri: string): Location {
  const remote = splitRemote(uri);
  const { scheme, authority, path } = remote;
  const storeOf = /^s3[an]?$/.test(scheme) ? bucketOf : /^(s?web)?hdfs$/.test(scheme) && clusterOf;
  if (!storeOf) {
    throw unsupported(`the ${scheme} file system`, 'It has file, hdfs, webhdfs, swebhdfs and s3a.');
  }
  return { root: `${scheme}://${authority}`, store: storeOf(remote, settingsFor(authority)), path };
}
