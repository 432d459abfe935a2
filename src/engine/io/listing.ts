import { basename } from 'node:path';
import { IOException } from '../errors/java-exceptions.js';
import { fileSystemOf, type FileStatus, type FileSystem } from './file-system.js';
import { expandSlashedBraces, globMatcher, isGlob, splitAtCommas } from './glob.js';
import { InvalidInputException } from './io-errors.js';
import { childPath, resolvePath, toUri } from './paths.js';

export function statusOf(path: string): FileStatus | undefined {
  const system = fileSystemOf(path);
  return system.observe(path, () => [system.status(path) ?? []].flat())[0];
}

export function pathExists(path: string): boolean {
  return statusOf(path) !== undefined;
}

function matchGlob(system: FileSystem, pattern: string): FileStatus[] {
  const names = pattern.split('/');
  const firstGlob = names.findIndex(isGlob);
  const root = firstGlob < 0 ? pattern : names.slice(0, firstGlob).join('/') || '/';
  return system.observe(root, () => {
    let found = [system.status(root) ?? []].flat();
    for (const name of firstGlob < 0 ? [] : names.slice(firstGlob)) {
      const matcher = globMatcher(name);
      const matchesIn = ({ path }: FileStatus): FileStatus[] =>
        isGlob(name)
          ? system.list(path).filter((entry) => matcher.test(basename(entry.path)))
          : [system.status(childPath(path, name)) ?? []].flat();
      found = found.filter(({ isFolder }) => isFolder).flatMap(matchesIn);
    }
    return found;
  });
}

/** What a resolved path or pattern matches. A name that only looks like a pattern finds itself. */
export function expandGlob(pattern: string): FileStatus[] {
  const system = fileSystemOf(pattern);
  const itself = statusOf(pattern);
  if (!isGlob(pattern)) return itself ? [itself] : [];
  const found = expandSlashedBraces(pattern).flatMap((choice) => matchGlob(system, choice));
  return found.length === 0 && itself ? [itself] : found;
}

/** Hadoop's rule: such files hold no data. */
function isHiddenName(name: string): boolean {
  return name.startsWith('_') || name.startsWith('.');
}

/** The entries of a folder and, where `recursive`, the files of the folders in it in their place. */
export function listFolder(
  folder: string,
  recursive: boolean,
  isHidden: (name: string) => boolean = isHiddenName,
): FileStatus[] {
  const system = fileSystemOf(folder);
  const walk = (path: string): FileStatus[] =>
    system
      .list(path)
      .filter((entry) => !isHidden(basename(entry.path)))
      .flatMap((entry) => (recursive && entry.isFolder ? walk(entry.path) : entry));
  return system.observe(folder, () => walk(folder));
}

/** The files that an RDD reads for a comma-separated list of paths, folders and patterns. */
export function listInputFiles(
  paths: string,
  subfolders: 'refuse' | 'skip' | 'read' = 'refuse',
): FileStatus[] {
  const entries = splitAtCommas(paths).flatMap((text) => {
    const path = resolvePath(text.trim());
    const matches = expandGlob(path).filter((match) => !isHiddenName(basename(match.path)));
    if (matches.length === 0) {
      const problem = isGlob(path) ? 'No file matches the pattern' : 'Input path does not exist';
      throw new InvalidInputException(`${problem}: ${toUri(path)}`);
    }
    return matches.flatMap((match) =>
      match.isFolder ? listFolder(match.path, subfolders === 'read') : match,
    );
  });
  const folder = entries.find(({ isFolder }) => isFolder);
  if (folder && subfolders === 'refuse') {
    const advice = 'To read the files in it too, end the path with /*.';
    throw new IOException(`${toUri(folder.path)} is a folder, not a file. ${advice}`);
  }
  return entries.filter(({ isFolder }) => !isFolder);
}
