import type { QueryInputs } from '../../execution/query-inputs.js';
import { rejectCartesianProducts } from '../../optimizer/cartesian-products.js';
import { pushFilters } from '../../optimizer/push-filters.js';
import type { ColumnId } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import type { SqlConf } from '../../session/sql-conf.js';
import { lowerAggregateOperator, lowerDistinct } from './aggregates.js';
import { blockOver, freshTable, type Block } from './block.js';
import { lowerCommonTable, sharedDefinitions } from './common-tables.js';
import { lowerExpand, lowerGenerate } from './generators.js';
import { lowerJoin } from './joins.js';
import { lowerLocal, lowerMapPartitions, lowerRange, lowerScan, lowerValues } from './leaves.js';
import { idsOf, type Lowering, type OrderNeed, type Request } from './lowering.js';
import { PARTITION, storesPartition } from './partitions.js';
import { lowerFilter, lowerProject } from './project-and-filter.js';
import { lowerRecursion, lowerRecursionReference } from './recursion.js';
import { lowerRepartition } from './repartition.js';
import { lowerSample } from './sample.js';
import { allPositions, selectPositions } from './select-positions.js';
import { lowerSetOperation } from './set-operations.js';
import { SizeEstimates } from './size-estimates.js';
import { lowerLimit, lowerSort } from './sort-and-limit.js';
import { lowerWindow } from './windows.js';

function lowerOperator(plan: Plan, request: Request, lowering: Lowering): Block {
  switch (plan.kind) {
    case 'local':
      return lowerLocal(plan, request, lowering);
    case 'values':
      return lowerValues(plan, request, lowering);
    case 'range':
      return lowerRange(plan, request);
    case 'scan':
      return lowerScan(plan, request, lowering);
    case 'project':
      return lowerProject(plan, request, lowering);
    case 'filter':
      return lowerFilter(plan, request, lowering);
    case 'aggregate':
      return lowerAggregateOperator(plan, request, lowering);
    case 'window':
      return lowerWindow(plan, request, lowering);
    case 'generate':
      return lowerGenerate(plan, request, lowering);
    case 'expand':
      return lowerExpand(plan, request, lowering);
    case 'sort':
      return lowerSort(plan, request, lowering);
    case 'limit':
    case 'offset':
    case 'tail':
      return lowerLimit(plan, request, lowering);
    case 'distinct':
      return lowerDistinct(plan, request, lowering);
    case 'join':
      return lowerJoin(plan, request, lowering);
    case 'setOperation':
      return lowerSetOperation(plan, request, lowering);
    case 'repartition':
      return lowerRepartition(plan, request, lowering);
    case 'alias':
      return lowering.lower(plan.input, request);
    case 'commonTable':
      return lowerCommonTable(plan, request, lowering);
    case 'recursion':
      return lowerRecursion(plan, request, lowering);
    case 'recursionReference':
      return lowerRecursionReference(plan, lowering);
    case 'sample':
      return lowerSample(plan, request, lowering);
    case 'mapPartitions':
      return lowerMapPartitions(plan, request, lowering);
  }
}

class QueryLowering implements Lowering {
  readonly outer = new Map<ColumnId, string>();
  readonly recursions = new Map<number, string>();
  private readonly tables = new Map<Plan, string>();
  private readonly definitions: string[] = [];
  private shared?: Set<Plan>;

  constructor(
    private readonly root: Plan,
    readonly conf: SqlConf,
    readonly inputs: QueryInputs,
    readonly sizes = new SizeEstimates(),
  ) {}

  sql(order: OrderNeed): string {
    const select = selectPositions(this.root, allPositions(this.root), { order }, this);
    return this.definitions.length > 0 ? `WITH ${this.definitions.join(', ')} ${select}` : select;
  }

  lower(plan: Plan, request: Request): Block {
    const cached = this.inputs.cached(plan);
    if (!cached) return lowerOperator(plan, request, this);
    const hasPartition = request.columns.has(PARTITION) && storesPartition(plan);
    return blockOver(cached, [...idsOf(plan.output), ...(hasPartition ? [PARTITION] : [])]);
  }

  standalone(plan: Plan, order: OrderNeed): string {
    return new QueryLowering(plan, this.conf, this.inputs, this.sizes).sql(order);
  }

  sharedTable(definition: Plan): string | undefined {
    this.shared ??= sharedDefinitions(this.root);
    if (this.shared.has(definition) && !this.tables.has(definition)) {
      const select = selectPositions(
        definition,
        allPositions(definition),
        { order: this.sizes.isSmall(definition) ? 'repeatable' : 'kept' },
        this,
      );
      const table = freshTable();
      this.definitions.push(`${table} AS MATERIALIZED (${select})`);
      this.tables.set(definition, table);
    }
    return this.tables.get(definition);
  }
}

/**
 * DuckDB SQL that gives the plan's columns as c0, c1… in their physical types. A write should ask
 * for the `kept` order, which spares it a sort of rows whose order nobody promised.
 */
export function lowerPlan(
  plan: Plan,
  conf: SqlConf,
  inputs: QueryInputs,
  order: OrderNeed = 'repeatable',
): string {
  const isCached = (operator: Plan): boolean => inputs.cached(operator) !== undefined;
  const optimized = pushFilters(plan, isCached);
  if (!conf.getBoolean('spark.sql.crossJoin.enabled')) rejectCartesianProducts(optimized);
  return new QueryLowering(optimized, conf, inputs).sql(order);
}
