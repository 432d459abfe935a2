/** Figures that the pages and the REST routes share. */
import { availableParallelism, release, type as systemName } from 'node:os';
import type { TaskFigures } from '../../engine/runtime/activity.js';
import { redactSetting } from '../../engine/runtime/redaction.js';
import { SPARK_VERSION, SPARKLET_VERSION } from '../../engine/runtime/version.js';
import type { Stage, Status, Timing } from './status.js';

export type State = 'running' | 'succeeded' | 'failed';

export function stateOf({ endTime, failure }: Timing): State {
  if (endTime === undefined) return 'running';
  return failure === undefined ? 'succeeded' : 'failed';
}

export function durationOf({ time, endTime }: Timing): number {
  return (endTime ?? Date.now()) - time;
}

export function total(stage: Stage, figure: keyof TaskFigures): number {
  return stage.tasks.reduce((sum, task) => sum + task[figure], 0);
}

export function taskCounts(stages: readonly Stage[]): { done: number; all: number } {
  return {
    done: stages.reduce((sum, stage) => sum + stage.tasks.length, 0),
    all: stages.reduce((sum, stage) => sum + stage.numTasks, 0),
  };
}

export function newestFirst<T>(table: ReadonlyMap<number, T>): T[] {
  return [...table.values()].reverse();
}

export function shownSettings({ settings }: Status): [string, string][] {
  const keys = [...settings.keys()].filter((key) => key.startsWith('spark.')).sort();
  return keys.map((key) => [key, redactSetting(key, settings.get(key)!)]);
}

export function runtimeFacts(): Record<string, string> {
  return {
    sparkletVersion: SPARKLET_VERSION,
    sparkVersion: SPARK_VERSION,
    nodeVersion: process.versions.node,
    system: `${systemName()} ${release()}`,
    cores: String(availableParallelism()),
  };
}
