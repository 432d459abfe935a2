import { sparkError, SparkException } from '../../errors/spark-errors.js';
import { onHostLost } from '../../host/bridge.js';
import { storePlan } from '../../sql/execution/cache.js';
import { dropTable } from '../../sql/execution/tables.js';
import { partitionCount, storesPartition } from '../../sql/lowering/operators/partitions.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { Dataset } from '../dataset.js';

const unreachable = new FinalizationRegistry(dropTable);
let hostNumber = 0;
onHostLost(() => hostNumber++);

/** Rows that are computed once. Unlike a cache, they outlast a change to what they came from. */
export class CheckpointSource implements RowSource {
  readonly description = 'LogicalRDD';
  readonly schema: StructType;
  readonly partitionCount?: () => number;
  private state: { readonly dataset: Dataset } | { readonly table: string; readonly host: number };

  constructor(dataset: Dataset) {
    this.schema = dataset.schema;
    this.state = { dataset };
    const count = partitionCount(dataset.plan);
    if (storesPartition(dataset.plan)) this.partitionCount = () => count;
  }

  store(): string {
    if ('dataset' in this.state) {
      const { plan, session } = this.state.dataset;
      this.state = { table: storePlan(plan, session.state), host: hostNumber };
      unreachable.register(this, this.state.table);
    }
    if (this.state.host === hostNumber) return this.state.table;
    const message = 'The checkpoint was lost when the SQL engine stopped. Compute it again.';
    throw sparkError(SparkException, 'CHECKPOINT_RDD_BLOCK_ID_NOT_FOUND', message);
  }

  scan({ columns, withPartition }: ScanRequest): string {
    const stored = withPartition ? [...columns, this.schema.fields.length] : columns;
    const selected = stored.map((column, index) => `c${column} AS c${index}`);
    return `SELECT ${selected.join(', ') || 'NULL AS c0'} FROM ${this.store()}`;
  }
}
