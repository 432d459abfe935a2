import { spawnSync } from 'node:child_process';
import { printErr, printOut } from '../../../engine/runtime/output.js';
import { ExitRequest } from '../interpreter.js';
import type { LineSource } from '../line-source.js';
import type { Shell } from '../shell.js';
import type { Command } from './command.js';

function imports(shell: Shell): boolean {
  shell.scala.imports().forEach((line, i) => printOut(`${String(i + 1).padStart(2)}) ${line}\n`));
  return true;
}

function reset(shell: Shell): boolean {
  shell.scala.reset();
  shell.entries = [];
  printOut('Forgot all definitions. Views and tables are still there.\n');
  return true;
}

function silent(shell: Shell): boolean {
  shell.scala.echo = !shell.scala.echo;
  if (shell.interactive) printOut(`Results are ${shell.scala.echo ? 'shown' : 'hidden'}.\n`);
  return true;
}

function sql(shell: Shell, statement: string): boolean {
  const before = shell.language;
  if (statement === '') {
    shell.language = before === 'sql' ? 'scala' : 'sql';
    return true;
  }
  shell.language = 'sql';
  try {
    return shell.runEntry(statement.replace(/;?$/, ';'));
  } finally {
    shell.language = before;
  }
}

function scala(shell: Shell): boolean {
  shell.language = 'scala';
  return true;
}

function sh(shell: Shell, command: string, lines: LineSource): boolean {
  if (shell.canHandOver(lines)) {
    shell.action = { kind: 'sh', command };
    return true;
  }
  const result = spawnSync(command, { shell: true, encoding: 'utf8', maxBuffer: 1 << 28 });
  printOut(result.stdout ?? '');
  printErr(result.stderr ?? '');
  return result.status === 0;
}

function quit(shell: Shell): never {
  throw new ExitRequest(shell.anyFailed && !shell.interactive ? 1 : 0);
}

export const STATE_COMMANDS: readonly Command[] = [
  {
    name: 'type',
    argument: '<expression>',
    help: 'show a type without running anything',
    run: (shell, expression) => shell.scala.printType(expression),
  },
  { name: 'imports', help: 'list the imports in scope', run: imports },
  { name: 'reset', help: 'forget all definitions', run: reset },
  { name: 'silent', help: 'hide results, or show them again', run: silent },
  { name: 'sql', argument: '[statement]', help: 'switch to SQL and back, or run one', run: sql },
  { name: 'scala', help: 'switch to Scala', run: scala },
  { name: 'sh', argument: '<command>', help: 'run a command of the system shell', run: sh },
  { name: 'quit', help: 'leave; so does Ctrl-D', run: quit },
];
