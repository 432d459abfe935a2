import { runScala } from './shell.js';

/** Pipes the entries into one shell. Gives what each printed, without the numbers of results. */
export function runEntries(entries: readonly string[]): string[] {
  const input = entries.map((entry) => `${entry}\nprintln("@@" + "@@")\n`).join('');
  const { output } = runScala(input, { args: ['--master', 'local[2]'] });
  return output.split('@@@@\n').map((text) => text.trimEnd().replace(/\bres\d+\b/g, 'res'));
}
