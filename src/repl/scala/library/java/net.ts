/** The parts of `java.net` that only handle text. */
import { hostname } from 'node:os';
import {
  Exception,
  IllegalArgumentException,
  IOException,
} from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { stringHash } from '../../../../engine/values/hashing.js';
import { charsetOf, UTF_8, type Charset } from './charsets.js';

const URISyntaxException = exceptionClass('java.net.URISyntaxException', Exception);
const MalformedURLException = exceptionClass('java.net.MalformedURLException', IOException);

const PARTS =
  /^(?:(?<scheme>[a-zA-Z][\w+.-]*):)?(?:\/\/(?<authority>(?:(?<user>[^/?#]*)@)?(?<host>[^/?#]*?)(?::(?<port>\d+))?)(?=[/?#]|$))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/s;
const DEFAULT_PORTS: Readonly<Record<string, number>> = {
  http: 80,
  https: 443,
  ftp: 21,
  file: -1,
  jar: -1,
  mailto: -1,
};

function percentDecode(text: string, charset: Charset): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    charset.decode(Buffer.from(run.replaceAll('%', ''), 'hex')),
  );
}

abstract class Address {
  constructor(private readonly text: string) {}

  protected part(name: string): string | null {
    return PARTS.exec(this.text)!.groups![name] ?? null;
  }

  getScheme(): string | null {
    return this.part('scheme');
  }

  getAuthority(): string | null {
    return this.part('authority') || null;
  }

  getUserInfo(): string | null {
    return this.part('user');
  }

  getPort(): number {
    return Number(this.part('port') ?? -1);
  }

  getRawPath(): string {
    return this.part('path')!;
  }

  getRawQuery(): string | null {
    return this.part('query');
  }

  getRawFragment(): string | null {
    return this.part('fragment');
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && String(other) === this.text;
  }

  hashCode(): number {
    return stringHash(this.text);
  }

  toString(): string {
    return this.text;
  }
}

export class Uri extends Address {
  constructor(text: string) {
    super(text);
    const index = text.search(/[\0- "<>\\^`{|}]|%(?![\da-f]{2})/i);
    if (index >= 0)
      throw new URISyntaxException(
        `Illegal character in ${/[?#]/.test(text.slice(0, index)) ? 'query' : 'path'} at index ${index}: ${text}`,
      );
  }

  getHost(): string | null {
    return this.part('host') || null;
  }

  getPath(): string | null {
    return this.decoded('path');
  }

  getQuery(): string | null {
    return this.decoded('query');
  }

  getFragment(): string | null {
    return this.decoded('fragment');
  }

  isAbsolute(): boolean {
    return this.getScheme() !== null;
  }

  toURL(): Url {
    return new Url(this.toString());
  }

  private decoded(name: string): string | null {
    const part = this.part(name);
    return part && percentDecode(part, UTF_8);
  }
}

class Url extends Address {
  constructor(text: string) {
    super(text.trim());
    const scheme = this.getScheme()?.toLowerCase();
    if (scheme === undefined) throw new MalformedURLException(`no protocol: ${text}`);
    if (!Object.hasOwn(DEFAULT_PORTS, scheme))
      throw new MalformedURLException(`unknown protocol: ${scheme}`);
  }

  getHost(): string {
    return this.part('host') ?? '';
  }

  getDefaultPort(): number {
    return DEFAULT_PORTS[this.getScheme()!.toLowerCase()];
  }

  getFile(): string {
    return this.getRawPath() + (this.getRawQuery() === null ? '' : `?${this.getRawQuery()}`);
  }

  toURI(): Uri {
    return new Uri(this.toString());
  }
}

class LocalHost {
  getHostName(): string {
    return hostname();
  }

  toString(): string {
    return hostname();
  }
}

registerClass('java.net.InetAddress', LocalHost);
registerObject('java.net.InetAddress', { getLocalHost: () => new LocalHost() });
registerClass('java.net.URI', Uri);
registerClass('java.net.URL', Url);
registerObject('java.net.URI', { create: (text: string) => new Uri(text) });
registerObject('java.net.URLEncoder', {
  encode(text: string, charset?: Charset | string) {
    const hexOf = (run: string): string =>
      charsetOf(charset).encoder()(run).toString('hex').toUpperCase();
    return text
      .replace(/[^\w.*\- ]+/g, (run) => hexOf(run).replace(/../g, '%$&'))
      .replaceAll(' ', '+');
  },
});
registerObject('java.net.URLDecoder', {
  decode(text: string, charset?: Charset | string) {
    if (/%(?![\da-f]{2})/i.test(text))
      throw new IllegalArgumentException('URLDecoder: Illegal escape (%) pattern');
    return percentDecode(text.replaceAll('+', ' '), charsetOf(charset));
  },
});
