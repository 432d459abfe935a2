import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { datumToText } from '../../sql/functions/casts/to-text.js';
import type { Attribute } from '../../sql/plan/expression.js';
import type { UnresolvedCall } from '../../sql/plan/unresolved-expression.js';
import { DOUBLE, STRING, structField, structType } from '../../sql/types/data-type.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { boxDouble } from '../../values/boxes.js';
import { attributeColumn, call, Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { groupBy } from '../grouping/relational.js';
import { select } from './columns.js';
import { rowsOf } from './execution.js';

/** DuckDB's memory grows with the square of the number of aggregates in a query. */
const COLUMNS_PER_QUERY = 32;
const DESCRIBED = ['count', 'mean', 'stddev', 'min', 'max'];
const SUMMARIZED = ['count', 'mean', 'stddev', 'min', '25%', '50%', '75%', 'max'];

export function distinctCall(name: string, ...args: Column[]): Column {
  return new Column({ ...(call(name, ...args).expression as UnresolvedCall), distinct: true });
}

function percentile(statistic: string, number: Column): Column {
  const fraction = Number(statistic.slice(0, -1)) / 100;
  if (Number.isNaN(fraction))
    throw new SparkIllegalArgumentException(`${statistic} is not a percentile.`);
  if (fraction < 0 || fraction > 1) {
    throw new IllegalArgumentException('requirement failed: A percentile is from 0% to 100%.');
  }
  return call('percentile_approx', number, boxDouble(fraction));
}

function statisticOf(statistic: string, attribute: Attribute): Column {
  const column = attributeColumn(attribute);
  const asNumber = new Column({
    kind: 'cast',
    child: column.expression,
    type: DOUBLE,
    isTry: true,
  });
  const number = attribute.type.kind === 'string' ? asNumber : column;
  const name = statistic.toLowerCase();
  if (name.endsWith('%')) return percentile(name, number);
  if (name === 'mean' || name === 'stddev') return call(name, number);
  if (name === 'count_distinct') return distinctCall('count', column);
  if (['count', 'min', 'max', 'approx_count_distinct'].includes(name)) return call(name, column);
  throw sparkError(
    SparkIllegalArgumentException,
    'UNRECOGNIZED_STATISTIC',
    `There is no statistic ${statistic}.`,
  );
}

/** The one row of an aggregation, as casts to STRING would give it. */
function textsOf(result: Dataset): (string | null)[] {
  const { timeZone } = result.session.state.conf;
  return rowsOf(result)[0].map((value, index) =>
    value === null ? null : datumToText(value, result.plan.output[index].type, timeZone),
  );
}

export function summary(dataset: Dataset, wanted: string[]): Dataset {
  const statistics = wanted.length > 0 ? wanted : SUMMARIZED;
  const columns = dataset.plan.output.filter(
    ({ type }) => isNumeric(type) || type.kind === 'string',
  );
  const rows = statistics.map((statistic): (string | null)[] => [statistic]);
  for (let start = 0; start < columns.length; start += COLUMNS_PER_QUERY) {
    const some = columns.slice(start, start + COLUMNS_PER_QUERY);
    const aggregates = statistics.flatMap((statistic) =>
      some.map((column) => statisticOf(statistic, column)),
    );
    const values = textsOf(groupBy(dataset).agg(aggregates));
    for (const row of rows) row.push(...values.splice(0, some.length));
  }
  const names = ['summary', ...columns.map(({ name }) => name)];
  return dataset.untyped({
    kind: 'local',
    schema: structType(names.map((name) => structField(name, STRING))),
    rows,
  });
}

export function describe(dataset: Dataset, names: string[]): Dataset {
  return summary(names.length > 0 ? select(dataset, names) : dataset, DESCRIBED);
}
