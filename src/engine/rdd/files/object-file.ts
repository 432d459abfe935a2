/**
 * Sparklet's object file: a magic line, a version byte, then blocks of serialized values, each
 * after its 32-bit big-endian length. A length of zero ends the file.
 */
import { IOException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { readRawChunks } from '../../io/byte-chunks.js';
import { ChunkReader } from '../../io/chunk-reader.js';
import { FileWriter } from '../../io/file-writer.js';
import { StoredValueReader } from '../../values/serialization/stored-value-reader.js';
import { ValueWriter } from '../../values/serialization/value-writer.js';
import { drain, END, flatMapCursor, type Cursor } from '../cursor.js';
import { BLOCK_BYTES, readValues } from '../storage/blocks.js';
import { SEQUENCE_MAGIC, takeOrFail } from './sequence-file.js';

const MAGIC = Buffer.from('sparklet objects\n');
const VERSION = 1;

export function writeObjectFile(path: string, values: Cursor): void {
  const file = new FileWriter(path);
  const writer = new ValueWriter({ isStored: true });
  const endBlock = (): void => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(writer.out.length);
    file.write(Buffer.concat([length, writer.out.written()]));
    writer.reset();
  };
  file.write(Buffer.concat([MAGIC, Buffer.of(VERSION)]));
  drain(values, (value) => {
    writer.write(value);
    if (writer.out.length >= BLOCK_BYTES) endBlock();
  });
  if (writer.out.length > 0) endBlock();
  endBlock();
  file.close();
}

export function readObjectFile(path: string): Cursor {
  const input = new ChunkReader(readRawChunks(path));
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
  if (version > VERSION)
    throw new IOException(`${path} has format ${version}; it needs a newer Sparklet.`);
  let length = -1;
  const blocks: Cursor<Buffer> = () => {
    if (length !== 0) length = take(4).readUInt32BE();
    return length === 0 ? END : take(length);
  };
  return flatMapCursor(blocks, (bytes) => readValues(new StoredValueReader(bytes)));
}
