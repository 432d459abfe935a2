import { withOutput } from '../../runtime/output.js';
import type { BatchFunction } from '../../sql/plan/user-code.js';
import { unpackColumn } from '../column-batch.js';
import { rowByRow } from '../database/scalar-functions.js';
import { openUserFunction } from '../database/user-functions.js';
import type { HostExtensions } from '../extensions.js';
import { packerOf } from '../nested-packers.js';
import { packFailure } from '../protocol.js';
import { spinForMessage } from './messages.js';
import type { Definition, Printed, WorkerPayload, WorkerReply, WorkerRequest } from './messages.js';

const SPIN_MS = 2;

/** A function worker's life: it computes the rows that the host hands it. */
export async function serveWorker(
  { port, signals }: WorkerPayload,
  extensions: HostExtensions,
): Promise<void> {
  const instantiateKernel = await extensions.loadKernels();
  await extensions.loadUserCodeRuntime();
  const functions = new Map<number, { definition: Definition; body?: BatchFunction }>();

  function open(definition: Definition): BatchFunction {
    if ('kernel' in definition) return rowByRow(instantiateKernel(definition));
    return openUserFunction(definition).body;
  }

  function run({ id, columns, rowCount }: Extract<WorkerRequest, { kind: 'run' }>): WorkerReply {
    const entry = functions.get(id)!;
    const printed: Printed[] = [];
    try {
      const body = (entry.body ??= open(entry.definition));
      const values = withOutput(
        (stream, text) => printed.push([stream, text]),
        () => body(columns.map(unpackColumn), rowCount),
      );
      return { printed, values: packerOf(entry.definition.resultType)(values) };
    } catch (error) {
      return { printed, failure: packFailure(error) };
    }
  }

  function signal(): void {
    Atomics.add(signals, 0, 1);
    Atomics.notify(signals, 0);
  }

  function serve(request: WorkerRequest): void {
    if (request.kind === 'define') functions.set(request.id, { definition: request.definition });
    else if (request.kind === 'release') functions.delete(request.id);
    else {
      port.postMessage(run(request));
      signal();
    }
  }

  port.on('message', (request: WorkerRequest | undefined) => {
    for (; request; request = spinForMessage(port, SPIN_MS)) serve(request);
  });
  signal();
}
