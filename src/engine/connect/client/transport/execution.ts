import type { ServiceError } from '@grpc/grpc-js';
import { clearProgress, reportProgress } from '../../../runtime/progress.js';
import { decode, encode } from '../../protocol/codec.js';
import { failureIn } from '../../protocol/failures.js';
import type { Message } from '../../protocol/messages.js';
import type { Caller } from '../../protocol/service.js';
import type { Channel } from './channel.js';

type Response = Message<'ExecutePlanResponse'>;

function showProgress({ stages = [] }: NonNullable<Response['executionProgress']>): void {
  const sum = (field: 'numTasks' | 'numCompletedTasks'): number =>
    stages.reduce((total, stage) => total + Number(stage[field] ?? 0), 0);
  reportProgress({ done: sum('numCompletedTasks'), total: sum('numTasks') });
}

/** One ExecutePlan, on the host thread. It picks up where it was if the connection drops. */
export class Execution {
  private readonly controller = new AbortController();
  private readonly responses = this.receive();
  private lastResponseId: string | undefined;
  private isComplete = false;

  constructor(
    private readonly channel: Channel,
    private readonly handle: Caller & { readonly operationId: string },
    private readonly request: Uint8Array,
  ) {}

  /** The next response that holds something, or none at the end. */
  async next(): Promise<Response | undefined> {
    try {
      return (await this.responses.next()).value ?? undefined;
    } catch (error) {
      throw await this.channel.explain(error, this.handle, this.controller.signal);
    }
  }

  abort(): void {
    this.controller.abort();
  }

  /** Stops the query if it still runs, and lets the server forget it. */
  async close(): Promise<void> {
    this.abort();
    clearProgress();
    if (!this.isComplete) {
      await this.channel.attempt('Interrupt', { ...this.handle, interruptType: 'operationId' });
    }
    void this.channel.attempt('ReleaseExecute', { ...this.handle, releaseAll: {} });
  }

  private async *receive(): AsyncGenerator<Response, void> {
    let hasStarted = false;
    let droppedAt: number | undefined;
    // The server also ends a long call on purpose, and expects a new one.
    while (!this.isComplete) {
      try {
        const isFirst = !hasStarted;
        hasStarted = true;
        for await (const response of this.attach(isFirst)) {
          droppedAt = undefined;
          if (response.executionProgress) showProgress(response.executionProgress);
          else yield response;
        }
      } catch (error) {
        droppedAt ??= performance.now();
        if (this.controller.signal.aborted) throw error;
        if (this.neverArrived(error)) hasStarted = false;
        else if (!(await this.channel.shouldRetry(error, droppedAt))) throw error;
      }
    }
  }

  private async *attach(isFirst: boolean): AsyncGenerator<Response> {
    const { channel, handle, lastResponseId } = this;
    const { signal } = this.controller;
    signal.throwIfAborted();
    const stream = isFirst
      ? channel.stream('ExecutePlan', this.request)
      : channel.stream(
          'ReattachExecute',
          encode('ReattachExecuteRequest', { ...handle, lastResponseId }),
        );
    const cancel = (): void => stream.cancel();
    signal.addEventListener('abort', cancel);
    try {
      for await (const bytes of stream) {
        const response = decode('ExecutePlanResponse', bytes as Uint8Array);
        const { responseId, resultComplete, arrowBatch } = response;
        this.lastResponseId = responseId;
        this.isComplete ||= resultComplete !== undefined;
        if (arrowBatch?.startOffset) {
          void channel.attempt('ReleaseExecute', { ...handle, releaseUntil: { responseId } });
        }
        yield response;
      }
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  private neverArrived(error: unknown): boolean {
    const condition = failureIn((error as Partial<ServiceError>).metadata)?.condition;
    return condition === 'INVALID_HANDLE.OPERATION_NOT_FOUND' && this.lastResponseId === undefined;
  }
}
