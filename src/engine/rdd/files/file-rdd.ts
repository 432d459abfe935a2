import { chooseCharset } from '../../io/charsets.js';
import { codecOfPath } from '../../io/codecs/codecs.js';
import type { FileStatus } from '../../io/file-system.js';
import { listInputFiles } from '../../io/listing.js';
import { registerClass } from '../../values/class-registry.js';
import { arrayCursor, flatMapCursor, type Cursor } from '../cursor.js';
import { RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';
import type { SparkContext } from '../spark-context.js';
import type { HadoopConfiguration } from './hadoop-configuration.js';

/** A range of one file's bytes. */
export interface FileSplit {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly charset?: string;
}

interface FilePartition extends Partition {
  readonly splits: readonly FileSplit[];
}

export type SplitReader = (split: FileSplit, task: TaskContext) => Cursor;
export type Splitter = (files: readonly FileStatus[]) => FileSplit[][];

/** Hadoop's block size on a local disk. */
export const LOCAL_BLOCK_BYTES = 32 << 20;
/** A last piece may be this much larger than the others. */
const SPLIT_SLACK = 1.1;
/** Roughly how much a compressed file grows. */
const COMPRESSION_RATIO = 8;

export interface FileInput {
  readonly paths: string;
  readonly configuration: HadoopConfiguration;
  readonly splitter: Splitter;
  readonly skipsFolders?: boolean;
}

export class HadoopRDD extends RDD<unknown, FilePartition> {
  constructor(
    sc: SparkContext,
    private readonly input: FileInput,
    private readonly read: SplitReader,
  ) {
    super(sc, []);
    sc.assertRunning();
    this.label = input.paths;
  }

  protected listPartitions(): FilePartition[] {
    const { paths, configuration, splitter, skipsFolders } = this.input;
    const recurses = configuration.getBoolean(
      'mapreduce.input.fileinputformat.input.dir.recursive',
      false,
    );
    const files = listInputFiles(paths, recurses ? 'read' : skipsFolders ? 'skip' : 'refuse');
    return splitter(files).map((splits, index) => {
      return { index, splits, bytes: splits.reduce((sum, split) => sum + plainBytes(split), 0) };
    });
  }

  protected computePartition({ splits }: FilePartition, task: TaskContext): Cursor {
    if (splits.length === 1) return this.read(splits[0], task);
    return flatMapCursor(arrayCursor(splits), (split) => this.read(split, task));
  }
}
registerClass('org.apache.spark.rdd.HadoopRDD', HadoopRDD, { transient: { input: undefined } });

function plainBytes({ path, start, end }: FileSplit): number {
  return (end - start) * (codecOfPath(path) ? COMPRESSION_RATIO : 1);
}

function totalSize(files: readonly FileStatus[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

function wholeFile({ path, size }: FileStatus): FileSplit {
  return { path, start: 0, end: size };
}

export function cutFile({ path, size }: FileStatus, splitBytes: number): FileSplit[] {
  const splits: FileSplit[] = [];
  let start = 0;
  for (; (size - start) / splitBytes > SPLIT_SLACK; start += splitBytes) {
    splits.push({ path, start, end: start + splitBytes });
  }
  return start < size ? [...splits, { path, start, end: size }] : splits;
}

/** Cuts text files as Hadoop does, so that each line lands in the partition that Spark gives it. */
export function textSplitter(minPartitions: number): Splitter {
  return (files) => {
    const goal = Math.floor(totalSize(files) / Math.max(1, minPartitions));
    const splitBytes = Math.max(1, Math.min(goal, LOCAL_BLOCK_BYTES));
    return files.flatMap((file) => {
      const charset = chooseCharset(file.path);
      const splits = cutFile(file, codecOfPath(file.path) ? Infinity : splitBytes);
      return splits.map((split) => [{ ...split, charset }]);
    });
  };
}

export const oneFileEach: Splitter = (files) =>
  files.filter(({ size }) => size > 0).map((file) => [wholeFile(file)]);

/** Gathers whole files into partitions of at least `bytesFor(total size)`. */
export function gatheringSplitter(bytesFor: (total: number) => number): Splitter {
  return (files) => {
    const enough = bytesFor(totalSize(files));
    const groups: FileSplit[][] = [];
    let gathered = Infinity;
    for (const file of files) {
      if (gathered >= enough) {
        groups.push([]);
        gathered = 0;
      }
      groups.at(-1)!.push(wholeFile(file));
      gathered += file.size;
    }
    return groups;
  };
}
