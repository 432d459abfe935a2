/** Positions in the edited text, as UTF-16 offsets that never split a visible character. */
import stringWidth from 'string-width';

const segmenter = new Intl.Segmenter();
const PLAIN_ASCII = /^[ -~]*$/;
const TAB_WIDTH = 2;

export function characters(text: string): string[] {
  if (PLAIN_ASCII.test(text)) return text.split('');
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function characterWidth(character: string): number {
  if (character === '\t') return TAB_WIDTH;
  return character.length === 1 && character < '\u00a1' ? 1 : stringWidth(character);
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

export function previousCharacter(text: string, at: number): number {
  const last = characters(text.slice(lineStart(text, at), at)).at(-1);
  return Math.max(0, at - (last?.length ?? 1));
}

export function nextCharacter(text: string, at: number): number {
  const first = characters(text.slice(at, lineEnd(text, at))).at(0);
  return Math.min(text.length, at + (first?.length ?? 1));
}

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;
const NOT_SPACE = /\S/;

function skipBack(text: string, at: number, wordCharacter: RegExp): number {
  const isWord = (end: number): boolean => wordCharacter.test(text[end - 1]);
  while (at > 0 && !isWord(at)) at--;
  while (at > 0 && isWord(at)) at--;
  return at;
}

export function previousWord(text: string, at: number): number {
  return skipBack(text, at, WORD_CHARACTER);
}

export function previousSpace(text: string, at: number): number {
  return skipBack(text, at, NOT_SPACE);
}

export function nextWord(text: string, at: number): number {
  while (at < text.length && !WORD_CHARACTER.test(text[at])) at++;
  while (at < text.length && WORD_CHARACTER.test(text[at])) at++;
  return at;
}
