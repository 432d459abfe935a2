import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { requireLocal } from '../../../../engine/io/file-system.js';
import { withIoErrors } from '../../../../engine/io/io-errors.js';
import { resolvePath, toUri } from '../../../../engine/io/paths.js';
import {
  registerAccumulator,
  type AccumulatorV2,
} from '../../../../engine/rdd/accumulators/accumulator.js';
import {
  CollectionAccumulator,
  DoubleAccumulator,
  LongAccumulator,
} from '../../../../engine/rdd/accumulators/built-in.js';
import { Broadcast } from '../../../../engine/rdd/broadcast.js';
import type { Cursor } from '../../../../engine/rdd/cursor.js';
import type { HadoopConfiguration } from '../../../../engine/rdd/files/hadoop-configuration.js';
import * as reading from '../../../../engine/rdd/files/reading.js';
import { addedFiles, addFile } from '../../../../engine/rdd/files/spark-files.js';
import { EmptyRDD, ParallelCollectionRDD } from '../../../../engine/rdd/kinds/collection-rdd.js';
import { MapPartitionsRDD } from '../../../../engine/rdd/kinds/map-partitions-rdd.js';
import { unionOf } from '../../../../engine/rdd/kinds/regrouped-rdds.js';
import { unchanged } from '../../../../engine/rdd/operators/transformations.js';
import { RDD } from '../../../../engine/rdd/rdd.js';
import { requireThat } from '../../../../engine/rdd/require.js';
import { CursorIterator } from '../../../../engine/rdd/scala-iterator.js';
import { runJob } from '../../../../engine/rdd/scheduler/run-job.js';
import type { TaskContext } from '../../../../engine/rdd/scheduler/task-context.js';
import { SparkContext } from '../../../../engine/rdd/spark-context.js';
import { WEB_UI_ADDRESS } from '../../../../engine/runtime/launch-settings.js';
import { SPARK_VERSION } from '../../../../engine/runtime/version.js';
import { listOf, mapOf, setOf } from '../../../../engine/values/collections/index.js';
import { optionOf } from '../../../../engine/values/option.js';
import type { RuntimeType } from '../../../../engine/values/runtime-type.js';
import { portableFunction } from '../../../../engine/values/serialization/portable-function.js';
import { addMethods, type NamedClass } from './bind.js';

const LOG_LEVELS = ['ALL', 'DEBUG', 'ERROR', 'WARN', 'INFO', 'OFF', 'FATAL', 'TRACE'];
const JOB_GROUP = 'spark.jobGroup.id';
const JOB_DESCRIPTION = 'spark.job.description';
const JOB_TAGS = 'spark.job.tags';

function parallelize(
  sc: SparkContext,
  values: Iterable<unknown>,
  slices = sc.defaultParallelism(),
): RDD {
  sc.assertRunning();
  return new ParallelCollectionRDD(sc, values, slices);
}

function range(
  sc: SparkContext,
  start: bigint,
  end: bigint,
  step = 1n,
  slices = sc.defaultParallelism(),
): RDD {
  sc.assertRunning();
  requireThat(step !== 0n, 'step cannot be 0');
  const roundedUp = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  const numbers = new ParallelCollectionRDD(
    sc,
    { start, step, count: Math.max(0, Number(roundedUp)) },
    slices,
  );
  return new MapPartitionsRDD(numbers, unchanged());
}

function setLocalProperty(sc: SparkContext, key: string, value: string | null): void {
  if (value === null) sc.localProperties.delete(key);
  else sc.localProperties.set(key, value);
}

function setJobGroup(sc: SparkContext, group: string | null, description: string | null): void {
  setLocalProperty(sc, JOB_GROUP, group);
  setLocalProperty(sc, JOB_DESCRIPTION, description);
}

function jobTags(sc: SparkContext): string[] {
  return sc.localProperties.get(JOB_TAGS)?.split(',') ?? [];
}

function setJobTags(sc: SparkContext, tags: string[]): void {
  setLocalProperty(sc, JOB_TAGS, [...new Set(tags)].join(',') || null);
}

function setCheckpointDir(sc: SparkContext, path: string): void {
  const parent = resolvePath(path, '.');
  requireLocal(parent);
  const folder = join(parent, randomUUID());
  withIoErrors('write', folder, () => mkdirSync(folder, { recursive: true }));
  sc.checkpointFolder = folder;
}

/** The classes as arguments, then a number of partitions or a configuration. */
function readWithClasses(
  sc: SparkContext,
  paths: string,
  format: NamedClass,
  key: NamedClass,
  value: NamedClass,
  last: number | HadoopConfiguration = sc.defaultMinPartitions(),
): RDD {
  const types = { format: format.getName(), keyType: key.getName(), valueType: value.getName() };
  const minPartitions = typeof last === 'number' ? last : 1;
  const configuration = typeof last === 'number' ? sc.hadoopConfiguration : last;
  return reading.hadoopFile(sc, { paths, ...types, minPartitions, configuration });
}

function readWithTags(
  sc: SparkContext,
  paths: string,
  minPartitions: number | undefined,
  ...tags: RuntimeType[]
): RDD {
  const [key, value, format] = tags.map(({ name }) => ({ getName: () => name }));
  return readWithClasses(sc, paths, format, key, value, minPartitions);
}

type JobFunction = (...args: unknown[]) => unknown;

