import { IllegalStateException } from '../errors/java-exceptions.js';
import { SparkException } from '../errors/spark-errors.js';
import { publish } from '../runtime/activity.js';
import { parseMaster, refuseRdds, type Master } from '../runtime/master.js';
import { liveSettings } from '../systems/hadoop/settings.js';
import { registerClass, registerObject } from '../values/class-registry.js';
import { HadoopConfiguration } from './files/hadoop-configuration.js';
import { addFile } from './files/spark-files.js';
import type { RDD } from './rdd.js';
import type { StageSpec } from './scheduler/messages.js';
import { SparkConf } from './spark-conf.js';

/** Ids stay unique when one context is stopped and another made. */
const nextIds = { rdd: 0, shuffle: 0, stage: 0, task: 0 };

/** The state behind `sc`. The methods that users call are in `context-methods.ts`. */
export class SparkContext {
  static active: SparkContext | undefined;

  readonly conf: SparkConf;
  readonly startTime = BigInt(Date.now());
  readonly hadoopConfiguration: HadoopConfiguration;
  readonly localProperties = new Map<string, string>();
  readonly persisted = new Map<number, RDD>();
  checkpointFolder: string | undefined;
  pendingCheckpoints = 0;
  private readonly local: Master;
  private readonly stopListeners: (() => void)[] = [];

  /** Takes (), (conf), (master, appName) and (master, appName, conf). */
  constructor(masterOrConf?: string | SparkConf, appName?: string, given?: SparkConf) {
    if (SparkContext.active) {
      throw new SparkException(
        'Only one SparkContext should be running. Use the one that there is (sc, or ' +
          'SparkContext.getOrCreate), or stop it first with sc.stop().',
      );
    }
    this.conf = (
      masterOrConf instanceof SparkConf ? masterOrConf : (given ?? new SparkConf())
    ).clone();
    if (typeof masterOrConf === 'string') this.conf.setMaster(masterOrConf).setAppName(appName!);
    this.conf.setIfMissing('spark.master', 'local[*]').setIfMissing('spark.app.name', 'Sparklet');
    this.conf.set('spark.app.id', `local-${this.startTime}`);
    if (this.conf.settings.has('spark.remote')) refuseRdds();
    this.local = parseMaster(this.conf.get('spark.master'));
    this.hadoopConfiguration = new HadoopConfiguration();
    for (const pair of this.conf.getAllWithPrefix('spark.hadoop.'))
      this.hadoopConfiguration.set(pair._1, pair._2);
    for (const path of this.settings.get('spark.files')?.split(',') ?? []) addFile(path);
    SparkContext.active = this;
    publish(() => ({ kind: 'context', settings: this.settings }));
  }

  static getOrCreate(conf?: SparkConf): SparkContext {
    return SparkContext.active ?? new SparkContext(conf);
  }

  get settings(): Map<string, string> {
    return this.conf.settings;
  }

  configuredParallelism(): number | undefined {
    return this.conf.contains('spark.default.parallelism') ? this.defaultParallelism() : undefined;
  }

  defaultParallelism(): number {
    this.assertRunning();
    return this.conf.getInt('spark.default.parallelism', this.local.threads);
  }

  defaultMinPartitions(): number {
    return Math.min(this.defaultParallelism(), 2);
  }

  newRddId(): number {
    return nextIds.rdd++;
  }

  newShuffleId(): number {
    return nextIds.shuffle++;
  }

  newStage(work: Uint8Array, taskCount: number): StageSpec {
    const firstTaskId = nextIds.task;
    nextIds.task += taskCount * this.local.maxFailures;
    const spillAfterRecords = this.conf.getInt(
      'spark.shuffle.spill.numElementsForceSpillThreshold',
      2 ** 31 - 1,
    );
    const { localProperties } = this;
    return {
      id: nextIds.stage++,
      work,
      firstTaskId,
      spillAfterRecords,
      localProperties,
      ...this.local,
    };
  }

  isStopped(): boolean {
    return SparkContext.active !== this;
  }

  assertRunning(): void {
    if (this.isStopped())
      throw new IllegalStateException('Cannot call methods on a stopped SparkContext.');
  }

  onStop(listener: () => void): void {
    this.stopListeners.push(listener);
  }

  stop(): void {
    if (this.isStopped()) return;
    SparkContext.active = undefined;
    for (const listener of this.stopListeners) listener();
  }
}

liveSettings.context = () => SparkContext.active?.hadoopConfiguration.values;

registerClass('org.apache.spark.SparkContext', SparkContext, { serializable: false });
registerObject('org.apache.spark.SparkContext', { getOrCreate: SparkContext.getOrCreate });
