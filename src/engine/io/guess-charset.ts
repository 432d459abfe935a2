import { isUtf8 } from 'node:buffer';
import { lazyModule } from '../runtime/lazy-module.js';

const chardet = lazyModule<typeof import('chardet')>('chardet');

const BYTE_ORDER_MARKS: readonly [string, string][] = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
  ['efbbbf', 'UTF-8'],
];

// These patterns read bytes as Latin-1 characters.
const HIGH_BYTE = /[\x80-\xff]/g;
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const GBK_CHARACTER = /[\x81-\xfe][\x40-\x7e\x80-\xfe]/g;
const COMMON_GBK = /[\xa1-\xa5\xb0-\xf7][\xa1-\xfe]/;
const SHIFT_JIS_CHARACTER = /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf]/g;
const COMMON_SHIFT_JIS = /[\x81-\x83\x88-\x98]./s;
/** A quotation mark or a dash of Windows-1252 before a letter is also a valid kanji. */
const PUNCTUATED_LETTER = /^(?:[^\x80-\xff]|[\x80\x85\x91-\x97](?![\x80-\xff]))*$/;
const CONFIDENT = 50;

export function markedCharset(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** UTF-16 without a mark shows in the zero byte of each ASCII character, always on one side. */
export function guessUtf16(head: Buffer): string | undefined {
  if (!head.includes(0)) return undefined;
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < head.length / 8 || Math.min(even, odd) * 8 > even + odd) {
    return undefined;
  }
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** The length of `bytes` without a UTF-8 character that their end cuts in two. */
export function wholeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function countHigh(text: string): number {
  return text.match(HIGH_BYTE)?.length ?? 0;
}

/** The share of characters that are common ones; 0 if the text is not valid in the charset. */
function plausibility(text: string, character: RegExp, common: RegExp): number {
  if (countHigh(text.replace(character, '').slice(0, -1)) > 0) return 0;
  const characters = text.match(character) ?? [];
  return characters.filter((found) => common.test(found)).length / (characters.length || 1);
}

function confidentGuess(bytes: Buffer, among: RegExp): string | undefined {
  const matches = chardet().analyse(bytes);
  return matches.find(({ name, confidence }) => confidence >= CONFIDENT && among.test(name))?.name;
}

/** The code page of bytes that are not UTF-8. Undefined if they are, but for a few damaged ones. */
export function guessCodePage(bytes: Buffer): string | undefined {
  if (isUtf8(bytes.subarray(0, wholeUtf8Length(bytes)))) return undefined;
  const text = bytes.toString('latin1');
  const high = countHigh(text);
  const chinese = plausibility(text, GBK_CHARACTER, COMMON_GBK);
  if (chinese < 0.95 && countHigh(text.replace(UTF8_CHARACTER, '')) * 3 <= high) return undefined;
  const japanese = plausibility(text, SHIFT_JIS_CHARACTER, COMMON_SHIFT_JIS);
  if (japanese >= 0.6 && japanese > chinese && !PUNCTUATED_LETTER.test(text)) return 'Shift_JIS';
  // Statistics need text without the ASCII around it.
  const words = Buffer.from(text.match(/[\x80-\xff]+[@-~]?/g)!.join(' '), 'latin1');
  if (chinese >= 0.6) {
    const other = confidentGuess(words, /^(EUC|Big5|GB)/);
    return other === undefined || other.startsWith('GB') ? 'GBK' : other;
  }
  // Western text has an accent here and there; other alphabets have whole words of high bytes.
  const inWords = countHigh(text.match(/[\x80-\xff]{3,}/g)?.join('') ?? '');
  if (inWords * 2 < high) return 'windows-1252';
  return confidentGuess(words, /^(Big5|GB|Shift|KOI8|windows-125[1356])/) ?? 'windows-1251';
}
