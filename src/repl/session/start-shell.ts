import type { Invocation } from '../cli/invocation.js';
import { loadFile, pasteFile } from './commands/input-commands.js';
import { createScalaInterpreter } from './scala/scala-interpreter.js';
import { Shell } from './shell.js';
import { createSqlInterpreter } from './sql/sql-interpreter.js';

export function createShell(invocation: Invocation, interactive: boolean): Shell {
  return new Shell(invocation.command === 'sql' ? 'sql' : 'scala', interactive, {
    scala: createScalaInterpreter,
    sql: (terminalWidth) =>
      createSqlInterpreter({
        style: interactive ? 'table' : 'tabs',
        stopOnError: (invocation.statements ?? invocation.scriptFile) !== undefined,
        silent: !interactive || invocation.silent === true,
        variables: invocation.variables,
        terminalWidth,
      }),
  });
}

/** Runs what `--database`, `-i` and `-I` ask for. Returns whether all of it succeeded. */
export function runStartup(shell: Shell, { database, startupFiles }: Invocation): boolean {
  if (database !== undefined) {
    shell.attempt(() => shell.interpreter.run(`USE \`${database.replaceAll('`', '``')}\`;`));
  }
  for (const { path, whole } of startupFiles) {
    shell.attempt(() => (whole ? pasteFile : loadFile)(shell, path));
  }
  return !shell.anyFailed;
}
