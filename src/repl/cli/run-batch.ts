import { requestCancel } from '../../engine/runtime/cancellation.js';
import type { DriverEvent } from '../session/protocol.js';
import type { Invocation } from './invocation.js';
import { exitOn, exitProcess, startDriver } from './start-driver.js';

/** How long an interrupted job has to clean up after itself. */
const INTERRUPT_GRACE_MS = 900;

/** Without a terminal the driver reads and prints by itself; this thread only waits for it. */
export async function runBatch(invocation: Invocation): Promise<void> {
  const driver = await startDriver({ invocation, interactive: false });
  driver.on('message', (event: DriverEvent) => {
    if (event.kind === 'exit') exitProcess(event.status);
  });
  process.on('SIGINT', () => {
    requestCancel();
    setTimeout(() => exitOn('SIGINT'), INTERRUPT_GRACE_MS);
  });
}
