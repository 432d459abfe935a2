import { whenLeaving } from '../runtime/host-work.js';
import { flushOutput } from '../runtime/output.js';
import { threadPayload } from '../runtime/threads.js';
import { openDatabase } from './database/database.js';
import './database/services.js';
import { hostExtensions, installHostExtensions, type HostExtensions } from './extensions.js';
import { Cell, packFailure, type HostPayload, type Reply, type Request } from './protocol.js';
import { inGroup, interruptGroup, interruptServices, serviceHandler } from './service.js';
import { inFlight } from './work-in-flight.js';
import type { WorkerPayload } from './workers/messages.js';
import { serveWorker } from './workers/serve-worker.js';

const INTERRUPT_INTERVAL_MS = 5;

/** The host thread's life: it opens the database and answers the driver's calls. Its workers start here too. */
export function serveHost(extensions: HostExtensions): void {
  const payload = threadPayload<HostPayload | WorkerPayload>();
  if ('isFunctionWorker' in payload) return void serveWorker(payload, extensions);
  installHostExtensions(extensions);
  const { port, cells } = payload;

  function reply(message: Reply): void {
    if (message.id === 0) return;
    flushOutput();
    port.postMessage(message);
    Atomics.add(cells, Cell.Replies, 1);
    Atomics.notify(cells, Cell.Replies);
  }

  port.on('message', (request: Request) => {
    if (request.kind === 'interrupt') return interruptGroup(request.group);
    const { id, service, args, group } = request;
    inFlight(() => inGroup(group, () => runService(service, args)))
      .then((value) => reply({ id, value }))
      .catch((error) => reply({ id, failure: packFailure(error) }));
  });
  // An interrupt reaches only the work that is running, so it is repeated.
  void whenLeaving().then(() => setInterval(interruptServices, INTERRUPT_INTERVAL_MS));
  // The first query meets the same failure, and reports it.
  inFlight(openDatabase).catch(() => {});
}

async function runService(name: string, args: unknown[]): Promise<unknown> {
  if (!serviceHandler(name)) await hostExtensions().loadSources();
  const handler = serviceHandler(name);
  if (!handler) throw new Error(`No host service is named ${name}`);
  return handler(...(args as never[]));
}
