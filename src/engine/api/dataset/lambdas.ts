/** The operators that run a Scala function on each row or partition. */
import * as rddTransformations from '../../rdd/operators/transformations.js';
import { LONG, structField, structType, type StructType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import type { MapperImplementation } from '../../sql/plan/user-code.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import type { Dataset } from '../dataset.js';
import { readerOf, type Binding, type Encoder } from '../encoders/encoder.js';
import { functionOf, type Callable } from '../scala-values.js';
import { createDataset } from '../session/creation.js';
import { freshRdd } from './partitions.js';

type Lambda<R = unknown> = (value: unknown) => R;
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

const filtering = portableFunction(
  'dataset.filter',
  (input: Binding, keep: Lambda<boolean>) => () => {
    const read = readerOf(input);
    return function* (rows: Rows): Rows {
      for (const row of rows) if (keep(read(row))) yield row;
    };
  },
);

const mapping = portableFunction(
  'dataset.map',
  (input: Binding, f: Lambda, output: Encoder) => () => {
    const [read, write] = [readerOf(input), output.writer()];
    return function* (rows: Rows): Rows {
      for (const row of rows) yield write(f(read(row)));
    };
  },
);

const flatMapping = portableFunction(
  'dataset.flatMap',
  (input: Binding, f: Lambda<Iterable<unknown>>, output: Encoder) => () => {
    const [read, write] = [readerOf(input), output.writer()];
    return function* (rows: Rows): Rows {
      for (const row of rows) for (const value of f(read(row))) yield write(value);
    };
  },
);

const numbering = portableFunction('dataset.zipWithIndex', () => () => {
  return function* (rows: Rows): Rows {
    let index = 0n;
    for (const row of rows) yield [...row, index++];
  };
});

export function filterWith(dataset: Dataset, keep: Callable<[unknown], boolean>): Dataset {
  const open = filtering(dataset.binding, functionOf(keep));
  return mapRows(dataset, 'TypedFilter', undefined, open).as(dataset.typedEncoder);
}

export function map(dataset: Dataset, f: Callable<[unknown], unknown>, output: Encoder): Dataset {
  const open = mapping(dataset.binding, functionOf(f), output);
  return mapRows(dataset, 'MapElements', output.columns, open).as(output);
}

export function flatMap(
  dataset: Dataset,
  f: Callable<[unknown], Iterable<unknown>>,
  output: Encoder,
): Dataset {
  const open = flatMapping(dataset.binding, functionOf(f), output);
  return mapRows(dataset, 'MapPartitions', output.columns, open).as(output);
}

/** Runs as an RDD job, where the function meets real partitions and a TaskContext. */
export function mapPartitions(
  dataset: Dataset,
  f: Callable<[unknown], unknown>,
  output: Encoder,
): Dataset {
  const mapped = rddTransformations.mapPartitions(freshRdd(dataset), functionOf(f) as never);
  return createDataset(dataset.session, mapped, output);
}

export function zipWithIndex(dataset: Dataset, name = 'index'): Dataset {
  const schema = structType([...dataset.schema.fields, structField(name, LONG, false)]);
  return mapRows(dataset, 'ZipWithIndex', schema, numbering());
}
