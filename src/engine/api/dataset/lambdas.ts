/** The operators that run a Scala function on each row or partition. */
import * as rddTransformations from '../../rdd/operators/transformations.js';
import { LONG, structField, structType, type StructType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { analyze } from '../../sql/analyzer/analyze.js';
import type { MapperImplementation, PartitionMapper } from '../../sql/plan/user-code.js';
import { usesTaskContext } from '../../values/lambda-expression.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import type { Dataset } from '../dataset.js';
import { Encoder } from '../encoders/encoder.js';
import { narrowedElements } from '../lambdas/narrowing.js';
import { rowMapper, type RowFunction } from '../lambdas/row-function.js';
import { localQuery, remoteQuery } from '../lambdas/row-queries.js';
import { functionOf, type Callable } from '../scala-values.js';
import { createDataset } from '../session/creation.js';
import { freshRdd } from './partitions.js';

type Lambda = Callable<[unknown], unknown>;
export type Rows = Iterable<DatumRow>;

export function mapRows(
  dataset: Dataset,
  description: string,
  schema: StructType | undefined,
  open: MapperImplementation['open'],
): Dataset {
  const mapper = { description, schema, implementation: { open } };
  return dataset.untyped({ kind: 'mapPartitions', input: dataset.relation, mapper });
}

const numbering = portableFunction('dataset.zipWithIndex', () => () => {
  return function* (rows: Rows): Rows {
    let index = 0n;
    for (const row of rows) yield [...row, index++];
  };
});

/** A filter has no `schema`, since it keeps its input's columns. */
export function mapEachRow(
  dataset: Dataset,
  description: string,
  schema: StructType | undefined,
  rowFunction: RowFunction,
): Dataset {
  const names = (schema ?? dataset.schema).fields.map(({ name }) => name);
  const mapper: PartitionMapper = {
    description,
    schema,
    implementation: { open: rowMapper(rowFunction) },
    asQuery({ input, output }) {
      const query = localQuery(rowFunction, { kind: 'analyzed', plan: input });
      const plan = analyze(query, dataset.session.state);
      return { kind: 'project', input: plan, expressions: plan.output, output };
    },
    asRemoteQuery: (input) => remoteQuery(rowFunction, input, names),
  };
  return dataset.untyped({ kind: 'mapPartitions', input: dataset.relation, mapper });
}

export function filterWith(dataset: Dataset, keep: Lambda): Dataset {
  const output = Encoder.ofLeaf('scala.Boolean');
  const rowFunction = {
    kind: 'filter',
    input: dataset.binding,
    lambda: functionOf(keep),
    output,
  } as const;
  return mapEachRow(dataset, 'TypedFilter', undefined, rowFunction).as(dataset.typedEncoder);
}

function mapping(kind: 'map' | 'flatMap', description: string) {
  return (dataset: Dataset, f: Lambda, output: Encoder): Dataset => {
    const lambda = functionOf(f);
    if (usesTaskContext(lambda)) {
      const mapped = rddTransformations[kind](freshRdd(dataset), lambda as never);
      return createDataset(dataset.session, mapped, output);
    }
    const rowFunction = { kind, input: dataset.binding, lambda, output };
    return mapEachRow(dataset, description, output.columns, rowFunction).as(output);
  };
}

export const map = mapping('map', 'MapElements');
export const flatMap = mapping('flatMap', 'MapPartitions');

/** Runs as an RDD job, where the function meets real partitions and a TaskContext. */
export function mapPartitions(
  dataset: Dataset,
  f: Callable<[unknown], unknown>,
  output: Encoder,
): Dataset {
  const lambda = functionOf(f);
  const input = freshRdd(...narrowedElements(dataset, dataset.binding, lambda, 0));
  const mapped = rddTransformations.mapPartitions(input, lambda as never);
  return createDataset(dataset.session, mapped, output);
}

export function zipWithIndex(dataset: Dataset, name = 'index'): Dataset {
  const schema = structType([...dataset.schema.fields, structField(name, LONG, false)]);
  return mapRows(dataset, 'ZipWithIndex', schema, numbering());
}
