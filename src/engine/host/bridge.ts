import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { sparkError, SparkException } from '../errors/spark-errors.js';
import { Cancelled, checkCancelled } from '../runtime/cancellation.js';
import { forgetHostWork } from '../runtime/host-work.js';
import { Lifeline } from '../runtime/lifeline.js';
import { driverMemory, MEGABYTE } from '../runtime/memory.js';
import { flushOutput } from '../runtime/output.js';
import { startThread } from '../runtime/threads.js';
import { Cell, unpackFailure, type HostPayload, type Reply, type Request } from './protocol.js';

const POLL_MS = 50;
/** How long an interrupted call may take to wind down before its reply is abandoned. */
const WIND_DOWN_MS = 700;

export interface BackgroundJob {
  /** The calls of one job share it, so that an interrupt reaches what an earlier one began. */
  readonly group: number;
  readonly signal: AbortSignal;
}

let host: HostLink | undefined;
let lastRequestId = 0;
const lossListeners: (() => void)[] = [];

/** The driver's end of one host thread. */
class HostLink {
  private readonly cells = new Int32Array(new SharedArrayBuffer(4));
  private readonly port: MessagePort;
  readonly lifeline = new Lifeline();
  /** The background calls, by id. They get no reply if the host dies. */
  private readonly awaited = new Map<number, (reply?: Reply) => void>();

  constructor() {
    const calls = new MessageChannel();
    this.port = calls.port1;
    const payload: HostPayload = {
      port: calls.port2,
      lifeline: this.lifeline.far,
      cells: this.cells,
    };
    const worker = startThread('host', payload, {
      transferList: [calls.port2, this.lifeline.far],
      resourceLimits: { maxOldGenerationSizeMb: Math.ceil(driverMemory() / MEGABYTE) },
    });
    // The call that is waiting reports the death.
    worker.on('error', () => {});
    worker.on('exit', () => this.awaited.forEach((settle) => settle()));
    worker.unref();
  }

  send(request: Request): void {
    this.port.postMessage(request);
  }

  /** Waits a short while for the reply, and drops those of abandoned calls. */
  poll(id: number): Reply | undefined {
    for (;;) {
      const seen = Atomics.load(this.cells, Cell.Replies);
      const reply = receiveMessageOnPort(this.port)?.message as Reply | undefined;
      if (reply?.id === id) return reply;
      if (reply) this.awaited.get(reply.id)?.(reply);
      if (!reply && Atomics.wait(this.cells, Cell.Replies, seen, POLL_MS) === 'timed-out') {
        return undefined;
      }
    }
  }

  async replyTo(id: number): Promise<Reply | undefined> {
    if (this.port.listenerCount('message') === 0) {
      this.port.on('message', (reply: Reply) => this.awaited.get(reply.id)?.(reply));
    }
    const reply = await new Promise<Reply | undefined>((settle) => this.awaited.set(id, settle));
    this.awaited.delete(id);
    return reply;
  }

  interrupt(id: number): void {
    const deadline = performance.now() + WIND_DOWN_MS;
    do this.send({ kind: 'interrupt' });
    while (!this.poll(id) && performance.now() < deadline);
  }
}

/** Starts the host and its database without waiting for them. */
export function warmHost(): void {
  host ??= new HostLink();
}

/** For state that mirrors the host's: the next call starts a new host, which has none of it. */
export function onHostLost(listener: () => void): void {
  lossListeners.push(listener);
}

/** Runs a service on the host and blocks until it ends. Ctrl-C interrupts it. */
export function callHost(service: string, args: unknown[]): unknown {
  const link = (host ??= new HostLink());
  const id = ++lastRequestId;
  flushOutput();
  link.send({ kind: 'call', id, service, args });
  for (;;) {
    const reply = link.poll(id);
    if (reply?.failure) throw unpackFailure(reply.failure);
    if (reply) return reply.value;
    if (!link.lifeline.isAlive()) throw loseHost();
    try {
      checkCancelled();
    } catch (error) {
      link.interrupt(id);
      throw error;
    }
  }
}

export async function callHostInBackground(
  service: string,
  args: unknown[],
  { group, signal }: BackgroundJob,
): Promise<unknown> {
  if (signal.aborted) throw new Cancelled();
  const link = (host ??= new HostLink());
  const id = ++lastRequestId;
  link.send({ kind: 'call', id, service, args, group });
  // An interrupt reaches only the work that is running, so it is repeated.
  const watch = setInterval(
    () => signal.aborted && link.send({ kind: 'interrupt', group }),
    POLL_MS,
  );
  const reply = await link.replyTo(id);
  clearInterval(watch);
  if (!reply) throw host === link ? loseHost() : hostStopped();
  if (signal.aborted) throw new Cancelled();
  if (reply.failure) throw unpackFailure(reply.failure);
  return reply.value;
}

/** Runs a service on the host without waiting. For clean-up, whose failure changes nothing. */
export function notifyHost(service: string, args: unknown[]): void {
  host?.send({ kind: 'call', id: 0, service, args });
}

function loseHost(): Error {
  host = undefined;
  forgetHostWork();
  for (const listener of lossListeners) listener();
  return hostStopped();
}

function hostStopped(): Error {
  return sparkError(
    SparkException,
    'SPARKLET_ENGINE_STOPPED',
    'The SQL engine stopped, most likely because a function ran out of memory. ' +
      'The next query restarts it; a larger --driver-memory may help.',
  );
}
