import { boxChar, boxChars } from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';

type Test = (code: number) => boolean;

/** Answers for ASCII are remembered, since a regular expression is slow on one character. */
function matching(members: string): Test {
  let expression: RegExp | undefined;
  const known: (boolean | undefined)[] = new Array<undefined>(128).fill(undefined);
  const test: Test = (code) =>
    code >= 0 &&
    code <= 0x10ffff &&
    (expression ??= new RegExp(`[${members}]`, 'u')).test(String.fromCodePoint(code));
  return (code) => (code >= 0 && code < 128 ? (known[code] ??= test(code)) : test(code));
}

function changingCase(convert: (letter: string) => string): (code: number) => number {
  return (code) => {
    const [first, second] = convert(String.fromCodePoint(code));
    return second === undefined ? first.codePointAt(0)! : code;
  };
}

const isDigit = matching('\\p{Nd}');

function digit(code: number, radix: number): number {
  let value = parseInt(String.fromCodePoint(code).normalize('NFKC'), 36);
  if (code > 127 && isDigit(code)) {
    // Each script's ten digits are consecutive.
    for (value = 0; isDigit(code - value - 1);) value++;
    value %= 10;
  } else if (code > 127 && code < 0xff21) {
    return -1;
  }
  return value < radix ? value : -1;
}

export const characters = {
  isDigit,
  isLetter: matching('\\p{L}'),
  isLetterOrDigit: matching('\\p{L}\\p{Nd}'),
  isAlphabetic: matching('\\p{Alphabetic}'),
  isIdeographic: matching('\\p{Ideographic}'),
  isWhitespace: matching(
    '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  ),
  isSpaceChar: matching('\\p{Z}'),
  isUpperCase: matching('\\p{Uppercase}'),
  isLowerCase: matching('\\p{Lowercase}'),
  isTitleCase: matching('\\p{Lt}'),
  isISOControl: matching('\\p{Cc}'),
  isJavaIdentifierStart: matching('\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}'),
  isJavaIdentifierPart: matching('\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}'),
  isSurrogate: matching('\\p{Cs}'),
  isHighSurrogate: (code: number): boolean => code >= 0xd800 && code < 0xdc00,
  isLowSurrogate: (code: number): boolean => code >= 0xdc00 && code < 0xe000,
  toUpperCase: changingCase((letter) => letter.toUpperCase()),
  toLowerCase: changingCase((letter) => letter.toLowerCase()),
  getNumericValue: (code: number): number => digit(code, 36),
  digit,
};

registerObject('java.lang.Character', {
  ...characters,
  MIN_VALUE: () => 0,
  MAX_VALUE: () => 0xffff,
  MIN_RADIX: () => 2,
  MAX_RADIX: () => 36,
  isSurrogatePair: (high: number, low: number) =>
    characters.isHighSurrogate(high) && characters.isLowSurrogate(low),
  isSupplementaryCodePoint: (code: number) => code > 0xffff && code <= 0x10ffff,
  toCodePoint: (high: number, low: number) => 0x10000 + ((high - 0xd800) << 10) + low - 0xdc00,
  valueOf: boxChar,
  toText: (code: number) => String.fromCodePoint(code),
  toChars: (code: number) => boxChars(String.fromCodePoint(code)),
  charCount: (code: number) => (code > 0xffff ? 2 : 1),
  compare: (left: number, right: number) => left - right,
  forDigit: (value: number, radix: number) =>
    value >= 0 && value < radix ? value.toString(36).charCodeAt(0) : 0,
});
