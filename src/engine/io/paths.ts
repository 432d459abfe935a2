import { resolve } from 'node:path';
import { IllegalArgumentException } from '../errors/java-exceptions.js';
import {
  normalizeRemote,
  remoteWorkingFolder,
  resolveBelow,
} from '../systems/hadoop/remote-paths.js';

const SCHEME = /^([a-zA-Z][a-zA-Z0-9+.-]+):\//;

/** The scheme of a resolved path; local paths have none. */
export function schemeOf(path: string): string | undefined {
  return SCHEME.exec(path)?.[1].toLowerCase();
}

/** Makes what the user wrote absolute. As in Hadoop, a `file:` URI is not percent-decoded. */
export function resolvePath(text: string, base?: string): string {
  if (text === '') throw new IllegalArgumentException('A path cannot be an empty string.');
  if (text.includes('\0')) throw new IllegalArgumentException('A path cannot hold NUL.');
  if (!/^file:/i.test(text)) {
    if (schemeOf(text)) return normalizeRemote(text);
    const folder = base ?? remoteWorkingFolder() ?? '.';
    return schemeOf(folder) ? resolveBelow(folder, text) : resolve(folder, text);
  }
  const [, host = '', path] = /^file:(?:\/\/([^/]*))?(.*)$/is.exec(text)!;
  if (host !== '' && host !== 'localhost') {
    const advice = 'An absolute path takes three slashes, as in file:///data.';
    throw new IllegalArgumentException(`${text} names the host "${host}". ${advice}`);
  }
  return resolve(base === undefined || schemeOf(base) ? '.' : base, path);
}

/** A path as Hadoop prints it: `file:/data/a b.csv`. */
export function toUri(path: string): string {
  return schemeOf(path) ? path : `file:${path}`;
}

/** A path as a valid URI: `file:/data/a%20b.csv`. */
export function toEncodedUri(path: string): string {
  return toUri(path).replace(/[\0- "#%<>?[\\\]^`{|}]/g, percentEncode);
}

export function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

export function childPath(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(childPath(folder, ''));
}
