import { performance } from 'node:perf_hooks';

const SAMPLE_MS = 50;
const BUSY_SHARE = 0.6;

let sample = performance.eventLoopUtilization();
let sampledAt = 0;
let isBusy = false;

/** While the host mostly waits for DuckDB, a worker would only take a core from it. */
export function isHostTheBottleneck(): boolean {
  const now = performance.now();
  if (now - sampledAt < SAMPLE_MS) return isBusy;
  const latest = performance.eventLoopUtilization();
  isBusy = performance.eventLoopUtilization(latest, sample).utilization > BUSY_SHARE;
  [sample, sampledAt] = [latest, now];
  return isBusy;
}
