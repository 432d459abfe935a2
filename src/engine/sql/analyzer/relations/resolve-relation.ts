import { ONE_ROW, over, qualified } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type { AliasRelation, UnresolvedRelation } from '../../plan/unresolved-relation.js';
import type { Context } from '../context.js';
import { at } from '../errors.js';
import { dropColumns, renameColumns, withAliases, withColumns } from './columns.js';
import { resolveWith } from './common-tables.js';
import { resolveFilter, resolveSort } from './filter-and-sort.js';
import { resolveLateralView } from './generators.js';
import { resolveInlineTable } from './inline-table.js';
import { resolveJoin } from './joins.js';
import { localPlan, rangePlan, resolveNamedRelation, scanPlan } from './leaves.js';
import { resolveHint, resolveRepartition } from './partitioning.js';
import { resolvePivot } from './pivot.js';
import { checkPlacement } from './recursion.js';
import {
  resolveDistinct,
  resolveLimit,
  resolveMapPartitions,
  resolveSample,
} from './row-operators.js';
import { resolveSelect } from './select.js';
import { resolveSetOperation } from './set-operations.js';
import { resolveTableFunction } from './table-functions.js';
import { toSchema } from './to-schema.js';
import { resolveUnpivot } from './unpivot.js';

type Clause = 'with' | 'withWindows' | 'project' | 'aggregate' | 'having' | 'qualify';
type OverInput = Exclude<Extract<UnresolvedRelation, { input: unknown }>, { kind: Clause }>;

function resolveAlias(
  { name, columns, isBoundary, input: source }: AliasRelation,
  input: Plan,
): Plan {
  if (isBoundary) return { kind: 'alias', ...over(input), name: [] };
  const isTableFunction = source.kind === 'tableFunction' && !source.unnest;
  return qualified(withAliases(input, columns, isTableFunction), [name]);
}

/** The operators that see their input only once it is resolved. */
function resolveOver(node: OverInput, input: Plan, context: Context): Plan {
  switch (node.kind) {
    case 'filter':
      return resolveFilter(node.condition, input, context);
    case 'sort':
      return resolveSort(node, input, context);
    case 'limit':
    case 'offset':
    case 'tail':
      return resolveLimit(node, input, context);
    case 'distinct':
      return resolveDistinct(node.columns, input, context);
    case 'alias':
      // Spark finds a misplaced reference before it looks for the subquery's columns.
      if (context.recursion !== undefined) checkPlacement(input, context.recursion);
      return resolveAlias(node, input);
    case 'lateralView':
      return resolveLateralView(node, input, context);
    case 'pivot':
      return resolvePivot(node, input, context);
    case 'unpivot':
      return resolveUnpivot(node, input, context);
    case 'sample':
      return resolveSample(node, input);
    case 'hint':
      return resolveHint(node, input, context);
    case 'repartition':
      return resolveRepartition(node, input, context);
    case 'withColumns':
      return withColumns(node, input, context);
    case 'renameColumns':
      return renameColumns(node, input, context);
    case 'nameColumns':
      return withAliases(input, node.names);
    case 'drop':
      return dropColumns(node, input, context);
    case 'toSchema':
      return toSchema(input, node.schema, context);
    case 'mapPartitions':
      return resolveMapPartitions(node.mapper, input);
  }
}

function resolveNode(node: UnresolvedRelation, context: Context): Plan {
  switch (node.kind) {
    case 'analyzed':
      return node.plan;
    case 'table':
      return resolveNamedRelation(node, context);
    case 'oneRow':
      return ONE_ROW;
    case 'local':
      return localPlan(node.schema, node.rows);
    case 'source':
      return scanPlan(node.source);
    case 'range':
      return rangePlan(node);
    case 'values':
      return resolveInlineTable(node, context);
    case 'tableFunction':
      return resolveTableFunction(node, context);
    case 'join':
      return resolveJoin(node, context);
    case 'setOperation':
      return resolveSetOperation(node, context);
    case 'with':
      return resolveWith(node, context);
    case 'withWindows':
    case 'project':
    case 'aggregate':
    case 'having':
    case 'qualify':
      return resolveSelect(node, context);
    default:
      return resolveOver(node, resolveRelation(node.input, context), context);
  }
}

export function resolveRelation(node: UnresolvedRelation, context: Context): Plan {
  return at(node.position, () => resolveNode(node, context));
}
