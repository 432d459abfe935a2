/** What passes between the host and the workers that share its slow functions. */
import type { MessagePort } from 'node:worker_threads';
import type { Stream } from '../../runtime/output-channel.js';
import type { KernelSpec } from '../../sql/functions/kernel.js';
import type { Datum } from '../../sql/types/datum.js';
import { fromBytes, toBytes } from '../../values/serialization/copy.js';
import { packColumn, unpackColumn, type PackedColumn } from '../column-batch.js';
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

export type Values = PackedColumn | Uint8Array;

export type WorkerRequest =
  | { readonly kind: 'define'; readonly id: number; readonly definition: Definition }
  | { readonly kind: 'release'; readonly id: number }
  | {
      readonly kind: 'run';
      readonly id: number;
      readonly columns: readonly Values[];
      readonly rowCount: number;
    };

export type Printed = [stream: Stream, text: string];

export type WorkerReply = { readonly printed: readonly Printed[] } & (
  { readonly values: Values } | { readonly failure: Failure }
);

/** Nested values cross several times as fast in bytes as by `postMessage` alone. */
export function packValues(values: readonly Datum[]): Values {
  const packed = packColumn(values);
  return Array.isArray(packed) ? toBytes(packed, { keepsIdentity: false }) : packed;
}

export function unpackValues(values: Values): readonly Datum[] {
  return values instanceof Uint8Array ? fromBytes<Datum[]>(values) : unpackColumn(values);
}
