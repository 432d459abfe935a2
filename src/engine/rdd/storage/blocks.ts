/**
 * Shuffle output, cached partitions, spills and results are all lists of blocks. A little data
 * stays in memory; the rest goes to a temporary file, which any thread can read and which the
 * operating system keeps in memory while there is room. So no executor holds any state.
 */
import { appendFileSync, closeSync, openSync, readSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { IOException } from '../../errors/java-exceptions.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { scratchFolder } from '../../runtime/scratch.js';
import { ValueReader } from '../../values/serialization/value-reader.js';
import { ValueWriter, type WriterOptions } from '../../values/serialization/value-writer.js';
import { drain, END, type Cursor } from '../cursor.js';

interface BlockInfo {
  readonly length: number;
  /** The classes and closures inside, whose shell variables a reading task needs. */
  readonly code: readonly string[];
}

export type Block = BlockInfo &
  ({ readonly bytes: Uint8Array } | { readonly file: string; readonly offset: number });

export const BLOCK_BYTES = 1 << 17;
const IN_MEMORY_BYTES = 1 << 16;

const NO_BYTES = new Uint8Array(0);

let filesMade = 0;

/** Where the blocks of one output go. */
export class BlockStore {
  private inMemory = 0;
  private file: string | undefined;
  private fileLength = 0;

  /** With a `path`, every block goes to that file. */
  constructor(private readonly path?: string) {
    this.file = path;
  }

  add(bytes: Uint8Array, code: readonly string[]): Block {
    const { length } = bytes;
    if (this.path === undefined && (this.inMemory += length) <= IN_MEMORY_BYTES) {
      return { length, code, bytes: new Uint8Array(bytes) };
    }
    try {
      this.file ??= join(scratchFolder(), `blocks-${threadId}-${filesMade++}`);
      appendFileSync(this.file, bytes);
    } catch (error) {
      const isFull = (error as NodeJS.ErrnoException).code === 'ENOSPC';
      const cause = isFull ? 'No space left on device' : 'The folder cannot be written';
      throw new IOException(
        `Cannot store temporary data: ${cause}. spark.local.dir chooses the folder.`,
      );
    }
    return { length, code, file: this.file, offset: (this.fileLength += length) - length };
  }
}

export interface BlockOptions extends Pick<WriterOptions, 'lenient'> {
  readonly store?: BlockStore;
  readonly blockBytes?: number;
}

export class BlockWriter {
  private readonly blocks: Block[] = [];
  private readonly codeUsed = new Set<string>();
  private readonly values: ValueWriter;
  private readonly store: BlockStore;
  private readonly blockBytes: number;

  constructor({ store, blockBytes, lenient }: BlockOptions = {}) {
    this.values = new ValueWriter({ lenient, codeUsed: this.codeUsed });
    this.store = store ?? new BlockStore();
    this.blockBytes = blockBytes ?? BLOCK_BYTES;
  }

  add(value: unknown): void {
    this.values.write(value);
    if (this.values.out.length >= this.blockBytes) this.endBlock();
  }

  addPair(key: unknown, value: unknown): void {
    this.values.writePair(key, value);
    if (this.values.out.length >= this.blockBytes) this.endBlock();
  }

  finish(): Block[] {
    if (this.values.out.length > 0) this.endBlock();
    return this.blocks;
  }

  private endBlock(): void {
    checkCancelled();
    this.blocks.push(this.store.add(this.values.out.written(), [...this.codeUsed]));
    this.values.reset();
  }
}

export function writeBlocks(values: Cursor, options?: BlockOptions): Block[] {
  const writer = new BlockWriter(options);
  drain(values, (value) => writer.add(value));
  return writer.finish();
}

export function blockBytes(block: Block): Uint8Array {
  if ('bytes' in block) return block.bytes;
  const bytes = Buffer.allocUnsafeSlow(block.length);
  let descriptor: number;
  try {
    descriptor = openSync(block.file, 'r');
  } catch {
    throw new IOException(`The temporary file ${block.file} has been removed.`);
  }
  try {
    readSync(descriptor, bytes, 0, block.length, block.offset);
  } finally {
    closeSync(descriptor);
  }
  return bytes;
}

export function readBlocks<T>(blocks: readonly Block[]): Cursor<T> {
  let reader = new ValueReader(NO_BYTES);
  let next = 0;
  return () => {
    while (reader.input.atEnd) {
      if (next === blocks.length) return END;
      checkCancelled();
      reader = new ValueReader(blockBytes(blocks[next++]));
    }
    return reader.read() as T;
  };
}

export function totalBytes(blocks: readonly Block[]): number {
  return blocks.reduce((sum, block) => sum + block.length, 0);
}

export function removeBlocks(blocks: readonly Block[]): void {
  const files = new Set(blocks.flatMap((block) => ('file' in block ? block.file : [])));
  for (const file of files) rmSync(file, { force: true });
}
