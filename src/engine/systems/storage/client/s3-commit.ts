/**
 * S3 has no rename. Large files are sent as multipart uploads, which stay unseen; then every new
 * object appears; and only then are the old ones deleted. No old object is ever written over.
 */
import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { unusedName } from '../../../io/commit/unused-name.js';
import { eachAtOnce } from '../../bridge/each-at-once.js';
import { StorageException } from '../../errors.js';
import { childrenNamed, childText, escapeXml } from '../../xml.js';
import { encodeKey, S3Api } from './s3-api.js';
import { keyOf, listKeys, prefixOf } from './s3-listing.js';
import * as stores from './store.js';

interface Upload {
  readonly key: string;
  /** Left out for a folder's marker. */
  readonly file?: string;
  readonly size: number;
  uploadId?: string;
  readonly partTags: string[];
}

const MEBIBYTE = 1 << 20;
const [SMALLEST_PART, MOST_PARTS, MOST_DELETIONS] = [5 * MEBIBYTE, 10_000, 1000];
const SIZE_UNITS = ['', 'k', 'm', 'g'];

async function readPiece(path: string, { start, end }: stores.ByteRange): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(
      Buffer.allocUnsafe(end - start),
      0,
      end - start,
      start,
    );
    if (bytesRead < buffer.length) {
      throw new StorageException(`${path} was cut short before it was sent.`);
    }
    return buffer;
  } finally {
    await file.close();
  }
}

async function deleteKeys(api: S3Api, keys: readonly string[]): Promise<void> {
  for (const { start, end } of stores.piecesOf({ start: 0, end: keys.length }, MOST_DELETIONS)) {
    const objects = keys
      .slice(start, end)
      .map((key) => `<Object><Key>${escapeXml(key)}</Key></Object>`);
    const body = Buffer.from(`<Delete><Quiet>true</Quiet>${objects.join('')}</Delete>`);
    const result = await api.document({ method: 'POST', query: { delete: '' }, body });
    const [failure] = childrenNamed(result, 'Error');
    if (failure) throw api.refusal(childText(failure, 'Key'), failure, 200);
  }
}

export class S3Commit {
  private uploads: Upload[] = [];
  /** Keys that may have come to exist. */
  private readonly published = new Set<string>();

  constructor(
    private readonly api: S3Api,
    private readonly store: stores.Store,
  ) {}

  async run(target: string, { staging, removals, moves }: stores.Commit): Promise<void> {
    const old = new Set<string>();
    await eachAtOnce([...removals, ...moves.map(({ from }) => from)], async (path) => {
      for (const key of await this.keysAt(path)) old.add(key);
    });
    if (staging) await this.planUploads(staging, target, old);
    const isSuccess = ({ key }: Upload): boolean => posix.basename(key) === stores.SUCCESS_FILE;
    try {
      await this.sendParts();
      for (const move of moves) await this.copy(move);
      await eachAtOnce(
        this.uploads.filter((upload) => !isSuccess(upload)),
        (upload) => this.publish(upload),
      );
      for (const marker of this.uploads.filter(isSuccess)) await this.publish(marker);
    } catch (error) {
      await this.undo(old).catch(() => {});
      throw error;
    }
    const kept = new Set(this.uploads.map(({ key }) => key));
    const lasting = new S3Api(this.api.bucket, new AbortController().signal);
    await deleteKeys(
      lasting,
      [...old].filter((key) => !kept.has(key)),
    ).catch((error: Error) => {
      throw new StorageException(
        `${error.message} Any new files are in place, and old ones remain beside them.`,
      );
    });
  }

  private async keysAt(path: string): Promise<string[]> {
    const status = await this.store.status(path);
    if (!status?.isFolder) return status ? [keyOf(path)] : [];
    return (await listKeys(this.api, prefixOf(path))).map(({ name }) => name);
  }

