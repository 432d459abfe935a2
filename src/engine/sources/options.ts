import { IllegalArgumentException } from '../errors/java-exceptions.js';
import { sparkError, SparkException, SparkRuntimeException } from '../errors/spark-errors.js';
import type { SqlSettings } from '../sql/functions/settings.js';

/** Its keys are in lower case. */
export type Options = ReadonlyMap<string, string>;

/** All that decides how a format reads and writes. Plain data, so it can go to the host. */
export interface FormatContext {
  readonly options: Options;
  readonly settings: SqlSettings;
}

/** Spark reports a bad value of these with another class. */
const CSV_FLAGS = /^(header|inferSchema|enforceSchema|escapeQuotes|quoteAll|ignore\w+WhiteSpace)$/;

type Entries = Iterable<readonly [string, string]> | Readonly<Record<string, string>> | undefined;

/** Later entries win. */
export function mergeOptions(...layers: readonly Entries[]): Options {
  const entries = layers.flatMap((layer = {}) =>
    Symbol.iterator in layer ? [...layer] : Object.entries(layer),
  );
  return new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
}

/** The value of the first of these names that is set. */
export function textOption(options: Options, ...names: readonly string[]): string | undefined {
  return names.map((name) => options.get(name.toLowerCase())).find((value) => value !== undefined);
}

export function flagOption(options: Options, name: string, byDefault = false): boolean {
  const value = textOption(options, name);
  if (value === undefined) return byDefault;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  const message = `The option ${name} takes true or false, not "${value}".`;
  throw CSV_FLAGS.test(name) ? new SparkException(message) : new IllegalArgumentException(message);
}

export function integerOption(options: Options, name: string, byDefault: number): number {
  const value = textOption(options, name);
  if (value === undefined) return byDefault;
  if (/^[+-]?\d+$/.test(value)) return Number(value);
  throw new SparkRuntimeException(`The option ${name} takes a whole number, not "${value}".`);
}

/** An empty value turns the character off. */
export function characterOption(options: Options, name: string, byDefault = ''): string {
  const value = textOption(options, name) ?? byDefault;
  if (value.length <= 1) return value === '\0' ? '' : value;
  const message = `The option ${name} takes one character, not "${value}".`;
  throw sparkError(SparkRuntimeException, 'OPTION_VALUE_EXCEEDS_ONE_CHARACTER', message);
}

export function lineSeparatorOption(options: Options): string | undefined {
  const separator = textOption(options, 'lineSep');
  if (separator === '') throw new IllegalArgumentException('The option lineSep cannot be empty.');
  return separator;
}

export function charsetOption(options: Options): string | undefined {
  return textOption(options, 'encoding', 'charset');
}

export function property(settings: SqlSettings, key: string, byDefault: string): string {
  return settings.properties[key] ?? byDefault;
}
