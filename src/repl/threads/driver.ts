/** The driver thread: compiles and runs entries, and may block while it does. */
import { parentPort } from 'node:worker_threads';
import { listenToActivity } from '../../engine/runtime/activity.js';
import { Cancelled } from '../../engine/runtime/cancellation.js';
import { runExitActions } from '../../engine/runtime/control-flow.js';
import { settleHost } from '../../engine/runtime/host-work.js';
import { launchSettings, WEB_UI_ADDRESS } from '../../engine/runtime/launch-settings.js';
import { flushOutput, OutputClosed } from '../../engine/runtime/output.js';
import { threadPayload } from '../../engine/runtime/threads.js';
import { runBatchSession } from '../session/batch-session.js';
import { ExitRequest } from '../session/interpreter.js';
import type { DriverEvent, DriverPayload, DriverRequest } from '../session/protocol.js';
import { createTerminalSession } from '../session/terminal-session.js';

const INTERRUPTED_STATUS = 130;
const BROKEN_PIPE_STATUS = 141;

const main = parentPort!;
const { invocation, interactive } = threadPayload<DriverPayload>();

function statusAfter(error: unknown): number {
  if (error instanceof ExitRequest) return error.status;
  if (error instanceof Cancelled) return INTERRUPTED_STATUS;
  if (error instanceof OutputClosed) return BROKEN_PIPE_STATUS;
  throw error;
}

/** Posts what `work` gives, or the exit that it throws. */
function report(work: () => DriverEvent): void {
  let event: DriverEvent;
  try {
    try {
      event = work();
    } finally {
      flushOutput();
    }
  } catch (error) {
    event = { kind: 'exit', status: statusAfter(error) };
  }
  if (event.kind === 'exit') runExitActions();
  // The host is this thread's child, and is stopped as soon as this one has nothing left to do.
  if (event.kind === 'exit') settleHost();
  main.postMessage(event);
}

if (launchSettings.has(WEB_UI_ADDRESS)) {
  listenToActivity((activity) =>
    main.postMessage({ kind: 'activity', activity } satisfies DriverEvent),
  );
}
if (invocation.command === 'serve') {
  void import('../../engine/connect/server/serve-calls.js').then(({ serveCalls }) =>
    serveCalls(main),
  );
} else if (interactive) {
  const calls = createTerminalSession(invocation, (event, ports) => main.postMessage(event, ports));
  main.on('message', ({ call, args }: DriverRequest) => {
    const answer = calls[call] as (...args: unknown[]) => unknown;
    report(() => ({ kind: 'answer', value: answer(...args) }));
  });
} else {
  report(() => ({ kind: 'exit', status: runBatchSession(invocation) }));
}
