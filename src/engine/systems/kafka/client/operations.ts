import { setTimeout as delay } from 'node:timers/promises';
import { Partitioners, type Cluster, type IHeaders, type Message } from 'kafkajs';
import { unsupported } from '../../../errors/spark-errors.js';
import { rowsOf, type ColumnBatch } from '../../../host/column-batch.js';
import { asBuffer } from '../../../io/codecs/block-codecs.js';
import { addToList } from '../../../runtime/multimap.js';
import type { Datum } from '../../../sql/types/datum.js';
import type { Task } from '../../bridge/protocol.js';
import { BatchBuilder } from '../../bridge/row-batches.js';
import type { Brokers } from '../brokers.js';
import { RECORD_FIELDS } from '../columns.js';
import { COMPRESSION_TYPES } from './codecs.js';
import type { OffsetRange } from './find-ranges.js';
import { KafkaSession } from './session.js';

export { findRanges } from './find-ranges.js';

export interface Read {
  readonly brokers: Brokers;
  /** Indexes into `RECORD_FIELDS`. */
  readonly columns: readonly number[];
}

export interface Write {
  readonly brokers: Brokers;
  readonly compression: keyof typeof COMPRESSION_TYPES;
  readonly acks: number;
}

interface FetchedRecord {
  readonly offset: string;
  readonly timestamp?: string;
  readonly key: Buffer | null;
  readonly value: Buffer | null;
  readonly headers?: Record<string, unknown>;
  readonly isControlRecord?: boolean;
  readonly batchContext?: {
    readonly timestampType: number;
    readonly producerId: string;
    readonly inTransaction: boolean;
  };
}

interface Fetched {
  readonly messages: readonly FetchedRecord[];
  readonly highWatermark: string;
  readonly abortedTransactions?: { readonly producerId: string; readonly firstOffset: string }[];
}

const FETCH_BYTES = 1 << 20;
const PAUSES_MS = [200, 1000];
/** About half a minute: a busy broker takes seconds to create a topic, or to elect its leaders. */
const SEND_RETRY = { retries: 32, maxRetryTime: 1000 };
/** Half of what a broker takes in one batch, by default. */
const MOST_SENT_BYTES = 1 << 19;
const RECORD_OVERHEAD_BYTES = 24;

function headersOf({ headers = {} }: FetchedRecord): Datum {
  const pairs = Object.entries(headers).flatMap(([key, values]) =>
    // The library mixes in what a plain object inherits under the same name.
    [values]
      .flat()
      .flatMap((value) => (value === null || Buffer.isBuffer(value) ? [[key, value]] : [])),
  );
  return pairs.length > 0 ? pairs : null;
}

const COLUMN_READERS: readonly ((record: FetchedRecord, range: OffsetRange) => Datum)[] = [
  ({ key }) => key,
  ({ value }) => value,
  (_, { topic }) => topic,
  (_, { partition }) => partition,
  ({ offset }) => BigInt(offset),
  ({ timestamp }) => BigInt(timestamp ?? -1) * 1000n,
  ({ batchContext }) => batchContext?.timestampType ?? 0,
  headersOf,
];

/** Leaves out the markers of transactions, and the records of those that the broker lists as aborted. */
function* dataRecords({ messages, abortedTransactions = [] }: Fetched): Generator<FetchedRecord> {
  const ahead = abortedTransactions.toSorted(
    (a, b) => Number(a.firstOffset) - Number(b.firstOffset),
  );
  const aborting = new Set<string | undefined>();
  for (const record of messages) {
    while (ahead.length > 0 && Number(ahead[0].firstOffset) <= Number(record.offset)) {
      aborting.add(ahead.shift()!.producerId);
    }
    const { producerId, inTransaction } = record.batchContext ?? {};
    if (record.isControlRecord) aborting.delete(producerId);
    else if (!(inTransaction && aborting.has(producerId))) yield record;
  }
}

async function fetchOnce(
  cluster: Cluster,
  isolationLevel: number,
  { topic, partition, start }: OffsetRange,
): Promise<Fetched> {
  const [nodeId] = Object.keys(cluster.findLeaderForPartitions(topic, [partition]));
  const broker = await cluster.findBroker({ nodeId });
  const topics = [
    { topic, partitions: [{ partition, fetchOffset: `${start}`, maxBytes: FETCH_BYTES }] },
  ];
  for (;;) {
    const answer = await broker.fetch({ isolationLevel, maxWaitTime: 100, topics });
    const fetched: Fetched | undefined = answer.responses[0]?.partitions[0];
    // A broker that throttles us answers with nothing, and the library waits before it asks again.
    if (answer.clientSideThrottleTime > 0 && !fetched?.messages.length) continue;
    if (fetched && Number(fetched.highWatermark) > start) return fetched;
    throw new Error(`the partition now ends before offset ${start}`);
  }
}

