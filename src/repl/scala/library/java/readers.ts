import type { Decoder } from '../../../../engine/io/charsets.js';
import { boxChar, type BoxedChar } from '../../../../engine/values/boxes.js';
import { JavaStream } from '../../../../engine/values/java-collections/stream.js';
import {
  FileInputStream,
  registerStreams,
  type FileName,
  type InputStream,
} from './byte-streams.js';
import { charsetOf, MalformedInputException, UTF_8, type Charset } from './charsets.js';
import { streamClosed } from './file-errors.js';

export abstract class Reader {
  private text = '';
  private position = 0;
  private isClosed = false;

  /** Null at the end. */
  protected abstract fetch(): string | null;

  ready(): boolean {
    while (this.position >= this.text.length) if (!this.fetchMore()) return false;
    return true;
  }

  /** Up to `limit` characters; none at the end. */
  take(limit = Infinity): string {
    if (!this.ready()) return '';
    const taken = this.text.slice(this.position, this.position + limit);
    this.position += taken.length;
    return taken;
  }

  takeAll(): string {
    let all = '';
    while (this.ready()) all += this.take();
    return all;
  }

  /** Matches a sticky expression, fetching on while the match could still grow. */
  look(expression: RegExp, consumes: boolean): RegExpExecArray | null {
    for (;;) {
      expression.lastIndex = this.position;
      const match = expression.exec(this.text);
      const end = expression.lastIndex;
      const isSettled = match !== null && (end < this.text.length || match[0].endsWith('\n'));
      if (!isSettled && this.fetchMore()) continue;
      if (match && consumes) this.position = end;
      return match;
    }
  }

  read(target?: BoxedChar[], offset = 0, length = target?.length ?? 1): number {
    const text = this.take(length);
    if (text === '' && length > 0) return -1;
    if (!target) return text.charCodeAt(0);
    for (let i = 0; i < text.length; i++) target[offset + i] = boxChar(text.charCodeAt(i));
    return text.length;
  }

  readLine(): string | null {
    return this.ready() ? this.look(/([^\r\n]*)(?:\r\n?|\n)?/y, true)![1] : null;
  }

  *eachLine(): Generator<string> {
    for (let line = this.readLine(); line !== null; line = this.readLine()) yield line;
  }

  lines(): JavaStream<string> {
    return new JavaStream(this.eachLine());
  }

  close(): void {
    this.isClosed = true;
    this.text = '';
  }

  /** Closes what it reads from; text that it already holds can still be read. */
  closeSource(): void {}

  private fetchMore(): boolean {
    if (this.isClosed) throw streamClosed();
    const more = this.fetch();
    if (more === null) return false;
    this.text = this.text.slice(this.position) + more;
    this.position = 0;
    return true;
  }
}

export class StringReader extends Reader {
  constructor(private source: string | null) {
    super();
  }

  protected fetch(): string | null {
    const { source } = this;
    this.source = null;
    return source;
  }
}

/** What to do with bytes that are not UTF-8. */
export type Malformed = 'REPLACE' | 'IGNORE' | 'REPORT';

function strictUtf8(): Decoder {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const decode = (bytes?: Buffer): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new MalformedInputException('Input length = 1');
    }
  };
  return { write: decode, end: decode };
}

export class InputStreamReader extends Reader {
  private readonly decoder: Decoder;

  constructor(
    private readonly source: InputStream,
    given?: Charset | string,
    private readonly malformed: Malformed = 'REPLACE',
  ) {
    super();
    const charset = charsetOf(given);
    this.decoder =
      malformed === 'REPORT' && charset.equals(UTF_8) ? strictUtf8() : charset.decoder();
  }

  protected fetch(): string | null {
    const bytes = this.source.take();
    const text = bytes.length > 0 ? this.decoder.write(bytes) : this.decoder.end() || null;
    return this.malformed === 'IGNORE' ? (text?.replaceAll('\ufffd', '') ?? null) : text;
  }

  override closeSource(): void {
    this.source.close();
  }

  override close(): void {
    super.close();
    this.closeSource();
  }
}

class FileReader extends InputStreamReader {
  constructor(name: FileName, charset?: Charset) {
    super(new FileInputStream(name), charset);
  }
}

export class BufferedReader extends Reader {
  constructor(private readonly source: Reader) {
    super();
  }

  protected fetch(): string | null {
    return this.source.take() || null;
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}

registerStreams('java.io', { Reader, StringReader, InputStreamReader, FileReader, BufferedReader });
