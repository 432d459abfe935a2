/* eslint-disable no-control-regex */
import { COMMAND_OF_SEQUENCE, type Key } from './keys.js';

const PASTE_START = '\x1b[200~';
const PASTE_END = '\x1b[201~';
const ESCAPE_SEQUENCE = /^\x1b(?:\[[0-?]*[ -/]*[@-~]|O.|[^[O\x1b])?/s;
const UNFINISHED_SEQUENCE = /^\x1b(?:\[[0-?]*|O)$/;
const TEXT_AND_LINE_ENDS = /^(?:[^\x00-\x1f\x7f]|[\t\r\n])+/;
const SHELL_COMMAND_LINE = /^\s*:[a-z][^\r\n]*/;

/** Turns what the terminal sends into keys. A paste, bracketed or not, becomes one insertion. */
export class KeyParser {
  private pending = '';

  parse(chunk: string): Key[] {
    const keys: Key[] = [];
    let input = this.pending + chunk;
    while (input !== '' && !UNFINISHED_SEQUENCE.test(input)) {
      if (input.startsWith(PASTE_START)) {
        const end = input.indexOf(PASTE_END);
        if (end < 0) break;
        keys.push(insertion(input.slice(PASTE_START.length, end)));
        input = input.slice(end + PASTE_END.length);
      } else {
        input = input.slice(takeKeys(input, keys));
      }
    }
    this.pending = input;
    return keys;
  }
}

/** Adds the keys at the start of the input, and gives how much of it they took. */
function takeKeys(input: string, keys: Key[]): number {
  const run = TEXT_AND_LINE_ENDS.exec(input)?.[0] ?? '';
  const lines = run.replace(/(?:\r\n|[\r\n])$/, '');
  // Nobody types a line end and more text within one read: the terminal is pasting.
  const isPaste = /[\r\n]/.test(lines) && lines.trim() !== '';
  const text = isPaste
    ? (SHELL_COMMAND_LINE.exec(lines)?.[0] ?? lines)
    : /^[^\t\r\n]*/.exec(run)![0];
  if (text !== '') {
    keys.push(insertion(text));
    return text.length;
  }
  if (input.startsWith('\r\n')) {
    keys.push({ command: 'enter' });
    return 2;
  }
  const sequence = ESCAPE_SEQUENCE.exec(input)?.[0] ?? input[0];
  const command = COMMAND_OF_SEQUENCE.get(sequence);
  if (command) keys.push({ command });
  return sequence.length;
}

function insertion(text: string): Key {
  return { command: 'insert', text: text.replace(/\r\n?/g, '\n') };
}
