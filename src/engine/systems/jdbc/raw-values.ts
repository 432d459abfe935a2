import type { RawValue } from './client/connection.js';

/** A Buffer that was posted to another thread arrives as a plain Uint8Array. */
export function restoreBuffer(value: RawValue): RawValue {
  return typeof value === 'object' && value !== null ? Buffer.from(value) : value;
}
