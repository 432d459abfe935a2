/**
 * DuckDB reads only the local disk. So a remote Parquet file gets a sparse copy there, which holds
 * the footer and just the column chunks that the query reads, each at its own offset.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { FileStatus } from '../../io/file-system.js';
import { schemeOf } from '../../io/paths.js';
import { scratchFolder } from '../../runtime/scratch.js';
import { ByteCursor } from '../../sources/files/byte-cursor.js';
import type { FileRead } from '../../sources/files/file-format.js';
import { readThriftStruct, type ThriftStruct } from '../../sources/parquet/thrift.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import type { Download } from './client/operations.js';
import type { ByteRange } from './client/store.js';
import { RemoteFile, storageClient } from './remote-file-system.js';

/** Field numbers of parquet.thrift. */
const ROW_GROUPS = 4;
enum RowGroup {
  Columns = 1,
  RowCount = 3,
}
const CHUNK_METADATA = 3;
enum Chunk {
  Path = 3,
  CompressedSize = 7,
  DataOffset = 9,
  DictionaryOffset = 11,
  BloomFilterOffset = 14,
  BloomFilterLength = 15,
}

const TAIL_BYTES = 8;
/** Fetching a gap this small is cheaper than another request. */
const LARGEST_GAP = 1 << 16;

/** The pages, and any Bloom filter. One of unknown length is taken to reach the footer. */
function rangesOf(chunk: ThriftStruct, footerStart: number): ByteRange[] {
  const offsets = [chunk[Chunk.DataOffset], chunk[Chunk.DictionaryOffset]].map(Number);
  const start = Math.min(...offsets.filter((offset) => offset > 0));
  const filter = Number(chunk[Chunk.BloomFilterOffset] ?? footerStart);
  const ranges = [
    { start, end: start + Number(chunk[Chunk.CompressedSize]) },
    { start: filter, end: filter + Number(chunk[Chunk.BloomFilterLength] ?? footerStart - filter) },
  ];
  return ranges.filter((range) => range.start < footerStart);
}

function merged(ranges: readonly ByteRange[]): ByteRange[] {
  const result: ByteRange[] = [];
  for (const range of ranges.toSorted((left, right) => left.start - right.start)) {
    const last = result.at(-1);
    if (!last || range.start - last.end > LARGEST_GAP) result.push(range);
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
  }
  return result;
}

function planCopy(
  file: RemoteFile,
  columns: ReadonlySet<string>,
  mostRows: number,
): { ranges: ByteRange[]; rowCount: number } {
  const { size } = file;
  const start = size - TAIL_BYTES - file.read(size - TAIL_BYTES, 4).readUInt32LE();
  const footer = readThriftStruct(new ByteCursor(file.read(start, size - start)), ROW_GROUPS);
  const ranges = [{ start, end: size }];
  let rowCount = 0;
  for (const group of (footer[ROW_GROUPS] ?? []) as ThriftStruct[]) {
    if (rowCount >= mostRows) break;
    rowCount += Number(group[RowGroup.RowCount]);
    const chunks = (group[RowGroup.Columns] as ThriftStruct[]).map(
      (chunk) => chunk[CHUNK_METADATA] as ThriftStruct,
    );
    const isRead = (chunk: ThriftStruct): boolean =>
      columns.has(String((chunk[Chunk.Path] as unknown[])[0]).toLowerCase());
    ranges.push(...chunks.filter(isRead).flatMap((chunk) => rangesOf(chunk, start)));
  }
  return { ranges: merged(ranges), rowCount };
}

/**
 * What DuckDB is to read for these files, until the query ends. Under a LIMIT only the first row
 * groups are fetched, and `condition` keeps DuckDB out of the others.
 */
export function localParquetFiles(
  files: readonly FileStatus[],
  { schema, columns, mostRows = Infinity }: FileRead,
  inputs: QueryInputs,
): { copies: readonly { path: string }[]; condition: string } {
  if (!schemeOf(files[0].path)) return { copies: files, condition: '' };
  const folder = mkdtempSync(join(scratchFolder(), 'parquet-'));
  inputs.onClose(() => rmSync(folder, { recursive: true, force: true }));
  const names = new Set(columns.map((column) => schema.fields[column].name.toLowerCase()));
  const downloads: Download[] = [];
  let total = 0;
  for (const { path } of files) {
    const file = new RemoteFile(path);
    const { ranges, rowCount } = planCopy(file, names, mostRows);
    const { location, entry } = file;
    downloads.push({ location, entry, ranges, copy: join(folder, `${downloads.length}.parquet`) });
    if ((total += rowCount) >= mostRows) break;
  }
  storageClient.call('download', downloads);
  const condition = mostRows < Infinity ? ` WHERE file_row_number < ${mostRows}` : '';
  return { copies: downloads.map(({ copy }) => ({ path: copy })), condition };
}
