import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import {
  arrayType,
  DOUBLE,
  STRING,
  structField,
  structType,
  type DataType,
} from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { boxDouble, unboxDouble } from '../../values/boxes.js';
import { registerClass } from '../../values/class-registry.js';
import { aliased, call, callWith, Column, columnOf } from '../column.js';
import type { Dataset } from '../dataset.js';
import { groupBy } from '../grouping/relational.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { select } from './columns.js';
import { aggregateRow, streamRows } from './execution.js';
import { NaFunctions } from './na-functions.js';
import { filter } from './rows.js';

const MAX_ACCURACY = 2 ** 31 - 1;

function check(condition: boolean, message: string): void {
  if (!condition) throw new IllegalArgumentException(`requirement failed: ${message}`);
}

function castTo(type: DataType, name: string): Column {
  return new Column({ kind: 'cast', child: columnOf(name).expression, type });
}

/** Keeps at most `capacity` candidates, among them every value that is frequent enough. */
class FrequentItems {
  private readonly counts = new Map<string, { value: Datum; count: number }>();

  constructor(private readonly capacity: number) {}

  get values(): Datum[] {
    return Array.from(this.counts.values(), ({ value }) => value);
  }

  add(value: Datum): void {
    const key = JSON.stringify(value, (_, part: unknown) =>
      typeof part === 'bigint' ? String(part) : part,
    );
    const entry = this.counts.get(key);
    if (entry) entry.count++;
    else if (this.counts.size < this.capacity) this.counts.set(key, { value, count: 1 });
    else
      for (const [other, candidate] of this.counts)
        if (--candidate.count === 0) this.counts.delete(other);
  }
}

/** `Dataset.stat`. */
export class StatFunctions {
  constructor(private readonly dataset: Dataset) {}

  approxQuantile(
    names: string | string[],
    probabilities: unknown[],
    relativeError: number,
  ): unknown[] {
    if (typeof names === 'string')
      return this.approxQuantile([names], probabilities, relativeError)[0] as unknown[];
    check(relativeError >= 0, 'The relative error must not be negative.');
    check(
      probabilities.map(unboxDouble).every((p) => p >= 0 && p <= 1),
      'A probability is from 0 to 1.',
    );
    const accuracy = Math.min(Math.ceil(1 / relativeError), MAX_ACCURACY);
    const aggregates = names.map((name) =>
      call('percentile_approx', call('nanvl', this.number(name), null), probabilities, accuracy),
    );
    return aggregateRow(this.dataset, aggregates).map((quantiles) =>
      ((quantiles ?? []) as number[]).map(boxDouble),
    );
  }

  cov(left: string, right: string): number {
    return (aggregateRow(this.dataset, [call('covar_samp', ...this.zeroFilled(left, right))])[0] ??
      0) as number;
  }

  corr(left: string, right: string, method = 'pearson'): number {
    check(method === 'pearson', 'Only the Pearson correlation exists.');
    const [x, y] = this.zeroFilled(left, right);
    const [covariance, ...deviations] = aggregateRow(this.dataset, [
      call('covar_pop', x, y),
      call('stddev_pop', x),
      call('stddev_pop', y),
    ]);
    if (covariance === null || deviations.includes(0)) return NaN;
    return aggregateRow(this.dataset, [call('corr', x, y)])[0] as number;
  }

  crosstab(rowName: string, columnName: string): Dataset {
    const label = (name: string): Column => call('coalesce', castTo(STRING, name), 'null');
    const counts = groupBy(this.dataset, aliased(label(rowName), `${rowName}_${columnName}`))
      .pivot(call('replace', label(columnName), '`', ''))
      .count();
    return new NaFunctions(counts).fill(0n);
  }

  freqItems(names: Iterable<string>, support = 0.01): Dataset {
    check(support >= 1e-4 && support <= 1, 'The support is from 0.0001 to 1.');
    const selected = select(this.dataset, names);
    const counters = selected.plan.output.map(() => new FrequentItems(Math.floor(1 / support)));
    for (const row of streamRows(selected))
      counters.forEach((counter, index) => counter.add(row[index]));
    const fields = selected.plan.output.map(({ type, nullable }, index) =>
      structField(`${[...names][index]}_freqItems`, arrayType(type, nullable), false),
    );
    const rows = [counters.map(({ values }) => values)];
    return this.dataset.untyped({ kind: 'local', schema: structType(fields), rows });
  }

  sampleBy(stratum: Column | string, fractions: AnyMap, seed: bigint): Dataset {
    const entries = entriesOf(fractions);
    check(
      entries.every(([, share]) => unboxDouble(share) >= 0 && unboxDouble(share) <= 1),
      'A fraction is from 0 to 1.',
    );
    const branches = entries.flatMap(([value, share]) => [
      call('<=>', columnOf(stratum), value),
      share,
    ]);
    const fraction = callWith(branches.length > 0 ? 'when' : 'coalesce', [
      ...branches,
      boxDouble(0),
    ]);
    return filter(this.dataset.as(undefined), call('<', call('rand', seed), fraction));
  }

  private number(name: string): Column {
    check(
      isNumeric(select(this.dataset, name).plan.output[0].type),
      `The column ${name} is not numeric.`,
    );
    return castTo(DOUBLE, name);
  }

  /** Spark counts NULL as zero in `cov` and `corr`. */
  private zeroFilled(...names: string[]): Column[] {
    return names.map((name) => call('coalesce', this.number(name), boxDouble(0)));
  }
}
registerClass('org.apache.spark.sql.DataFrameStatFunctions', StatFunctions);
