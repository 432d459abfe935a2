import type { Bucket } from '../location.js';
import { S3Api } from './s3-api.js';
import { S3Commit } from './s3-commit.js';
import { keyOf, listKeys, listPages, modifiedAt, prefixOf } from './s3-listing.js';
import type { ByteRange, Commit, Entry, Store } from './store.js';

const FOLDER: Entry = { name: '', size: 0, modified: 0, isFolder: true };
/** Not found, another version, or shorter than it was. */
const CHANGED_STATUSES = [404, 412, 416];

/** A folder is a prefix that some key has, be it only the marker `folder/`. */
export class S3Store implements Store {
  private readonly api: S3Api;

  constructor(bucket: Bucket, signal: AbortSignal) {
    this.api = new S3Api(bucket, signal);
  }

  async status(path: string): Promise<Entry | undefined> {
    if (path !== '/') {
      const { status, headers } = await this.api.request({
        method: 'HEAD',
        key: keyOf(path),
        tolerates: [404],
      });
      if (status !== 404 && !/directory/.test(headers['content-type'] ?? '')) {
        const [size, modified] = [
          Number(headers['content-length']),
          modifiedAt(headers['last-modified']),
        ];
        return { name: '', size, modified, isFolder: false, version: headers.etag };
      }
    }
    for await (const page of listPages(this.api, prefixOf(path), undefined, 2)) {
      if (page.length > 0) return FOLDER;
    }
    return path === '/' ? FOLDER : undefined;
  }

  async list(folder: string): Promise<Entry[]> {
    const prefix = prefixOf(folder);
    const entries = (await listKeys(this.api, prefix, '/')).map((entry) => ({
      ...entry,
      name: entry.name.slice(prefix.length).replace(/\/$/, ''),
      isFolder: entry.name.endsWith('/'),
    }));
    const named = entries.filter(({ name }) => !/^\.{0,2}$|_\$folder\$$/.test(name));
    return [...new Map(named.map((entry) => [entry.name, entry])).values()];
  }

  async read(
    path: string,
    { version }: Entry,
    { start, end }: ByteRange,
  ): Promise<Buffer | undefined> {
    const headers = { range: `bytes=${start}-${end - 1}`, ...(version && { 'if-match': version }) };
    const request = { method: 'GET', key: keyOf(path), headers, tolerates: CHANGED_STATUSES };
    const { status, body } = await this.api.request(request);
    if (CHANGED_STATUSES.includes(status)) return undefined;
    return status === 206 ? body : body.subarray(start, end);
  }

  async createFolder(path: string): Promise<void> {
    if (await this.status(path)) return;
    await this.api.request({
      method: 'PUT',
      key: prefixOf(path),
      headers: this.api.creationHeaders(),
    });
  }

  async remove(path: string, isFolder: boolean): Promise<void> {
    if (path !== '/') {
      await this.api.request({ method: 'DELETE', key: (isFolder ? prefixOf : keyOf)(path) });
    }
  }

  commit(target: string, commit: Commit): Promise<void> {
    return new S3Commit(this.api, this).run(target, commit);
  }
}
