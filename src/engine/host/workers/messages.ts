/** What passes between the host and the workers that share its slow functions. */
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Stream } from '../../runtime/output-channel.js';
import type { KernelSpec } from '../../sql/functions/kernel.js';
import type { PackedColumn } from '../column-batch.js';
import type { ShippedFunction } from '../database/user-functions.js';
import type { Failure } from '../protocol.js';

export interface WorkerPayload {
  readonly isFunctionWorker: true;
  readonly port: MessagePort;
  readonly lifeline: MessagePort;
  /** Element 0 counts the replies, and one more once the worker is ready. */
  readonly signals: Int32Array;
}

export type Definition = KernelSpec | ShippedFunction;

export type WorkerRequest =
  | { readonly kind: 'define'; readonly id: number; readonly definition: Definition }
  | { readonly kind: 'release'; readonly id: number }
  | {
      readonly kind: 'run';
      readonly id: number;
      readonly columns: readonly PackedColumn[];
      readonly rowCount: number;
    };

export type Printed = [stream: Stream, text: string];

export type WorkerReply = { readonly printed: readonly Printed[] } & (
  { readonly values: PackedColumn } | { readonly failure: Failure }
);

/** Waits without sleeping: waking a thread takes about as long as a batch's work. */
export function spinForMessage<T>(port: MessagePort, milliseconds: number): T | undefined {
  for (const end = performance.now() + milliseconds; performance.now() < end;) {
    const received = receiveMessageOnPort(port);
    if (received) return received.message as T;
  }
  return undefined;
}
