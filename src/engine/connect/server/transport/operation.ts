import { randomUUID } from 'node:crypto';
import { sparkError, SparkException } from '../../../errors/spark-errors.js';
import { encode } from '../../protocol/codec.js';
import { failureOf, type Failure } from '../../protocol/failures.js';
import type { Message } from '../../protocol/messages.js';
import type { EngineLink } from './engine-link.js';

/** The gRPC call that an operation's responses go to. */
export interface Receiver {
  write(bytes: Uint8Array, onWritten: () => void): void;
  finish(failure?: Failure): void;
}

export interface OperationOptions {
  /** What each response repeats. */
  readonly header: Pick<
    Message<'ExecutePlanResponse'>,
    'sessionId' | 'serverSideSessionId' | 'operationId'
  >;
  readonly tags: readonly string[];
  readonly reattachable: boolean;
  readonly detachedMs: number;
  onAbandoned(): void;
}

interface Response {
  readonly id: string;
  readonly bytes: Uint8Array;
  wasSent?: boolean;
}

/** How much of what was sent is kept for a client that reattaches. */
const RETAINED_BYTES = 32 << 20;

function failure(condition: string, message: string): Failure {
  return failureOf(sparkError(SparkException, condition, message));
}

export const CANCELLED = failure('OPERATION_CANCELED', 'The operation was cancelled.');

/** One ExecutePlan. It outlives its gRPC call, so that a client can pick it up again. */
export class Operation {
  state: NonNullable<Message<'OperationStatus'>['state']> = 'running';
  private readonly callId: number;
  private readonly responses: Response[] = [];
  /** The next response to send, and the id of the one before the first that is kept. */
  private cursor = 0;
  private lastDroppedId: string | undefined;
  private failure: Failure | undefined;
  private receiver: Receiver | undefined;
  private isWriting = false;
  private abandonTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly engine: EngineLink,
    request: Uint8Array,
    readonly options: OperationOptions,
  ) {
    this.callId = engine.start('ExecutePlan', options.header.serverSideSessionId!, [request], {
      onResponse: (bytes) => this.add(bytes),
      onEnd: (problem) => this.end(problem ? 'failed' : 'succeeded', problem),
    });
  }

  /** Sends what came after that response, or everything. */
  attach(receiver: Receiver, lastResponseId?: string): void {
    const index = this.responses.findIndex(({ id }) => id === lastResponseId);
    if (index < 0 && lastResponseId !== this.lastDroppedId) {
      return receiver.finish(
        failure(
          'INVALID_CURSOR.POSITION_NOT_AVAILABLE',
          'The rows that came next are no longer kept.',
        ),
      );
    }
    this.receiver?.finish(
      failure('INVALID_CURSOR.DISCONNECTED', 'Another call took this operation over.'),
    );
    clearTimeout(this.abandonTimer);
    this.receiver = receiver;
    this.cursor = index + 1;
    this.isWriting = false;
    this.sendNext();
  }

  detach(receiver: Receiver): void {
    if (this.receiver !== receiver) return;
    this.receiver = undefined;
    const { reattachable, detachedMs, onAbandoned } = this.options;
    this.abandonTimer = setTimeout(onAbandoned, reattachable ? detachedMs : 0);
  }

  /** Tells whether it was still running. */
  interrupt(): boolean {
    if (this.state !== 'running') return false;
    this.engine.cancel(this.callId);
    this.end('cancelled', CANCELLED);
    return true;
  }

  releaseUntil(responseId: string | undefined): void {
    this.drop(Math.min(this.responses.findIndex(({ id }) => id === responseId) + 1, this.cursor));
  }

  release(): void {
    this.interrupt();
    this.receiver?.finish(this.cursor < this.responses.length ? CANCELLED : this.failure);
    this.receiver = undefined;
    clearTimeout(this.abandonTimer);
  }

  /** Two messages in a row read as one, so the header is put before the driver's bytes. */
  private add(body: Uint8Array): void {
    if (this.state !== 'running') return;
    const id = randomUUID();
    const header = encode('ExecutePlanResponse', { ...this.options.header, responseId: id });
    this.responses.push({ id, bytes: Buffer.concat([header, body]) });
    this.sendNext();
  }

  private end(state: Operation['state'], problem: Failure | undefined): void {
    if (this.state !== 'running') return;
    if (!problem && this.options.reattachable) {
      this.add(encode('ExecutePlanResponse', { resultComplete: {} }));
    }
    this.state = state;
    this.failure = problem;
    this.sendNext();
  }

  private sendNext(): void {
    const { receiver } = this;
    if (!receiver || this.isWriting) return;
    const response = this.responses[this.cursor];
    if (!response) {
      if (this.state === 'running') return;
      this.detach(receiver);
      return receiver.finish(this.failure);
    }
    this.cursor++;
    this.isWriting = true;
    if (!response.wasSent) this.engine.send({ kind: 'taken', id: this.callId });
    response.wasSent = true;
    receiver.write(response.bytes, () => {
      if (this.receiver !== receiver) return;
      this.isWriting = false;
      this.dropOldest();
      this.sendNext();
    });
  }

  private dropOldest(): void {
    let room = this.options.reattachable ? RETAINED_BYTES : 0;
    let firstKept = this.cursor;
    while (firstKept > 0 && room > 0) room -= this.responses[--firstKept].bytes.length;
    this.drop(firstKept);
  }

  private drop(count: number): void {
    if (count === 0) return;
    this.lastDroppedId = this.responses.splice(0, count).at(-1)!.id;
    this.cursor -= count;
  }
}
