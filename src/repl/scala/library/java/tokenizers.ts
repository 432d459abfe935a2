/** Scanner, StringTokenizer, StringJoiner, and the text form of Properties. */
import { NoSuchElementException } from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { JavaProperties } from '../../../../engine/values/java-collections/index.js';
import { compileJavaRegex } from '../../../../engine/values/text/java-regex.js';
import { JavaDate } from '../../../../engine/values/time/index.js';
import { toText } from '../../../../engine/values/to-text.js';
import { FileInputStream, InputStream, type FileName, type OutputStream } from './byte-streams.js';
import type { Charset } from './charsets.js';
import { doubleOf, wholeOf } from './number-parsing.js';
import { InputStreamReader, Reader, StringReader } from './readers.js';
import { linesOf } from './strings.js';
import { OutputStreamWriter, Writer } from './writers.js';

const InputMismatchException = exceptionClass(
  'java.util.InputMismatchException',
  NoSuchElementException,
);

function readerOf(
  source: string | Reader | InputStream | FileName,
  charset?: Charset | string,
): Reader {
  if (typeof source === 'string') return new StringReader(source);
  if (source instanceof Reader) return source;
  return new InputStreamReader(
    source instanceof InputStream ? source : new FileInputStream(source),
    charset,
  );
}

const wholeToken = (bits: number) => (token: string) =>
  wholeOf(token, bits) === undefined ? undefined : Number(token);

const TOKEN_TYPES: Record<string, (token: string) => unknown> = {
  '': (token) => token,
  Byte: wholeToken(8),
  Short: wholeToken(16),
  Int: wholeToken(32),
  Long: (token) => wholeOf(token, 64),
  Float: (token) => (doubleOf(token) === undefined ? undefined : Math.fround(doubleOf(token)!)),
  Double: doubleOf,
  Boolean: (token) => (/^(true|false)$/i.test(token) ? token.toLowerCase() === 'true' : undefined),
};

class Scanner {
  private readonly reader: Reader;
  private token = /\s*(?<token>\S+)(?=\s|$)/y;

  constructor(source: string | Reader | InputStream | FileName, charset?: Charset | string) {
    this.reader = readerOf(source, charset);
  }

  useDelimiter(pattern: { toString(): string }): this {
    const delimiter = compileJavaRegex(pattern.toString()).nativeSource;
    this.token = new RegExp(
      `(?=(?<skipped>${delimiter})?)\\k<skipped>(?!$)(?<token>[^]*?)(?=${delimiter}|$)`,
      'uy',
    );
    return this;
  }

  hasNextLine(): boolean {
    return this.reader.ready();
  }

  nextLine(): string {
    const line = this.reader.readLine();
    if (line === null) throw new NoSuchElementException('No line found');
    return line;
  }

  close(): void {
    this.reader.close();
  }

  lookAtToken(consumes: boolean): string | undefined {
    const match = this.reader.look(this.token, consumes);
    return match?.groups!.token;
  }
}

for (const [type, convert] of Object.entries(TOKEN_TYPES)) {
  Object.assign(Scanner.prototype, {
    [`hasNext${type}`](this: Scanner) {
      const token = this.lookAtToken(false);
      return token !== undefined && convert(token) !== undefined;
    },
    [`next${type}`](this: Scanner) {
      const token = this.lookAtToken(false);
      if (token === undefined) throw new NoSuchElementException();
      if (convert(token) === undefined) throw new InputMismatchException();
      return convert(this.lookAtToken(true)!);
    },
  });
}

class StringTokenizer {
  /** The last comes first. */
  private readonly tokens: string[];

  constructor(text: string, delimiters = ' \t\n\r\f', returnsDelimiters = false) {
    const members = Array.from(
      delimiters,
      (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`,
    ).join('');
    const token = new RegExp(`[^${members}]+${returnsDelimiters ? '|[^]' : ''}`, 'gu');
    this.tokens = (text.match(token) ?? []).reverse();
  }

  countTokens(): number {
    return this.tokens.length;
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementException();
    return this.tokens.pop()!;
  }
}

class StringJoiner {
  private readonly parts: string[] = [];

  constructor(
    private readonly separator: unknown,
    private readonly prefix: unknown = '',
    private readonly suffix: unknown = '',
  ) {}

  add(part: unknown): this {
    this.parts.push(toText(part));
    return this;
  }

  length(): number {
    return this.toString().length;
  }

  toString(): string {
    return toText(this.prefix) + this.parts.join(toText(this.separator)) + toText(this.suffix);
  }
}

const ESCAPED: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const PROPERTY = /^((?:\\[^]|[^\s:=\\])*)\s*[:=]?\s*([^]*)$/;

function unescapeProperty(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, hex?: string, letter = '') =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPED[letter] ?? letter),
  );
}

function escapeProperty(text: string, special: RegExp): string {
  return text.replace(special, (character) => {
    const letter = Object.keys(ESCAPED).find((key) => ESCAPED[key] === character);
    if (letter || character <= '~') return `\\${letter ?? character}`;
    return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  });
}

registerClass('java.util.Scanner', Scanner, { serializable: false });
registerClass('java.util.StringTokenizer', StringTokenizer, { serializable: false });
registerClass('java.util.StringJoiner', StringJoiner, { serializable: false });
registerObject('java.util.Properties', {
  load(properties: JavaProperties, source: Reader | InputStream) {
    let pending = '';
    for (const line of [...linesOf(readerOf(source, 'ISO-8859-1').takeAll()), '']) {
      const logical = pending + line.trimStart();
      if (pending === '' && /^([#!]|$)/.test(logical)) continue;
      const isContinued = /\\*$/.exec(logical)![0].length % 2 === 1;
      pending = isContinued ? logical.slice(0, -1) : '';
      if (isContinued) continue;
      const [key, value] = PROPERTY.exec(logical)!.slice(1).map(unescapeProperty);
      properties.put(key, value);
    }
  },
  store(properties: JavaProperties, target: Writer | OutputStream, comment: string | null) {
    const writer = target instanceof Writer ? target : new OutputStreamWriter(target);
    const special = `[\\\\:=#!\\t\\n\\r\\f${writer === target ? '' : '\\x7f-\\uffff'}]`;
    for (const line of [...linesOf(comment ?? ''), new JavaDate().toString()])
      writer.putText(`#${line}\n`);
    for (const { _1: key, _2: value } of properties.table.entries()) {
      const escapedKey = escapeProperty(toText(key), new RegExp(`${special}| `, 'g'));
      writer.putText(
        `${escapedKey}=${escapeProperty(toText(value), new RegExp(`${special}|^ `, 'g'))}\n`,
      );
    }
    writer.flush();
  },
});
