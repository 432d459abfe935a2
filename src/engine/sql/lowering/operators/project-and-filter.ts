import {
  isVolatile,
  isVolatileNode,
  operandsOf,
  SEED_ARITIES,
} from '../../plan/expression-traits.js';
import type { ColumnId, Expression } from '../../plan/expression.js';
import type { Filter, Plan, Project } from '../../plan/plan.js';
import { containsKind, findIn } from '../../plan/traversal.js';
import { nest, withOnly, type Block, type Cell } from './block.js';
import { lowerInput } from './input.js';
import { columnsFor, wantedPositions, type Lowering, type Request } from './lowering.js';
import { readyForLambdas } from './outer-references.js';
import { PARTITION, withRowPositions } from './partitions.js';
import { cellOf, readableBy, conditionSql } from './scalars.js';
import { asRowTest, readyForSubqueries, rowTestSql, withSubqueryColumns } from './subqueries.js';

const POSITIONAL = new Set(['monotonically_increasing_id', 'spark_partition_id']);

/** Whether the node's value follows from the row's partition and position, as a seeded `rand` does. */
function readsRowPosition(node: Expression): boolean {
  if (node.kind !== 'call' || !isVolatileNode(node)) return false;
  const { name } = node.function.definition;
  return POSITIONAL.has(name) || node.args.length >= (SEED_ARITIES.get(name) ?? Infinity);
}

/** A volatile function must meet each row once, and one that counts rows must meet them in order. */
export function lowerVolatileInput(
  input: Plan,
  expressions: readonly Expression[],
  request: Request,
  lowering: Lowering,
): [Block, readonly Expression[]] {
  const isPositional = expressions.some((expression) => findIn(expression, readsRowPosition));
  if (!isPositional)
    return lowerInput(
      input,
      expressions,
      { columns: request.columns, order: request.order },
      lowering,
    );
  const columns = new Set([...request.columns, PARTITION]);
  const [block, ready] = lowerInput(input, expressions, { columns, order: 'repeatable' }, lowering);
  return [withRowPositions(block, input, lowering.sizes.isSmall(input)), ready];
}

export function lowerProject(plan: Project, request: Request, lowering: Lowering): Block {
  const positions = wantedPositions(plan.output, request);
  const wanted = positions.map((index) => plan.expressions[index]);
  const columns = new Set(request.columns.has(PARTITION) ? [PARTITION] : []);
  const below = {
    columns,
    order: request.order,
    limit: request.limit,
  };
  const hasVolatile = wanted.some(isVolatile);
  const [lowered, expressions] = (hasVolatile ? lowerVolatileInput : lowerInput)(
    plan.input,
    wanted,
    below,
    lowering,
  );
  const passed = expressions.flatMap((expression) =>
    expression.kind === 'attribute' && lowered.cells.get(expression.id)?.once
      ? [expression.id]
      : [],
  );
  const block = new Set(passed).size < passed.length ? nest(lowered) : lowered;
  const cells = new Map<ColumnId, Cell>(
    positions.map((position, index) => [
      plan.output[position].id,
      cellOf(expressions[index], block, lowering),
    ]),
  );
  if (block.cells.has(PARTITION)) cells.set(PARTITION, block.cells.get(PARTITION)!);
  return hasVolatile ? nest({ ...block, cells }) : { ...block, cells };
}

function helpsScans(condition: Expression): boolean {
  return !findIn(
    condition,
    (node) => ['subquery', 'outer', 'userCall'].includes(node.kind) || isVolatileNode(node),
  );
}

function withConditionsAtOnce(
  input: Block,
  conditions: readonly Expression[],
  lowering: Lowering,
  keepsOrder: boolean,
): Block {
  const rowTests = conditions.filter(asRowTest);
  const others = conditions.filter((condition) => !asRowTest(condition));
  const [widened, plain] = withSubqueryColumns(input, others, lowering, keepsOrder);
  const hoisted = readyForLambdas(widened, plain, lowering);
  const block =
    rowTests.length > 0 ? readyForSubqueries(hoisted, keepsOrder) : readableBy(plain, hoisted);
  const where = [
    ...block.where,
    ...plain.map((condition) => conditionSql(condition, block, lowering)),
    ...rowTests.map((condition) => rowTestSql(condition, block, lowering)),
  ];
  return { ...block, where };
}

/** Adds conditions to a block's WHERE. Those that need no value of a subquery first thin out the rows. */
export function withConditions(
  input: Block,
  conditions: readonly Expression[],
  lowering: Lowering,
  keepsOrder: boolean,
): Block {
  const isLate = (condition: Expression): boolean =>
    containsKind(condition, 'subquery') && asRowTest(condition)?.subquery.correlated.length !== 0;
  return [conditions.filter((condition) => !isLate(condition)), conditions.filter(isLate)]
    .filter((stage) => stage.length > 0)
    .reduce((block, stage, index) => {
      const ready = index > 0 && block.where.length > 0 ? nest(block) : block;
      return withConditionsAtOnce(ready, stage, lowering, keepsOrder);
    }, input);
}

export function lowerFilter(
  { input, condition }: Filter,
  request: Request,
  lowering: Lowering,
): Block {
  if (isVolatile(condition)) {
    const [block, [ready]] = lowerVolatileInput(input, [condition], request, lowering);
    return nest(
      withOnly({ ...block, where: [conditionSql(ready, block, lowering)] }, request.columns),
    );
  }
  const conditions = operandsOf(condition, 'and');
  const filters =
    input.kind === 'scan' || input.kind === 'window' ? conditions.filter(helpsScans) : undefined;
  const block = lowering.lower(input, {
    columns: columnsFor([condition], request.columns),
    order: request.order,
    filters,
    limit: request.limit && { ...request.limit, isFiltered: true },
  });
  const keepsOrder = request.order !== 'any' && lowering.sizes.isSmall(input);
  return withOnly(withConditions(block, conditions, lowering, keepsOrder), request.columns);
}
