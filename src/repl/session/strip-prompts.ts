/** Turns a shell transcript into what was typed in it. Other text stays as it is. */
import type { LineSource } from './line-source.js';

const PROMPT = /^\s*(?:scala|spark-sql(?: \(\w*\))?)>\s?/;
const CONTINUATION_PROMPT = /^\s+[|>](?:\s|$)/;

/** Text that starts with a prompt is a transcript. Its output becomes empty lines. */
function promptStripper(): (line: string) => string {
  let isTranscript: boolean | undefined;
  let afterInput = false;
  return (line) => {
    if (line.trim() !== '') isTranscript ??= PROMPT.test(line);
    if (!isTranscript) return line;
    const prompt = PROMPT.exec(line) ?? (afterInput ? CONTINUATION_PROMPT.exec(line) : null);
    afterInput = prompt !== null;
    return prompt ? line.slice(prompt[0].length) : '';
  };
}

export function stripPrompts(text: string): string {
  return text.split('\n').map(promptStripper()).join('\n');
}

export function withoutPrompts(source: LineSource): LineSource {
  const strip = promptStripper();
  const peeked: string[] = [];
  return {
    file: source.file,
    get linesRead() {
      return source.linesRead;
    },
    next() {
      const line = source.next();
      return line === null ? null : (peeked.shift() ?? strip(line));
    },
    peek(ahead) {
      while (peeked.length <= ahead) {
        const line = source.peek(peeked.length);
        if (line === undefined) break;
        peeked.push(strip(line));
      }
      return peeked.at(ahead);
    },
  };
}
