import type { DatumRow } from '../sql/types/datum.js';

/** Makes rows on the host thread, as a query pulls them. `A` must survive `postMessage`. */
export interface RowReader<A> {
  readonly name: string;
  readonly read: (args: A) => Iterable<DatumRow>;
}

const readers = new Map<string, RowReader<never>>();

/** Call it at the top of a module that the host loads. */
export function defineRowReader<A>(
  name: string,
  read: (args: A) => Iterable<DatumRow>,
): RowReader<A> {
  if (readers.has(name)) throw new Error(`Two row readers are named ${name}`);
  const reader = { name, read };
  readers.set(name, reader);
  return reader;
}

export function rowReaderNamed(name: string): RowReader<unknown> {
  const reader = readers.get(name);
  if (!reader) throw new Error(`No row reader is named ${name}`);
  return reader as RowReader<unknown>;
}