const userAction = portableFunction(
  'rdd.userAction',
  (f: JobFunction, takesContext: boolean) =>
    (values: Cursor, task: TaskContext): unknown =>
      takesContext ? f(task, new CursorIterator(values)) : f(new CursorIterator(values)),
);

function runningJob(takesContext: boolean) {
  return (_sc: SparkContext, rdd: RDD, f: JobFunction, partitions?: Iterable<number>): unknown[] =>
    runJob(rdd, userAction(f, takesContext), partitions && [...partitions]);
}

/** Jobs block the driver, so none is running while the user's code is. */
function cancelNothing(): void {}

addMethods(SparkContext, {
  version: () => SPARK_VERSION,
  master: (sc) => sc.conf.get('spark.master'),
  appName: (sc) => sc.conf.get('spark.app.name'),
  applicationId: (sc) => sc.conf.getAppId(),
  applicationAttemptId: () => optionOf(null),
  deployMode: (sc) => sc.conf.get('spark.submit.deployMode', 'client'),
  isLocal: () => true,
  sparkUser: () => process.env.SPARK_USER ?? userInfo().username,
  uiWebUrl: (sc) => sc.conf.getOption(WEB_UI_ADDRESS),
  getConf: (sc) => sc.conf.clone(),
  setLogLevel(_sc, level: string) {
    requireThat(
      LOG_LEVELS.includes(level.toUpperCase()),
      `Supplied level ${level} did not match one of: ${LOG_LEVELS.join(',')}`,
    );
  },

  parallelize,
  makeRDD: parallelize,
  /** Each value comes with the hosts that it prefers, and gets a partition of its own. */
  makePlaced(sc, placed: Iterable<{ _1: unknown }>) {
    const values = Array.from(placed, ({ _1 }) => _1);
    return parallelize(sc, values, Math.max(values.length, 1));
  },
  range,
  emptyRDD: (sc) => new EmptyRDD(sc, []),
  union: (sc, first: RDD | Iterable<RDD>, rest: RDD[] = []) =>
    unionOf(sc, first instanceof RDD ? [first, ...rest] : [...first]),
  textFile: reading.textFile,
  wholeTextFiles: reading.wholeTextFiles,
  binaryFiles: reading.binaryFiles,
  binaryRecords: reading.binaryRecords,
  objectFile: reading.objectFile,
  sequenceFile: (sc, paths: string, _minPartitions: number, key: RuntimeType, value: RuntimeType) =>
    reading.sequenceFile(sc, paths, key.name, value.name),
  sequenceFileOfWritables: (sc, paths: string, key: NamedClass, value: NamedClass) =>
    reading.sequenceFile(sc, paths, key.getName(), value.getName()),
  readWithClasses,
  readWithTags,
  newAPIHadoopFile: (sc, paths: string, ...tags: RuntimeType[]) =>
    readWithTags(sc, paths, 1, ...tags),

  broadcast(sc, value: unknown) {
    sc.assertRunning();
    requireThat(
      !(value instanceof RDD),
      'Can not directly broadcast RDDs; instead, call collect() and broadcast the result.',
    );
    return new Broadcast(value);
  },
  register: (_sc, accumulator: AccumulatorV2, name?: string) =>
    void registerAccumulator(accumulator, name),
  longAccumulator: (_sc, name?: string) => registerAccumulator(new LongAccumulator(), name),
  doubleAccumulator: (_sc, name?: string) => registerAccumulator(new DoubleAccumulator(), name),
  collectionAccumulator: (_sc, name?: string) =>
    registerAccumulator(new CollectionAccumulator(), name),
  addFile: (_sc, path: string, recursive?: boolean) => addFile(path, recursive),
  listFiles: () => listOf([...addedFiles]),
  listJars: () => listOf([]),

  runJob: runningJob(false),
  runJobWithContext: runningJob(true),
  getPersistentRDDs: (sc) => mapOf(sc.persisted),
  setCheckpointDir,
  getCheckpointDir: (sc) => optionOf(sc.checkpointFolder && toUri(sc.checkpointFolder)),
  setLocalProperty,
  getLocalProperty: (sc, key: string) => sc.localProperties.get(key) ?? null,
  setJobDescription: (sc, text: string | null) => setLocalProperty(sc, JOB_DESCRIPTION, text),
  setJobGroup,
  clearJobGroup: (sc) => setJobGroup(sc, null, null),
  addJobTag: (sc, tag: string) => setJobTags(sc, [...jobTags(sc), tag]),
  removeJobTag: (sc, tag: string) =>
    setJobTags(
      sc,
      jobTags(sc).filter((other) => other !== tag),
    ),
  clearJobTags: (sc) => setJobTags(sc, []),
  getJobTags: (sc) => setOf(jobTags(sc)),
  setCallSite: (sc, site: string) => setLocalProperty(sc, 'callSite.short', site),
  clearCallSite: (sc) => setLocalProperty(sc, 'callSite.short', null),
  setInterruptOnCancel: (sc, flag: boolean) =>
    setLocalProperty(sc, 'spark.job.interruptOnCancel', String(flag)),
  cancelAllJobs: cancelNothing,
  cancelJob: cancelNothing,
  cancelStage: cancelNothing,
  cancelJobGroup: cancelNothing,
  cancelJobsWithTag: cancelNothing,
});
