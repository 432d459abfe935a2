/** The operators that keep, order, sample and combine whole rows. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import type { SetOperator } from '../../sql/plan/plan.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import type { SetOperationRelation } from '../../sql/plan/unresolved-relation.js';
import { isOrderable } from '../../sql/types/type-relations.js';
import { unboxDouble } from '../../values/boxes.js';
import { attributeColumn, Column, expressionsOf, lit, sortOrderOf } from '../column.js';
import type { Dataset } from '../dataset.js';
import { flatten, nameOf, type ScalaSymbol } from '../scala-values.js';
import { counted } from './execution.js';

function check(condition: boolean, message: string): void {
  if (!condition) throw new IllegalArgumentException(`requirement failed: ${message}`);
}

export function filter(dataset: Dataset, test: Column | string): Dataset {
  const condition = test instanceof Column ? test.expression : dataset.session.expression(test);
  return dataset.typed({ kind: 'filter', input: dataset.relation, condition });
}

function sorted(dataset: Dataset, global: boolean, columns: unknown[]): Dataset {
  const order = expressionsOf(columns).map(sortOrderOf);
  return order.length === 0
    ? dataset
    : dataset.typed({ kind: 'sort', input: dataset.relation, order, global });
}

export function sort(dataset: Dataset, ...columns: unknown[]): Dataset {
  return sorted(dataset, true, columns);
}

export function sortWithinPartitions(dataset: Dataset, ...columns: unknown[]): Dataset {
  return sorted(dataset, false, columns);
}

export function limit(dataset: Dataset, count: number): Dataset {
  return counted(dataset, 'limit', count);
}

export function offset(dataset: Dataset, count: number): Dataset {
  return counted(dataset, 'offset', count);
}

export function alias(dataset: Dataset, name: string | ScalaSymbol): Dataset {
  return dataset.typed({ kind: 'alias', input: dataset.relation, name: nameOf(name) });
}

export function hint(dataset: Dataset, name: string, values: unknown[]): Dataset {
  const parameters = values.map((value) => lit(value).expression);
  return dataset.typed({ kind: 'hint', input: dataset.relation, name, parameters });
}

export function dropDuplicates(dataset: Dataset, ...names: unknown[]): Dataset {
  const columns =
    names.length > 0 ? flatten<string>(names) : dataset.plan.output.map(({ name }) => name);
  return dataset.typed({
    kind: 'distinct',
    input: dataset.relation,
    columns: [...new Set(columns)],
  });
}

function setOperation(operator: SetOperator, all: boolean) {
  return (left: Dataset, right: Dataset, options?: Partial<SetOperationRelation>): Dataset =>
    left.typed({
      kind: 'setOperation',
      operator,
      all,
      left: left.relation,
      right: right.relation,
      ...options,
    });
}

export const union = setOperation('union', true);
export const intersect = setOperation('intersect', false);
export const intersectAll = setOperation('intersect', true);
export const except = setOperation('except', false);
export const exceptAll = setOperation('except', true);

export function unionByName(left: Dataset, right: Dataset, allowMissingColumns = false): Dataset {
  return union(left, right, { byName: true, allowMissingColumns });
}

export function sample(
  dataset: Dataset,
  withReplacement: boolean,
  fraction: number,
  seed?: bigint,
): Dataset {
  check(
    fraction >= 0 && (withReplacement || fraction <= 1),
    `${fraction} is no fraction to sample.`,
  );
  const bounds = { lowerBound: 0, upperBound: fraction };
  return dataset.typed({
    kind: 'sample',
    input: dataset.relation,
    ...bounds,
    withReplacement,
    seed,
  });
}

export function sampleFraction(dataset: Dataset, fraction: number, seed?: bigint): Dataset {
  return sample(dataset, false, fraction, seed);
}

/** Every part draws the same numbers for the same sorted rows, so no row lands in two. */
export function randomSplit(
  dataset: Dataset,
  boxedWeights: unknown[],
  seed = BigInt(Math.floor(Math.random() * 2 ** 48)),
): Dataset[] {
  const weights = boxedWeights.map(unboxDouble);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  check(
    weights.every((weight) => weight >= 0) && total > 0,
    'Weights must not be negative, or all zero.',
  );
  const keys = dataset.plan.output.filter(({ type }) => isOrderable(type)).map(attributeColumn);
  const input = sortWithinPartitions(dataset, keys).relation;
  let upperBound = 0;
  return weights.map((weight) => {
    const lowerBound = upperBound;
    upperBound += weight / total;
    return dataset.typed({
      kind: 'sample',
      input,
      lowerBound,
      upperBound,
      withReplacement: false,
      seed,
    });
  });
}

function repartitioned(
  dataset: Dataset,
  partitions: number | undefined,
  expressions: readonly UnresolvedExpression[],
  shuffle = true,
): Dataset {
  check(
    partitions === undefined || partitions > 0,
    `Number of partitions (${partitions}) must be positive.`,
  );
  return dataset.typed({
    kind: 'repartition',
    input: dataset.relation,
    partitions,
    expressions,
    shuffle,
  });
}

function splitCount(args: unknown[]): [number | undefined, UnresolvedExpression[]] {
  return typeof args[0] === 'number'
    ? [args[0], expressionsOf(args.slice(1))]
    : [undefined, expressionsOf(args)];
}

export function repartition(dataset: Dataset, ...args: unknown[]): Dataset {
  const [count, keys] = splitCount(args);
  check(!keys.some(({ kind }) => kind === 'sortOrder'), 'For sort orders use repartitionByRange.');
  return repartitioned(dataset, count, keys);
}

export function repartitionByRange(dataset: Dataset, ...args: unknown[]): Dataset {
  const [count, keys] = splitCount(args);
  check(keys.length > 0, 'repartitionByRange needs a column.');
  return repartitioned(dataset, count, keys.map(sortOrderOf));
}

export function coalesce(dataset: Dataset, count: number): Dataset {
  return repartitioned(dataset, count, [], false);
}
