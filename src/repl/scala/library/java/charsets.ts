import type * as Iconv from 'iconv-lite';
import {
  IllegalArgumentException,
  IOException,
} from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import {
  decoderFor,
  encoderFor,
  isUtf8Charset,
  type Decoder,
} from '../../../../engine/io/charsets.js';
import { lazyModule } from '../../../../engine/runtime/lazy-module.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { defineEnum } from '../../../../engine/values/java-enum.js';

const iconv = lazyModule<typeof Iconv>('iconv-lite');

const UnsupportedEncodingException = exceptionClass(
  'java.io.UnsupportedEncodingException',
  IOException,
);
const UnsupportedCharsetException = exceptionClass(
  'java.nio.charset.UnsupportedCharsetException',
  IllegalArgumentException,
);
export const MalformedInputException = exceptionClass(
  'java.nio.charset.MalformedInputException',
  IOException,
);

const CANONICAL_NAMES: Readonly<Record<string, string>> = {
  UTF8: 'UTF-8',
  ASCII: 'US-ASCII',
  LATIN1: 'ISO-8859-1',
  ISO8859_1: 'ISO-8859-1',
  'ISO8859-1': 'ISO-8859-1',
  CP1252: 'windows-1252',
  'WINDOWS-1252': 'windows-1252',
};

export class Charset {
  private readonly canonicalName: string;

  constructor(name: string) {
    this.canonicalName = CANONICAL_NAMES[name.toUpperCase()] ?? name.toUpperCase();
  }

  name(): string {
    return this.canonicalName;
  }

  /** As in Java, what the charset lacks becomes one question mark. */
  encoder(): (text: string) => Buffer {
    const encode = encoderFor(this.canonicalName);
    const lacking = /^(UTF|GB18030)/.test(this.canonicalName)
      ? /\p{Cs}/gu
      : /[\p{Cs}\u{10000}-\u{10ffff}]/gu;
    return (text) => encode(text.replace(lacking, '?'));
  }

  decoder(): Decoder {
    return decoderFor(this.canonicalName, '');
  }

  decode(bytes: Buffer): string {
    if (this.canonicalName === 'UTF-16') {
      return iconv().decode(bytes, 'utf16', { defaultEncoding: 'utf16be' });
    }
    const decoder = this.decoder();
    return decoder.write(bytes) + (decoder.end() ?? '');
  }

  equals(other: unknown): boolean {
    return other instanceof Charset && other.canonicalName === this.canonicalName;
  }

  toString(): string {
    return this.canonicalName;
  }
}

export const UTF_8 = new Charset('UTF-8');

function isSupported(name: string): boolean {
  return isUtf8Charset(name) || iconv().encodingExists(name);
}

export function charsetNamed(name: string, errorClass = UnsupportedCharsetException): Charset {
  if (!isSupported(name)) throw new errorClass(name);
  return new Charset(name);
}

/** For the methods that take a charset, its name, or neither. */
export function charsetOf(given: Charset | string = UTF_8): Charset {
  return typeof given === 'string' ? charsetNamed(given, UnsupportedEncodingException) : given;
}

const STANDARD = ['US-ASCII', 'ISO-8859-1', 'UTF-8', 'UTF-16BE', 'UTF-16LE', 'UTF-16'];

export const codingErrorActions = defineEnum('java.nio.charset.CodingErrorAction', [
  'IGNORE',
  'REPLACE',
  'REPORT',
]);

registerClass('java.nio.charset.Charset', Charset, { serializable: false });
registerObject('java.nio.charset.Charset', {
  forName: (name: string) => charsetNamed(name),
  defaultCharset: () => UTF_8,
  isSupported,
});
registerObject(
  'java.nio.charset.StandardCharsets',
  Object.fromEntries(STANDARD.map((name) => [name.replaceAll('-', '_'), () => new Charset(name)])),
);
