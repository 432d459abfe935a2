/** What the engine is doing, as events for the Web UI. They cross to the main thread as they are. */
import { toThrowable } from '../errors/to-throwable.js';
import { isControlFlow } from './control-flow.js';

export interface RddNode {
  readonly id: number;
  readonly label: string;
  readonly isCached: boolean;
  readonly parents: readonly number[];
}

export interface TaskFigures {
  readonly index: number;
  readonly milliseconds: number;
  readonly inputBytes: number;
  readonly shuffleReadBytes: number;
  readonly shuffleWriteBytes: number;
  readonly spilledBytes: number;
}

export interface CachedRdd {
  readonly id: number;
  readonly name: string;
  readonly storageLevel: string;
  readonly numPartitions: number;
  readonly numCachedPartitions: number;
  readonly memoryUsed: number;
  readonly diskUsed: number;
}

export type Start =
  | {
      readonly kind: 'job';
      readonly name: string;
      readonly description?: string;
      readonly group?: string;
    }
  | {
      readonly kind: 'stage';
      readonly name: string;
      readonly numTasks: number;
      readonly rdds: readonly RddNode[];
    }
  | { readonly kind: 'query'; readonly description: string; readonly plan: string };

export type Activity =
  | (Start & { readonly id: number })
  | {
      readonly kind: 'end';
      readonly of: Start['kind'];
      readonly id: number;
      readonly failure?: string;
    }
  | { readonly kind: 'task'; readonly stageId: number; readonly figures: TaskFigures }
  | { readonly kind: 'cache'; readonly rdd: CachedRdd }
  | { readonly kind: 'context'; readonly settings: ReadonlyMap<string, string> };

export type TimedActivity = Activity & { readonly time: number };

let listener: ((activity: TimedActivity) => void) | undefined;

export function listenToActivity(target: (activity: TimedActivity) => void): void {
  listener = target;
}

/** `describe` is called only when someone listens. */
export function publish(describe: () => Activity): void {
  listener?.({ ...describe(), time: Date.now() });
}

/** Publishes the start of a job, a stage or a query. Call the result when it ends. */
export function publishStart(id: number, describe: () => Start): (error?: unknown) => void {
  if (!listener) return () => undefined;
  const start = describe();
  publish(() => ({ ...start, id }));
  return (error) =>
    publish(() => ({ kind: 'end', of: start.kind, id, failure: describeFailure(error) }));
}

export function tracked<T>(id: number, describe: () => Start, body: () => T): T {
  const end = publishStart(id, describe);
  try {
    const result = body();
    end();
    return result;
  } catch (error) {
    end(error);
    throw error;
  }
}

function describeFailure(error: unknown): string | undefined {
  if (error === undefined) return undefined;
  return isControlFlow(error) ? 'Cancelled' : toThrowable(error).toString();
}
