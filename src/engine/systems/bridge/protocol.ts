import type { MessagePort } from 'node:worker_threads';
import type { Failure } from '../../host/protocol.js';

export type ClientName = 'jdbc' | 'cassandra' | 'kafka' | 'storage' | 'metastore';

export interface NetworkPayload {
  readonly port: MessagePort;
  /** Never used: it closes when the network thread dies, however that happens. */
  readonly lifeline: MessagePort;
  /** Element 0 counts the replies, so that the caller can sleep until the next. */
  readonly replies: Int32Array;
}

/** The first argument of every operation of a client. */
export interface Task<Input = never> {
  /** Aborts on Ctrl-C, and when the caller wants no more. The operation then cleans up and ends. */
  readonly signal: AbortSignal;
  /** What the caller feeds to the operation. */
  readonly input: AsyncIterable<Input>;
}

export type Request = { readonly id: number } & (
  | {
      readonly kind: 'start';
      readonly client: ClientName;
      readonly operation: string;
      readonly args: unknown[];
    }
  | { readonly kind: 'input'; readonly next: IteratorResult<unknown> }
  | { readonly kind: 'taken' | 'cancel' }
);

export type Reply = { readonly id: number } & (
  | { readonly kind: 'item' | 'result'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly failure: Failure }
  | { readonly kind: 'hungry' }
);
