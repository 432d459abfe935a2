import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { MessagePort, Worker } from 'node:worker_threads';
import { checkCancelled } from '../../runtime/cancellation.js';
import { Lifeline } from '../../runtime/lifeline.js';
import { driverMemory, MEGABYTE, outOfMemory } from '../../runtime/memory.js';
import { printErr, printOut } from '../../runtime/output.js';
import { startThread } from '../../runtime/threads.js';
import type { Datum } from '../../sql/types/datum.js';
import { unpackColumn } from '../column-batch.js';
import { packerOf } from '../nested-packers.js';
import { unpackFailure } from '../protocol.js';
import { spinForMessage } from './messages.js';
import type { Definition, WorkerPayload, WorkerReply, WorkerRequest } from './messages.js';

const SPIN_MS = 0.5;
const POLL_MS = 50;

const workers = new Set<FunctionWorker>();

/** The host's end of one worker. */
export class FunctionWorker {
  private readonly signals = new Int32Array(new SharedArrayBuffer(4));
  private readonly lifeline = new Lifeline();
  private readonly port: MessagePort;
  private readonly thread: Worker;
  private readonly defined = new Set<number>();
  private isBusy = false;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    const payload: WorkerPayload = {
      isFunctionWorker: true,
      port: port2,
      lifeline: this.lifeline.far,
      signals: this.signals,
    };
    this.thread = startThread('host', payload, {
      transferList: [port2, this.lifeline.far],
      resourceLimits: { maxOldGenerationSizeMb: Math.ceil(driverMemory() / MEGABYTE) },
    });
    // The call that is waiting reports the death.
    this.thread.on('error', () => workers.delete(this));
    this.thread.unref();
  }

  get isReady(): boolean {
    return Atomics.load(this.signals, 0) > 0;
  }

  start(id: number, definition: Definition, columns: readonly (readonly Datum[])[]): void {
    if (!this.defined.has(id)) this.send({ kind: 'define', id, definition });
    this.defined.add(id);
    const packed = columns.map((column, at) => packerOf(definition.parameterTypes[at])(column));
    this.send({ kind: 'run', id, columns: packed, rowCount: columns[0].length });
    this.isBusy = true;
  }

  /** Waits for the results, and prints what the function printed. */
  finish(): readonly Datum[] {
    const reply = spinForMessage<WorkerReply>(this.port, SPIN_MS) ?? this.nextReply();
    this.isBusy = false;
    for (const [stream, text] of reply.printed) (stream === 'out' ? printOut : printErr)(text);
    if ('failure' in reply) throw unpackFailure(reply.failure);
    return unpackColumn(reply.values);
  }

  /** A worker whose results nobody wants may take any time over them, so it is given up. */
  abandonWork(): void {
    if (!this.isBusy) return;
    workers.delete(this);
    void this.thread.terminate();
  }

  release(id: number): void {
    if (this.defined.delete(id)) this.send({ kind: 'release', id });
  }

  private send(request: WorkerRequest): void {
    this.port.postMessage(request);
  }

  private nextReply(): WorkerReply {
    for (;;) {
      const seen = Atomics.load(this.signals, 0);
      const reply = receiveMessageOnPort(this.port)?.message as WorkerReply | undefined;
      if (reply) return reply;
      if (Atomics.wait(this.signals, 0, seen, POLL_MS) !== 'timed-out') continue;
      checkCancelled();
      if (!this.lifeline.isAlive()) throw outOfMemory('A function', 'Keep less in it');
    }
  }
}

/** Starts workers until there are `wanted`, and gives those that can take rows now. */
export function readyWorkers(wanted: number): FunctionWorker[] {
  while (workers.size < wanted) workers.add(new FunctionWorker());
  return [...workers].filter((worker) => worker.isReady).slice(0, wanted);
}

export function releaseOnWorkers(id: number): void {
  for (const worker of workers) worker.release(id);
}
