import { constants } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { toThrowable } from '../../engine/errors/to-throwable.js';
import { requestCancel, requestHeapCheck } from '../../engine/runtime/cancellation.js';
import { settleHost } from '../../engine/runtime/host-work.js';
import { driverMemory, MEGABYTE, outOfMemory } from '../../engine/runtime/memory.js';
import { printErr } from '../../engine/runtime/output.js';
import {
  removeAbandonedScratchFolders,
  removeScratchFolder,
} from '../../engine/runtime/scratch.js';
import { startThread } from '../../engine/runtime/threads.js';
import type { DriverEvent, DriverPayload } from '../session/protocol.js';
import { startWebUi } from '../web/start-web-ui.js';

const MEMORY_WATCH_MS = 50;

/** Starts the driver thread, and ties the process's life and its temporary files to it. */
export async function startDriver(payload: DriverPayload): Promise<Worker> {
  const status = await startWebUi();
  const memory = driverMemory();
  // The hard limit kills the thread, so it lies well above the one that throws.
  const maxOldGenerationSizeMb = (2 * memory) / MEGABYTE + 1024;
  const driver = startThread('driver', payload, { resourceLimits: { maxOldGenerationSizeMb } });
  driver.on('message', (event: DriverEvent) => {
    if (event.kind === 'activity') status?.record(event.activity);
  });
  driver.on('error', (error) => {
    const isFull = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    printErr(`${isFull ? outOfMemory('The driver', 'Keep less in it') : toThrowable(error)}\n`);
    exitProcess(1);
  });
  process.on('exit', removeScratchFolder);
  for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.on(signal, () => exitOn(signal));
  setImmediate(removeAbandonedScratchFolders);
  setInterval(() => {
    if (process.memoryUsage.rss() > memory) requestHeapCheck();
  }, MEMORY_WATCH_MS).unref();
  return driver;
}

export function exitProcess(status: number): never {
  // Node waits for DuckDB's running query before it exits.
  requestCancel();
  settleHost();
  process.exit(status);
}

/** A thread that is blocked on standard input would hold `process.exit` up; a signal does not wait. */
export function exitOn(signal: 'SIGINT' | 'SIGTERM' | 'SIGHUP'): void {
  process.emit('exit', 128 + constants.signals[signal]);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}
