import type { TaskFigures } from '../../../engine/runtime/activity.js';
import { redactText } from '../../../engine/runtime/redaction.js';
import { markup, type Content } from '../../../render/markup.js';
import { newestFirst, runtimeFacts, shownSettings, taskCounts, total } from '../figures.js';
import type { Job, Query, Stage, Status } from '../status.js';
import { dagPicture } from './dag.js';
import {
  bar,
  duration,
  size,
  summary,
  table,
  TIMING_COLUMNS,
  type Columns,
  type Page,
} from './parts.js';

const BYTE_FIGURES = {
  Input: 'inputBytes',
  'Shuffle read': 'shuffleReadBytes',
  'Shuffle write': 'shuffleWriteBytes',
  Spilled: 'spilledBytes',
} as const;

function byteColumns<T>(bytesOf: (item: T, figure: keyof TaskFigures) => number): Columns<T> {
  const columns = Object.entries(BYTE_FIGURES).map(([name, figure]) => [
    name,
    (item: T) => size(bytesOf(item, figure)),
  ]);
  return Object.fromEntries(columns) as Columns<T>;
}

function taskBar(stages: readonly Stage[]): Content {
  const { done, all } = taskCounts(stages);
  return bar(done, all, `${done}/${all}`);
}

function stageTable(stages: readonly Stage[]): Content {
  return table<Stage>(stages, {
    Stage: ({ id }) => id,
    Description: ({ id, name }) => markup`<a href="/stages/${id}">${name}</a>`,
    ...TIMING_COLUMNS,
    Tasks: (stage) => taskBar([stage]),
    ...byteColumns(total),
  });
}

function jobsPage(status: Status): Page {
  const columns: Columns<Job> = {
    Job: ({ id, group }) => (group ? `${id} (${group})` : id),
    Description: ({ id, name, description }) =>
      markup`<a href="/jobs/${id}">${description ?? name}</a>`,
    ...TIMING_COLUMNS,
    Stages: ({ stageIds }) => stageIds.length,
    Tasks: (job) => taskBar(status.stagesOf(job)),
  };
  const whenEmpty = 'No RDD action has run yet. DataFrame actions and queries are under SQL.';
  return { title: 'Jobs', body: table(newestFirst(status.jobs), columns, whenEmpty) };
}

function jobPage(job: Job, status: Status): Page {
  const stages = status.stagesOf(job);
  const body = [summary(job), dagPicture(stages), stageTable(stages)];
  return { title: `Job ${job.id}: ${job.description ?? job.name}`, body };
}

function stagePage(stage: Stage): Page {
  const longest = stage.tasks.reduce((most, task) => Math.max(most, task.milliseconds), 0);
  const tasks = table<TaskFigures>(
    stage.tasks.toSorted((a, b) => a.index - b.index),
    {
      Partition: ({ index }) => index,
      Duration: ({ milliseconds }) => bar(milliseconds, longest, duration(milliseconds)),
      ...byteColumns<TaskFigures>((task, figure) => task[figure]),
    },
  );
  return {
    title: `Stage ${stage.id}: ${stage.name}`,
    body: [summary(stage), dagPicture([stage]), tasks],
  };
}

function storagePage(status: Status): Page {
  const body = table(
    newestFirst(status.cached),
    {
      Name: ({ name }) => name,
      'Storage level': ({ storageLevel }) => storageLevel,
      Partitions: ({ numCachedPartitions: cached, numPartitions: all }) =>
        bar(cached, all, `${cached}/${all}`),
      'In memory': ({ memoryUsed }) => size(memoryUsed),
      'In files': ({ diskUsed }) => size(diskUsed),
    },
    'Nothing is cached.',
  );
  return { title: 'Storage', body };
}

function queriesPage(status: Status): Page {
  const body = table<Query>(newestFirst(status.queries), {
    Query: ({ id }) => id,
    Description: ({ id, description }) =>
      markup`<a href="/sql/${id}">${redactText(description).slice(0, 200)}</a>`,
    ...TIMING_COLUMNS,
  });
  return { title: 'SQL', body };
}

function queryPage(query: Query): Page {
  const [text, plan] = [redactText(query.description), redactText(query.plan)];
  return {
    title: `Query ${query.id}`,
    body: markup`${summary(query)}<pre>${text}</pre><h2>Plan</h2><pre>${plan}</pre>`,
  };
}

function environmentPage(status: Status): Page {
  const pairs = (rows: [string, string][]): Content =>
    table(rows, { Name: ([name]) => name, Value: ([, value]) => value });
  const body = markup`<h2>Runtime</h2>${pairs(Object.entries(runtimeFacts()))}
    <h2>Spark properties</h2>${pairs(shownSettings(status))}`;
  return { title: 'Environment', body };
}

function detail<T>(
  items: ReadonlyMap<number, T>,
  id: string,
  page: (item: T) => Page,
): Page | undefined {
  const item = items.get(Number(id));
  return item && page(item);
}

export function findPage(
  status: Status,
  section: string,
  id: string | undefined,
): Page | undefined {
  switch (section) {
    case 'jobs':
      return id ? detail(status.jobs, id, (job) => jobPage(job, status)) : jobsPage(status);
    case 'stages':
      return id
        ? detail(status.stages, id, stagePage)
        : { title: 'Stages', body: stageTable(newestFirst(status.stages)) };
    case 'storage':
      return storagePage(status);
    case 'sql':
      return id ? detail(status.queries, id, queryPage) : queriesPage(status);
    case 'environment':
      return environmentPage(status);
    default:
      return undefined;
  }
}
