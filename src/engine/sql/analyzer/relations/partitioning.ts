import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { over } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type {
  UnresolvedExpression,
  UnresolvedSortOrder,
} from '../../plan/unresolved-expression.js';
import type { HintRelation, RepartitionRelation } from '../../plan/unresolved-relation.js';
import { rejectSqlFunctions, requireRowWise } from '../checks/placement.js';
import type { Context } from '../context.js';
import { unnamedError } from '../errors.js';
import { sortOrder } from '../expressions/resolve-expression.js';
import { WideInput } from './filter-and-sort.js';
import { ordinalOf } from './group-by.js';

type Partitioning = Pick<RepartitionRelation, 'partitions' | 'expressions' | 'shuffle'>;

const PARTITIONING_HINTS = new Set([
  'COALESCE',
  'REPARTITION',
  'REPARTITION_BY_RANGE',
  'REBALANCE',
]);

function ascending(node: UnresolvedExpression): UnresolvedSortOrder {
  return node.kind === 'sortOrder'
    ? node
    : { kind: 'sortOrder', child: node, ascending: true, nullsFirst: true };
}

export function resolveRepartition(
  { partitions, expressions: nodes, shuffle }: Partitioning,
  input: Plan,
  context: Context,
): Plan {
  if (partitions !== undefined && partitions <= 0) {
    throw new IllegalArgumentException(
      `requirement failed: The number of partitions must be positive, not ${partitions}.`,
    );
  }
  const wide = new WideInput(input, context);
  const keys = nodes.map((node) => wide.resolve(ascending(node).child));
  for (const key of keys) {
    requireRowWise(key, 'a partitioning');
    rejectSqlFunctions(key, 'A partitioning');
  }
  const byRange = nodes.some(({ kind }) => kind === 'sortOrder');
  const partitioning = byRange
    ? { expressions: [], order: keys.map((key, index) => sortOrder(key, ascending(nodes[index]))) }
    : { expressions: keys };
  return wide.beneath(keys, (exposed) => ({
    kind: 'repartition',
    ...over(exposed),
    ...partitioning,
    partitions,
    shuffle,
  }));
}

function asColumn(node: UnresolvedExpression): UnresolvedExpression {
  const isName = node.kind === 'literal' && typeof node.value === 'string';
  return isName ? { kind: 'column', name: [node.value as string] } : node;
}

/** Join hints cannot change a result, and Spark itself skips the hints that it does not know. */
export function resolveHint(node: HintRelation, input: Plan, context: Context): Plan {
  const name = node.name.toUpperCase();
  if (!PARTITIONING_HINTS.has(name)) return input;
  const partitions = node.parameters.length > 0 ? ordinalOf(node.parameters[0]) : undefined;
  const columns = node.parameters.slice(partitions === undefined ? 0 : 1).map(asColumn);
  if (name === 'COALESCE' && (partitions === undefined || columns.length > 0)) {
    throw unnamedError('The COALESCE hint takes one parameter, a number of partitions.');
  }
  if (columns.some(({ kind }) => kind !== 'column' && kind !== 'resolved')) {
    throw unnamedError(`The ${name} hint takes a number of partitions and column names.`);
  }
  const expressions = name === 'REPARTITION_BY_RANGE' ? columns.map(ascending) : columns;
  return resolveRepartition(
    { partitions, expressions, shuffle: name !== 'COALESCE' },
    input,
    context,
  );
}
