/**
 * A DuckDB string takes 16 bytes: its length, then either all of its bytes, or the first four and
 * a pointer to all of them.
 */
export const STRING_BYTES = 16;
export const STRING_WORDS = 4;
export const LONGEST_INLINE = 12;
export const INLINE_OFFSET = 4;
export const POINTER_OFFSET = 8;

/** Addresses have at most 53 bits where Node runs, so a number holds one exactly. */
export function pointerAt(words: Uint32Array, row: number): number {
  return words[row * STRING_WORDS + 2] + words[row * STRING_WORDS + 3] * 2 ** 32;
}
