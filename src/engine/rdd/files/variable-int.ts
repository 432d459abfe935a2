/** Hadoop's variable-length form of a non-negative Int. */

const ONE_BYTE_BASE = -112;

export function variableInt(value: number): Buffer {
  if (value <= 127) return Buffer.of(value);
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  const digits = bytes.subarray(bytes.findIndex((byte) => byte !== 0));
  return Buffer.of(ONE_BYTE_BASE - digits.length, ...digits);
}

/** How many bytes follow the first. */
export function extraBytes(first: Buffer): number {
  return Math.max(0, ONE_BYTE_BASE - first.readInt8());
}

export function readVariableInt(bytes: Buffer, at: number): { value: number; end: number } {
  const extra = extraBytes(bytes.subarray(at));
  return { value: extra === 0 ? bytes[at] : bytes.readUIntBE(at + 1, extra), end: at + 1 + extra };
}

export function lengthPrefixed(bytes: Buffer): Buffer {
  return Buffer.concat([variableInt(bytes.length), bytes]);
}
