import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { IllegalArgumentException, OutOfMemoryError } from '../errors/java-exceptions.js';
import type { Throwable } from '../errors/throwable.js';
import { launchSettings } from './launch-settings.js';

export const MEGABYTE = 1 << 20;
const UNITS = 'bkmgtp';

/** Reads Spark's sizes, such as `512m` or `2gb`; a bare number counts in `defaultUnit`. */
export function parseByteSize(text: string, defaultUnit = 'b'): number {
  const match = /^(\d+)\s*(?:([kmgtp])b?|(b))?$/.exec(text.trim().toLowerCase());
  if (!match) {
    throw new IllegalArgumentException(`"${text}" is not a size. Write one like 512m or 4g.`);
  }
  return Number(match[1]) * 1024 ** UNITS.indexOf(match[2] ?? match[3] ?? defaultUnit);
}

/** `spark.driver.memory` in bytes; by default a quarter of the machine's, from 1 to 4 GB. */
export function driverMemory(): number {
  const setting = launchSettings.get('spark.driver.memory');
  if (setting !== undefined) return parseByteSize(setting, 'm');
  return Math.floor(Math.min(4096 * MEGABYTE, Math.max(1024 * MEGABYTE, totalmem() / 4)));
}

export function outOfMemory(where: string, advice: string): Throwable {
  const limit = `${Math.round(driverMemory() / MEGABYTE)} MB`;
  const remedy = `${advice}, or start with a larger --driver-memory`;
  return new OutOfMemoryError(`${where} needed more than ${limit} of memory. ${remedy}.`);
}

export function usedHeap(): number {
  return getHeapStatistics().used_heap_size;
}

let collectGarbage: (() => void) | undefined;

/** Throws when this thread's live values, with `extraBytes` more, exceed the driver's memory. */
export function checkHeap(extraBytes = 0): void {
  const limit = driverMemory() - extraBytes;
  if (usedHeap() < limit) return;
  if (!collectGarbage) {
    setFlagsFromString('--expose-gc');
    collectGarbage = runInNewContext('gc') as () => void;
  }
  collectGarbage();
  // Some room must be left, or every check would collect again.
  if (usedHeap() < 0.9 * limit) return;
  throw outOfMemory('The driver', 'Keep less in it (take, show or save instead of collect)');
}
