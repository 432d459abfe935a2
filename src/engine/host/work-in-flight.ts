import { Cancelled } from '../runtime/cancellation.js';
import { countHostWork, isLeaving } from '../runtime/host-work.js';

/** Runs on the host. Once the process is leaving, no more work starts. */
export async function inFlight<T>(work: () => Promise<T>): Promise<T> {
  countHostWork(1);
  try {
    if (isLeaving()) throw new Cancelled();
    return await work();
  } finally {
    countHostWork(-1);
  }
}
