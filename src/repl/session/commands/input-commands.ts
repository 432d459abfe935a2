import { writeFileSync } from 'node:fs';
import { printOut } from '../../../engine/runtime/output.js';
import { linesOf, type LineSource } from '../line-source.js';
import { expandPath, readSourceFile } from '../read-source-file.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';

const filesBeingLoaded = new Set<string>();

export function loadFile(shell: Shell, path: string): boolean {
  if (filesBeingLoaded.has(path)) return refuse(`${path} loads itself.`);
  filesBeingLoaded.add(path);
  try {
    shell.runLines(linesOf(readSourceFile(path), path));
    return true;
  } finally {
    filesBeingLoaded.delete(path);
  }
}

export function pasteFile(shell: Shell, path: string): boolean {
  return shell.runEntry(readSourceFile(path), { file: path, firstLine: 1 });
}

function paste(shell: Shell, argument: string, lines: LineSource): boolean {
  const target = argument.replace(/^-raw\b\s*/, '');
  const terminator = /^<\s*(\S+)$/.exec(target)?.[1];
  if (target !== '' && terminator === undefined) return pasteFile(shell, expandPath(target));
  if (shell.canHandOver(lines)) {
    shell.action = { kind: 'paste', terminator };
    return true;
  }
  const pasted: string[] = [];
  for (let line = lines.next(); line !== null && line.trim() !== terminator; line = lines.next()) {
    pasted.push(line);
  }
  return shell.runEntry(pasted.join('\n'));
}

function save(shell: Shell, argument: string): boolean {
  let language = shell.entries[0]?.language;
  const lines = shell.entries.map((entry) => {
    const switches = entry.language !== language;
    language = entry.language;
    return `${switches ? `:${language}\n` : ''}${entry.text}\n`;
  });
  try {
    writeFileSync(expandPath(argument), lines.join(''));
    return true;
  } catch {
    return refuse(`Cannot write ${argument}.`);
  }
}

function replay(shell: Shell): boolean {
  const { entries, language } = shell;
  shell.entries = [];
  shell.scala.reset();
  for (const entry of entries) {
    printOut(`replay> ${entry.text}\n`);
    shell.language = entry.language;
    shell.attempt(() => shell.runEntry(entry.text));
  }
  shell.language = language;
  return true;
}

function history(shell: Shell, argument: string): boolean {
  if (!/^\d*$/.test(argument)) return refuse(':history takes a number of entries.');
  const count = Number(argument) || 20;
  if (shell.interactive) shell.action = { kind: 'history', count };
  else for (const { text } of shell.entries.slice(-count)) printOut(`${text}\n`);
  return true;
}

function edit(shell: Shell): boolean {
  if (!shell.interactive) return refuse(':edit needs a terminal.');
  shell.action = { kind: 'edit', text: shell.lastEntry };
  return true;
}

export const INPUT_COMMANDS: readonly Command[] = [
  {
    name: 'paste',
    argument: '[file | < END]',
    help: 'run many lines as one entry; Ctrl-D or END ends them',
    run: paste,
  },
  {
    name: 'load',
    argument: '<file>',
    help: 'run a file entry by entry',
    run: (shell, path) => loadFile(shell, expandPath(path)),
  },
  { name: 'save', argument: '<file>', help: 'write the entries that succeeded', run: save },
  { name: 'replay', help: 'forget all definitions and run the entries again', run: replay },
  { name: 'history', argument: '[count]', help: 'list recent entries', run: history },
  { name: 'edit', help: 'open the last entry in $EDITOR, then run it', run: edit },
];
