import type { MessagePort } from 'node:worker_threads';
import { SparkException } from '../errors/spark-errors.js';
import type { Throwable } from '../errors/throwable.js';
import { toThrowable } from '../errors/to-throwable.js';
import { Cancelled } from '../runtime/cancellation.js';
import { fromBytes, toBytes } from '../values/serialization/copy.js';

export interface HostPayload {
  readonly port: MessagePort;
  readonly lifeline: MessagePort;
  /** Shared, by `Cell`. */
  readonly cells: Int32Array;
}

export enum Cell {
  /** Counts the replies, so that the driver can sleep until the next. */
  Replies,
}

export type Request =
  | {
      readonly kind: 'call';
      readonly id: number;
      readonly service: string;
      readonly args: unknown[];
      /** Set for a background job. */
      readonly group?: number;
    }
  | { readonly kind: 'interrupt'; readonly group?: number };

export type Failure = 'cancelled' | { readonly bytes: Uint8Array; readonly stack?: string };

export interface Reply {
  readonly id: number;
  readonly value?: unknown;
  readonly failure?: Failure;
}

export function packFailure(error: unknown): Failure {
  if (error instanceof Cancelled) return 'cancelled';
  const throwable = toThrowable(error);
  try {
    return { bytes: toBytes(throwable), stack: throwable.stack };
  } catch {
    // A user's exception may hold something that cannot leave its thread.
    return { bytes: toBytes(new SparkException(throwable.toString())) };
  }
}

export function unpackFailure(failure: Failure): Error {
  if (failure === 'cancelled') return new Cancelled();
  const throwable = fromBytes<Throwable>(failure.bytes);
  throwable.stack = failure.stack;
  return throwable;
}
