import { IOException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { readChunks, readRawChunks } from '../../io/byte-chunks.js';
import { ChunkReader } from '../../io/chunk-reader.js';
import { nextLineStart, readLineBatches, readWholeText } from '../../io/lines.js';
import { codecOfPath } from '../../io/codecs/codecs.js';
import { toUri } from '../../io/paths.js';
import { boxBytes } from '../../values/boxes.js';
import { registerClass } from '../../values/class-registry.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import { arrayCursor, cursorOf, END, flatMapCursor, mapCursor, type Cursor } from '../cursor.js';
import { MapPartitionsRDD } from '../kinds/map-partitions-rdd.js';
import { unchanged } from '../operators/transformations.js';
import type { RDD } from '../rdd.js';
import { requireThat } from '../require.js';
import type { TaskContext } from '../scheduler/task-context.js';
import type { SparkContext } from '../spark-context.js';
import {
  cutFile,
  gatheringSplitter,
  HadoopRDD,
  LOCAL_BLOCK_BYTES,
  oneFileEach,
  textSplitter,
  type FileInput,
  type FileSplit,
  type SplitReader,
} from './file-rdd.js';
import type { HadoopConfiguration } from './hadoop-configuration.js';
import { readObjectFile } from './objects/object-file.js';
import { SequenceReader, takeOrFail } from './sequence-file.js';
import { writableKind, writableOf } from './writables.js';

const SMALLEST_BINARY_PARTITION = 4 << 20;

/** A task that stops early must still close the file that a generator holds open. */
function closing<T>(values: Generator<T>, task: TaskContext): Cursor<T> {
  task.onEnd(() => values.return(undefined));
  return cursorOf(values);
}

function bytesFor(task: TaskContext, chunks: Iterable<Buffer>): ChunkReader {
  const input = new ChunkReader(chunks);
  task.onEnd(() => input.close());
  return input;
}

/** Spark shows a file RDD as two: Hadoop's records, and the values taken from them. */
function valuesFrom(
  sc: SparkContext,
  input: Omit<FileInput, 'configuration'>,
  read: SplitReader,
): RDD {
  const records = new HadoopRDD(sc, { ...input, configuration: sc.hadoopConfiguration }, read);
  const values = new MapPartitionsRDD(records, unchanged());
  values.label = input.paths;
  return values;
}

function delimiterOf(configuration: HadoopConfiguration): string | undefined {
  return configuration.get('textinputformat.record.delimiter') ?? undefined;
}

const readLines = portableFunction(
  'rdd.readLines',
  (delimiter: string | undefined): SplitReader =>
    (split, task) =>
      flatMapCursor(
        closing(readLineBatches(split.path, { ...split, delimiter }), task),
        arrayCursor,
      ),
);

export function textFile(
  sc: SparkContext,
  paths: string,
  minPartitions = sc.defaultMinPartitions(),
): RDD {
  const read = readLines(delimiterOf(sc.hadoopConfiguration));
  return valuesFrom(sc, { paths, splitter: textSplitter(minPartitions) }, read);
}

const readWholeTexts = portableFunction(
  'rdd.readWholeTexts',
  (): SplitReader =>
    ({ path }) =>
      arrayCursor([new Tuple2(toUri(path), readWholeText(path))]),
);

export function wholeTextFiles(
  sc: SparkContext,
  paths: string,
  minPartitions = sc.defaultMinPartitions(),
): RDD {
  const splitter = gatheringSplitter((total) =>
    Math.max(1, Math.ceil(total / Math.max(1, minPartitions))),
  );
  return valuesFrom(sc, { paths, splitter, skipsFolders: true }, readWholeTexts());
}

class PortableDataStream {
  constructor(private readonly path: string) {}

  getPath(): string {
    return toUri(this.path);
  }

  toArray(): unknown[] {
    return boxBytes(Buffer.concat([...readRawChunks(this.path)]));
  }
}
registerClass('org.apache.spark.input.PortableDataStream', PortableDataStream);

const openStreams = portableFunction(
  'rdd.openStreams',
  (): SplitReader =>
    ({ path }) =>
      arrayCursor([new Tuple2(toUri(path), new PortableDataStream(path))]),
);

export function binaryFiles(sc: SparkContext, paths: string, minPartitions = 0): RDD {
  const parallelism = Math.max(sc.defaultParallelism(), minPartitions);
  const splitter = gatheringSplitter((total) =>
    Math.max(SMALLEST_BINARY_PARTITION, total / parallelism),
  );
  return valuesFrom(sc, { paths, splitter, skipsFolders: true }, openStreams());
}

const readRecords = portableFunction(
  'rdd.readRecords',
  (length: number): SplitReader =>
    ({ path, start, end }, task) => {
      const chunks = codecOfPath(path) ? readChunks(path) : readRawChunks(path, start, end);
      const input = bytesFor(task, chunks);
      return () => (input.atEnd() ? END : boxBytes(takeOrFail(input, length, path)));
    },
);

export function binaryRecords(sc: SparkContext, paths: string, length: number): RDD {
  requireThat(length > 0, 'The record length must be positive.');
  const splitBytes = Math.max(1, Math.floor(LOCAL_BLOCK_BYTES / length)) * length;
  const splitter: FileInput['splitter'] = (files) =>
    files
      .flatMap((file) => cutFile(file, codecOfPath(file.path) ? Infinity : splitBytes))
      .map((split) => [split]);
  return valuesFrom(sc, { paths, splitter }, readRecords(length));
}

const readObjects = portableFunction(
  'rdd.readObjects',
  (): SplitReader =>
    ({ path }, task) =>
      readObjectFile(bytesFor(task, readRawChunks(path)), path),
);

export function objectFile(sc: SparkContext, paths: string): RDD {
  const values = valuesFrom(sc, { paths, splitter: oneFileEach }, readObjects());
  values.label = null;
  return values;
}

/** Decodes to the Writable, if that is what was asked for, or to the value inside it. */
function decoderTo(wanted: string, stored: string, path: string): (bytes: Buffer) => unknown {
  const { decode, scalaType } = writableKind({ name: stored });
  if (wanted === scalaType) return decode;
  if (wanted === stored) return (bytes) => writableOf(stored, decode(bytes));
  throw new IOException(`${path} holds ${stored}, which cannot be read as ${wanted}.`);
}

const readSequence = portableFunction(
  'rdd.readSequence',
  (keyType: string, valueType: string): SplitReader =>
    ({ path }, task) => {
      const reader = new SequenceReader(bytesFor(task, readRawChunks(path)), path);
      const decodeKey = decoderTo(keyType, reader.header.keyClass, path);
      const decodeValue = decoderTo(valueType, reader.header.valueClass, path);
      return mapCursor(
        cursorOf(reader.records()),
        ([key, value]) => new Tuple2(decodeKey(key), decodeValue(value)),
      );
    },
);

export function sequenceFile(
  sc: SparkContext,
  paths: string,
  keyType: string,
  valueType: string,
): RDD {
  return valuesFrom(sc, { paths, splitter: oneFileEach }, readSequence(keyType, valueType));
}

const LONG_WRITABLE = 'org.apache.hadoop.io.LongWritable';
const TEXT = 'org.apache.hadoop.io.Text';

/** Latin-1 keeps one character a byte, so the lengths of the lines give their offsets. */
function* linesWithOffsets(split: FileSplit, delimiter = '\n'): Generator<Tuple2> {
  const ending = Buffer.from(delimiter);
  let offset = split.start === 0 ? 0 : nextLineStart(split.path, split.start, ending);
  const options = { ...split, charset: 'latin1', delimiter: ending.toString('latin1') };
  for (const batch of readLineBatches(split.path, options)) {
    for (const line of batch) {
      const text = Buffer.from(
        delimiter === '\n' ? line.replace(/\r$/, '') : line,
        'latin1',
      ).toString();
      yield new Tuple2(writableOf(LONG_WRITABLE, BigInt(offset)), writableOf(TEXT, text));
      offset += line.length + ending.length;
    }
  }
}

const readNumberedLines = portableFunction(
  'rdd.readNumberedLines',
  (delimiter: string | undefined): SplitReader =>
    (split, task) =>
      closing(linesWithOffsets(split, delimiter), task),
);

const readTabbedPairs = portableFunction(
  'rdd.readTabbedPairs',
  (separator: string): SplitReader =>
    (split, task) =>
      mapCursor(readLines(undefined)(split, task), (line) => {
        const [key, ...rest] = (line as string).split(separator);
        return new Tuple2(writableOf(TEXT, key), writableOf(TEXT, rest.join(separator)));
      }),
);

export interface HadoopInput {
  readonly paths: string;
  readonly format: string;
  readonly keyType: string;
  readonly valueType: string;
  readonly minPartitions: number;
  readonly configuration: HadoopConfiguration;
}

export function hadoopFile(sc: SparkContext, input: HadoopInput): RDD {
  const { format, configuration, keyType, valueType } = input;
  const textInput = { ...input, splitter: textSplitter(input.minPartitions) };
  switch (format.split('.').at(-1)) {
    case 'TextInputFormat':
      return new HadoopRDD(sc, textInput, readNumberedLines(delimiterOf(configuration)));
    case 'KeyValueTextInputFormat': {
      const separator = configuration.get(
        'mapreduce.input.keyvaluelinerecordreader.key.value.separator',
        '\t',
      )!;
      return new HadoopRDD(sc, textInput, readTabbedPairs(separator[0]));
    }
    case 'SequenceFileInputFormat':
      return new HadoopRDD(
        sc,
        { ...input, splitter: oneFileEach },
        readSequence(keyType, valueType),
      );
    default:
      throw unsupported(`the Hadoop input format ${format}`);
  }
}
