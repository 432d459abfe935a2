import { integerOption } from '../../../sources/options.js';
import { childrenNamed, childText } from '../../xml.js';
import type { S3Api } from './s3-api.js';
import type { Entry } from './store.js';

export function keyOf(path: string): string {
  return path.slice(1);
}

export function prefixOf(folder: string): string {
  return folder === '/' ? '' : `${keyOf(folder)}/`;
}

/** HEAD gives whole seconds, so a listing must too, or one file would seem to be two. */
export function modifiedAt(text = ''): number {
  return Math.floor(Date.parse(text) / 1000) * 1000 || 0;
}

/** Each page of the keys with a prefix, named in full. With a delimiter, folders end in it. */
export async function* listPages(
  api: S3Api,
  prefix: string,
  delimiter?: '/',
  pageSize = integerOption(api.bucket.settings, 'paging.maximum', 1000),
): AsyncGenerator<Entry[]> {
  const query = {
    'list-type': '2',
    'encoding-type': 'url',
    'max-keys': `${pageSize}`,
    prefix,
    delimiter,
  };
  let token: string | undefined;
  do {
    const page = await api.document({
      method: 'GET',
      query: { ...query, 'continuation-token': token },
    });
    const isEncoded = childText(page, 'EncodingType') === 'url';
    const decode = (text = ''): string =>
      isEncoded ? decodeURIComponent(text.replaceAll('+', ' ')) : text;
    const files = childrenNamed(page, 'Contents').map((item) => ({
      name: decode(childText(item, 'Key')),
      size: Number(childText(item, 'Size')),
      modified: modifiedAt(childText(item, 'LastModified')),
      isFolder: false,
    }));
    const folders = childrenNamed(page, 'CommonPrefixes').map((item) =>
      decode(childText(item, 'Prefix')),
    );
    yield [...files, ...folders.map((name) => ({ name, size: 0, modified: 0, isFolder: true }))];
    const hasMore = childText(page, 'IsTruncated') === 'true';
    token = hasMore ? childText(page, 'NextContinuationToken') : undefined;
    if (page.name !== 'ListBucketResult' || (hasMore && !token)) {
      throw api.refusal(prefix, undefined, 200);
    }
  } while (token);
}

export async function listKeys(api: S3Api, prefix: string, delimiter?: '/'): Promise<Entry[]> {
  const pages: Entry[][] = [];
  for await (const page of listPages(api, prefix, delimiter)) pages.push(page);
  return pages.flat();
}
