import { existsSync, lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { IOException } from '../../errors/java-exceptions.js';
import { isWithin } from '../paths.js';
import { makeFolder } from './lock.js';

export const WORK_SUFFIX = '.sparklet-commit';
/** The one place outside its folder that a commit may touch, so that a table changes as a whole. */
export const CATALOG_FOLDER = '_sparklet.catalog';
const JOURNAL_VERSION = 1;

/** A commit is a list of renames. Each can be repeated, so whoever comes next can finish it. */
export interface Rename {
  readonly from: string;
  readonly to: string;
  /** Takes old data away. What stands at `from` once `to` exists is the new data. */
  readonly retires?: boolean;
}

export function journalPath(workFolder: string): string {
  return join(workFolder, 'journal.json');
}

export function entryExists(path: string): boolean {
  return existsSync(dirname(path)) && lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function perform({ from, to, retires }: Rename): boolean {
  if (!entryExists(from) || (retires && entryExists(to))) return false;
  makeFolder(dirname(to));
  renameSync(from, to);
  return true;
}

/** The commit happens at the moment that the journal gets its name. The caller holds the lock. */
export function commitRenames(workFolder: string, job: string, renames: readonly Rename[]): void {
  const stored = renames.map((rename) => ({
    ...rename,
    from: relative(workFolder, rename.from),
    to: relative(workFolder, rename.to),
  }));
  const draft = join(job, 'journal');
  writeFileSync(draft, JSON.stringify({ version: JOURNAL_VERSION, renames: stored }), {
    flush: renames.some(({ retires }) => retires),
  });
  renameSync(draft, journalPath(workFolder));
  const done: Rename[] = [];
  try {
    for (const rename of renames) if (perform(rename)) done.push(rename);
  } catch (error) {
    // If undoing fails too, the journal stays and the next reader goes forward.
    for (const { from, to } of done.reverse()) renameSync(to, from);
    rmSync(journalPath(workFolder));
    throw error;
  }
  rmSync(journalPath(workFolder));
}

function readJournal(workFolder: string): Rename[] {
  const path = journalPath(workFolder);
  const refuse = (problem: string): Error =>
    new IOException(`The unfinished write recorded in ${path} ${problem}. It is left untouched.`);
  if (lstatSync(path).uid !== (process.getuid?.() ?? 0)) {
    throw refuse('belongs to another user, whose next read will finish it');
  }
  let journal: { version?: number; renames?: Rename[] };
  try {
    journal = JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    throw refuse('is damaged');
  }
  if (journal.version !== JOURNAL_VERSION) throw refuse('comes from another release of Sparklet');
  const target = join(dirname(workFolder), basename(workFolder).slice(1, -WORK_SUFFIX.length));
  const isOurs = (path: string): boolean =>
    isWithin(path, target) || isWithin(path, workFolder) || path.includes(`/${CATALOG_FOLDER}/`);
  return (journal.renames ?? []).map((stored) => {
    const [from, to] = [stored.from, stored.to].map((path) => resolve(workFolder, path));
    const relocates = from === target && !(entryExists(from) && entryExists(to));
    if (!isOurs(from) || !(isOurs(to) || relocates)) throw refuse('reaches outside its folder');
    return { ...stored, from, to };
  });
}

/** Finishes the commit of a process that was killed. The caller holds the lock. */
export function replayJournal(workFolder: string): void {
  if (!existsSync(journalPath(workFolder))) return;
  readJournal(workFolder).forEach(perform);
  rmSync(journalPath(workFolder));
}
