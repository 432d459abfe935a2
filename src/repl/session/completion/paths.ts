import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Completions } from '../interpreter.js';
import { expandPath } from '../read-source-file.js';

const MOST_PATHS = 500;

/** Completes the local path that was typed up to `cursor`. */
export function completePath(typed: string, cursor: number): Completions {
  const name = typed.slice(typed.lastIndexOf('/') + 1);
  const folder =
    expandPath(typed.slice(0, typed.length - name.length).replace(/^file:(\/\/)?/, '')) || '.';
  const fits = (entry: string): boolean =>
    entry.startsWith(name) && (name !== '' || !entry.startsWith('.'));
  const candidates = entriesOf(folder)
    .filter(fits)
    .slice(0, MOST_PATHS)
    .map((entry) => {
      const isFolder = statSync(join(folder, entry), { throwIfNoEntry: false })?.isDirectory();
      return { text: isFolder ? `${entry}/` : entry };
    });
  return { start: cursor - name.length, candidates };
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
