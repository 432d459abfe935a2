/** ORC's run-length encodings. Each decoder gives the next value on every call. */
import { fromZigzag, type ByteCursor } from '../files/byte-cursor.js';

/** The bit widths that five bits stand for, past the first 24. */
const WIDE_WIDTHS = [26, 28, 30, 32, 40, 48, 56, 64];

function fromRuns<T>(nextRun: () => readonly T[]): () => T {
  let run: readonly T[] = [];
  let index = 0;
  return () => {
    if (index === run.length) [run, index] = [nextRun(), 0];
    return run[index++];
  };
}

function repeat<T>(count: number, valueAt: (index: number) => T): T[] {
  const values: T[] = [];
  for (let index = 0; index < count; index++) values.push(valueAt(index));
  return values;
}

export function byteDecoder(input: ByteCursor): () => number {
  return fromRuns(() => {
    const header = input.byte();
    return header < 128
      ? new Array<number>(header + 3).fill(input.byte())
      : [...input.take(256 - header)];
  });
}

export function booleanDecoder(input: ByteCursor): () => boolean {
  const nextByte = byteDecoder(input);
  let [byte, mask] = [0, 0];
  return () => {
    if ((mask >>= 1) === 0) [byte, mask] = [nextByte(), 128];
    return (byte & mask) !== 0;
  };
}

function firstVersionRun(input: ByteCursor, isSigned: boolean): bigint[] {
  const next = (): bigint => (isSigned ? input.bigZigzag() : input.bigVarint());
  const header = input.byte();
  if (header >= 128) return repeat(256 - header, next);
  const delta = BigInt((input.byte() << 24) >> 24);
  const base = next();
  return repeat(header + 3, (index) => base + BigInt(index) * delta);
}

function widthOf(code: number): number {
  return code < 24 ? code + 1 : WIDE_WIDTHS[code - 24];
}

function unpack(input: ByteCursor, count: number, width: number): bigint[] {
  let [bits, available] = [0, 0];
  const read = (wanted: number): number => {
    for (; available < wanted; available += 8) bits = (bits << 8) | input.byte();
    available -= wanted;
    return (bits >>> available) & ((1 << wanted) - 1);
  };
  if (width <= 24) return repeat(count, () => BigInt(read(width)));
  if (width <= 48) return repeat(count, () => BigInt(read(width - 24) * 2 ** 24 + read(24)));
  return repeat(
    count,
    () => (BigInt(read(width - 48)) << 48n) | BigInt(read(24) * 2 ** 24 + read(24)),
  );
}

function patchedRun(input: ByteCursor, count: number, width: number): bigint[] {
  const [third, fourth] = input.take(2);
  const [baseBits, patchWidth, gapWidth] = [
    8 * ((third >> 5) + 1),
    widthOf(third & 31),
    (fourth >> 5) + 1,
  ];
  const [stored] = unpack(input, 1, baseBits);
  const magnitude = BigInt.asUintN(baseBits - 1, stored);
  const base = magnitude === stored ? stored : -magnitude;
  const values = unpack(input, count, width);
  const needed = patchWidth + gapWidth;
  const entryWidth = needed <= 24 ? needed : (WIDE_WIDTHS.find((wide) => wide >= needed) ?? 64);
  let position = 0;
  for (const entry of unpack(input, fourth & 31, entryWidth)) {
    position += Number(entry >> BigInt(patchWidth));
    values[position] |= BigInt.asUintN(patchWidth, entry) << BigInt(width);
  }
  return values.map((value) => BigInt.asIntN(64, base + value));
}

function deltaRun(
  input: ByteCursor,
  count: number,
  widthCode: number,
  isSigned: boolean,
): bigint[] {
  let value = isSigned ? input.bigZigzag() : input.bigVarint();
  const step = input.bigZigzag();
  const later = widthCode === 0 ? undefined : unpack(input, count - 2, widthOf(widthCode));
  return repeat(count, (index) => {
    if (index === 0) return value;
    if (index === 1 || !later) return (value += step);
    return (value += step < 0n ? -later[index - 2] : later[index - 2]);
  });
}

function secondVersionRun(input: ByteCursor, isSigned: boolean): bigint[] {
  const signed = (values: bigint[]): bigint[] => (isSigned ? values.map(fromZigzag) : values);
  const header = input.byte();
  if (header >> 6 === 0) {
    const [value] = signed(unpack(input, 1, 8 * ((header >> 3) + 1)));
    return new Array<bigint>((header & 7) + 3).fill(value);
  }
  const widthCode = (header >> 1) & 31;
  const count = (((header & 1) << 8) | input.byte()) + 1;
  if (header >> 6 === 1) return signed(unpack(input, count, widthOf(widthCode)));
  if (header >> 6 === 2) return patchedRun(input, count, widthOf(widthCode));
  return deltaRun(input, count, widthCode, isSigned);
}

export function integerDecoder(
  input: ByteCursor,
  isSigned: boolean,
  isSecondVersion: boolean,
): () => bigint {
  const nextRun = isSecondVersion ? secondVersionRun : firstVersionRun;
  return fromRuns(() => nextRun(input, isSigned));
}
