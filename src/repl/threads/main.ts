/** The main thread: reads the command line, starts the driver and, in a terminal, the editor. */
import { isatty } from 'node:tty';
import { flushOutput, printErr, printOut } from '../../engine/runtime/output.js';
import { configure } from '../cli/configure.js';
import { helpText, OVERVIEW, versionText } from '../cli/help.js';
import { COMMAND_NAMES, UsageError, type CommandName } from '../cli/invocation.js';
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
  if (command === 'serve') {
    return void import('../cli/run-server.js').then(({ runServer }) => runServer(invocation));
  }
  const hasScript =
    command === 'submit' || (invocation.statements ?? invocation.scriptFile) !== undefined;
  if (hasScript || !isatty(0)) void runBatch(invocation);
  else void runTerminal(invocation);
}

/** `sparklet` without a command. */
function describeCommands(word: string | undefined): void {
  if (word === '--version') return printOut(`${versionText()}\n`);
  if (word === '--help' || word === '-h') return printOut(`${OVERVIEW}\n`);
  printErr(
    `${word === undefined ? '' : `sparklet: there is no command "${word}".\n`}${OVERVIEW}\n`,
  );
  process.exitCode = 2;
}

const command = COMMAND_NAMES.find((name) => name === process.argv[2]);
try {
  if (command) main(command, process.argv.slice(3));
  else describeCommands(process.argv[2]);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  printErr(`${command === 'serve' ? 'sparklet serve' : `spark-${command}`}: ${error.message}\n`);
  process.exitCode = 2;
}
