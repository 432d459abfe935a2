import type { Worker } from 'node:worker_threads';
import { requestCancel } from '../../../runtime/cancellation.js';
import type { Failure } from '../../protocol/failures.js';
import {
  CANCELLING,
  type EngineEvent,
  type EngineMethod,
  type EngineRequest,
} from '../engine-messages.js';

export interface CallListener {
  onResponse(bytes: Uint8Array): void;
  onEnd(failure?: Failure): void;
}

const CANCEL_RETRY_MS = 50;

/** The gRPC thread's end of the driver thread. */
export class EngineLink {
  private readonly listeners = new Map<number, CallListener>();
  private readonly blockedOn = new Int32Array(new SharedArrayBuffer(4));
  private lastId = 0;

  constructor(private readonly driver: Worker) {
    driver.on('message', (event: EngineEvent) => {
      const listener = this.listeners.get(event.id);
      if (event.kind === 'response') listener?.onResponse(event.bytes);
      if (event.kind !== 'end') return;
      this.listeners.delete(event.id);
      listener?.onEnd(event.failure);
    });
  }

  start(
    method: EngineMethod,
    session: string,
    requests: readonly Uint8Array[],
    listener: CallListener,
  ): number {
    const id = ++this.lastId;
    this.listeners.set(id, listener);
    this.send({ kind: 'call', id, method, session, requests, blockedOn: this.blockedOn });
    return id;
  }

  /** A blocked driver reads no messages, and the call may not have started yet, so this insists. */
  cancel(id: number): void {
    if (!this.listeners.has(id)) return;
    this.send({ kind: 'cancel', id });
    const unblock = (): void => {
      if (!this.listeners.has(id)) return;
      if (Atomics.compareExchange(this.blockedOn, 0, id, CANCELLING) === id) requestCancel();
      setTimeout(unblock, CANCEL_RETRY_MS);
    };
    unblock();
  }

  send(request: EngineRequest): void {
    this.driver.postMessage(request);
  }
}
