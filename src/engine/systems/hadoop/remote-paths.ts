import { userInfo } from 'node:os';
import { posix } from 'node:path';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { defaultFileSystem } from './settings.js';

export interface RemotePath {
  readonly scheme: string;
  readonly authority: string;
  /** Absolute. */
  readonly path: string;
}

export function splitRemote(uri: string): RemotePath {
  const [, scheme, authority = '', path] = /^([^:]+):(?:\/\/([^/]*))?(.*)$/s.exec(uri)!;
  return { scheme: scheme.toLowerCase(), authority: authority.trim(), path: path || '/' };
}

export function hadoopUser(): string {
  return process.env.HADOOP_USER_NAME ?? userInfo().username;
}

/** The one spelling of a URI: without `.`, `..`, doubled slashes or a last one. */
export function normalizeRemote(uri: string): string {
  const { scheme, authority, path } = splitRemote(uri);
  // A secret may hold slashes, so it need not end within the authority.
  if (/^s3/.test(scheme) && authority.includes(':')) {
    const advice = 'Set fs.s3a.access.key and fs.s3a.secret.key instead.';
    throw new IllegalArgumentException(`An S3 path names only a bucket, and no login. ${advice}`);
  }
  const root = authority ? `${scheme}://${authority}` : defaultFileSystem();
  if (root?.startsWith(`${scheme}:`)) return root + posix.resolve(path);
  throw new IllegalArgumentException(
    `${uri} names no host, and fs.defaultFS gives none for ${scheme}.`,
  );
}

export function resolveBelow(base: string, path: string): string {
  const { scheme, authority, path: folder } = splitRemote(base);
  return `${scheme}://${authority}${posix.resolve(folder, path)}`;
}

/** The folder that relative paths start from, where that is not on the local disk. */
export function remoteWorkingFolder(): string | undefined {
  const root = defaultFileSystem();
  return root && `${root}/user/${hadoopUser()}`;
}
