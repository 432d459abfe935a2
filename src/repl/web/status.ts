import type {
  CachedRdd,
  Start,
  TaskFigures,
  TimedActivity,
} from '../../engine/runtime/activity.js';

export interface Timing {
  readonly id: number;
  readonly time: number;
  endTime?: number;
  failure?: string;
}

type Started<K> = Extract<Start, { kind: K }> & Timing;

export type Job = Started<'job'> & { readonly stageIds: number[] };
export type Stage = Started<'stage'> & { readonly tasks: TaskFigures[] };
export type Query = Started<'query'>;

const RETAINED = 1000;

/** The latest jobs, stages and queries, and what is cached. */
export class Status {
  readonly startTime = Date.now();
  readonly jobs = new Map<number, Job>();
  readonly stages = new Map<number, Stage>();
  readonly queries = new Map<number, Query>();
  readonly cached = new Map<number, CachedRdd>();
  private readonly runningJobs: Job[] = [];

  constructor(public settings: ReadonlyMap<string, string>) {}

  get appId(): string {
    return this.settings.get('spark.app.id') ?? `local-${this.startTime}`;
  }

  get appName(): string {
    return this.settings.get('spark.app.name') ?? '';
  }

  stagesOf(job: Job): Stage[] {
    return job.stageIds.flatMap((id) => this.stages.get(id) ?? []);
  }

  record(activity: TimedActivity): void {
    switch (activity.kind) {
      case 'job':
        this.runningJobs.push(retain(this.jobs, { ...activity, stageIds: [] }));
        break;
      case 'stage':
        retain(this.stages, { ...activity, tasks: [] });
        this.runningJobs.at(-1)?.stageIds.push(activity.id);
        break;
      case 'query':
        retain(this.queries, activity);
        break;
      case 'end': {
        const table = { job: this.jobs, stage: this.stages, query: this.queries }[activity.of];
        Object.assign(table.get(activity.id) ?? {}, {
          endTime: activity.time,
          failure: activity.failure,
        });
        if (activity.of === 'job') this.runningJobs.pop();
        break;
      }
      case 'task':
        this.stages.get(activity.stageId)?.tasks.push(activity.figures);
        break;
      case 'cache':
        if (activity.rdd.numCachedPartitions === 0) this.cached.delete(activity.rdd.id);
        else this.cached.set(activity.rdd.id, activity.rdd);
        break;
      case 'context':
        this.settings = activity.settings;
    }
  }
}

function retain<T extends Timing>(table: Map<number, T>, item: NoInfer<T>): T {
  table.set(item.id, item);
  if (table.size > RETAINED) table.delete(table.keys().next().value!);
  return item;
}
