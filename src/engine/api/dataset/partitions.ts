/** A query has no partitions of its own, so its RDD is cut as Spark would have cut it. */
import { unpackColumn, type ColumnBatch } from '../../host/column-batch.js';
import { firstColumns, onOneRow } from '../../host/row-loop.js';
import { END, flatMapCursor } from '../../rdd/cursor.js';
import { driverRdd } from '../../rdd/kinds/driver-rdd.js';
import { narrowOperator } from '../../rdd/kinds/map-partitions-rdd.js';
import type { RDD } from '../../rdd/rdd.js';
import { batchesOf } from '../../sql/execution/tables.js';
import { isLocal, partitionCount } from '../../sql/lowering/operators/partitions.js';
import { SizeEstimates } from '../../sql/lowering/operators/size-estimates.js';
import { inputsOf, type Plan } from '../../sql/plan/plan.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { attributeColumn, call } from '../column.js';
import type { Dataset } from '../dataset.js';
import { readerOf, type Binding } from '../encoders/encoder.js';
import { select } from './columns.js';
import { rowsOf as collectRows, streamBatches, streamRows } from './execution.js';
import { sort } from './rows.js';

type Slices = Iterable<Iterable<ColumnBatch>>;

const decodeBatches = narrowOperator<[Binding], ColumnBatch, unknown>(
  'decodeBatches',
  (binding) => (batches) => {
    const decode = onOneRow(firstColumns(binding.schema.fields.length), readerOf(binding));
    return flatMapCursor(batches, (batch) => {
      const columns = batch.columns.map(unpackColumn);
      let row = 0;
      return () => (row < batch.rowCount ? decode(columns, row++) : END);
    });
  },
);

/** The operator whose partitions those of the plan still are. */
function partitionedBy(plan: Plan): Plan {
  const inputs = inputsOf(plan);
  const isNarrow = ['project', 'filter', 'alias', 'generate', 'sample', 'mapPartitions'];
  const passes = isNarrow.includes(plan.kind) || (plan.kind === 'sort' && !plan.global);
  return passes ? partitionedBy(inputs[0]) : plan;
}

function isInPartitionOrder(source: Plan): boolean {
  return (
    source.kind === 'range' || (source.kind === 'scan' && source.source.isInPartitionOrder === true)
  );
}

function evenSlices<T>(items: readonly T[], count: number): T[][] {
  const boundary = (slice: number): number => Math.floor((slice * items.length) / count);
  return Array.from({ length: count }, (_, slice) =>
    items.slice(boundary(slice), boundary(slice + 1)),
  );
}

/** Each row goes to the partition that `spark_partition_id` names. */
function* numberedSlices(dataset: Dataset, count: number): Generator<Iterable<ColumnBatch>> {
  const numbered = select(dataset, '*', call('spark_partition_id'));
  const ordered = isInPartitionOrder(partitionedBy(dataset.plan))
    ? numbered
    : sort(numbered, attributeColumn(numbered.plan.output.at(-1)!));
  const rows = streamRows(ordered)[Symbol.iterator]();
  let next = rows.next();
  function* slice(number: number): Generator<DatumRow> {
    for (; !next.done && next.value.at(-1) === number; next = rows.next()) yield next.value;
  }
  for (let number = 0; number < count; number++) {
    yield batchesOf(slice(number), dataset.plan.output.length);
  }
  if (!next.done) throw new Error('A row came after the end of its partition');
}

/** The partitions, or, where a number comes with them, pieces to be joined into that many. */
function slicesOf(dataset: Dataset): [Slices, number?] {
  const { plan, session } = dataset;
  const parallelism = session.context.defaultParallelism();
  const source = partitionedBy(plan);
  const isSmall = new SizeEstimates().isSmall(plan);
  const sliced = (rows: DatumRow[], count: number): Slices =>
    evenSlices(rows, count).map((slice) => batchesOf(slice, plan.output.length));
  if (isLocal(plan)) {
    const rows = collectRows(dataset);
    return [sliced(rows, Math.min(parallelism, rows.length))];
  }
  const files = source.kind === 'scan' ? source.source.files?.() : undefined;
  if (files && isSmall) {
    const rows = collectRows(dataset);
    return [sliced(rows, Math.min(parallelism, Math.max(files.length, Math.sign(rows.length))))];
  }
  const count = partitionCount(plan);
  const isKeyed = source.kind === 'repartition' && (source.order ?? source.expressions).length > 0;
  if (count > 1 && (isSmall || isKeyed || isInPartitionOrder(source)))
    return [numberedSlices(dataset, count)];
  const isSingle = isSmall || source.kind === 'repartition' || source.kind === 'limit';
  if (count === 1 && isSingle) return [[streamBatches(dataset)]];
  function* eachBatch(): Slices {
    for (const batch of streamBatches(dataset)) yield [batch];
  }
  return [eachBatch(), count === 1 ? parallelism : count];
}

const rdds = new WeakMap<Dataset, RDD>();

export function freshRdd(dataset: Dataset, binding = dataset.binding): RDD {
  const batches = driverRdd(dataset.session.context, () => slicesOf(dataset));
  return decodeBatches(batches, binding);
}

export function rdd(dataset: Dataset): RDD {
  if (!rdds.has(dataset)) rdds.set(dataset, freshRdd(dataset));
  return rdds.get(dataset)!;
}
