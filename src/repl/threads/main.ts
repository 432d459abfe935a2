/** The main thread: reads the command line, starts the driver and, in a terminal, the editor. */
import { isatty } from 'node:tty';
import { flushOutput, printErr, printOut } from '../../engine/runtime/output.js';
import { configure } from '../cli/configure.js';
import { helpText, versionText } from '../cli/help.js';
import { UsageError, type CommandName } from '../cli/invocation.js';
import { parseArguments } from '../cli/parse-arguments.js';
import { runBatch } from '../cli/run-batch.js';
import { runTerminal } from '../cli/run-terminal.js';

function main(command: CommandName, args: string[]): void {
  const invocation = parseArguments(command, args);
  if (invocation.request) {
    printOut(`${invocation.request === 'help' ? helpText(command) : versionText()}\n`);
    return flushOutput();
  }
  configure(invocation);
  const hasScript =
    command === 'submit' || (invocation.statements ?? invocation.scriptFile) !== undefined;
  if (hasScript || !isatty(0)) void runBatch(invocation);
  else void runTerminal(invocation);
}

const command = process.argv[2] as CommandName;
try {
  main(command, process.argv.slice(3));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  printErr(`spark-${command}: ${error.message}\n`);
  process.exitCode = 2;
}
