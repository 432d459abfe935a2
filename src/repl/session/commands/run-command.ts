import { printOut } from '../../../engine/runtime/output.js';
import type { Completions } from '../interpreter.js';
import type { LineSource } from '../line-source.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';
import { DOC_COMMAND } from './doc.js';
import { INPUT_COMMANDS } from './input-commands.js';
import { PLOT_COMMAND } from './plot.js';
import { STATE_COMMANDS } from './state-commands.js';
import { TOUR_COMMAND } from './tour.js';
import { VIEW_COMMAND } from './view.js';

const COMMAND_LINE = /^\s*:([a-z]+)(?:\s+(.*?))?\s*$/i;

/** Short forms that Scala's shell takes, though they start more than one name here. */
const SHORT_NAMES = new Map([
  ['h', 'help'],
  ['p', 'paste'],
  ['t', 'type'],
  ['exit', 'quit'],
]);

const COMMANDS: readonly Command[] = [
  { name: 'help', help: 'list the commands', run: help },
  TOUR_COMMAND,
  DOC_COMMAND,
  VIEW_COMMAND,
  PLOT_COMMAND,
  ...INPUT_COMMANDS,
  ...STATE_COMMANDS,
];

function usage({ name, argument }: Command): string {
  return argument ? `:${name} ${argument}` : `:${name}`;
}

function help(): boolean {
  const width = Math.max(...COMMANDS.map((command) => usage(command).length));
  for (const command of COMMANDS) printOut(`${usage(command).padEnd(width)}  ${command.help}\n`);
  printOut('\nThe start of a name is enough (:q). Tab completes, Ctrl-R searches the history,\n');
  printOut('Alt-Enter adds a line and Ctrl-C stops what is running.\n');
  return true;
}

export function isCommand(line: string): boolean {
  return COMMAND_LINE.test(line);
}

export function runCommand(shell: Shell, line: string, lines: LineSource): boolean {
  const [, typed, argument = ''] = COMMAND_LINE.exec(line)!;
  const name = SHORT_NAMES.get(typed) ?? typed;
  const matches = COMMANDS.filter((command) => command.name.startsWith(name));
  if (matches.length === 0) return refuse(`There is no command :${name}. :help lists them.`);
  if (matches.length > 1) {
    return refuse(`:${name} could be ${matches.map((match) => `:${match.name}`).join(' or ')}.`);
  }
  const [command] = matches;
  const isMissing = argument === '' && /<\w/.test(command.argument ?? '');
  const isSurplus = argument !== '' && !command.argument && command.name !== 'help';
  if (isMissing || isSurplus) return refuse(`Usage: ${usage(command)}`);
  return command.run(shell, argument, lines);
}

export function completeCommand(prefix: string): Completions {
  const matches = COMMANDS.filter(({ name }) => `:${name}`.startsWith(prefix));
  return {
    start: 0,
    candidates: matches.map(({ name, help }) => ({ text: `:${name}`, detail: help })),
  };
}
