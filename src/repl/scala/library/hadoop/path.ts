/** Hadoop's `Path`: a URI whose special characters need no escapes. */
import { posix } from 'node:path';
import { IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import { percentEncode } from '../../../../engine/io/paths.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { stringHash } from '../../../../engine/values/hashing.js';
import { compareStrings } from '../../../../engine/values/ordering.js';
import { Uri } from '../java/net.js';

interface Parts {
  readonly scheme: string | null;
  readonly authority: string | null;
  readonly path: string;
}

type PathLike = Path | Uri | Parts | string | null;

function normalize(path: string): string {
  const plain = posix.normalize(path).replace(/(?<=.)\/$/, '');
  return plain === '.' ? '' : plain;
}

function partsOf(source: PathLike): Parts {
  if (source instanceof Uri) {
    return {
      scheme: source.getScheme(),
      authority: source.getAuthority(),
      path: source.getPath()!,
    };
  }
  if (source === null || source === '') {
    const kind = source === null ? 'a null' : 'an empty';
    throw new IllegalArgumentException(`Can not create a Path from ${kind} string`);
  }
  if (typeof source !== 'string') return source;
  const [, scheme = null, authority, path] = /^(?:([^:/]+):)?(?:\/\/([^/]*))?(.*)$/s.exec(source)!;
  if (scheme !== null && authority === undefined && !path.startsWith('/')) {
    throw new IllegalArgumentException(
      `java.net.URISyntaxException: Relative path in absolute URI: ${source}`,
    );
  }
  return { scheme, authority: authority || null, path };
}

function resolve(parent: Parts, child: Parts): Parts {
  if (child.scheme !== null) return child;
  if (child.authority !== null) return { ...child, scheme: parent.scheme };
  const base = parent.path || (parent.authority === null ? '.' : '/');
  const path = child.path.startsWith('/') ? child.path : `${base}/${child.path}`;
  return { scheme: parent.scheme, authority: parent.authority, path };
}

function combine(args: readonly PathLike[]): Parts {
  if (args.length === 1) return partsOf(args[0]);
  if (args.length === 2) return resolve(partsOf(args[0]), partsOf(args[1]));
  const [scheme, authority, path] = args as [string | null, string | null, string];
  return { scheme, authority, path };
}

export class Path implements Parts {
  readonly scheme: string | null;
  readonly authority: string | null;
  readonly path: string;

  /** Takes a whole path, a parent and a child, or a scheme, an authority and a path. */
  constructor(...args: PathLike[]) {
    const { scheme, authority, path } = combine(args);
    this.scheme = scheme;
    this.authority = authority;
    this.path = normalize(path);
  }

  getName(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  getParent(): Path | null {
    if (this.path === '' || this.path === '/') return null;
    return new Path(this.scheme, this.authority, posix.dirname(this.path));
  }

  suffix(suffix: string): Path {
    return new Path(this.scheme, this.authority, this.path + suffix);
  }

  depth(): number {
    return this.path === '/' ? 0 : this.path.slice(1).split('/').length;
  }

  isAbsolute(): boolean {
    return this.path.startsWith('/');
  }

  isRoot(): boolean {
    return this.getParent() === null;
  }

  toUri(): Uri {
    return new Uri(this.root() + this.path.replace(/[\0- "#%<>?[\\\]^`{|}]/g, percentEncode));
  }

  compareTo(other: Path): number {
    return compareStrings(this.toString(), other.toString());
  }

  equals(other: unknown): boolean {
    return other instanceof Path && other.toString() === this.toString();
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    return this.root() + this.path;
  }

  private root(): string {
    const { scheme, authority } = this;
    return (scheme === null ? '' : `${scheme}:`) + (authority === null ? '' : `//${authority}`);
  }
}

registerClass('org.apache.hadoop.fs.Path', Path);
registerObject('org.apache.hadoop.fs.Path', {
  SEPARATOR: () => '/',
  CUR_DIR: () => '.',
  mergePaths: (first: Path, second: Path) => first.suffix(second.path),
  getPathWithoutSchemeAndAuthority: ({ path }: Path) => new Path(null, null, path),
});
