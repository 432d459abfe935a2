import { readTextPieces, readWholeText } from '../../io/lines.js';
import type { InputFile } from '../files/file-rows.js';
import { flagOption, type Options } from '../options.js';
import { fileLines, skipRowsOption } from '../records/hints.js';

/** Above this, a file that is one array is read an element at a time. */
const WHOLE_FILE_BYTES = 1 << 22;

/** The texts between the commas of the outer array. Anything else comes whole. */
function* arrayElements(pieces: Iterable<string>): Generator<string[]> {
  let pending = '';
  let depth = 0;
  let quote = '';
  let isEscaped = false;
  let isArray: boolean | undefined;
  for (const piece of pieces) {
    isArray ??= piece.trim() === '' ? undefined : piece.trimStart()[0] === '[';
    const elements: string[] = [];
    let start = 0;
    for (let at = 0; isArray && at < piece.length; at++) {
      const character = piece[at];
      if (quote !== '') {
        if (character === quote && !isEscaped) quote = '';
        isEscaped = character === '\\' && !isEscaped;
      } else if (character === '"' || character === "'") {
        quote = character;
      } else if (character === '[' || character === '{') {
        if (depth++ === 0) start = at + 1;
      } else if (
        ((character === ']' || character === '}') && --depth === 0) ||
        (character === ',' && depth === 1)
      ) {
        elements.push(pending + piece.slice(start, at));
        [pending, start] = ['', at + 1];
        if (depth === 0) return yield elements;
      }
    }
    pending += piece.slice(start);
    yield elements;
  }
  // An array that never closes must not pass for a whole one.
  yield [isArray ? `[${pending}` : pending];
}

/** A file's records: its lines, or with `multiLine` its whole text. */
export function jsonRecords(file: InputFile, options: Options): Iterable<string[]> {
  if (!flagOption(options, 'multiLine')) return fileLines(file, options);
  if (skipRowsOption(options) > 0) return [[[...fileLines(file, options)].flat().join('\n')]];
  const isWhole = file.size <= WHOLE_FILE_BYTES || flagOption(options, 'allowComments');
  if (isWhole) return [[readWholeText(file.path, file.charset)]];
  return arrayElements(readTextPieces(file.path, { charset: file.charset }));
}
