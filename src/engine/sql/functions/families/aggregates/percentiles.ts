import { arrayType, DATE, DOUBLE, INT, LONG, type DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import {
  ANY_TIMESTAMP,
  DAY_TIME_INTERVAL,
  INTEGRAL,
  NUMERIC,
  YEAR_MONTH_INTERVAL,
} from '../../accepts.js';
import {
  aggregate,
  type AggregateSqlCall,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { literal } from '../../nodes.js';
import { isEnabled } from '../../settings.js';
import { DAY_TO_SECOND, YEAR_TO_MONTH } from '../../time/interval-fields.js';
import { INT_MAX, requireBetween, requirePresent } from '../data-support/checks.js';
import { fromDouble, toDoubles } from './numeric-view.js';
import { mergeSummaries, quantileOf, summarize } from './quantile-summary.js';
import { canReplay, defineReducer, reduceSql } from './reducers.js';

const MEASURABLE = [NUMERIC, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL];
export const APPROXIMABLE = [...MEASURABLE, DATE, ANY_TIMESTAMP];
const FRACTIONS = [DOUBLE, arrayType(DOUBLE)];

type Fractions = number | readonly number[];

interface ExactOptions {
  readonly fractions: Fractions;
  readonly method: 'continuous' | 'discrete' | 'legacyDiscrete';
  readonly descending?: boolean;
}

/** The values in order, each as often as its frequency says. */
interface Ranking {
  readonly count: number;
  valueAt(rank: number): number;
}

function eachFraction(
  fractions: Fractions,
  type: DataType,
  valueAt: (fraction: number) => number,
): Datum {
  const elementType = type.kind === 'array' ? type.element : type;
  const datumAt = (fraction: number) => fromDouble(valueAt(fraction), elementType);
  return typeof fractions === 'number' ? datumAt(fractions) : fractions.map(datumAt);
}

function rankingOf(values: Float64Array, frequencies?: readonly Datum[]): Ranking {
  if (!frequencies) {
    values.sort();
    return { count: values.length, valueAt: (rank) => values[rank] };
  }
  if (frequencies.some((frequency) => Number(frequency) < 0)) {
    const message = 'A frequency of `percentile` is negative.';
    throw runtimeError('illegalArgument', 'NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION', message);
  }
  const rows = [...values.keys()].sort((left, right) => values[left] - values[right]);
  let count = 0;
  const ends = rows.map((row) => (count += Number(frequencies[row])));
  return { count, valueAt: (rank) => values[rows[ends.findIndex((end) => end > rank)]] };
}

function exactPercentile(
  { count, valueAt }: Ranking,
  fraction: number,
  options: ExactOptions,
): number {
  const at = (rank: number) => valueAt(options.descending ? count - 1 - rank : rank);
  if (options.method === 'discrete') return at(Math.max(0, Math.ceil(count * fraction) - 1));
  const position = (count - 1) * fraction;
  const [lower, upper] = [Math.floor(position), Math.ceil(position)];
  if (options.method === 'legacyDiscrete' || at(lower) === at(upper)) return at(lower);
  return (upper - position) * at(lower) + (position - lower) * at(upper);
}

const exactReducer = defineReducer<Datum, ExactOptions>(
  'percentile',
  ({ columnTypes, resultType, options }) =>
    ({ columns: [values, frequencies] }) => {
      const ranking = rankingOf(toDoubles(values, columnTypes[0]), frequencies);
      if (ranking.count === 0 || (options.fractions as number[]).length === 0) return null;
      return eachFraction(options.fractions, resultType, (fraction) =>
        exactPercentile(ranking, fraction, options),
      );
    },
);

const approximateReducer = defineReducer<Datum, { fractions: Fractions; error: number }>(
  'percentile_approx',
  ({ columnTypes, resultType, options: { fractions, error } }) =>
    ({ columns: [values], partitions }) => {
      if (values.length === 0 || (fractions as number[]).length === 0) return null;
      const doubles = toDoubles(values, columnTypes[0]);
      const summary = partitions
        .map((range) => summarize(doubles.subarray(...range).sort(), error))
        .reduce((left, right) => mergeSummaries(left, right, error));
      return eachFraction(fractions, resultType, (fraction) =>
        quantileOf(summary, fraction, error),
      );
    },
);

function exactType(type: DataType): DataType {
  if (type.kind === 'yearMonthInterval') return YEAR_TO_MONTH;
  return type.kind === 'dayTimeInterval' ? DAY_TO_SECOND : DOUBLE;
}

function likeFractions(type: DataType, fractionsType: DataType): DataType {
  return fractionsType.kind === 'array' ? arrayType(type, false) : type;
}

function checkFractions(call: Call, index: number): void {
  for (const fraction of [requirePresent(call, index, 'percentage')].flat()) {
    requireBetween(call, 'percentage', (fraction as number | null) ?? NaN, [0, 1]);
  }
}

function exactSql(
  call: AggregateSqlCall,
  columns: readonly number[],
  options: ExactOptions,
): string {
  const operands = columns.map((index) => call.operands[index]);
  return reduceSql(call, exactReducer, operands, { options, unordered: true });
}

function inverseDistribution(
  name: string,
  method: 'continuous' | 'discrete',
  help: string,
): FunctionDefinition {
  return aggregate({
    name,
    help,
    parameters: { percentage: FRACTIONS, orderedBy: MEASURABLE },
    constants: ['percentage'],
    withinGroup: 'required',
    returns: ({ types }) => likeFractions(exactType(types[1]), types[0]),
    check: (call) => checkFractions(call, 0),
    display: ([percentage]) => `${name}(${percentage})`,
    sql(_, call) {
      const isLegacy = isEnabled(call.settings, 'spark.sql.legacy.percentileDiscCalculation');
      return exactSql(call, [1], {
        fractions: call.constants[0] as Fractions,
        method: method === 'discrete' && isLegacy ? 'legacyDiscrete' : method,
        descending: call.clauses.withinGroup?.[0].descending,
      });
    },
  });
}

export const percentileFunctions: readonly FunctionDefinition[] = [
  aggregate({
    name: 'percentile',
    help: 'The exact percentile, or one for each of an array of percentages, from 0 to 1.',
    parameters: { col: MEASURABLE, percentage: FRACTIONS, 'frequency?': INTEGRAL },
    defaults: { frequency: literal(1n, LONG) },
    constants: ['percentage'],
    returns: ({ types }) => likeFractions(exactType(types[0]), types[1]),
    check: (call) => checkFractions(call, 1),
    sql: (_, call) =>
      exactSql(call, call.constants[2] === 1n ? [0] : [0, 2], {
        fractions: call.constants[1] as Fractions,
        method: 'continuous',
      }),
  }),
  aggregate({
    name: 'median',
    help: 'The middle value, or the mean of the two middle values.',
    parameters: { col: MEASURABLE },
    returns: ({ types }) => exactType(types[0]),
    sql: (_, call) => exactSql(call, [0], { fractions: 0.5, method: 'continuous' }),
  }),
  inverseDistribution(
    'percentile_cont',
    'continuous',
    'The percentile, interpolated between two values.',
  ),
  inverseDistribution(
    'percentile_disc',
    'discrete',
    'The first value that reaches the percentile.',
  ),
  aggregate({
    name: 'percentile_approx',
    aliases: ['approx_percentile'],
    help: 'A value whose rank is within 1/accuracy of the percentile.',
    parameters: { col: APPROXIMABLE, percentage: FRACTIONS, 'accuracy?': INTEGRAL },
    defaults: { accuracy: literal(10_000, INT) },
    constants: ['percentage', 'accuracy'],
    orderSensitive: true,
    returns: ({ types }) => likeFractions(types[0], types[1]),
    check(call) {
      requireBetween(call, 'accuracy', requirePresent(call, 2, 'accuracy'), [1, INT_MAX]);
      checkFractions(call, 1);
    },
    sql([value, fractions], call) {
      // The exact answer is within any accuracy.
      if (!canReplay(call)) return call.aggregate('quantile_disc', [value, fractions]);
      const options = { fractions: call.constants[1], error: 1 / Number(call.constants[2]) };
      return reduceSql(call, approximateReducer, [call.operands[0]], { options });
    },
  }),
];
