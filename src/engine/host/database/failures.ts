import { Throwable } from '../../errors/throwable.js';
import { toThrowable } from '../../errors/to-throwable.js';
import { Cancelled } from '../../runtime/cancellation.js';
import { registerClass } from '../../values/class-registry.js';

const CARRIED = /@carried:(\d+)/;
const DUCKDB_MESSAGE = /^(Failed to [\w ]+: )?[\w ]+ Error: /;
const MOST_CARRIED = 64;

/** DuckDB's own words, on their way to the driver. They are translated there, and never shown. */
export class DatabaseFailure extends Throwable {}
registerClass('sparklet.DatabaseFailure', DatabaseFailure);

const carried = new Map<number, Error>();
let lastCarriedId = 0;

/** Keeps what a callback threw, and gives the text that stands for it while DuckDB unwinds. */
export function carry(error: unknown): string {
  carried.set(++lastCarriedId, error instanceof Cancelled ? error : toThrowable(error));
  // DuckDB swallows the failures of constant folding, so not every one is claimed.
  carried.delete(lastCarriedId - MOST_CARRIED);
  return `@carried:${lastCarriedId}`;
}

export function translateFailure(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof Throwable) return error;
  if (!DUCKDB_MESSAGE.test(error.message)) return error;
  if (error.message.startsWith('INTERRUPT')) return new Cancelled();
  const id = Number(CARRIED.exec(error.message)?.[1]);
  return carried.get(id) ?? new DatabaseFailure(error.message);
}
