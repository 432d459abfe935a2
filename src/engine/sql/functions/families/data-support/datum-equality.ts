import type { Datum } from '../../../types/datum.js';

/** Up to here, looking through a list is quicker than making a Map. */
const MOST_SCANNED = 16;

function isOwnKey(value: Datum): boolean {
  return value === null || typeof value !== 'object';
}

function spelledOut(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' || typeof value === 'number' ? String(value) : value;
}

/** Equal datums of one type give the same key of a JavaScript Map or Set. */
export function equalityKey(value: Datum): unknown {
  if (isOwnKey(value)) return value;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('latin1');
  return JSON.stringify(value, spelledOut);
}

/** The first of each value, in order. */
export function distinctDatums(values: readonly Datum[]): Datum[] {
  if (values.length <= MOST_SCANNED && values.every(isOwnKey)) {
    const distinct: Datum[] = [];
    for (const value of values)
      if (!distinct.includes(value)) distinct.push(value === 0 ? 0 : value);
    return distinct;
  }
  const firsts = new Map<unknown, Datum>();
  for (const value of values) {
    const key = equalityKey(value);
    if (!firsts.has(key)) firsts.set(key, value === 0 ? 0 : value);
  }
  return [...firsts.values()];
}
