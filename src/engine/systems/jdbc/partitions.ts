/** Cuts a read at the values of one column, where Spark cuts it. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import { indexOfField } from '../../sources/files/file-format.js';
import { integerOption, textOption, type Options } from '../../sources/options.js';
import type { SqlSettings } from '../../sql/functions/settings.js';
import {
  parseDate,
  parseTimestamp,
  parseTimestampNtz,
} from '../../sql/functions/time/parse-text.js';
import { zoneOf } from '../../sql/functions/time/zones.js';
import { LONG, type DataType } from '../../sql/types/data-type.js';
import { catalogString } from '../../sql/types/type-names.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import type { Constant } from '../predicates.js';
import { quoteColumn, type SourceColumn } from './dialect.js';
import type { Condition } from './pushdown.js';
import type { Vendor } from './target.js';

const BOUNDS = ['lowerBound', 'upperBound'];

function parseBound(text: string, type: DataType, { timeZone }: SqlSettings): bigint {
  const parsers: Partial<Record<DataType['kind'], () => bigint | number | undefined>> = {
    date: () => parseDate(text),
    timestamp: () => parseTimestamp(text, zoneOf(timeZone)),
    timestampNtz: () => parseTimestampNtz(text),
  };
  const bound = parsers[type.kind] ? parsers[type.kind]!() : /^[+-]?\d{1,19}$/.exec(text)?.[0];
  if (bound !== undefined) return BigInt(bound);
  throw new IllegalArgumentException(`The bound "${text}" is no ${catalogString(type)} value.`);
}

/** The values between partitions. What the strides leave over is shared by the two ends. */
export function cutPoints(lower: bigint, upper: bigint, wanted: number): bigint[] {
  const count = BigInt(Math.min(wanted, Number(upper - lower)));
  if (count <= 1n) return [];
  const start = lower + (((upper - lower) % count) + 1n) / 2n;
  const stride = (upper - lower) / count;
  return Array.from(
    { length: Number(count) - 1 },
    (_, index) => start + stride * BigInt(index + 1),
  );
}

export function checkPartitioning(options: Options): void {
  const given = ['partitionColumn', ...BOUNDS, 'numPartitions'].map((name) =>
    textOption(options, name),
  );
  if (given.slice(0, -1).every((value) => value === undefined)) return;
  if (given.includes(undefined)) {
    const names = 'partitionColumn, lowerBound, upperBound and numPartitions';
    throw new IllegalArgumentException(`requirement failed: give all or none of ${names}.`);
  }
  if (options.has('query')) {
    const advice = 'Give the query as dbtable, in brackets and with an alias.';
    throw new IllegalArgumentException(`query and partitionColumn do not go together. ${advice}`);
  }
}

/** One condition for each partition; none for a read in one piece. */
export function partitionConditions(
  vendor: Vendor,
  columns: readonly SourceColumn[],
  options: Options,
  settings: SqlSettings,
): Condition[] {
  const name = textOption(options, 'partitionColumn')?.replace(/^(["`])(.*)\1$/, '$2');
  if (name === undefined) return [];
  const source = columns[indexOfField(columns, name, settings.caseSensitive)];
  if (!source) throw new AnalysisException(`The table has no partition column ${name}.`);
  const { type } = source;
  if (!isNumeric(type) && !/^(date|timestamp)/.test(type.kind)) {
    const kinds = 'a number, a date or a timestamp';
    throw new AnalysisException(`A partition column is ${kinds}, not ${catalogString(type)}.`);
  }
  const [lower, upper] = BOUNDS.map((key) => parseBound(textOption(options, key)!, type, settings));
  if (lower > upper) {
    throw new IllegalArgumentException('requirement failed: lowerBound is above upperBound.');
  }
  const cuts = cutPoints(lower, upper, integerOption(options, 'numPartitions', 1)).map(
    (value): Constant =>
      type.kind === 'date'
        ? { type, value: Number(value) }
        : { type: isNumeric(type) ? LONG : type, value },
  );
  const column = quoteColumn(vendor, source.name);
  if (cuts.length === 0) return [];
  return [undefined, ...cuts].map((from, index) => (bindings) => {
    if (!from) return `${column} < ${bindings.add(cuts[0])} OR ${column} IS NULL`;
    const above = `${column} >= ${bindings.add(from)}`;
    return index < cuts.length ? `${above} AND ${column} < ${bindings.add(cuts[index])}` : above;
  });
}
