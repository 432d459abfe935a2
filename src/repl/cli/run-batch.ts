import { requestCancel } from '../../engine/runtime/cancellation.js';
import type { DriverEvent } from '../session/protocol.js';
import type { Invocation } from './invocation.js';
import { exitOn, exitProcess, startDriver } from './start-driver.js';

/** An interrupted job's time to clean up, in ticks so that a stalled machine cannot use it up. */
const GRACE_TICKS = 18;
const TICK_MS = 50;

function interrupt(): void {
  requestCancel();
  let ticksLeft = GRACE_TICKS;
  setInterval(() => {
    if (--ticksLeft === 0) exitOn('SIGINT');
  }, TICK_MS);
}

/** Without a terminal the driver reads and prints by itself; this thread only waits for it. */
export async function runBatch(invocation: Invocation): Promise<void> {
  process.on('SIGINT', interrupt);
  const driver = await startDriver({ invocation, interactive: false });
  driver.on('message', (event: DriverEvent) => {
    if (event.kind === 'exit') exitProcess(event.status);
  });
}
