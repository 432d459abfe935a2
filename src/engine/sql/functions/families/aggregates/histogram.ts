/** The streaming histogram of Ben-Haim and Tom-Tov. */
import { JavaRandom } from '../../../../values/random.js';
import {
  arrayType,
  DOUBLE,
  INT,
  structField,
  structType,
  type DataType,
} from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { aggregate, type Call } from '../../definition.js';
import { isEnabled } from '../../settings.js';
import { INT_MAX, requireBetween, requirePresent } from '../data-support/checks.js';
import { fromDouble, toDoubles } from './numeric-view.js';
import { APPROXIMABLE } from './percentiles.js';
import { defineReducer, reduceSql } from './reducers.js';

/** The seed with which Spark chooses among equally close bins. */
const TIE_SEED = 31183n;

interface Bin {
  center: number;
  weight: number;
}

class Histogram {
  bins: Bin[] = [];
  private readonly random = new JavaRandom(TIE_SEED);

  constructor(private readonly size: number) {}

  add(value: number): void {
    const next = this.bins.findIndex((bin) => bin.center >= value);
    if (this.bins[next]?.center === value) this.bins[next].weight++;
    else this.bins.splice(next < 0 ? this.bins.length : next, 0, { center: value, weight: 1 });
    this.trim();
  }

  merge(other: Histogram): void {
    this.bins = [...this.bins, ...other.bins].sort((left, right) => left.center - right.center);
    this.trim();
  }

  private trim(): void {
    while (this.bins.length > this.size) {
      const index = this.closestPair();
      const [kept, [dropped]] = [this.bins[index], this.bins.splice(index + 1, 1)];
      const weight = kept.weight + dropped.weight;
      kept.center =
        kept.center * (kept.weight / weight) + (dropped.center / weight) * dropped.weight;
      kept.weight = weight;
    }
  }

  private closestPair(): number {
    const distanceAt = (index: number) => this.bins[index + 1].center - this.bins[index].center;
    let [closest, ties] = [0, 1];
    for (let index = 1; index < this.bins.length - 1; index++) {
      if (distanceAt(index) < distanceAt(closest)) [closest, ties] = [index, 1];
      else if (
        distanceAt(index) === distanceAt(closest) &&
        this.random.nextDouble() <= 1 / ++ties
      ) {
        closest = index;
      }
    }
    return closest;
  }
}

function centerType({ types, settings }: Call): DataType {
  return isEnabled(settings, 'spark.sql.legacy.histogramNumericPropagateInputType', true)
    ? types[0]
    : DOUBLE;
}

const histogramReducer = defineReducer<Datum, { size: number; type: DataType }>(
  'histogram_numeric',
  ({ columnTypes, options: { size, type } }) =>
    ({ columns: [values], partitions }) => {
      if (values.length === 0) return null;
      const doubles = toDoubles(values, columnTypes[0]);
      const total = new Histogram(size);
      for (const range of partitions) {
        const partial = new Histogram(size);
        for (const value of doubles.subarray(...range)) partial.add(value);
        total.merge(partial);
      }
      return total.bins.map(({ center, weight }) => [fromDouble(center, type), weight]);
    },
);

export const histogramNumeric = aggregate({
  name: 'histogram_numeric',
  help: 'An approximate histogram of nb bins, each with its center x and its height y.',
  parameters: { expr: APPROXIMABLE, nb: INT },
  constants: ['nb'],
  orderSensitive: true,
  returns: (call) =>
    arrayType(structType([structField('x', centerType(call)), structField('y', DOUBLE)])),
  check: (call) => requireBetween(call, 'nb', requirePresent(call, 1, 'nb'), [2, INT_MAX]),
  sql: (_, call) =>
    reduceSql(call, histogramReducer, [call.operands[0]], {
      options: { size: call.constants[1], type: centerType(call) },
    }),
});
