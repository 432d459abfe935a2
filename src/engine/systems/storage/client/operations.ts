import { closeSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { withIoErrors } from '../../../io/io-errors.js';
import type { Task } from '../../bridge/protocol.js';
import { eachAtOnce } from '../../bridge/each-at-once.js';
import { StorageException } from '../../errors.js';
import type { Location } from '../location.js';
import { piecesOf, type ByteRange, type Commit, type Entry, type Store } from './store.js';

export interface Download {
  readonly location: Location;
  readonly entry: Entry;
  readonly ranges: readonly ByteRange[];
  /** A new local file of the same size, with holes outside the ranges. */
  readonly copy: string;
}

const PIECE_BYTES = 8 << 20;

async function storeOf({ signal }: Task, { store }: Location): Promise<Store> {
  return store.kind === 's3'
    ? new (await import('./s3-store.js')).S3Store(store, signal)
    : new (await import('./webhdfs.js')).WebHdfs(store, signal);
}

export async function status(task: Task, location: Location): Promise<Entry | undefined> {
  return (await storeOf(task, location)).status(location.path);
}

export async function list(task: Task, location: Location): Promise<Entry[]> {
  return (await storeOf(task, location)).list(location.path);
}

export async function read(
  task: Task,
  location: Location,
  entry: Entry,
  range: ByteRange,
): Promise<Uint8Array> {
  const bytes = await (await storeOf(task, location)).read(location.path, entry, range);
  if (bytes?.length === range.end - range.start) return bytes;
  const problem = bytes ? 'came cut short' : 'was replaced or removed while it was read';
  throw new StorageException(`${location.root}${location.path} ${problem}.`);
}

function withDescriptor(path: string, flags: string, work: (descriptor: number) => void): void {
  withIoErrors('write', path, () => {
    const descriptor = openSync(path, flags);
    try {
      work(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

export async function download(task: Task, downloads: readonly Download[]): Promise<void> {
  for (const { copy, entry } of downloads) {
    withDescriptor(copy, 'w', (file) => ftruncateSync(file, entry.size));
  }
  const pieces = downloads.flatMap((each) =>
    each.ranges
      .flatMap((range) => piecesOf(range, PIECE_BYTES))
      .map((range) => ({ ...each, range })),
  );
  await eachAtOnce(pieces, async ({ location, entry, range, copy }) => {
    const bytes = await read(task, location, entry, range);
    withDescriptor(copy, 'r+', (file) => {
      for (let done = 0; done < bytes.length;) {
        done += writeSync(file, bytes, done, bytes.length - done, range.start + done);
      }
    });
  });
}

export async function createFolder(task: Task, location: Location): Promise<void> {
  await (await storeOf(task, location)).createFolder(location.path);
}

export async function removeEmptyFolder(task: Task, location: Location): Promise<void> {
  const store = await storeOf(task, location);
  const isEmpty =
    (await store.status(location.path))?.isFolder && (await store.list(location.path)).length === 0;
  if (isEmpty) await store.remove(location.path, true);
}

export async function removeFile(task: Task, location: Location): Promise<void> {
  await (await storeOf(task, location)).remove(location.path, false);
}

export async function commit(task: Task, location: Location, plan: Commit): Promise<void> {
  await (await storeOf(task, location)).commit(location.path, plan);
}
