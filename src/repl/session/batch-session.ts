import type { Invocation } from '../cli/invocation.js';
import { pasteFile } from './commands/input-commands.js';
import { standardInputLines } from './line-source.js';
import { createShell, runStartup } from './start-shell.js';
import { submit } from './submit/submit.js';

/** Runs a program, a script or piped input to its end, and gives the exit status. */
export function runBatchSession(invocation: Invocation): number {
  const { statements, scriptFile, sourceFiles, mainClass, programArguments } = invocation;
  if (invocation.command === 'submit') {
    return submit({ files: sourceFiles, mainClass, args: programArguments });
  }
  const shell = createShell(invocation, false);
  if (!runStartup(shell, invocation) && invocation.command === 'sql') return 1;
  if (statements !== undefined) shell.attempt(() => shell.runEntry(statements));
  else if (scriptFile !== undefined) shell.attempt(() => pasteFile(shell, scriptFile));
  else shell.runLines(standardInputLines());
  return shell.anyFailed ? 1 : 0;
}
