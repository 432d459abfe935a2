import { mergeUpdates, trackingCopies } from '../../rdd/accumulators/updates.js';
import { taskFailure } from '../../errors/task-failure.js';
import { withoutPartition } from '../../rdd/scheduler/task-context.js';
import { isCancelled } from '../../runtime/cancellation.js';
import type { ColumnBatch } from '../../host/column-batch.js';
import { FEED_FUNCTION } from '../../host/database/row-feeds.js';
import * as services from '../../host/database/services.js';
import type { RowReader } from '../../host/row-reader.js';
import { ship, unship } from '../../values/serialization/shipment.js';
import { asPhysical, physicalType } from '../lowering/physical-types.js';
import type { Plan } from '../plan/plan.js';
import type { MapperImplementation, PartitionMapper, UserFunction } from '../plan/user-code.js';
import { arrayType, INT, type DataType } from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import { cachedTable } from './cache.js';
import type { QueryInputs } from './query-inputs.js';
import { streamSql } from './run-sql.js';
import { batchesOf, dropTable, newTableName, storeBatches, storeQuery } from './tables.js';

let lastId = 0;

/** DuckDB cannot drop a function, so later queries reuse the names, by signature. */
const idleFunctionNames = new Map<string, string[]>();

/** What one query borrows from the host. Closing it gives everything back. */
export class QueryScope implements QueryInputs {
  private readonly releases: (() => void)[] = [];
  private readonly functionNames = new Map<UserFunction, Map<string, string>>();

  rows(types: readonly DataType[], rows: Iterable<DatumRow>): string {
    return this.batches(types, batchesOf(rows, types.length));
  }

  batches(types: readonly DataType[], batches: Iterable<ColumnBatch>): string {
    const table = this.newTable();
    storeBatches(table, types, batches);
    return table;
  }

  read<A>(reader: RowReader<A>, args: A, types: readonly DataType[]): string {
    const id = ++lastId;
    this.onClose(() => services.releaseFeed.notify(id));
    services.defineFeed(id, reader.name, args, types);
    return `${FEED_FUNCTION}(${id})`;
  }

  materialize(sql: string): string {
    const table = this.newTable();
    storeQuery(table, sql);
    return table;
  }

  mapPartitions(mapper: PartitionMapper, inputSql: string, types: readonly DataType[]): string {
    const shipment = ship(mapper.implementation);
    const input = streamSql(inputSql);
    try {
      const { result: table, updates } = trackingCopies(() => {
        const { value, run } = unship<MapperImplementation>(shipment);
        return run(() => withoutPartition(() => this.rows(types, value.open()(input))));
      });
      mergeUpdates(updates());
      return table;
    } catch (error) {
      throw taskFailure(error);
    } finally {
      input.return();
    }
  }

  cached(plan: Plan): string | undefined {
    return cachedTable(plan);
  }

  callUserFunction(udf: UserFunction, args: readonly string[], types: readonly DataType[]): string {
    if (args.length === 0) return `${this.functionName(udf, [], [INT])}(0)`;
    const passed = args.map((sql, index) => asPhysical(sql, types[index]));
    return `${this.functionName(udf, types, types)}(${passed.join(', ')})`;
  }

  callUserAggregate(
    udaf: UserFunction,
    lists: readonly string[],
    types: readonly DataType[],
  ): string {
    const listTypes = lists.map((_, index) => arrayType(types[index] ?? INT));
    const passed = lists.map((sql, index) => asPhysical(sql, listTypes[index]));
    return `${this.functionName(udaf, types, listTypes)}(${passed.join(', ')})`;
  }

  onClose(release: () => void): void {
    this.releases.push(release);
  }

  close(): void {
    while (this.releases.length > 0) this.releases.pop()!();
  }

  private newTable(): string {
    const table = newTableName();
    this.onClose(() => dropTable(table));
    return table;
  }

  private functionName(
    udf: UserFunction,
    argumentTypes: readonly DataType[],
    parameterTypes: readonly DataType[],
  ): string {
    const names = this.functionNames.get(udf) ?? new Map<string, string>();
    this.functionNames.set(udf, names);
    const key = JSON.stringify(argumentTypes);
    if (!names.has(key)) names.set(key, this.shipFunction(udf, argumentTypes, parameterTypes));
    return names.get(key)!;
  }

  private shipFunction(
    udf: UserFunction,
    argumentTypes: readonly DataType[],
    parameterTypes: readonly DataType[],
  ): string {
    const signature = [udf.type, ...parameterTypes].map(physicalType).join();
    const idle = idleFunctionNames.get(signature) ?? [];
    idleFunctionNames.set(signature, idle);
    const sqlName = idle.pop() ?? `user_function_${++lastId}`;
    this.onClose(() => {
      // After Ctrl-C the host may still be busy, and must not be waited for.
      if (isCancelled()) services.releaseUserFunction.notify(sqlName);
      else mergeUpdates(services.releaseUserFunction(sqlName));
      idle.push(sqlName);
    });
    services.defineUserFunction({
      kind: udf.kind,
      name: udf.name,
      failsAsTask: udf.kind === 'aggregate' || udf.failsAsTask === true,
      sqlName,
      argumentTypes,
      parameterTypes,
      resultType: udf.type,
      // Spark never folds a UDF, and one may print or count.
      volatile: true,
      implementation: ship(udf.implementation),
    });
    return sqlName;
  }
}

export function withInputs<T>(body: (inputs: QueryInputs) => T): T {
  const scope = new QueryScope();
  try {
    return body(scope);
  } finally {
    scope.close();
  }
}
