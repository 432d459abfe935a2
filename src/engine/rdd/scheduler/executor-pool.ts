import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { checkCancelled } from '../../runtime/cancellation.js';
import { startThread } from '../../runtime/threads.js';
import { codeLinker } from '../../values/serialization/code-linker.js';
import type {
  StageSpec,
  SupervisorReply,
  SupervisorRequest,
  TaskOutcome,
  TaskSpec,
} from './messages.js';

export interface SupervisorPayload {
  readonly port: MessagePort;
  /** Element 0 counts the replies, so that the driver can sleep until the next. */
  readonly replyCount: Int32Array;
}

export interface Offer {
  readonly stage: StageSpec;
  readonly tasks: readonly TaskSpec[];
  readonly nextTask: Int32Array;
  readonly executors: number;
  readonly delayMs: number;
}

const CANCEL_POLL_MS = 25;
const ABORT_PATIENCE_MS = 2000;

/** The driver's side of the executors. A blocked thread hears of no crash, so a supervisor owns them. */
class ExecutorPool {
  private readonly port: MessagePort;
  private readonly replyCount = new Int32Array(new SharedArrayBuffer(4));
  private unitsSent = 0;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const payload: SupervisorPayload = { port: port2, replyCount: this.replyCount };
    startThread('supervisor', payload, { transferList: [port2] }).unref();
    this.port = port1;
  }

  /** After the delay, executors take whichever tasks are still unclaimed. */
  offer(offer: Offer): void {
    const units = codeLinker()?.units().slice(this.unitsSent) ?? [];
    this.unitsSent += units.length;
    this.send({ kind: 'run', units, ...offer });
  }

  nextOutcome(stageId: number): TaskOutcome {
    for (;;) {
      checkCancelled();
      const reply = this.receive(CANCEL_POLL_MS);
      if (reply?.kind === 'outcome' && reply.stageId === stageId) return reply.outcome;
    }
  }

  /** Stops the running tasks, and waits for that, so that none prints or writes afterwards. */
  abort(): void {
    this.send({ kind: 'abort' });
    const deadline = performance.now() + ABORT_PATIENCE_MS;
    while (performance.now() < deadline) {
      if (this.receive(CANCEL_POLL_MS)?.kind === 'aborted') return;
    }
  }

  private send(request: SupervisorRequest): void {
    this.port.postMessage(request);
  }

  private receive(timeoutMs: number): SupervisorReply | undefined {
    const seen = Atomics.load(this.replyCount, 0);
    const reply = receiveMessageOnPort(this.port)?.message as SupervisorReply | undefined;
    if (!reply) Atomics.wait(this.replyCount, 0, seen, timeoutMs);
    return reply;
  }
}

let pool: ExecutorPool | undefined;

export function executorPool(): ExecutorPool {
  return (pool ??= new ExecutorPool());
}
