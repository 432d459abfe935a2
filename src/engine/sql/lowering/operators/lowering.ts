import type { QueryInputs } from '../../execution/query-inputs.js';
import type { Attribute, ColumnId, Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { referencesOf } from '../../plan/traversal.js';
import type { SqlConf } from '../../session/sql-conf.js';
import type { Block } from './block.js';
import type { SizeEstimates } from './size-estimates.js';

/**
 * - `any`: nothing above looks at the order.
 * - `kept`: the order of files, literals and sorts must hold.
 * - `repeatable`: rows that have no such order must still come the same way on every run.
 */
export type OrderNeed = 'any' | 'kept' | 'repeatable';

/** What an operator needs of its input. */
export interface Request {
  readonly columns: ReadonlySet<ColumnId>;
  readonly order: OrderNeed;
  /** The conditions of the filter just above a scan or a window, by which it may skip work. */
  readonly filters?: readonly Expression[];
  /** A LIMIT further up, with only projections and, if `isFiltered`, filters in between. */
  readonly limit?: { readonly count: number; readonly isFiltered?: boolean };
}

/** The state of lowering one query. */
export interface Lowering {
  readonly conf: SqlConf;
  readonly inputs: QueryInputs;
  readonly sizes: SizeEstimates;
  /** The SQL of the outer references that are in scope. */
  readonly outer: Map<ColumnId, string>;
  /** The table that each recursion being lowered reads its last step from. */
  readonly recursions: Map<number, string>;
  /** The table of a CTE that is computed once for all of its uses. */
  sharedTable(definition: Plan): string | undefined;
  lower(plan: Plan, request: Request): Block;
  /** A query that stands alone, with the plan's columns as c0, c1… */
  standalone(plan: Plan, order: OrderNeed): string;
}

export function idsOf(columns: readonly Attribute[]): ColumnId[] {
  return columns.map(({ id }) => id);
}

/** The columns that the expressions read, and any `others`. */
export function columnsFor(
  expressions: readonly Expression[],
  others: Iterable<ColumnId> = [],
): Set<ColumnId> {
  return new Set([...others, ...idsOf(referencesOf(expressions))]);
}

/** The positions in `columns` of those that the request asks for. */
export function wantedPositions(columns: readonly Attribute[], request: Request): number[] {
  return columns.flatMap(({ id }, index) => (request.columns.has(id) ? [index] : []));
}
