import { join } from 'node:path';
import { NullPointerException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { codecNamed } from '../../io/codecs/codecs.js';
import { writeFolder } from '../../io/commit/output-folder.js';
import { FileWriter } from '../../io/file-writer.js';
import { resolvePath } from '../../io/paths.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { toText } from '../../values/to-text.js';
import { drain, type Cursor } from '../cursor.js';
import type { RDD } from '../rdd.js';
import { runJob } from '../scheduler/run-job.js';
import type { TaskContext } from '../scheduler/task-context.js';
import type { Pair } from '../shuffle/external-combiner.js';
import type { HadoopConfiguration } from './hadoop-configuration.js';
import { writeObjectFile } from './objects/object-file.js';
import { SequenceWriter } from './sequence-file.js';
import { Writable, writableKind, type WritableKind } from './writables.js';

type PartWriter = (path: string, values: Cursor) => void;
type NamedType = Parameters<typeof writableKind>[0];

const writePart = portableFunction(
  'rdd.writePart',
  (stem: string, write: PartWriter) =>
    (values: Cursor, task: TaskContext): void =>
      write(stem + String(task.partitionId()).padStart(5, '0'), values),
);

/** The folder appears whole or not at all. A retried task starts its file afresh. */
function saveParts(rdd: RDD, path: string, write: PartWriter, prefix = 'part-'): void {
  const mayExist = !rdd.sc.conf.getBoolean('spark.hadoop.validateOutputSpecs', true);
  writeFolder(resolvePath(path), { mayExist }, (staging) => {
    runJob(rdd, writePart(join(staging, prefix), write));
  });
}

function configuredCodec(configuration: HadoopConfiguration): string {
  const setting = (name: string): string | null =>
    configuration.get(`mapreduce.output.fileoutputformat.compress${name}`) ??
    configuration.get(name === '' ? 'mapred.output.compress' : `mapred.output.compression${name}`);
  return setting('') === 'true' ? (setting('.codec') ?? 'deflate') : 'none';
}

const writeLines = portableFunction(
  'rdd.writeLines',
  (codecName: string, toLine: (value: unknown) => string): PartWriter =>
    (path, values) => {
      const codec = codecNamed(codecName);
      const file = new FileWriter(path + (codec?.extension ?? ''), codec);
      drain(values, (value) => file.writeText(`${toLine(value)}\n`));
      file.close();
    },
);

const valueAsLine = portableFunction('rdd.valueAsLine', () => (value: unknown): string => {
  if (value === null) throw new NullPointerException('A text file cannot hold a null row.');
  return toText(value);
});

export function saveAsTextFile(
  rdd: RDD,
  path: string,
  codec = configuredCodec(rdd.sc.hadoopConfiguration),
): void {
  codecNamed(codec);
  saveParts(rdd, path, writeLines(codec, valueAsLine()));
}

const writeObjects = portableFunction(
  'rdd.writeObjects',
  (): PartWriter => (path, values) => writeObjectFile(path, values),
);

export function saveAsObjectFile(rdd: RDD, path: string): void {
  saveParts(rdd, path, writeObjects());
}

function contentsOf(value: unknown): unknown {
  return value instanceof Writable ? value.contents : value;
}

function encode(kind: WritableKind, value: unknown): Buffer {
  const contents = contentsOf(value);
  if (contents === null && kind.empty !== null) {
    throw new NullPointerException(`A ${kind.className} cannot hold null.`);
  }
  return kind.encode(contents);
}

const writeSequence = portableFunction(
  'rdd.writeSequence',
  (keyClass: string, valueClass: string, codecName: string): PartWriter =>
    (path, values) => {
      const [keyKind, valueKind] = [
        writableKind({ name: keyClass }),
        writableKind({ name: valueClass }),
      ];
      const file = new SequenceWriter(path, { keyClass, valueClass, codec: codecNamed(codecName) });
      drain(values as Cursor<Pair>, (pair) =>
        file.add([encode(keyKind, pair._1), encode(valueKind, pair._2)]),
      );
      file.close();
    },
);

const pairAsLine = portableFunction(
  'rdd.pairAsLine',
  (separator: string) =>
    (pair: unknown): string => {
      const { _1: key, _2: value } = pair as Pair;
      return [key, value]
        .filter((part) => contentsOf(part) !== null)
        .map(toText)
        .join(separator);
    },
);

export interface HadoopOutput {
  readonly path: string;
  readonly format: string;
  readonly keyType: NamedType;
  readonly valueType: NamedType;
  readonly codec?: string;
  readonly configuration?: HadoopConfiguration;
}

export function saveAsHadoopFile(rdd: RDD, output: HadoopOutput): void {
  const { path, format, configuration = rdd.sc.hadoopConfiguration } = output;
  const codec = output.codec ?? configuredCodec(configuration);
  const prefix = format.includes('.mapreduce.') ? 'part-r-' : 'part-';
  codecNamed(codec);
  if (format.endsWith('.TextOutputFormat')) {
    const separator = configuration.get('mapreduce.output.textoutputformat.separator', '\t')!;
    saveParts(rdd, path, writeLines(codec, pairAsLine(separator)), prefix);
  } else if (format.endsWith('.SequenceFileOutputFormat')) {
    const [keyKind, valueKind] = [writableKind(output.keyType), writableKind(output.valueType)];
    saveParts(rdd, path, writeSequence(keyKind.className, valueKind.className, codec), prefix);
  } else {
    throw unsupported(`the Hadoop output format ${format}`);
  }
}
