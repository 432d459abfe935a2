/** A bzip2 encoder with one Huffman table a block: any decoder reads it, at a slightly larger size. */
import type { Compressor } from './codecs.js';

const LEVEL = 9;
/** Run-length coding can grow its input by a quarter. */
const BLOCK_INPUT_BYTES = 700_000;
const MAX_CODE_LENGTH = 17;
const SYMBOLS_PER_SELECTOR = 50;
/** The format's least. */
const TABLES = 2;

class BitWriter {
  readonly bytes: number[] = [];
  private pending = 0;
  private count = 0;

  /** Takes at most 24 bits. */
  write(bits: number, value: number): void {
    this.pending = (this.pending << bits) | value;
    for (this.count += bits; this.count >= 8; this.count -= 8) {
      this.bytes.push((this.pending >>> (this.count - 8)) & 0xff);
    }
  }

  writeWord(value: number): void {
    this.write(16, value >>> 16);
    this.write(16, value & 0xffff);
  }
}

let crcTable: Int32Array | undefined;

function checksum(data: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
    return crc;
  });
  let crc = -1;
  for (const byte of data) crc = (crc << 8) ^ crcTable[(crc >>> 24) ^ byte];
  return ~crc;
}

function encodeRuns(data: Uint8Array): Uint8Array {
  const encoded = new Uint8Array(Math.ceil(data.length * 1.25) + 1);
  let length = 0;
  for (let start = 0, run = 1; start < data.length; start += run, run = 1) {
    while (run < 255 && data[start + run] === data[start]) run++;
    for (let copy = Math.min(run, 4); copy > 0; copy--) encoded[length++] = data[start];
    if (run >= 4) encoded[length++] = run - 4;
  }
  return encoded.subarray(0, length);
}

/** Prefix doubling with counting sorts. */
function sortRotations(block: Uint8Array): Int32Array {
  const size = block.length;
  const order = Int32Array.from(block, (_, index) => index);
  const shifted = new Int32Array(size);
  let ranks = Int32Array.from(block);
  let nextRanks = new Int32Array(size);
  let rankCount = 256;
  for (let width = 0; width < size; width = width * 2 || 1) {
    const ends = new Int32Array(rankCount);
    for (let i = 0; i < size; i++) {
      shifted[i] = (order[i] - width + size) % size;
      ends[ranks[i]]++;
    }
    for (let rank = 1; rank < rankCount; rank++) ends[rank] += ends[rank - 1];
    for (let i = size - 1; i >= 0; i--) order[--ends[ranks[shifted[i]]]] = shifted[i];
    rankCount = 1;
    nextRanks[order[0]] = 0;
    for (let i = 1; i < size; i++) {
      const here = order[i];
      const before = order[i - 1];
      const tailsDiffer = ranks[(here + width) % size] !== ranks[(before + width) % size];
      if (tailsDiffer || ranks[here] !== ranks[before]) rankCount++;
      nextRanks[here] = rankCount - 1;
    }
    [ranks, nextRanks] = [nextRanks, ranks];
    if (rankCount === size) break;
  }
  return order;
}

/** Move-to-front, with runs of zeros written in the symbols 0 and 1, and the closing symbol. */
function toSymbols(block: Uint8Array, order: Int32Array, used: readonly number[]): number[] {
  const recent = Uint8Array.from(used);
  const symbols: number[] = [];
  let zeros = 0;
  const endRun = (): void => {
    for (; zeros > 0; zeros = (zeros - 1) >> 1) symbols.push((zeros - 1) & 1);
  };
  for (const start of order) {
    const byte = block[(start || block.length) - 1];
    if (recent[0] === byte) {
      zeros++;
      continue;
    }
    endRun();
    const place = recent.indexOf(byte);
    recent.copyWithin(1, 0, place);
    recent[0] = byte;
    symbols.push(place + 1);
  }
  endRun();
  symbols.push(used.length + 1);
  return symbols;
}

function codeLengths(weights: readonly number[]): number[] {
  const lengths = weights.map(() => 0);
  const trees = weights.map((weight, symbol) => ({ weight, symbols: [symbol] }));
  while (trees.length > 1) {
    const [first, second] = trees.sort((a, b) => a.weight - b.weight).splice(0, 2);
    const symbols = [...first.symbols, ...second.symbols];
    for (const symbol of symbols) lengths[symbol]++;
    trees.push({ weight: first.weight + second.weight, symbols });
  }
  if (Math.max(...lengths) <= MAX_CODE_LENGTH) return lengths;
  return codeLengths(weights.map((weight) => (weight >> 1) + 1));
}

function canonicalCodes(lengths: readonly number[]): number[] {
  const codes: number[] = [];
  for (let length = 1, next = 0; length <= MAX_CODE_LENGTH; length++, next <<= 1) {
    lengths.forEach((own, symbol) => {
      if (own === length) codes[symbol] = next++;
    });
  }
  return codes;
}

function writeUsedBytes(out: BitWriter, used: readonly number[]): void {
  const groups = new Uint16Array(16);
  for (const byte of used) groups[byte >> 4] |= 0x8000 >> (byte & 15);
  for (const group of groups) out.write(1, group === 0 ? 0 : 1);
  for (const group of groups) if (group !== 0) out.write(16, group);
}

function writeTable(out: BitWriter, lengths: readonly number[]): void {
  let current = lengths[0];
  out.write(5, current);
  for (const length of lengths) {
    for (; current < length; current++) out.write(2, 0b10);
    for (; current > length; current--) out.write(2, 0b11);
    out.write(1, 0);
  }
}

function writeBlock(out: BitWriter, block: Uint8Array): void {
  const order = sortRotations(block);
  const used = [...new Set(block)].sort((a, b) => a - b);
  const symbols = toSymbols(block, order, used);
  const weights = new Array<number>(used.length + 2).fill(1);
  for (const symbol of symbols) weights[symbol]++;
  const lengths = codeLengths(weights);
  const codes = canonicalCodes(lengths);
  const selectors = Math.ceil(symbols.length / SYMBOLS_PER_SELECTOR);
  out.write(1, 0);
  out.write(24, order.indexOf(0));
  writeUsedBytes(out, used);
  out.write(3, TABLES);
  out.write(15, selectors);
  for (let selector = 0; selector < selectors; selector++) out.write(1, 0);
  for (let table = 0; table < TABLES; table++) writeTable(out, lengths);
  for (const symbol of symbols) out.write(lengths[symbol], codes[symbol]);
}

/** One stream for all the pieces: Hadoop stops at the end of the first. */
export function bzip2Compressor(): Compressor {
  const out = new BitWriter();
  for (const byte of Buffer.from(`BZh${LEVEL}`)) out.write(8, byte);
  let streamChecksum = 0;
  return (data, isLast) => {
    for (let start = 0; start < data.length; start += BLOCK_INPUT_BYTES) {
      const input = data.subarray(start, start + BLOCK_INPUT_BYTES);
      const blockChecksum = checksum(input);
      streamChecksum = ((streamChecksum << 1) | (streamChecksum >>> 31)) ^ blockChecksum;
      out.write(24, 0x314159);
      out.write(24, 0x265359);
      out.writeWord(blockChecksum);
      writeBlock(out, encodeRuns(input));
    }
    if (isLast) {
      out.write(24, 0x177245);
      out.write(24, 0x385090);
      out.writeWord(streamChecksum);
      out.write(7, 0);
    }
    return Buffer.from(out.bytes.splice(0));
  };
}
