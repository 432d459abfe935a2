import { StringDecoder } from 'node:string_decoder';
import { flushOutput, printErr, printOut } from '../../../../engine/runtime/output.js';
import type { BoxedChar } from '../../../../engine/values/boxes.js';
import { mixIn } from '../../../../engine/values/mix-in.js';
import { javaFormat } from '../../../../engine/values/text/java-format.js';
import { toText } from '../../../../engine/values/to-text.js';
import {
  BUFFER_SIZE,
  FileOutputStream,
  OutputStream,
  registerStreams,
  type FileName,
} from './byte-streams.js';
import { charsetOf, type Charset } from './charsets.js';
import { streamClosed } from './file-errors.js';

export abstract class Writer {
  abstract putText(text: string): void;

  write(data: string | number | BoxedChar[], offset = 0, length = Infinity): void {
    if (typeof data === 'number') return this.putText(String.fromCharCode(data));
    const part = data.slice(offset, offset + length);
    this.putText(typeof part === 'string' ? part : part.join(''));
  }

  append(value: unknown): this {
    this.putText(toText(value));
    return this;
  }

  newLine(): void {
    this.putText('\n');
  }

  flush(): void {}

  close(): void {
    this.flush();
  }
}

class StringWriter extends Writer {
  private text = '';

  putText(text: string): void {
    this.text += text;
  }

  override toString(): string {
    return this.text;
  }
}

/** As in Java, text reaches the target only when the buffer fills, or on `flush` or `close`. */
export class BufferedWriter extends Writer {
  private held = '';
  protected isClosed = false;

  constructor(private readonly target: Pick<Writer, 'putText' | 'flush' | 'close'>) {
    super();
  }

  putText(text: string): void {
    if (this.isClosed) throw streamClosed();
    this.held += text;
    if (this.held.length >= BUFFER_SIZE && !/[\ud800-\udbff]$/.test(text)) this.passOn();
  }

  override flush(): void {
    if (this.isClosed) throw streamClosed();
    this.passOn();
    this.target.flush();
  }

  override close(): void {
    if (this.isClosed) return;
    this.flush();
    this.isClosed = true;
    this.target.close();
  }

  private passOn(): void {
    const { held } = this;
    this.held = '';
    if (held !== '') this.target.putText(held);
  }
}

export class OutputStreamWriter extends BufferedWriter {
  constructor(target: OutputStream, charset?: Charset | string) {
    const encode = charsetOf(charset).encoder();
    super({
      putText: (text) => target.put(encode(text)),
      flush: () => target.flush(),
      close: () => target.close(),
    });
  }
}

class FileWriter extends OutputStreamWriter {
  /** Takes a charset, whether to append, both or neither. */
  constructor(name: FileName, ...options: (Charset | boolean)[]) {
    const charset = options.find((option) => typeof option !== 'boolean');
    super(new FileOutputStream(name, options.includes(true)), charset);
  }
}

/** What PrintWriter and PrintStream share. */
abstract class Printing {
  protected abstract putText(text: string): void;
  protected abstract afterLine(): void;

  print(value: unknown): void {
    this.putText(toText(value));
  }

  println(...values: unknown[]): void {
    this.putText(`${values.map(toText).join('')}\n`);
    this.afterLine();
  }

  printf(format: string, args: unknown[]): this {
    this.putText(javaFormat(format, args));
    this.afterLine();
    return this;
  }
}

/** After `close` it drops what it is given, and `checkError` tells. */
class PrintWriter extends Writer {
  private readonly target: Writer;
  private readonly flushesLines: boolean;
  private isClosed = false;
  private hasFailed = false;

  constructor(target: Writer | OutputStream | FileName, option?: boolean | Charset | string) {
    super();
    this.flushesLines = option === true;
    const charset = charsetOf(typeof option === 'boolean' ? undefined : option);
    this.target =
      target instanceof Writer ? target : new OutputStreamWriter(streamTo(target), charset);
  }

  putText(text: string): void {
    if (this.isClosed) this.hasFailed = true;
    else this.target.putText(text);
  }

  protected afterLine(): void {
    if (this.flushesLines) this.flush();
  }

  checkError(): boolean {
    this.flush();
    return this.hasFailed;
  }

  override flush(): void {
    if (!this.isClosed) this.target.flush();
  }

  override close(): void {
    this.isClosed = true;
    this.target.close();
  }
}
mixIn(PrintWriter, Printing);

function streamTo(target: OutputStream | FileName): OutputStream {
  return target instanceof OutputStream ? target : new FileOutputStream(target);
}

export class PrintStream extends OutputStream {
  private readonly target: OutputStream;

  constructor(target: OutputStream | FileName) {
    super();
    this.target = streamTo(target);
  }

  put(bytes: Buffer): void {
    this.target.put(bytes);
  }

  protected putText(text: string): void {
    this.put(Buffer.from(text));
  }

  protected afterLine(): void {}

  append(value: unknown): this {
    this.putText(toText(value));
    return this;
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.target.close();
  }
}
mixIn(PrintStream, Printing);

class Terminal extends OutputStream {
  private readonly decoder = new StringDecoder('utf8');

  constructor(private readonly print: (text: string) => void) {
    super();
  }

  put(bytes: Buffer): void {
    this.print(this.decoder.write(bytes));
  }

  override flush(): void {
    flushOutput();
  }
}

export const standardOutput = new PrintStream(new Terminal(printOut));
export const standardError = new PrintStream(new Terminal(printErr));

registerStreams('java.io', {
  Writer,
  StringWriter,
  BufferedWriter,
  OutputStreamWriter,
  FileWriter,
});
registerStreams('java.io', { PrintWriter, PrintStream });
