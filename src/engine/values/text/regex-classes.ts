/** Sets of characters in Java's regular expressions, as JavaScript source. */

/** `members` is the inside of a JavaScript class, where the set can be written as one. */
export interface CharacterSet {
  readonly source: string;
  readonly members?: string;
}

const ASCII_SPACE = '\\t-\\r ';
const HORIZONTAL_SPACE = '\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000';
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** Each name's members, and those under UNICODE_CHARACTER_CLASS. */
const POSIX_CLASSES: Readonly<Record<string, readonly [string, string]>> = {
  lower: ['a-z', '\\p{Lowercase}'],
  upper: ['A-Z', '\\p{Uppercase}'],
  ascii: ['\\0-\\x7f', '\\0-\\x7f'],
  alpha: ['a-zA-Z', '\\p{Alphabetic}'],
  digit: ['0-9', '\\p{Nd}'],
  alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
  punct: ['!-\\/:-@\\[-`\\{-~', '\\p{P}'],
  graph: ['!-~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}'],
  print: [' -~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}'],
  blank: [' \\t', '\\t\\p{Zs}'],
  cntrl: ['\\0-\\x1f\\x7f', '\\p{Cc}'],
  xdigit: ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}'],
  space: [ASCII_SPACE, '\\p{White_Space}'],
};

/** By the name in lower case, without `Is` or separators. */
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  javalowercase: '\\p{Lowercase}',
  javauppercase: '\\p{Uppercase}',
  javawhitespace: '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  javaspacechar: '\\p{Z}',
  javadigit: '\\p{Nd}',
  javaletter: '\\p{L}',
  javaletterordigit: '\\p{L}\\p{Nd}',
  javaalphabetic: '\\p{Alphabetic}',
  javamirrored: '\\p{Bidi_Mirrored}',
  ld: '\\p{L}\\p{Nd}',
  l1: '\\0-\\xff',
  all: '\\p{Any}',
  word: UNICODE_WORD,
  whitespace: '\\p{White_Space}',
  hexdigit: '\\p{Nd}\\p{Hex_Digit}',
  titlecase: '\\p{Lt}',
  inbasiclatin: '\\0-\\x7f',
  inlatin1supplement: '\\x80-\\xff',
  inlatinextendeda: '\\u0100-\\u017f',
  incombiningdiacriticalmarks: '\\u0300-\\u036f',
  ingreek: '\\u0370-\\u03ff',
  incyrillic: '\\u0400-\\u04ff',
  inhebrew: '\\u0590-\\u05ff',
  inarabic: '\\u0600-\\u06ff',
  indevanagari: '\\u0900-\\u097f',
  inthai: '\\u0e00-\\u0e7f',
  ingeneralpunctuation: '\\u2000-\\u206f',
  incjksymbolsandpunctuation: '\\u3000-\\u303f',
  inhiragana: '\\u3040-\\u309f',
  inkatakana: '\\u30a0-\\u30ff',
  incjkunifiedideographs: '\\u4e00-\\u9fff',
  inhangulsyllables: '\\uac00-\\ud7af',
  inhalfwidthandfullwidthforms: '\\uff00-\\uffef',
  inemoticons: '\\u{1f600}-\\u{1f64f}',
};

export function setOfMembers(members: string): CharacterSet {
  return { source: `[${members}]`, members };
}

export function complement(set: CharacterSet): CharacterSet {
  return { source: set.members === undefined ? `(?:(?!${set.source})[^])` : `[^${set.members}]` };
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  const simple = setOfMembers(sets.map((set) => set.members ?? '').join(''));
  const others = sets.filter((set) => set.members === undefined);
  if (others.length === 0) return simple;
  // One lookahead, so that overlapping alternatives cannot multiply the backtracking.
  return { source: `(?:(?=${[simple, ...others].map((set) => set.source).join('|')})[^])` };
}

export function intersection(left: CharacterSet, right: CharacterSet): CharacterSet {
  return { source: `(?:(?=${left.source})${right.source})` };
}

export function escapeCodePoint(code: number): string {
  const character = String.fromCodePoint(code);
  return /^\w$/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** The other cases of the letters in a range; beyond ASCII only if `isUnicode`. */
export function otherCases(first: number, last: number, isUnicode: boolean): string {
  let members = '';
  for (let code = first; code <= Math.min(last, isUnicode ? 0x1e943 : 0x7a); code++) {
    const letter = String.fromCodePoint(code);
    for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
      if (other !== letter && other.length === letter.length) {
        members += escapeCodePoint(other.codePointAt(0)!);
      }
    }
  }
  return members;
}

/** `\d`, `\S` and their kin; undefined for any other letter. */
export function shorthandSet(letter: string, isUnicode: boolean): CharacterSet | undefined {
  const members = {
    d: isUnicode ? '\\p{Nd}' : '0-9',
    s: isUnicode ? '\\p{White_Space}' : ASCII_SPACE,
    w: isUnicode ? UNICODE_WORD : '\\w',
    h: HORIZONTAL_SPACE,
    v: VERTICAL_SPACE,
  }[letter.toLowerCase()];
  if (members === undefined) return undefined;
  return letter === letter.toLowerCase()
    ? setOfMembers(members)
    : complement(setOfMembers(members));
}

/** The set that `\p{name}` stands for. */
export function propertySet(name: string, isUnicode: boolean): CharacterSet | undefined {
  const bare = name.replace(/^(Is|script=|sc=|gc=|general_category=)/, '');
  const key = bare
    .replace(/^(block|blk)=/, 'in')
    .replace(/[\s_-]/g, '')
    .toLowerCase();
  if (Object.hasOwn(POSIX_CLASSES, key)) {
    return setOfMembers(POSIX_CLASSES[key][Number(isUnicode || bare !== name)]);
  }
  if (Object.hasOwn(NAMED_CLASSES, key)) return setOfMembers(NAMED_CLASSES[key]);
  if (!/^\w+$/.test(bare)) return undefined;
  const titled = bare.toLowerCase().replace(/(^|_)./g, (start) => start.toUpperCase());
  const property = [bare, titled, `Script=${titled}`].find(isKnownProperty);
  return property === undefined ? undefined : setOfMembers(`\\p{${property}}`);
}

function isKnownProperty(name: string): boolean {
  try {
    new RegExp(`\\p{${name}}`, 'u');
    return true;
  } catch {
    return false;
  }
}
