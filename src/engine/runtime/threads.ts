import {
  Worker,
  workerData,
  type ResourceLimits,
  type TransferListItem,
} from 'node:worker_threads';
import { bundlePath } from './bundles.js';
import { cancelFlag } from './cancellation.js';
import { hostWorkCells } from './host-work.js';
import { launchSettings } from './launch-settings.js';
import { outputChannel } from './output.js';
import { progressCells } from './progress.js';
import { sharedText } from './shared-text.js';

export type ThreadKind = 'driver' | 'host' | 'supervisor' | 'executor' | 'network';

export interface ThreadOptions {
  readonly transferList?: TransferListItem[];
  readonly resourceLimits?: ResourceLimits;
}

/** Deep enough for the recursion that the JVM's default stack allows. */
const STACK_MEGABYTES = 16;

/** Starts a thread that shares this one's settings, output and cancel flag. */
export function startThread(
  kind: ThreadKind,
  payload: unknown,
  options: ThreadOptions = {},
): Worker {
  return new Worker(bundlePath('launch.cjs'), {
    workerData: {
      kind,
      payload,
      cancelFlag,
      hostWorkCells,
      progressCells,
      launchSettings,
      sharedText,
      outputChannel: outputChannel(),
    },
    transferList: options.transferList,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, ...options.resourceLimits },
  });
}

/** What the starter of this thread gave it. */
export function threadPayload<T>(): T {
  return (workerData as { payload: T }).payload;
}
