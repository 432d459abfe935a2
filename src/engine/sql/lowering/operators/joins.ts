import { operandsOf } from '../../plan/expression-traits.js';
import type { ColumnId, Expression, Subquery } from '../../plan/expression.js';
import type { Join, JoinType, Plan } from '../../plan/plan.js';
import { expressionsOf, referencesOf } from '../../plan/traversal.js';
import {
  isColumn,
  nest,
  NO_ORDER,
  withOnly,
  type Block,
  type Cell,
  type KeyOrder,
} from './block.js';
import { columnsFor, idsOf, type Lowering, type Request } from './lowering.js';
import { withConditions } from './project-and-filter.js';
import { keyed, keyedIfSmall, type KeyedBlock } from './row-order.js';
import { conditionSql } from './scalars.js';
import { correlating, withSubqueryColumns } from './subqueries.js';

const KEYWORDS: Record<JoinType, string> = {
  inner: 'JOIN',
  cross: 'JOIN',
  left: 'LEFT JOIN',
  right: 'RIGHT JOIN',
  full: 'FULL JOIN',
  semi: 'SEMI JOIN',
  anti: 'ANTI JOIN',
};

/** A block that can stand in a FROM clause as it is. */
function asTable(block: KeyedBlock): KeyedBlock {
  const isBare =
    block.where.length === 0 &&
    [...block.cells.values(), ...block.order.keys].every(({ sql }) => isColumn(sql));
  return isBare ? block : (nest(block) as KeyedBlock);
}

function lowerSide(
  side: Plan,
  needed: ReadonlySet<ColumnId>,
  order: Request['order'],
  lowering: Lowering,
): KeyedBlock {
  const columns = new Set(idsOf(side.output).filter((id) => needed.has(id)));
  const block = withOnly(lowering.lower(side, { order, columns }), columns);
  return asTable(order === 'any' ? { ...block, order: NO_ORDER } : keyed(block));
}

/** A small join keeps the order of the side that it streams, as Spark's broadcast join does. */
function joinedOrder(type: JoinType, left: KeyOrder, right: KeyOrder): KeyOrder {
  if (type === 'semi' || type === 'anti') return left;
  const [first, second] = type === 'right' ? [right, left] : [left, right];
  const leading =
    type === 'full' ? first.keys.map((key) => ({ ...key, nullsFirst: false })) : first.keys;
  return { keys: [...leading, ...second.keys], total: first.total && second.total };
}

/** DuckDB takes only plain comparisons as a lateral join's condition, so it goes inside the right side. */
function lowerLateral(
  plan: Join,
  left: KeyedBlock,
  needed: ReadonlySet<ColumnId>,
  order: Request['order'],
  lowering: Lowering,
): Block {
  const columns = new Set(idsOf(plan.right.output).filter((id) => needed.has(id)));
  const inner = correlating(plan.correlated!, left, lowering, () =>
    lowering.lower(plan.right, { columns, order }),
  );
  const outerCells = [...left.cells].map(([id, { sql }]): [ColumnId, Cell] => [
    id,
    { sql: `(${sql})` },
  ]);
  const ordered = keyedIfSmall(inner, order !== 'any');
  const widened = { ...ordered, cells: new Map([...outerCells, ...ordered.cells]) };
  const matching = plan.condition
    ? withConditions(widened, operandsOf(plan.condition, 'and'), lowering, false)
    : widened;
  const right = nest(withOnly(matching, columns)) as KeyedBlock;
  return {
    from: `${left.from} ${KEYWORDS[plan.type]} LATERAL ${right.from} ON true`,
    isJoin: true,
    where: [],
    cells: new Map([...left.cells, ...right.cells]),
    order: joinedOrder(plan.type, left.order, right.order),
  };
}

function joinBlocks(
  type: JoinType,
  left: KeyedBlock,
  right: KeyedBlock,
  condition: Expression | undefined,
  lowering: Lowering,
): Block {
  const both: Block = { ...left, cells: new Map([...left.cells, ...right.cells]) };
  const on = condition ? conditionSql(condition, both, lowering) : 'true';
  const rightTable = right.isJoin ? `(${right.from})` : right.from;
  return {
    ...both,
    from: `${left.from} ${KEYWORDS[type]} ${rightTable} ON ${on}`,
    isJoin: true,
    order: joinedOrder(type, left.order, right.order),
  };
}

export function lowerJoin(plan: Join, request: Request, lowering: Lowering): Block {
  const { type, condition } = plan;
  const needed = columnsFor(expressionsOf(plan), request.columns);
  const order = request.order !== 'any' && lowering.sizes.isSmall(plan) ? 'repeatable' : 'any';
  const left = lowerSide(plan.left, needed, order, lowering);
  if (plan.correlated?.length)
    return withOnly(lowerLateral(plan, left, needed, order, lowering), request.columns);
  const right = lowerSide(
    plan.right,
    needed,
    type === 'semi' || type === 'anti' ? 'any' : order,
    lowering,
  );
  if (!condition)
    return withOnly(joinBlocks(type, left, right, undefined, lowering), request.columns);

  const readsRight = (subquery: Subquery): boolean =>
    referencesOf([subquery]).some(({ id }) => right.cells.has(id));
  const [widerRight, rest] = withSubqueryColumns(right, [condition], lowering, false, readsRight);
  const [widerLeft, [plain]] = withSubqueryColumns(left, rest, lowering, false);
  return withOnly(
    joinBlocks(type, widerLeft as KeyedBlock, widerRight as KeyedBlock, plain, lowering),
    request.columns,
  );
}
