import { flagOption, textOption } from '../options.js';
import { optionCalls, skipRowsOption, type Finder, type Finding } from '../records/hints.js';
import { excerpt } from '../records/parse-mode.js';
import { JsonParser, MALFORMED } from './json-parser.js';

const OPENS_VALUE = /^\s*[[{]/;
const ENDS_MIDWAY = /[[{,:]\s*$/;

export function malformedLine(line: string, lineNumber: number): Finding {
  const choices = `${optionCalls({ mode: 'DROPMALFORMED' })} drops such lines, and "FAILFAST" stops.`;
  return {
    cause: `has no whole JSON object at line ${lineNumber} (${excerpt(line)})`,
    advice: `It reads as a row of NULLs; ${choices}`,
    isSymptom: true,
  };
}

export function malformedDocument(text: string, lineIndex: number): Finding {
  const line = excerpt(text.split('\n')[lineIndex].trim());
  return {
    cause: `is not valid JSON of objects, at line ${lineIndex + 1} of a record (${line})`,
    advice: 'The record reads as a row of NULLs.',
    isSymptom: true,
  };
}

const findPrettyPrinting: Finder = (lines, { options }) => {
  if (textOption(options, 'multiLine') !== undefined) return undefined;
  const parser = new JsonParser(options);
  const first = lines.find((line) => line.trim() !== '');
  if (first === undefined || !OPENS_VALUE.test(first) || parser.parse(first) !== MALFORMED) {
    return undefined;
  }
  const isWhole = parser.parse(lines.join('\n')) !== MALFORMED;
  if (isWhole && parser.hasRest()) {
    const advice = 'Put each on a line of its own, or put them in one array and use multiLine.';
    return { cause: 'has several JSON values that each span lines', advice };
  }
  const finding = { cause: 'is JSON that spans several lines', remedy: { multiLine: true } };
  return isWhole || ENDS_MIDWAY.test(first) ? finding : undefined;
};

const findMalformedLine: Finder = (lines, { options }) => {
  if (textOption(options, 'mode') !== undefined || flagOption(options, 'multiLine')) {
    return undefined;
  }
  const parser = new JsonParser(options);
  const index = lines.findIndex((line) => parser.parse(line) === MALFORMED);
  return index < 0 ? undefined : malformedLine(lines[index], index + 1 + skipRowsOption(options));
};

export const jsonFinders: readonly Finder[] = [findPrettyPrinting, findMalformedLine];
