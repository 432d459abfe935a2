/** Node aborts the process if a thread is stopped while native work is pending, so it is counted. */
import { Cancelled } from '../runtime/cancellation.js';
import { threadPayload } from '../runtime/threads.js';
import { Cell, type HostPayload } from './protocol.js';

/** Runs on the host. Once the process is leaving, no more work starts. */
export async function inFlight<T>(work: () => Promise<T>): Promise<T> {
  const { cells } = threadPayload<HostPayload>();
  Atomics.add(cells, Cell.InFlight, 1);
  try {
    if (Atomics.load(cells, Cell.Leaving) !== 0) throw new Cancelled();
    return await work();
  } finally {
    Atomics.sub(cells, Cell.InFlight, 1);
    Atomics.notify(cells, Cell.InFlight);
  }
}
