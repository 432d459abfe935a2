/** Every thread starts here, and runs the bundle of its kind. */
import { isMainThread, workerData } from 'node:worker_threads';
import { loadBundle } from '../../engine/runtime/bundles.js';

// The build has no terminal, so it names the editor's bundle to record its code cache.
const mainBundle = process.argv[2] === 'terminal' ? 'terminal' : 'main';
loadBundle(isMainThread ? mainBundle : (workerData as { kind: string }).kind);
