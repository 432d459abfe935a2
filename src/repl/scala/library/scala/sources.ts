/** `scala.io` and `Console`. */
import { EOFException } from '../java/throwables.js';
import { readInputLine } from '../../../../engine/runtime/input.js';
import { flushOutput, withOutput } from '../../../../engine/runtime/output.js';
import type { Stream } from '../../../../engine/runtime/output-channel.js';
import {
  boxChar,
  unboxBytes,
  type BoxedByte,
  type BoxedChar,
} from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { iteratorOf, ScalaIterator } from '../../../../engine/values/collections/index.js';
import { exhausted } from '../../../../engine/values/collections/iterator.js';
import type { JavaEnum } from '../../../../engine/values/java-enum.js';
import {
  FileInputStream,
  type FileName,
  type InputStream,
  type OutputStream,
} from '../java/byte-streams.js';
import { Charset, charsetNamed, UTF_8 } from '../java/charsets.js';
import { parseDouble, parseInteger, parseLong, parseNarrow } from '../java/number-parsing.js';
import {
  BufferedReader,
  InputStreamReader,
  StringReader,
  type Malformed,
  type Reader,
} from '../java/readers.js';
import { charAt } from '../java/strings.js';
import { standardInput } from '../java/system.js';
import { standardError, standardOutput } from '../java/writers.js';
import { printing } from './predef.js';

class Codec {
  malformed: Malformed = 'REPORT';

  constructor(readonly charSet: Charset) {}

  name(): string {
    return this.charSet.name();
  }

  onMalformedInput(action: JavaEnum): this {
    this.malformed = action.name() as Malformed;
    return this;
  }

  /** Decoding never meets a character that it cannot map. */
  onUnmappableCharacter(): this {
    return this;
  }

  toString(): string {
    return this.name();
  }
}

function codecOf(given: Codec | Charset | string): Codec {
  if (given instanceof Codec) return given;
  return new Codec(typeof given === 'string' ? charsetNamed(given) : given);
}

class Source extends ScalaIterator<BoxedChar> {
  private readonly reader: Reader;

  constructor(private readonly open: () => Reader) {
    super();
    this.reader = open();
  }

  hasNext(): boolean {
    return this.reader.ready();
  }

  next(): BoxedChar {
    if (!this.hasNext()) throw exhausted();
    return boxChar(this.reader.read());
  }

  getLines(): ScalaIterator<string> {
    return iteratorOf(this.reader.eachLine());
  }

  override mkString(...parts: string[]): string {
    return parts.length === 0 ? this.reader.takeAll() : super.mkString(...parts);
  }

  bufferedReader(): BufferedReader {
    return new BufferedReader(this.reader);
  }

  reset(): Source {
    return new Source(this.open);
  }

  close(): void {
    this.reader.closeSource();
  }
}

function decoding(open: () => InputStream, given: Codec | string): Source {
  const { charSet, malformed } = codecOf(given);
  return new Source(() => new InputStreamReader(open(), charSet, malformed));
}

const fromString = (text: string): Source => new Source(() => new StringReader(text));

registerClass('scala.io.Codec', Codec, { serializable: false });
registerClass('scala.io.BufferedSource', Source, { serializable: false });
registerClass('scala.io.Source', Source, { serializable: false });
registerObject('scala.io.Codec', {
  UTF8: () => new Codec(UTF_8),
  ISO8859: () => new Codec(new Charset('ISO-8859-1')),
  apply: codecOf,
});
registerObject('scala.io.Source', {
  stdin: () => decoding(() => standardInput, new Codec(UTF_8)),
  fromString,
  fromChars: (chars: BoxedChar[]) => fromString(chars.join('')),
  fromBytes: (bytes: BoxedByte[], codec: Codec) =>
    fromString(codec.charSet.decode(unboxBytes(bytes))),
  fromFile: (name: FileName, codec: Codec | string) =>
    decoding(() => new FileInputStream(name), codec),
  fromInputStream: (stream: InputStream, codec: Codec | string) => decoding(() => stream, codec),
});

let chosenInput: BufferedReader | undefined;

const nextLine = (): string | null => (chosenInput ? chosenInput.readLine() : readInputLine());

function withIn<T>(source: Reader | InputStream, body: () => T): T {
  const previous = chosenInput;
  chosenInput = new BufferedReader('readLine' in source ? source : new InputStreamReader(source));
  try {
    return body();
  } finally {
    chosenInput = previous;
  }
}

function requiredLine(): string {
  const line = nextLine();
  if (line === null) throw new EOFException('Console has reached end of input');
  return line;
}

registerObject('scala.io.StdIn', {
  readLine(prompt?: string, args: unknown[] = []) {
    if (prompt !== undefined) printing.printf(prompt, args);
    return nextLine();
  },
  readBoolean: () => /^(true|t|yes|y)$/i.test(requiredLine()),
  readChar: () => charAt(requiredLine(), 0),
  readByte: () => parseNarrow(requiredLine(), 8),
  readShort: () => parseNarrow(requiredLine(), 16),
  readInt: () => parseInteger(requiredLine()),
  readLong: () => parseLong(requiredLine()),
  readFloat: () => Math.fround(parseDouble(requiredLine())),
  readDouble: () => parseDouble(requiredLine()),
});

const COLOURS = ['BLACK', 'RED', 'GREEN', 'YELLOW', 'BLUE', 'MAGENTA', 'CYAN', 'WHITE'];
const ANSI_CODES: [string, number][] = [
  ...COLOURS.map((name, index): [string, number] => [name, 30 + index]),
  ...COLOURS.map((name, index): [string, number] => [`${name}_B`, 40 + index]),
  ...Object.entries({ RESET: 0, BOLD: 1, UNDERLINED: 4, BLINK: 5, REVERSED: 7, INVISIBLE: 8 }),
];
const ansiColors = Object.fromEntries(
  ANSI_CODES.map(([name, code]) => [name, () => `\u001b[${code}m`]),
);

/** What goes to the other stream is held until the body ends. */
function redirecting(redirected: Stream) {
  return <T>(target: OutputStream, body: () => T): T => {
    if (target === standardOutput || target === standardError) return body();
    let held = '';
    try {
      return withOutput((stream, text) => {
        if (stream === redirected) target.put(Buffer.from(text));
        else held += text;
      }, body);
    } finally {
      (redirected === 'out' ? standardError : standardOutput).put(Buffer.from(held));
    }
  };
}

registerObject('scala.io.AnsiColor', ansiColors);
registerObject('scala.Console', {
  ...ansiColors,
  ...printing,
  out: () => standardOutput,
  err: () => standardError,
  withIn,
  in: () => chosenInput ?? new BufferedReader(new InputStreamReader(standardInput)),
  flush: flushOutput,
  withOut: redirecting('out'),
  withErr: redirecting('err'),
});
