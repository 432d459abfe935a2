import { DOUBLE, INT, STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { nativeWhenAscii } from '../data-support/sql-fragments.js';
import { charactersOf } from './code-points.js';

/** By letter. Vowels (0) part equal codes; H and W (7) do not. */
const SOUNDEX_CODES = '01230127022455012623017202';
const WINKLER_THRESHOLD = 0.7;
const WINKLER_PREFIX = 4;

function levenshtein(leftText: string, rightText: string, threshold = Infinity): number {
  const [left, right] = [charactersOf(leftText), charactersOf(rightText)];
  const distances = Int32Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 0; row < left.length; row++) {
    let diagonal = distances[0]++;
    for (let column = 0; column < right.length; column++) {
      const substitution = diagonal + (left[row] === right[column] ? 0 : 1);
      diagonal = distances[column + 1];
      distances[column + 1] = Math.min(substitution, diagonal + 1, distances[column] + 1);
    }
  }
  return distances[right.length] > threshold ? -1 : distances[right.length];
}

function jaroWinkler(leftText: string, rightText: string): number {
  if (leftText === rightText) return 1;
  const [left, right] = [[...leftText], [...rightText]];
  const reach = Math.max(0, (Math.max(left.length, right.length) >> 1) - 1);
  const isTaken = right.map(() => false);
  const leftMatches = left.filter((character, index) => {
    const match = right.findIndex(
      (other, at) => other === character && !isTaken[at] && Math.abs(at - index) <= reach,
    );
    return match >= 0 && (isTaken[match] = true);
  });
  const matches = leftMatches.length;
  if (matches === 0) return 0;
  const rightMatches = right.filter((_, index) => isTaken[index]);
  const swaps =
    leftMatches.filter((character, index) => character !== rightMatches[index]).length / 2;
  const jaro = (matches / left.length + matches / right.length + (matches - swaps) / matches) / 3;
  let prefix = 0;
  while (prefix < WINKLER_PREFIX && left[prefix] === right[prefix]) prefix++;
  return jaro < WINKLER_THRESHOLD ? jaro : jaro + prefix * 0.1 * (1 - jaro);
}

function soundexCode(text: string, index: number): string | undefined {
  const letter = (text.charCodeAt(index) | 0x20) - 0x61;
  return letter >= 0 && letter < SOUNDEX_CODES.length ? SOUNDEX_CODES[letter] : undefined;
}

function soundex(text: string): string {
  let previous = soundexCode(text, 0);
  if (previous === undefined) return text;
  let sounds = text[0].toUpperCase();
  for (let index = 1; index < text.length && sounds.length < 4; index++) {
    const code = soundexCode(text, index) ?? '0';
    if (code === '7') continue;
    if (code !== '0' && code !== previous) sounds += code;
    previous = code;
  }
  return sounds.padEnd(4, '0');
}

export const similarityFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'levenshtein',
    help: 'The number of edits between two texts, or -1 if it is past the threshold.',
    parameters: { str1: STRING, str2: STRING, 'threshold?': INT },
    returns: INT,
    sql: nativeWhenAscii('levenshtein', () => levenshtein),
  }),
  scalar({
    name: 'jaro_winkler_similarity',
    help: 'How alike two texts are, from 0 to 1.',
    parameters: { str1: STRING, str2: STRING },
    returns: DOUBLE,
    nullable: true,
    kernel: () => jaroWinkler,
  }),
  scalar({
    name: 'soundex',
    help: 'The Soundex code of how the text sounds in English.',
    parameters: { str: STRING },
    strict: true,
    returns: STRING,
    kernel: () => soundex,
  }),
];
