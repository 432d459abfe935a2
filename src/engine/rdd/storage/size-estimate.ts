const POINTER = 8;
const HEADER = 24;
const SAMPLED_ELEMENTS = 8;
const MOST_OBJECTS = 2000;

/** Roughly how much of the heap a value holds. Long arrays are judged by a few elements. */
export function estimateSize(root: unknown): number {
  const seen = new Set<object>();
  const sizeOfAll = (values: readonly unknown[]): number => {
    const step = Math.max(1, values.length / SAMPLED_ELEMENTS);
    let sampled = 0;
    for (let i = 0; i < values.length; i += step) sampled += sizeOf(values[Math.floor(i)]);
    return HEADER + POINTER * values.length + sampled * step;
  };
  const sizeOf = (value: unknown): number => {
    if (typeof value === 'string') return HEADER + 1.25 * value.length;
    if (typeof value === 'bigint') return HEADER;
    if (typeof value === 'number') return Number.isInteger(value) ? 0 : 2 * POINTER;
    if (typeof value !== 'object' || value === null) return 0;
    if (seen.has(value) || seen.size > MOST_OBJECTS) return 0;
    seen.add(value);
    if (ArrayBuffer.isView(value)) return 4 * HEADER + value.byteLength;
    if (Array.isArray(value)) return HEADER + sizeOfAll(value);
    const isTable = value instanceof Map || value instanceof Set;
    return sizeOfAll(isTable ? [...value] : Object.values(value));
  };
  return sizeOf(root);
}
