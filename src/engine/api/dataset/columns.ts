/** The operators that choose, add, rename and drop columns. */
import { datasetColumn } from '../../sql/analyzer/analyze.js';
import { parseColumnName } from '../../sql/plan/name-parts.js';
import {
  call,
  callWith,
  aliased,
  attributeColumn,
  Column,
  expressionsOf,
  type TypedColumn,
} from '../column.js';
import type { Dataset } from '../dataset.js';
import { Encoder } from '../encoders/encoder.js';
import { tupleEncoder } from '../encoders/encoders-object.js';
import { entriesOf, flatten, type AnyMap } from '../scala-values.js';
import type { Metadata } from '../types/metadata.js';
import type { StructType } from '../types/struct-type.js';
import { withAggregatorInput } from '../udf/aggregators.js';

export function col(dataset: Dataset, name: string): Column {
  const { plan, session } = dataset;
  if (name === '*') return new Column({ kind: 'star', dataset: plan });
  if (session.state.conf.getBoolean('spark.sql.parser.quotedRegexColumnNames'))
    return colRegex(dataset, name);
  return new Column(datasetColumn(plan, parseColumnName(name), session.state));
}

export function colRegex(dataset: Dataset, name: string): Column {
  const [, table, pattern] = /^(?:`?([^]+?)`?\.)?`([^]+)`$/.exec(name) ?? [];
  if (pattern !== undefined) return new Column({ kind: 'regex', pattern, table });
  return new Column(datasetColumn(dataset.plan, parseColumnName(name), dataset.session.state));
}

export function select(dataset: Dataset, ...columns: unknown[]): Dataset {
  const expressions = withAggregatorInput(expressionsOf(columns), dataset);
  return dataset.untyped({ kind: 'project', input: dataset.relation, expressions });
}

export function selectTyped(dataset: Dataset, ...columns: TypedColumn[]): Dataset {
  const selected = select(dataset, columns);
  if (columns.length > 1) return selected.as(tupleEncoder(columns.map(({ encoder }) => encoder)));
  const [{ encoder }] = columns;
  const [{ type, name }] = selected.plan.output;
  const isWholeRecord = encoder.isRecord && type.kind === 'struct';
  const fields = new Column({ kind: 'star', target: [name] });
  return (isWholeRecord ? select(selected, fields) : selected).as(encoder);
}

export function selectExpr(dataset: Dataset, texts: string[]): Dataset {
  return select(
    dataset,
    texts.map((text) => new Column(dataset.session.expression(text))),
  );
}

export function toDF(dataset: Dataset, names?: string[]): Dataset {
  if (!names) return dataset.as(undefined);
  return dataset.untyped({ kind: 'nameColumns', input: dataset.relation, names: [...names] });
}

export function to(dataset: Dataset, { type: schema }: StructType): Dataset {
  return dataset.untyped({ kind: 'toSchema', input: dataset.relation, schema });
}

export function withColumn(
  dataset: Dataset,
  name: string,
  { expression }: Column,
  metadata?: Metadata,
): Dataset {
  const columns = [{ name, expression, metadata: metadata?.entries }];
  return dataset.untyped({ kind: 'withColumns', input: dataset.relation, columns });
}

export function withColumns(dataset: Dataset, added: AnyMap<string, Column>): Dataset {
  const columns = entriesOf(added).map(([name, { expression }]) => ({ name, expression }));
  return dataset.untyped({ kind: 'withColumns', input: dataset.relation, columns });
}

export function withMetadata(dataset: Dataset, name: string, metadata: Metadata): Dataset {
  return withColumn(dataset, name, col(dataset, name), metadata);
}

export function withColumnRenamed(dataset: Dataset, from: string, to: string): Dataset {
  return dataset.untyped({
    kind: 'renameColumns',
    input: dataset.relation,
    renames: [{ from, to }],
  });
}

export function withColumnsRenamed(dataset: Dataset, names: AnyMap<string, string>): Dataset {
  const renames = entriesOf(names).map(([from, to]) => ({ from, to }));
  return dataset.untyped({ kind: 'renameColumns', input: dataset.relation, renames });
}

export function drop(dataset: Dataset, ...dropped: unknown[]): Dataset {
  const columns = flatten<string | Column>(dropped).map((column) =>
    typeof column === 'string' ? column : column.expression,
  );
  return dataset.untyped({ kind: 'drop', input: dataset.relation, columns });
}

export function unpivot(dataset: Dataset, ids: Column[], ...rest: (Column[] | string)[]): Dataset {
  const [variableColumn, valueColumn] = rest.slice(-2) as string[];
  const values = rest.length > 2 ? expressionsOf([rest[0]]) : undefined;
  return dataset.untyped({
    kind: 'unpivot',
    input: dataset.relation,
    ids: expressionsOf(ids),
    values: values?.map((value) => ({ columns: [value] })),
    variableColumn,
    valueColumns: [valueColumn],
    includeNulls: true,
  });
}

export function toJSON(dataset: Dataset): Dataset {
  const row = callWith('struct', dataset.plan.output.map(attributeColumn));
  return select(dataset, aliased(call('to_json', row), 'value')).as(
    Encoder.ofLeaf('java.lang.String'),
  );
}
