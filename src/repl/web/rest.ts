/** The routes of Spark's monitoring API, below /api/v1, with Spark's field names. */
import { redactText } from '../../engine/runtime/redaction.js';
import { SPARK_VERSION } from '../../engine/runtime/version.js';
import {
  durationOf,
  newestFirst,
  runtimeFacts,
  shownSettings,
  stateOf,
  taskCounts,
  total,
} from './figures.js';
import type { Job, Query, Stage, Status, Timing } from './status.js';

type Json = Record<string, unknown>;

const STAGE_STATES = { running: 'ACTIVE', succeeded: 'COMPLETE', failed: 'FAILED' };
const QUERY_STATES = { running: 'RUNNING', succeeded: 'COMPLETED', failed: 'FAILED' };

function timestamp(time: number): string {
  return new Date(time).toISOString().replace('Z', 'GMT');
}

function times({ time, endTime }: Timing): Json {
  return { submissionTime: timestamp(time), completionTime: endTime && timestamp(endTime) };
}

function application({ appId, appName, startTime }: Status): Json {
  const attempt = {
    startTime: timestamp(startTime),
    startTimeEpoch: startTime,
    endTimeEpoch: -1,
    duration: Date.now() - startTime,
    completed: false,
    appSparkVersion: SPARK_VERSION,
  };
  return { id: appId, name: appName, attempts: [attempt] };
}

function jobJson(job: Job, status: Status): Json {
  const stages = status.stagesOf(job);
  const count = (state: string): number =>
    stages.filter((stage) => stateOf(stage) === state).length;
  return {
    jobId: job.id,
    name: job.name,
    description: job.description,
    jobGroup: job.group,
    ...times(job),
    stageIds: job.stageIds,
    status: stateOf(job).toUpperCase(),
    numTasks: taskCounts(stages).all,
    numCompletedTasks: taskCounts(stages).done,
    numActiveStages: count('running'),
    numCompletedStages: count('succeeded'),
    numFailedStages: count('failed'),
  };
}

function stageJson(stage: Stage): Json {
  return {
    status: STAGE_STATES[stateOf(stage)],
    stageId: stage.id,
    attemptId: 0,
    name: stage.name,
    ...times(stage),
    numTasks: stage.numTasks,
    numCompleteTasks: stage.tasks.length,
    failureReason: stage.failure && redactText(stage.failure),
    executorRunTime: Math.round(total(stage, 'milliseconds')),
    inputBytes: Math.round(total(stage, 'inputBytes')),
    shuffleReadBytes: total(stage, 'shuffleReadBytes'),
    shuffleWriteBytes: total(stage, 'shuffleWriteBytes'),
    diskBytesSpilled: total(stage, 'spilledBytes'),
    rddIds: stage.rdds.map(({ id }) => id),
  };
}

function tasksJson(stage: Stage): Json[] {
  return stage.tasks.map((task) => ({
    index: task.index,
    partitionId: task.index,
    status: 'SUCCESS',
    duration: Math.round(task.milliseconds),
    taskMetrics: {
      diskBytesSpilled: task.spilledBytes,
      inputMetrics: { bytesRead: Math.round(task.inputBytes) },
      shuffleReadMetrics: { localBytesRead: task.shuffleReadBytes },
      shuffleWriteMetrics: { bytesWritten: task.shuffleWriteBytes },
    },
  }));
}

function queryJson(query: Query): Json {
  return {
    id: query.id,
    status: QUERY_STATES[stateOf(query)],
    description: redactText(query.description),
    planDescription: redactText(query.plan),
    submissionTime: timestamp(query.time),
    duration: durationOf(query),
    errorMessage: query.failure && redactText(query.failure),
  };
}

function oneOrAll<T>(
  table: ReadonlyMap<number, T>,
  id: string | undefined,
  toJson: (item: T) => unknown,
): unknown {
  if (id === undefined) return newestFirst(table).map(toJson);
  const item = table.get(Number(id));
  return item && toJson(item);
}

function stageRoute(status: Status, [id, attempt, part]: readonly (string | undefined)[]): unknown {
  if (id === undefined) return newestFirst(status.stages).map(stageJson);
  return oneOrAll(status.stages, id, (stage) => {
    if (attempt === undefined) return [stageJson(stage)];
    if (attempt !== '0') return undefined;
    if (part === undefined) return stageJson(stage);
    return part === 'taskList' ? tasksJson(stage) : undefined;
  });
}

function applicationRoute(
  status: Status,
  [section, ...rest]: readonly (string | undefined)[],
): unknown {
  switch (section) {
    case undefined:
      return application(status);
    case 'jobs':
      return oneOrAll(status.jobs, rest[0], (job) => jobJson(job, status));
    case 'stages':
      return stageRoute(status, rest);
    case 'sql':
      return rest.length > 0
        ? oneOrAll(status.queries, rest[0], queryJson)
        : [...status.queries.values()].map(queryJson);
    case 'storage':
      return rest[0] === 'rdd' ? oneOrAll(status.cached, rest[1], (rdd) => rdd) : undefined;
    case 'environment':
      return { runtime: runtimeFacts(), sparkProperties: shownSettings(status) };
    default:
      return undefined;
  }
}

/** Undefined where there is no such route or item. `wanted` filters a list by status. */
export function restRoute(
  status: Status,
  [root, appId, ...rest]: readonly string[],
  wanted: readonly string[],
): unknown {
  if (root === 'version') return { spark: SPARK_VERSION };
  if (root !== 'applications') return undefined;
  if (appId === undefined) return [application(status)];
  // A client may have listed the application before its context got an id.
  if (appId !== status.appId && appId !== `local-${status.startTime}`) return undefined;
  const answer = applicationRoute(status, rest);
  if (!Array.isArray(answer) || wanted.length === 0) return answer;
  return (answer as Json[]).filter((item) =>
    wanted.some((state) => state.toUpperCase() === item.status),
  );
}
