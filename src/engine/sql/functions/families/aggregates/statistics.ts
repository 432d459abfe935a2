import { DOUBLE, LONG } from '../../../types/data-type.js';
import { NUMERIC } from '../../accepts.js';
import { aggregate, type AggregateDefinition, type FunctionDefinition } from '../../definition.js';
import { isEnabled } from '../../settings.js';
import { allPresent } from '../data-support/sql-fragments.js';
import { centralMoments, coMoments, type CentralMoments, type CoMoments } from './moments.js';
import { nativeStatisticSql } from './native-statistics.js';
import { canReplay, defineReducer, reduceSql, type Group } from './reducers.js';
import { averageSql, averageType } from './sums.js';

/** Gets a group with at least one row. `undefined` stands for a division by zero. */
type Formula = (group: Group<number>) => number | null | undefined;

interface Statistic {
  readonly names: readonly string[];
  readonly help: string;
  readonly formula: Formula;
  /** Whether DuckDB has a numerically stable aggregate of the first name, for large inputs. */
  readonly isNative?: boolean;
}

function ofValues(formula: (moments: CentralMoments) => ReturnType<Formula>): Formula {
  return (group) => formula(centralMoments(group));
}

function ofPairs(formula: (moments: CoMoments) => ReturnType<Formula>): Formula {
  return (group) => formula(coMoments(group));
}

/** A regression's arguments are y, then x. */
function ofLine(formula: (slope: number, moments: CoMoments) => number): Formula {
  return (group) => {
    const spread = centralMoments(group, 1).m2;
    const moments = coMoments(group, 1, 0);
    return spread === 0 ? null : formula(moments.xy / spread, moments);
  };
}

const OF_ONE_COLUMN: readonly Statistic[] = [
  {
    names: ['var_pop'],
    help: 'The population variance.',
    formula: ofValues(({ n, m2 }) => m2 / n),
    isNative: true,
  },
  {
    names: ['var_samp', 'variance'],
    help: 'The sample variance.',
    formula: ofValues(({ n, m2 }) => (n === 1 ? undefined : m2 / (n - 1))),
    isNative: true,
  },
  {
    names: ['stddev_pop'],
    help: 'The population standard deviation.',
    formula: ofValues(({ n, m2 }) => Math.sqrt(m2 / n)),
    isNative: true,
  },
  {
    names: ['stddev_samp', 'stddev', 'std'],
    help: 'The sample standard deviation.',
    formula: ofValues(({ n, m2 }) => (n === 1 ? undefined : Math.sqrt(m2 / (n - 1)))),
    isNative: true,
  },
  {
    names: ['skewness'],
    help: 'The population skewness.',
    formula: ofValues(({ n, m2, m3 }) =>
      m2 === 0 ? undefined : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2),
    ),
  },
  {
    names: ['kurtosis'],
    help: 'The population excess kurtosis.',
    formula: ofValues(({ n, m2, m4 }) => (m2 === 0 ? undefined : (n * m4) / (m2 * m2) - 3)),
  },
];

const OF_TWO_COLUMNS: readonly Statistic[] = [
  {
    names: ['covar_pop'],
    help: 'The population covariance of the pairs.',
    formula: ofPairs(({ n, xy }) => xy / n),
    isNative: true,
  },
  {
    names: ['covar_samp'],
    help: 'The sample covariance of the pairs.',
    formula: ofPairs(({ n, xy }) => (n === 1 ? undefined : xy / (n - 1))),
    isNative: true,
  },
  {
    names: ['corr'],
    help: "Pearson's correlation coefficient of the pairs.",
    formula: ofPairs(({ xy, xx, yy }) =>
      xx === 0 || yy === 0 ? undefined : xy / Math.sqrt(xx * yy),
    ),
    isNative: true,
  },
  {
    names: ['regr_sxx'],
    help: "The sum of x's squared distances from its mean.",
    formula: (group) => centralMoments(group, 1).m2,
    isNative: true,
  },
  {
    names: ['regr_syy'],
    help: "The sum of y's squared distances from its mean.",
    formula: ofValues(({ m2 }) => m2),
    isNative: true,
  },
  {
    names: ['regr_sxy'],
    help: "The sum of the products of x's and y's distances from their means.",
    formula: ofPairs(({ xy }) => xy),
    isNative: true,
  },
  {
    names: ['regr_slope'],
    help: 'The slope of the least-squares line of y on x.',
    formula: ofLine((slope) => slope),
    isNative: true,
  },
  {
    names: ['regr_intercept'],
    help: 'The intercept of the least-squares line of y on x.',
    formula: ofLine((slope, { xMean, yMean }) => yMean - slope * xMean),
    isNative: true,
  },
  {
    names: ['regr_r2'],
    help: 'The coefficient of determination of the least-squares line of y on x.',
    formula: ofPairs(({ xy, xx: ySpread, yy: xSpread }) => {
      if (xSpread === 0) return null;
      const correlation = xy / Math.sqrt(ySpread * xSpread);
      return ySpread === 0 ? 1 : correlation * correlation;
    }),
    isNative: true,
  },
];

function statistic(
  { names: [name, ...aliases], help, formula, isNative }: Statistic,
  parameters: AggregateDefinition['parameters'],
): FunctionDefinition {
  const reducer = defineReducer<number, boolean>(name, ({ options: givesNan }) => (group) => {
    const value = group.columns[0].length === 0 ? null : formula(group);
    return value === undefined && givesNan ? NaN : (value ?? null);
  });
  return aggregate({
    name,
    aliases,
    help,
    parameters,
    returns: DOUBLE,
    orderSensitive: true,
    sql(args, call) {
      const givesNan = isEnabled(call.settings, 'spark.sql.legacy.statisticalAggregate');
      return isNative && !canReplay(call) && !givesNan
        ? nativeStatisticSql(name, args, call)
        : reduceSql(call, reducer, call.operands, { options: givesNan });
    },
  });
}

function regressionMean(variable: 'x' | 'y'): FunctionDefinition {
  const index = variable === 'y' ? 0 : 1;
  return aggregate({
    name: `regr_avg${variable}`,
    help: `The mean of ${variable} over the pairs without a NULL.`,
    parameters: { y: NUMERIC, x: NUMERIC },
    returns: (call) => averageType({ ...call, types: [call.types[index]] }),
    orderSensitive: true,
    sql: (args, call) =>
      averageSql([`CASE WHEN ${allPresent(args)} THEN ${args[index]} END`], {
        ...call,
        types: [call.types[index]],
      }),
  });
}

export const statisticsFunctions: readonly FunctionDefinition[] = [
  ...OF_ONE_COLUMN.map((entry) => statistic(entry, { expr: DOUBLE })),
  ...OF_TWO_COLUMNS.map((entry) => statistic(entry, { y: DOUBLE, x: DOUBLE })),
  regressionMean('x'),
  regressionMean('y'),
  aggregate({
    name: 'regr_count',
    help: 'The number of pairs without a NULL.',
    parameters: { y: NUMERIC, x: NUMERIC },
    returns: LONG,
    nullable: false,
    sql: (args, call) => call.aggregate('regr_count', args),
  }),
];
