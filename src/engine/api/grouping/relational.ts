import {
  AnalysisException,
  analysisError,
  SparkUnsupportedOperationException,
  sparkError,
} from '../../errors/spark-errors.js';
import { literal } from '../../sql/parser/expressions/nodes.js';
import type {
  UnresolvedExpression,
  UnresolvedGroupingSets,
} from '../../sql/plan/unresolved-expression.js';
import { structField } from '../../sql/types/data-type.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { registerClass } from '../../values/class-registry.js';
import { Tuple2 } from '../../values/tuples.js';
import { columnText, nameText } from '../column-text.js';
import { aliased, attributeColumn, call, Column, columnOf, expressionsOf, lit } from '../column.js';
import type { Dataset } from '../dataset.js';
import { col, select } from '../dataset/columns.js';
import { rowsOf } from '../dataset/execution.js';
import { dropDuplicates, limit, sort } from '../dataset/rows.js';
import type { Encoder } from '../encoders/encoder.js';
import { entriesOf, flatten, type AnyMap } from '../scala-values.js';
import { briefFields } from '../types/type-text.js';
import { withAggregatorInput } from '../udf/aggregators.js';
import { groupByColumns, type KeyValueGroups } from './key-value.js';

type Expressions = readonly UnresolvedExpression[];

interface Pivot {
  readonly column: UnresolvedExpression;
  readonly values: Expressions;
}

const AGGREGATE_SPELLINGS: Readonly<Record<string, string>> = {
  average: 'avg',
  mean: 'avg',
  std: 'stddev',
  size: 'count',
};

const GROUP_TYPES = { cube: 'Cube', rollup: 'Rollup', sets: 'GroupingSets' };

/** Spark shows the type of a key only if it was given by name, and so is resolved already. */
function keyText(key: UnresolvedExpression): string {
  if (key.kind === 'alias') return key.names[0];
  if (key.kind === 'column') return nameText(key.name);
  if (key.kind === 'resolved')
    return briefFields([structField(columnText(key), key.expression.type)]);
  const text = (part: UnresolvedExpression): string =>
    columnText(part, (node) => {
      if (node.kind === 'column') return `'${nameText(node.name)}`;
      if (node.kind !== 'call') return undefined;
      return `'${nameText(node.name)}(${node.args.map(text).join(', ')})`;
    });
  return text(key);
}

/** `RelationalGroupedDataset`. */
export class RelationalGroups {
  constructor(
    private readonly dataset: Dataset,
    private readonly keys: Expressions,
    private readonly sets?: UnresolvedGroupingSets,
    private readonly pivoting?: Pivot,
  ) {}

  agg(...columns: unknown[]): Dataset {
    const { dataset, keys, sets, pivoting } = this;
    const input = dataset.relation;
    const aggregates = withAggregatorInput(expressionsOf(columns), dataset);
    if (pivoting)
      return dataset.untyped({ kind: 'pivot', input, grouping: keys, ...pivoting, aggregates });
    const retained = dataset.session.state.conf.getBoolean('spark.sql.retainGroupColumns')
      ? keys
      : [];
    const expressions = [...retained, ...aggregates];
    return dataset.untyped({
      kind: 'aggregate',
      input,
      grouping: sets ? [sets] : keys,
      expressions,
    });
  }

  /** Takes pairs of a column's name and a function's, one by one or as a map. */
  aggNamed(...args: unknown[]): Dataset {
    const pairs =
      args[0] instanceof Tuple2
        ? flatten<Tuple2<string, string>>(args)
        : (args[0] as AnyMap<string, string>);
    const aggregates = entriesOf(pairs).map(([column, spelling]) => {
      const name = AGGREGATE_SPELLINGS[spelling.toLowerCase()] ?? spelling;
      const input = name === 'count' && column === '*' ? lit(1) : col(this.dataset, column);
      return new Column({ kind: 'call', name: [name], args: [input.expression] });
    });
    return this.agg(aggregates);
  }

  count(): Dataset {
    return this.agg(aliased(call('count', 1), 'count'));
  }

  avg(names: string[]): Dataset {
    return this.overNumbers('avg', names);
  }

  max(names: string[]): Dataset {
    return this.overNumbers('max', names);
  }

