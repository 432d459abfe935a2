/** A query has no partitions of its own, so its RDD is cut as Spark would have cut it. */
import { driverRdd } from '../../rdd/kinds/driver-rdd.js';
import { coalesce } from '../../rdd/operators/transformations.js';
import type { RDD } from '../../rdd/rdd.js';
import type { Expression } from '../../sql/plan/expression.js';
import { inputsOf, type Plan } from '../../sql/plan/plan.js';
import { referencesOf } from '../../sql/plan/traversal.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { call, callWith, Column, sortOrderOf } from '../column.js';
import type { Dataset } from '../dataset.js';
import { readerOf } from '../encoders/encoder.js';
import { RddSource } from '../session/creation.js';
import { select } from './columns.js';
import { streamRows, streamValues } from './execution.js';

interface Layout {
  readonly count: number;
  /** Fewer rows than partitions make fewer partitions, as for local data. */
  readonly shrinks?: boolean;
  /** Rows with equal keys must share a partition. */
  readonly keys?: readonly Expression[];
  readonly isHashed?: boolean;
}

/** A result of up to this many rows is held whole, to be cut evenly. */
const BUFFERED_ROWS = 200_000;

const SINGLE: Layout = { count: 1 };
const NARROW = new Set([
  'project',
  'filter',
  'alias',
  'generate',
  'expand',
  'sample',
  'mapPartitions',
  'commonTable',
]);

function layoutOf(plan: Plan, parallelism: number): Layout {
  const below = (): Layout[] => inputsOf(plan).map((input) => layoutOf(input, parallelism));
  switch (plan.kind) {
    case 'local':
    case 'values':
      return { count: Math.min(parallelism, plan.rows.length), shrinks: true };
    case 'range':
      return { count: plan.partitions ?? parallelism };
    case 'scan':
      if (plan.source instanceof RddSource) return { count: plan.source.rdd.splits.length };
      return { count: Math.min(parallelism, plan.source.files?.().length ?? 1) };
    case 'repartition': {
      const count = plan.partitions ?? 1;
      if (!plan.shuffle) return { count: Math.min(count, below()[0].count) };
      const keys = plan.order?.map(({ child }) => child) ?? plan.expressions;
      return keys.length > 0 ? { count, keys, isHashed: !plan.order } : { count };
    }
    case 'setOperation':
      return plan.operator === 'union'
        ? { count: below().reduce((sum, { count }) => sum + count, 0) }
        : SINGLE;
    default:
      return NARROW.has(plan.kind) || (plan.kind === 'sort' && !plan.global) ? below()[0] : SINGLE;
  }
}

function* evenSlices(values: Iterable<unknown>, { count, shrinks }: Layout): Generator<unknown[]> {
  let buffer: unknown[] = [];
  for (const value of values) {
    if (buffer.push(value) < BUFFERED_ROWS) continue;
    yield buffer;
    buffer = [];
  }
  const slices = shrinks
    ? Math.min(count, buffer.length)
    : Math.max(count, buffer.length > 0 ? 1 : 0);
  const boundary = (slice: number): number => Math.floor((slice * buffer.length) / slices);
  for (let slice = 0; slice < slices; slice++)
    yield buffer.slice(boundary(slice), boundary(slice + 1));
}

/** Rows that end in their partition's number, and come in that order. */
function* numberedSlices(
  rows: Iterable<DatumRow>,
  count: number,
  read: (row: DatumRow) => unknown,
): Generator<Iterable<unknown>> {
  const iterator = rows[Symbol.iterator]();
  let next = iterator.next();
  function* slice(number: number): Generator<unknown> {
    for (; !next.done && next.value.at(-1) === number; next = iterator.next())
      yield read(next.value);
  }
  for (let number = 0; number < count; number++) yield slice(number);
}

function slicesOf(dataset: Dataset, layout: Layout): Iterable<Iterable<unknown>> {
  const { count, keys } = layout;
  if (count === 1 && !layout.shrinks) return [streamValues(dataset)];
  if (!keys) return evenSlices(streamValues(dataset), layout);
  const ids = new Set(dataset.plan.output.map(({ id }) => id));
  if (!layout.isHashed || !referencesOf(keys).every(({ id }) => ids.has(id))) {
    return [streamValues(dataset), ...Array.from({ length: count - 1 }, () => [])];
  }
  const hash = callWith(
    'hash',
    keys.map((expression) => new Column({ kind: 'resolved', expression })),
  );
  const numbered = select(dataset, '*', call('pmod', hash, count));
  const order = [sortOrderOf({ kind: 'resolved', expression: numbered.plan.output.at(-1)! })];
  const sorted = numbered.untyped({ kind: 'sort', input: numbered.relation, order, global: true });
  return numberedSlices(streamRows(sorted), count, readerOf(dataset.binding));
}

const rdds = new WeakMap<Dataset, RDD>();

export function freshRdd(dataset: Dataset): RDD {
  const { context } = dataset.session;
  const layout = layoutOf(dataset.plan, context.defaultParallelism());
  const sliced = driverRdd(context, () => slicesOf(dataset, layout));
  return layout.keys || layout.count < 2 ? sliced : coalesce(sliced, layout.count);
}

export function rdd(dataset: Dataset): RDD {
  if (!rdds.has(dataset)) rdds.set(dataset, freshRdd(dataset));
  return rdds.get(dataset)!;
}
