import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { sparkError, SparkIllegalArgumentException } from '../errors/spark-errors.js';
import { lazyModule } from '../runtime/lazy-module.js';
import { warn } from '../runtime/output.js';
import { readHead } from './byte-chunks.js';
import { guessCodePage, guessUtf16, markedCharset, wholeUtf8Length } from './guess-charset.js';

const iconv = lazyModule<typeof import('iconv-lite')>('iconv-lite');

/** UTF-8, unless the first bytes beyond ASCII, wherever they come, prove to be a code page's. */
export const UNDECIDED = 'undecided';

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const REPLACEMENT = '\ufffd';
const warned = new Set<string>();

export function isUtf8Charset(charset: string): boolean {
  return /^utf-?8$/i.test(charset);
}

/** In these, a line end's byte may be half of another character. */
export function isWideCharset(charset: string): boolean {
  return /^(utf-?(16|32)|ucs|unicode)/i.test(charset);
}

export function requireCharset(name: string): string {
  if (isUtf8Charset(name) || iconv().encodingExists(name)) return name;
  const message = `There is no charset "${name}". Common ones are UTF-8, UTF-16, ISO-8859-1 and GBK.`;
  throw sparkError(SparkIllegalArgumentException, 'INVALID_PARAMETER_VALUE.CHARSET', message);
}

function announceGuess(path: string, charset: string): string {
  if (warned.has(path + charset)) return charset;
  warned.add(path + charset);
  const remedy = `If that is wrong, name its charset with .option("encoding", "${charset}").`;
  warn(`${path} is not UTF-8; reading it as ${charset}. ${remedy}`);
  return charset;
}

/** The charset that the user gave, else the one that the file's start shows. A guess is announced. */
export function chooseCharset(path: string, given?: string, head?: Buffer): string {
  if (given !== undefined && !/^utf-?(16|32)$/i.test(given)) return requireCharset(given);
  const start = head ?? readHead(path);
  const marked = markedCharset(start);
  if (given !== undefined) return marked && isWideCharset(marked) ? marked : `${given}BE`;
  if (marked) return marked;
  if (!start.includes(0) && isAscii(start)) return UNDECIDED;
  const guessed = guessUtf16(start) ?? (start.includes(0) ? undefined : guessCodePage(start));
  return guessed ? announceGuess(path, guessed) : 'UTF-8';
}

function undecidedDecoder(path: string): Decoder {
  let decided: Decoder | undefined;
  let held: Buffer = Buffer.alloc(0);
  const decide = (bytes: Buffer, isLast: boolean): string => {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!isLast && isAscii(bytes.subarray(0, wholeUtf8Length(bytes)))) {
      held = bytes;
      return '';
    }
    const guessed = guessCodePage(isLast ? Buffer.concat([bytes, Buffer.from('\n')]) : bytes);
    decided = decoderFor(guessed ? announceGuess(path, guessed) : 'UTF-8', path);
    return decided.write(bytes);
  };
  return {
    write(bytes) {
      if (decided) return decided.write(bytes);
      const joined = held.length === 0 ? bytes : Buffer.concat([held, bytes]);
      held = Buffer.alloc(0);
      return decide(joined, false);
    },
    end: () => decide(held, true) + (decided?.end() ?? ''),
  };
}

function utf8Decoder(path: string): Decoder {
  const decoder = new StringDecoder('utf8');
  return {
    write(bytes) {
      const text = decoder.write(bytes);
      // At the very start, the mark may be a real one that the last chunk began.
      if (text.includes(REPLACEMENT, 1) && !bytes.includes(REPLACEMENT) && !warned.has(path)) {
        warned.add(path);
        warn(
          `${path} has bytes that are not UTF-8, which read as ${REPLACEMENT}. If it has another charset, name it with .option("encoding", …).`,
        );
      }
      return text;
    },
    end: () => decoder.end(),
  };
}

export function decoderFor(charset: string, path: string): Decoder {
  if (charset === UNDECIDED) return undecidedDecoder(path);
  if (isUtf8Charset(charset)) return utf8Decoder(path);
  return iconv().getDecoder(charset as 'utf8', { stripBOM: false });
}

/** Encodes one file's text piece by piece. As in Java, UTF-16 is big-endian, with a mark. */
export function encoderFor(charset: string): (text: string) => Buffer {
  if (charset === UNDECIDED || isUtf8Charset(charset)) return (text) => Buffer.from(text);
  const name = /^utf-?(16|32)$/i.test(charset) ? `${charset}BE` : charset;
  const encoder = iconv().getEncoder(name as 'utf8', { addBOM: /^utf-?16$/i.test(charset) });
  return (text) => encoder.write(text);
}