  private async planUploads(
    staging: string,
    target: string,
    old: ReadonlySet<string>,
  ): Promise<void> {
    if ((await this.store.status(target))?.isFolder === false && !old.has(keyOf(target))) {
      throw new StorageException(`Cannot add files to ${target}: it is a file, not a folder.`);
    }
    await eachAtOnce(stores.stagedFolders(staging), async ({ path, files, isEmpty }) => {
      const folder = posix.resolve(target, path);
      if (isEmpty && folder !== '/') {
        this.uploads.push({ key: prefixOf(folder), size: 0, partTags: [] });
      }
      const taken = new Set(
        files.length > 0 ? (await this.store.list(folder)).map(({ name }) => name) : [],
      );
      for (const name of files) {
        const isTaken = (other: string): boolean =>
          taken.has(other) || (other !== name && files.includes(other));
        const key =
          prefixOf(folder) + (name === stores.SUCCESS_FILE ? name : unusedName(name, isTaken));
        const file = join(staging, path, name);
        this.uploads.push({ key, file, size: statSync(file).size, partTags: [] });
      }
    });
  }

  private partSize(): number {
    const text = this.api.bucket.settings.get('multipart.size') ?? '16M';
    const [isValid, count, unit] = /^(\d+)([kmg]?)$/.exec(text.toLowerCase()) ?? [];
    if (!isValid) throw new IllegalArgumentException(`fs.s3a.multipart.size is no size: ${text}`);
    return Math.max(SMALLEST_PART, Number(count) * 1024 ** SIZE_UNITS.indexOf(unit));
  }

  private async sendParts(): Promise<void> {
    const { api } = this;
    const partSize = this.partSize();
    for (const upload of this.uploads.filter(({ size }) => size > partSize)) {
      const { key, size, file } = upload;
      const started = await api.document({
        method: 'POST',
        key,
        query: { uploads: '' },
        headers: api.creationHeaders(),
      });
      const uploadId = (upload.uploadId = childText(started, 'UploadId'));
      const parts = stores.piecesOf(
        { start: 0, end: size },
        Math.max(partSize, Math.ceil(size / MOST_PARTS)),
      );
      await eachAtOnce(parts.entries(), async ([index, range]) => {
        const query = { partNumber: `${index + 1}`, uploadId };
        const { headers } = await api.request({
          method: 'PUT',
          key,
          query,
          body: await readPiece(file!, range),
        });
        upload.partTags[index] = headers.etag!;
      });
    }
  }

  private async publish({ key, file, size, uploadId, partTags }: Upload): Promise<void> {
    const { api } = this;
    // An empty marker holds no data, and may have been there before.
    if (size > 0 || (file && !key.endsWith(stores.SUCCESS_FILE))) this.published.add(key);
    if (uploadId === undefined) {
      const body = file === undefined ? undefined : await readPiece(file, { start: 0, end: size });
      return void (await api.request({ method: 'PUT', key, body, headers: api.creationHeaders() }));
    }
    const parts = partTags.map(
      (tag, index) =>
        `<Part><PartNumber>${index + 1}</PartNumber><ETag>${escapeXml(tag)}</ETag></Part>`,
    );
    const body = Buffer.from(
      `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`,
    );
    await api.document({ method: 'POST', key, query: { uploadId }, body });
  }

  private async copy({ from, to }: stores.Move): Promise<void> {
    const { api } = this;
    await eachAtOnce(await this.keysAt(from), async (source) => {
      const key = keyOf(to) + source.slice(keyOf(from).length);
      const headers = api.creationHeaders();
      this.published.add(key);
      if (source.endsWith('/')) return api.request({ method: 'PUT', key, headers });
      headers['x-amz-copy-source'] = `/${api.bucket.name}/${encodeKey(source)}`;
      return api.document({ method: 'PUT', key, headers });
    });
  }

  private async undo(old: ReadonlySet<string>): Promise<void> {
    const api = new S3Api(this.api.bucket, stores.cleanUpSignal());
    await deleteKeys(
      api,
      [...this.published].filter((key) => !old.has(key)),
    );
    const started = this.uploads.filter(({ uploadId }) => uploadId !== undefined);
    await eachAtOnce(started, ({ key, uploadId }) =>
      api.request({ method: 'DELETE', key, query: { uploadId }, tolerates: [404] }),
    );
  }
}
