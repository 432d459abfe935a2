import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import type { Attribute } from '../../sql/plan/expression.js';
import type { UnresolvedCall } from '../../sql/plan/unresolved-expression.js';
import { DOUBLE, STRING, structField, structType } from '../../sql/types/data-type.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { boxDouble } from '../../values/boxes.js';
import { attributeColumn, call, Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { select } from './columns.js';
import { aggregateRow } from './execution.js';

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

export function summary(dataset: Dataset, wanted: string[]): Dataset {
  const statistics = wanted.length > 0 ? wanted : SUMMARIZED;
  const columns = dataset.plan.output.filter(
    ({ type }) => isNumeric(type) || type.kind === 'string',
  );
  const aggregates = statistics.flatMap((statistic) =>
    columns.map(
      (column) =>
        new Column({
          kind: 'cast',
          child: statisticOf(statistic, column).expression,
          type: STRING,
        }),
    ),
  );
  const values = aggregates.length > 0 ? aggregateRow(dataset, aggregates) : [];
  const rows = statistics.map((statistic, index) => [
    statistic,
    ...values.slice(index * columns.length, (index + 1) * columns.length),
  ]);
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
