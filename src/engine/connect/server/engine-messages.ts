/** What passes between the thread that speaks gRPC and the driver thread, which runs the plans. */
import type { Failure } from '../protocol/failures.js';

export type EngineMethod =
  'ExecutePlan' | 'AnalyzePlan' | 'Config' | 'AddArtifacts' | 'ArtifactStatus';

export interface EngineCall {
  readonly kind: 'call';
  readonly id: number;
  readonly method: EngineMethod;
  readonly session: string;
  /** Still encoded. Only AddArtifacts has more than one. */
  readonly requests: readonly Uint8Array[];
  /** Shared: the id of the call that the driver is blocked on, or CANCELLING. */
  readonly blockedOn: Int32Array;
}

export const NOT_BLOCKED = 0;
export const CANCELLING = -1;

export type EngineRequest =
  | EngineCall
  /** `taken`: a response has gone to the client, so there is room for another. */
  | { readonly kind: 'cancel' | 'taken'; readonly id: number }
  | { readonly kind: 'closeSession'; readonly session: string };

export type EngineEvent =
  | { readonly kind: 'response'; readonly id: number; readonly bytes: Uint8Array }
  | { readonly kind: 'end'; readonly id: number; readonly failure?: Failure };
