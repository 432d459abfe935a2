import { completeCommand } from '../commands/run-command.js';
import type { Completions } from '../interpreter.js';
import type { Language } from '../protocol.js';
import type { Shell } from '../shell.js';
import { completePath } from './paths.js';
import { completeInString, shifted } from './scala-strings.js';

const COMMAND_START = /^:(\w+)\s+(?:(?:bar|line|scatter|histogram)\s+)?/;
const TAKES_FILE = ['load', 'paste', 'save', 'sh'];
/** An open quote after the words that take a path, or a format's name and a backtick. */
const SQL_PATH =
  /(?:\b(?:path|inpath|location|directory)\s*=?\s*['"]|\b(?:csv|json|parquet|orc|avro|text)\.`)([^'"`]*)$/i;

function completeCode(shell: Shell, language: Language, text: string, cursor: number): Completions {
  if (language === 'scala') {
    return (
      completeInString(text, cursor, shell.scala, () => shell.sql) ??
      shell.scala.complete(text, cursor)
    );
  }
  const path = SQL_PATH.exec(text.slice(0, cursor))?.[1];
  return path === undefined ? shell.sql.complete(text, cursor) : completePath(path, cursor);
}

function candidatesAt(shell: Shell, text: string, cursor: number): Completions {
  const before = text.slice(0, cursor);
  if (/^:\w*$/.test(before)) return completeCommand(before);
  const [lead, command] = COMMAND_START.exec(before) ?? [];
  if (lead === undefined) return completeCode(shell, shell.language, text, cursor);
  if (TAKES_FILE.some((name) => name.startsWith(command!))) {
    return completePath(/\S*$/.exec(before)![0], cursor);
  }
  const language = command === 'sql' ? 'sql' : command === 'type' ? 'scala' : shell.language;
  return shifted(
    completeCode(shell, language, text.slice(lead.length), cursor - lead.length),
    lead.length,
  );
}

/** Runs no user code. Whatever goes wrong, Tab only offers nothing. */
export function complete(shell: Shell, text: string, cursor: number): Completions {
  try {
    return candidatesAt(shell, text, cursor);
  } catch {
    return { start: cursor, candidates: [] };
  }
}
