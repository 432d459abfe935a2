import { fileURLToPath } from 'node:url';
import {
  Worker,
  workerData,
  type ResourceLimits,
  type TransferListItem,
} from 'node:worker_threads';
import { cancelFlag } from './cancellation.js';
import { launchSettings } from './launch-settings.js';
import { outputChannel } from './output.js';

export type ThreadKind = 'driver' | 'host' | 'supervisor' | 'executor';

export interface ThreadOptions {
  readonly transferList?: TransferListItem[];
  readonly resourceLimits?: ResourceLimits;
}

/** Deep enough for the recursion that the JVM's default stack allows. */
const STACK_MEGABYTES = 16;

/** The bundles sit side by side in `dist/`; tests run this file from `src/`. */
export function bundlePath(name: string): string {
  const folder = import.meta.url.endsWith('.ts') ? '../../../dist/' : './';
  return fileURLToPath(new URL(folder + name, import.meta.url));
}

/** Starts a thread that shares this one's settings, output and cancel flag. */
export function startThread(
  kind: ThreadKind,
  payload: unknown,
  options: ThreadOptions = {},
): Worker {
  return new Worker(bundlePath('launch.cjs'), {
    workerData: { kind, payload, cancelFlag, launchSettings, outputChannel: outputChannel() },
    transferList: options.transferList,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, ...options.resourceLimits },
  });
}

/** What the starter of this thread gave it. */
export function threadPayload<T>(): T {
  return (workerData as { payload: T }).payload;
}
