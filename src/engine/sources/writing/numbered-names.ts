/** `k0`, `k1`…: a write's query names its data columns by `c` and its keys by `k`. */
export function numberedNames(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}