  min(names: string[]): Dataset {
    return this.overNumbers('min', names);
  }

  sum(names: string[]): Dataset {
    return this.overNumbers('sum', names);
  }

  pivot(pivotColumn: Column | string, given?: Iterable<unknown>): RelationalGroups {
    if (this.sets || this.pivoting) {
      const condition = this.pivoting
        ? 'REPEATED_CLAUSE'
        : 'UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY';
      throw sparkError(
        SparkUnsupportedOperationException,
        condition,
        'pivot goes directly after groupBy, once.',
      );
    }
    const column = columnOf(pivotColumn);
    const values = given
      ? Array.from(given, (value) => lit(value).expression)
      : this.distinctValues(column);
    return new RelationalGroups(this.dataset, this.keys, undefined, {
      column: column.expression,
      values,
    });
  }

  as(keyEncoder: Encoder, valueEncoder: Encoder): KeyValueGroups {
    return groupByColumns(this.dataset.as(valueEncoder), this.keys, keyEncoder);
  }

  toString(): string {
    const type = this.pivoting ? 'Pivot' : this.sets ? GROUP_TYPES[this.sets.form] : 'GroupBy';
    const { keys } = this;
    const shown = keys.slice(0, 2).map(keyText).join(', ');
    const grouping = keys.length > 2 ? `${shown} ... ${keys.length - 2} more field(s)` : shown;
    return `RelationalGroupedDataset: [grouping expressions: [${grouping}], value: ${this.dataset.toString()}, type: ${type}]`;
  }

  private overNumbers(aggregate: string, names: readonly string[]): Dataset {
    const { dataset } = this;
    const wrong = names.find((name) => !isNumeric(select(dataset, name).plan.output[0].type));
    if (wrong !== undefined)
      throw new AnalysisException(`"${wrong}" is not numeric, which ${aggregate} needs here.`);
    const numbers = dataset.plan.output.filter(({ type }) => isNumeric(type)).map(attributeColumn);
    const columns = names.length > 0 ? names.map((name) => col(dataset, name)) : numbers;
    return this.agg(columns.map((column) => call(aggregate, column)));
  }

  private distinctValues(column: Column): Expressions {
    const maxValues = this.dataset.session.state.conf.getNumber('spark.sql.pivotMaxValues');
    const values = dropDuplicates(select(this.dataset, column));
    const [attribute] = values.plan.output;
    const rows = rowsOf(limit(sort(values, attributeColumn(attribute)), maxValues + 1));
    if (rows.length > maxValues) {
      const message = `The pivot column has more than ${maxValues} values. Raise spark.sql.pivotMaxValues if that is meant.`;
      throw analysisError('EXCEED_LIMIT_PIVOT_VALUES', message);
    }
    return rows.map(([value]) => literal(value, attribute.type));
  }
}
registerClass('org.apache.spark.sql.RelationalGroupedDataset', RelationalGroups);

/** Names resolve at once, as in Spark, where `groupBy("nope")` fails before `agg`. */
function keysOf(dataset: Dataset, columns: readonly unknown[]): Expressions {
  return flatten<Column | string>(columns).map(
    (key) => (typeof key === 'string' ? col(dataset, key) : key).expression,
  );
}

export function groupBy(dataset: Dataset, ...columns: unknown[]): RelationalGroups {
  return new RelationalGroups(dataset, keysOf(dataset, columns));
}

function analytic(form: 'cube' | 'rollup') {
  return (dataset: Dataset, ...columns: unknown[]): RelationalGroups => {
    const keys = keysOf(dataset, columns);
    return new RelationalGroups(dataset, keys, {
      kind: 'groupingSets',
      form,
      sets: keys.map((key) => [key]),
    });
  };
}

export const cube = analytic('cube');
export const rollup = analytic('rollup');

export function groupingSets(
  dataset: Dataset,
  groups: Iterable<Iterable<Column>>,
  columns: Column[],
): RelationalGroups {
  const keys = expressionsOf(columns);
  const sets = Array.from(groups, (group) => expressionsOf([group]));
  return new RelationalGroups(dataset, keys, {
    kind: 'groupingSets',
    form: 'sets',
    sets,
    columns: keys,
  });
}
