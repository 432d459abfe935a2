import type { Cluster } from 'kafkajs';
import {
  IllegalArgumentException,
  IllegalStateException,
} from '../../../errors/java-exceptions.js';
import { warn } from '../../../runtime/output.js';
import type { Task } from '../../bridge/protocol.js';
import type { Brokers } from '../brokers.js';
import { EARLIEST, LATEST, type Bound, type Selection, type Topics } from '../selection.js';
import { KafkaSession } from './session.js';

interface TopicPartition {
  readonly topic: string;
  readonly partition: number;
}

/** `end` is exclusive. */
export interface OffsetRange extends TopicPartition {
  readonly start: number;
  readonly end: number;
}

async function topicNames(cluster: Cluster, topics: Topics): Promise<readonly string[]> {
  if (topics.kind !== 'subscribePattern') {
    return topics.kind === 'assign' ? Object.keys(topics.partitions) : topics.names;
  }
  const pattern = new RegExp(`^(?:${topics.pattern})$`);
  const all = (await cluster.metadata()).topicMetadata.filter(
    (each) => !Reflect.get(each, 'isInternal'),
  );
  return all.map(({ topic }) => topic).filter((name) => pattern.test(name));
}

function partitionsOf(cluster: Cluster, topic: string, topics: Topics): TopicPartition[] {
  const known = cluster.findTopicPartitionMetadata(topic).map(({ partitionId }) => partitionId);
  const chosen = topics.kind === 'assign' ? [...new Set(topics.partitions[topic])] : known;
  const stray = chosen.find((partition) => !known.includes(partition));
  if (stray !== undefined) {
    throw new IllegalArgumentException(`The topic ${topic} has no partition ${stray}.`);
  }
  return chosen.sort((left, right) => left - right).map((partition) => ({ topic, partition }));
}

/** The offset of the first record at or after `time`; negative if there is none. */
async function offsetAt(
  cluster: Cluster,
  { topic, partition }: TopicPartition,
  time: number,
): Promise<number> {
  const [found] = await cluster.fetchTopicsOffset([
    { topic, partitions: [{ partition }], fromTimestamp: time },
  ]);
  return Number(found.partitions[0].offset);
}

function valueFor({ option, value }: Bound, { topic, partition }: TopicPartition): number {
  const found = typeof value === 'number' ? value : value[topic]?.[partition];
  if (found !== undefined) return found;
  throw new IllegalArgumentException(
    `${option} must cover each partition, and lacks ${topic}-${partition}.`,
  );
}

async function rangeOf(
  cluster: Cluster,
  place: TopicPartition,
  selection: Selection,
): Promise<OffsetRange> {
  const name = `${place.topic}-${place.partition}`;
  const [first, last] = await Promise.all(
    [EARLIEST, LATEST].map((time) => offsetAt(cluster, place, time)),
  );
  const resolve = async (bound: Bound): Promise<number> => {
    const value = valueFor(bound, place);
    if (value < 0) return value === EARLIEST ? first : last;
    const offset = bound.unit === 'time' ? await offsetAt(cluster, place, value) : value;
    if (offset >= 0) return offset;
    if (bound === selection.end || selection.mayStartAtEnd) return last;
    const advice = 'Set startingOffsetsByTimestampStrategy to latest to allow that.';
    throw new IllegalStateException(
      `${name} has no record at or after the time ${value}. ${advice}`,
    );
  };
  const [start, end] = [await resolve(selection.start), await resolve(selection.end)];
  if (start > end || (start < end && (start < first || end > last))) {
    const problem = `The read asks for offsets ${start} to ${end} of ${name}, which holds ${first} to ${last}.`;
    if (selection.failsOnDataLoss) {
      throw new IllegalStateException(
        `${problem} Set failOnDataLoss to false to read what there is.`,
      );
    }
    warn(problem);
  }
  return { ...place, start: Math.max(start, first), end: Math.min(end, last) };
}

export async function findRanges(
  { signal }: Task,
  brokers: Brokers,
  selection: Selection,
): Promise<OffsetRange[]> {
  const session = new KafkaSession(brokers, signal);
  try {
    const cluster = await session.cluster();
    const ranges: OffsetRange[] = [];
    for (const topic of (await session.run(topicNames(cluster, selection.topics))).toSorted()) {
      await session.run(cluster.addTargetTopic(topic), `the topic ${topic}`);
      const places = partitionsOf(cluster, topic, selection.topics);
      const found = Promise.all(places.map((place) => rangeOf(cluster, place, selection)));
      ranges.push(...(await session.run(found, `the topic ${topic}`)));
    }
    return ranges;
  } finally {
    session.close();
  }
}
