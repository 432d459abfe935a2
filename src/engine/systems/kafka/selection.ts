/** Which records a batch read asks for. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { flagOption, textOption, type Options } from '../../sources/options.js';
import { choice } from './brokers.js';

/** By topic, then by partition. */
export type PartitionValues = Readonly<Record<string, Readonly<Record<string, number>>>>;

export type Topics =
  | { readonly kind: 'subscribe'; readonly names: readonly string[] }
  | { readonly kind: 'subscribePattern'; readonly pattern: string }
  | { readonly kind: 'assign'; readonly partitions: Readonly<Record<string, readonly number[]>> };

/** As in Kafka's protocol, an offset or a time may be EARLIEST or LATEST. */
export interface Bound {
  readonly option: string;
  readonly unit: 'offset' | 'time';
  readonly value: number | PartitionValues;
}

export interface Selection {
  readonly topics: Topics;
  readonly start: Bound;
  readonly end: Bound;
  readonly failsOnDataLoss: boolean;
  /** Whether a starting time after every record means the end, or is an error. */
  readonly mayStartAtEnd: boolean;
}

export const [EARLIEST, LATEST] = [-2, -1];

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseByTopic<T>(
  option: string,
  text: string,
  example: string,
  fits: (value: unknown) => boolean,
): T {
  try {
    const parsed: unknown = JSON.parse(text);
    if (isObject(parsed) && Object.values(parsed).every(fits)) return parsed as T;
  } catch {
    // Reported below, like JSON of another shape.
  }
  throw new IllegalArgumentException(`${option} takes JSON such as ${example}, not ${text}`);
}

function topicsOf(options: Options): Topics {
  const given = (['subscribe', 'subscribePattern', 'assign'] as const).filter((name) =>
    textOption(options, name)?.trim(),
  );
  if (given.length !== 1) {
    throw new IllegalArgumentException(
      'Give exactly one of the options subscribe, subscribePattern and assign.',
    );
  }
  const [kind] = given;
  const text = textOption(options, kind)!.trim();
  if (kind === 'subscribe') return { kind, names: [...new Set(text.match(/[^\s,]+/g))] };
  if (kind === 'subscribePattern') return { kind, pattern: text };
  const fits = (value: unknown): boolean => Array.isArray(value) && value.every(Number.isInteger);
  return { kind, partitions: parseByTopic(kind, text, '{"topic":[0,1]}', fits) };
}

function boundOf(options: Options, side: 'starting' | 'ending'): Bound {
  const [own, word, opposite] =
    side === 'starting'
      ? ([EARLIEST, 'earliest', 'latest'] as const)
      : ([LATEST, 'latest', 'earliest'] as const);
  const names = ['Timestamp', 'OffsetsByTimestamp', 'Offsets'].map((suffix) => side + suffix);
  const option = names.find((name) => textOption(options, name) !== undefined) ?? names[2];
  const text = textOption(options, option)?.trim() ?? word;
  if (option === names[0]) {
    if (/^\d{1,15}$/.test(text)) return { option, unit: 'time', value: Number(text) };
    throw new IllegalArgumentException(`${option} takes milliseconds since 1970, not "${text}".`);
  }
  if (text.toLowerCase() === word) return { option, unit: 'offset', value: own };
  const refusal = new IllegalArgumentException(
    `In a batch query, ${option} cannot be ${opposite}.`,
  );
  if (text.toLowerCase() === opposite) throw refusal;
  const fits = (value: unknown): boolean =>
    isObject(value) && Object.values(value).every(Number.isSafeInteger);
  const value = parseByTopic<PartitionValues>(option, text, '{"topic":{"0":23,"1":-1}}', fits);
  if (
    Object.values(value)
      .flatMap(Object.values)
      .some((each) => each < 0 && each !== own)
  ) {
    throw refusal;
  }
  return { option, unit: option === names[1] ? 'time' : 'offset', value };
}

export function selectionOf(options: Options): Selection {
  return {
    topics: topicsOf(options),
    start: boundOf(options, 'starting'),
    end: boundOf(options, 'ending'),
    failsOnDataLoss: flagOption(options, 'failOnDataLoss', true),
    mayStartAtEnd:
      choice(options, 'startingOffsetsByTimestampStrategy', ['error', 'latest']) === 'latest',
  };
}
