/** Sparklet's own object file. docs/object-files.md gives the format. */
import { IOException } from '../../../errors/java-exceptions.js';
import { unsupported } from '../../../errors/spark-errors.js';
import type { ChunkReader } from '../../../io/chunk-reader.js';
import { FileWriter } from '../../../io/file-writer.js';
import { drain, END, flatMapCursor, type Cursor } from '../../cursor.js';
import { BLOCK_BYTES } from '../../storage/blocks.js';
import { SEQUENCE_MAGIC, takeOrFail } from '../sequence-file.js';
import { ObjectReader } from './object-reader.js';
import { ObjectWriter } from './object-writer.js';

const MAGIC = Buffer.from('sparklet objects\n');
const VERSION = 1;

export function writeObjectFile(path: string, values: Cursor): void {
  const file = new FileWriter(path);
  let writer = new ObjectWriter();
  const endBlock = (): void => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(writer.out.length);
    file.write(Buffer.concat([length, writer.out.written()]));
    writer = new ObjectWriter();
  };
  file.write(Buffer.concat([MAGIC, Buffer.of(VERSION)]));
  drain(values, (value) => {
    writer.writeRecord(value);
    if (writer.out.length >= BLOCK_BYTES) endBlock();
  });
  if (writer.out.length > 0) endBlock();
  endBlock();
  file.close();
}

function recordsIn(block: Buffer): Cursor {
  const reader = new ObjectReader(block);
  return () => (reader.input.atEnd ? END : reader.readRecord());
}

export function readObjectFile(input: ChunkReader, path: string): Cursor {
  const take = (length: number): Buffer => takeOrFail(input, length, path);
  const start = take(SEQUENCE_MAGIC.length);
  if (start.equals(SEQUENCE_MAGIC)) {
    const advice = 'Load it in Spark and save it as text, a SequenceFile or Parquet.';
    throw unsupported(`reading the Java-serialized objects in ${path}`, advice);
  }
  const isOurs =
    MAGIC.indexOf(start) === 0 &&
    MAGIC.subarray(start.length).equals(take(MAGIC.length - start.length));
  if (!isOurs) throw new IOException(`${path} is not an object file.`);
  const [version] = take(1);
  if (version > VERSION) {
    throw new IOException(`${path} has format ${version}; it needs a newer Sparklet.`);
  }
  let length = -1;
  const blocks: Cursor<Buffer> = () => {
    if (length !== 0) length = take(4).readUInt32BE();
    return length === 0 ? END : take(length);
  };
  return flatMapCursor(blocks, recordsIn);
}
