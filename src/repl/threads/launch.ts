/** Every thread starts here, and runs the bundle of its kind. */
import { isMainThread, workerData } from 'node:worker_threads';
import { loadBundle } from '../../engine/runtime/bundles.js';

loadBundle(isMainThread ? 'main' : (workerData as { kind: string }).kind);
