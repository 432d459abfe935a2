import { literal } from '../../functions/nodes.js';
import { operandsOf } from '../../plan/expression-traits.js';
import type { ColumnId, Expression, Subquery } from '../../plan/expression.js';
import type { Join, JoinType, Plan } from '../../plan/plan.js';
import { expressionsOf, referencesOf } from '../../plan/traversal.js';
import { isColumn, nest, NO_ORDER, selectSql, withOnly, type Block, type Cell } from './block.js';
import { joinedOrder } from './join-order.js';
import { columnsFor, idsOf, type Lowering, type Request } from './lowering.js';
import { readsOuter, withOuterColumns } from './outer-references.js';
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
    order: {
      keys: [...left.order.keys, ...right.order.keys],
      total: left.order.total && right.order.total,
    },
  };
}

function joinBlocks(
  plan: Join,
  left: KeyedBlock,
  right: KeyedBlock,
  condition: Expression | undefined,
  lowering: Lowering,
): Block {
  const both: Block = { ...left, cells: new Map([...left.cells, ...right.cells]) };
  const on = condition ? conditionSql(condition, both, lowering) : 'true';
  const keepsLeftOnly = plan.type === 'semi' || plan.type === 'anti';
  if (keepsLeftOnly && readsOuter(plan)) {
    const matches = `EXISTS (${selectSql({ ...right, where: [on] }, [])})`;
    return { ...left, where: [plan.type === 'anti' ? `NOT ${matches}` : matches] };
  }
  const rightTable = right.isJoin ? `(${right.from})` : right.from;
  const order = keepsLeftOnly
    ? left.order
    : joinedOrder(plan, left.order, right.order, lowering.sizes);
  return {
    ...both,
    from: `${left.from} ${KEYWORDS[plan.type]} ${rightTable} ON ${on}`,
    isJoin: true,
    order,
  };
}

/** A full join as a left join and the right side's unmatched rows, which DuckDB can correlate. */
function asUnion(plan: Join): Plan {
  const { left, right, output } = plan;
  const unmatched: Plan = { ...plan, type: 'anti', left: right, right: left, output: right.output };
  const expressions = output.map((column) =>
    left.output.some(({ id }) => id === column.id) ? literal(null, column.type) : column,
  );
  const padded: Plan = { kind: 'project', input: unmatched, expressions, output };
  return {
    kind: 'setOperation',
    operator: 'union',
    all: true,
    inputs: [{ ...plan, type: 'left' }, padded],
    output,
  };
}

export function lowerJoin(plan: Join, request: Request, lowering: Lowering): Block {
  const { type, condition } = plan;
  if (type === 'full' && readsOuter(plan)) return lowering.lower(asUnion(plan), request);
  const needed = columnsFor(expressionsOf(plan), request.columns);
  const order = request.order !== 'any' && lowering.sizes.isSmall(plan) ? 'repeatable' : 'any';
  let left = lowerSide(plan.left, needed, order, lowering);
  if (plan.correlated?.length)
    return withOnly(lowerLateral(plan, left, needed, order, lowering), request.columns);
  let right = lowerSide(
    plan.right,
    needed,
    type === 'semi' || type === 'anti' ? 'any' : order,
    lowering,
  );
  const conditions = condition ? [condition] : [];
  if (type === 'left') left = withOuterColumns(left, conditions, lowering);
  if (type === 'right') right = withOuterColumns(right, conditions, lowering);

  const readsRight = (subquery: Subquery): boolean =>
    referencesOf([subquery]).some(({ id }) => right.cells.has(id));
  const [widerRight, rest] = withSubqueryColumns(right, conditions, lowering, false, readsRight);
  const [widerLeft, [plain]] = withSubqueryColumns(left, rest, lowering, false);
  const block = withOnly(
    joinBlocks(plan, widerLeft as KeyedBlock, widerRight as KeyedBlock, plain, lowering),
    request.columns,
  );
  // A LIMIT must not wait for all of a vast product just to give the same rows each time.
  return request.limit && lowering.sizes.isVastProduct(plan)
    ? { ...block, order: 'natural' }
    : block;
}
