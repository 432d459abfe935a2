import { ValueReader } from './value-reader.js';
import { ValueWriter, type WriterOptions } from './value-writer.js';

/** Serializes one value, without the shell variables that its code may use. */
export function toBytes(value: unknown, options: WriterOptions = {}): Uint8Array {
  const writer = new ValueWriter({ keepsIdentity: true, ...options });
  writer.write(value);
  return new Uint8Array(writer.out.written());
}

export function fromBytes<T>(bytes: Uint8Array): T {
  return new ValueReader(bytes).read() as T;
}

/** Makes fresh deep copies of a value, such as the zero that each key of a fold starts from. */
export function copier<T>(value: T): () => T {
  if (typeof value !== 'object' || value === null) return () => value;
  const bytes = toBytes(value);
  return () => fromBytes(bytes);
}