/** Follows a partition to its new leader. */
async function fetchWithRetries(
  cluster: Cluster,
  isolationLevel: number,
  range: OffsetRange,
): Promise<Fetched> {
  for (const pause of PAUSES_MS) {
    try {
      return await fetchOnce(cluster, isolationLevel, range);
    } catch (error) {
      if ((error as { retriable?: boolean }).retriable === false) throw error;
    }
    await delay(pause);
    await cluster.refreshMetadata();
  }
  return fetchOnce(cluster, isolationLevel, range);
}

export async function* fetch(
  { signal }: Task,
  { brokers, columns }: Read,
  range: OffsetRange,
): AsyncGenerator<ColumnBatch> {
  if (range.start >= range.end) return;
  const builder = new BatchBuilder(columns.map((column) => RECORD_FIELDS[column].type));
  const subject = `${range.topic}-${range.partition}`;
  const session = new KafkaSession(brokers, signal);
  try {
    const cluster = await session.cluster();
    await session.run(cluster.addTargetTopic(range.topic), subject);
    for (let { start } = range; start < range.end;) {
      const fetched = await session.run(
        fetchWithRetries(cluster, session.isolationLevel, { ...range, start }),
        subject,
      );
      for (const record of dataRecords(fetched)) {
        const offset = Number(record.offset);
        if (offset < start || offset >= range.end) continue;
        if (builder.add(columns.map((column) => COLUMN_READERS[column](record, range)))) {
          yield builder.take();
        }
      }
      // Compaction may leave a batch with no record at or after `start`.
      start = Math.max(start, Number(fetched.messages.at(-1)?.offset ?? start)) + 1;
    }
    yield builder.take();
  } finally {
    session.close();
  }
}

function bytesOf(value: Datum): Buffer | null {
  if (value === null) return null;
  return typeof value === 'string' ? Buffer.from(value) : asBuffer(value as Uint8Array);
}

function messageOf([, partition, key, value, pairs]: readonly Datum[]): {
  message: Message;
  size: number;
} {
  const headers: Record<string, Buffer[]> = Object.create(null);
  const message = {
    partition: (partition as number) ?? undefined,
    key: bytesOf(key),
    value: bytesOf(value),
    headers: headers as IHeaders,
  };
  let size = RECORD_OVERHEAD_BYTES + (message.key?.length ?? 0) + (message.value?.length ?? 0);
  for (const pair of (pairs ?? []) as ([string, Uint8Array] | null)[]) {
    if (!pair || (pair as Datum[]).includes(null)) {
      throw unsupported('writing a Kafka header with NULL in it');
    }
    (headers[pair[0]] ??= []).push(asBuffer(pair[1]));
    size += pair[0].length + pair[1].length;
  }
  return { message, size };
}

export async function produce(
  { signal, input }: Task<ColumnBatch>,
  { brokers, compression, acks }: Write,
): Promise<void> {
  const session = new KafkaSession(brokers, signal);
  const producer = session.kafka.producer({
    createPartitioner: Partitioners.DefaultPartitioner,
    retry: SEND_RETRY,
  });
  const waiting = new Map<string, Message[]>();
  let waitingBytes = 0;

  async function send(): Promise<void> {
    for (const [topic, messages] of waiting) {
      const sent = await session.run(
        producer.send({
          topic,
          messages,
          acks,
          compression: COMPRESSION_TYPES[compression],
          timeout: brokers.timeoutMs,
        }),
        `the topic ${topic}`,
      );
      // The library drops, without a word, a record for a partition that does not exist.
      const stray =
        acks !== 0 &&
        messages.find(
          ({ partition }) =>
            partition !== undefined && !sent.some((each) => each.partition === partition),
        );
      if (stray) {
        await session.run(
          Promise.reject(new Error(`there is no partition ${stray.partition}`)),
          `the topic ${topic}`,
        );
      }
    }
    waiting.clear();
    waitingBytes = 0;
  }

  try {
    await session.run(producer.connect());
    for await (const batch of input) {
      for (const row of rowsOf(batch)) {
        const { message, size } = messageOf(row);
        if (waitingBytes + size > MOST_SENT_BYTES) await send();
        addToList(waiting, row[0] as string, message);
        waitingBytes += size;
      }
    }
    await send();
    await session.run(producer.disconnect());
  } finally {
    session.close();
  }
}
