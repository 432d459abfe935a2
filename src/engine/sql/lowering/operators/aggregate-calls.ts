import type { AggregateClauses, AggregateDefinition } from '../../functions/definition.js';
import { isFoldable } from '../../functions/foldable.js';
import { literal } from '../../functions/nodes.js';
import { resolveCall } from '../../functions/resolve.js';
import { settingsFrom } from '../../functions/settings.js';
import type { AggregateExpression, UserCall } from '../../plan/expression.js';
import { isFloating } from '../../types/type-relations.js';
import { aggregateSql } from '../expressions/aggregate-sql.js';
import { lowerAggregate, lowerExpression } from '../expressions/lower-expression.js';
import { freshName, share } from '../expressions/sharing.js';
import { sqlField, sqlStruct } from '../physical-types.js';
import type { Block } from './block.js';
import type { Lowering } from './lowering.js';
import { scopeOf } from './scalars.js';

export type RowClauses = Pick<AggregateClauses, 'over' | 'rowOrder' | 'rowRank' | 'partition'>;

export function isOrderSensitive({ function: call }: AggregateExpression): boolean {
  if (call.kind === 'userCall') return true;
  const { name, orderSensitive } = call.function.definition as AggregateDefinition;
  const isExactSum = /^(try_)?(sum|avg)$/.test(name) && !isFloating(call.args[0].type);
  return orderSensitive === true && !isExactSum;
}

/** Whether the order decides which values the result holds, and not just its last digits. */
export function picksByOrder(aggregate: AggregateExpression): boolean {
  const { function: call } = aggregate;
  return (
    call.kind === 'call' &&
    /^(first|last|any_value|collect_|array_agg|listagg)/.test(call.function.definition.name)
  );
}

/** DuckDB computes the arguments for the rows that FILTER drops too, and one of those may fail. */
function guardedCall(
  { function: call, filter }: AggregateExpression,
  { conf }: Lowering,
): AggregateExpression['function'] {
  if (!filter) return call;
  const args = call.args.map((argument) => {
    if (argument.kind === 'attribute' || argument.kind === 'lambda' || isFoldable(argument))
      return argument;
    const context = { settings: settingsFrom(conf.entries()) };
    return resolveCall('if', [filter, argument, literal(null, argument.type)], context);
  });
  return { ...call, args };
}

function userAggregateSql(
  call: UserCall,
  args: readonly string[],
  clauses: AggregateClauses,
  { inputs }: Lowering,
): string {
  const { distinct, over, rowOrder } = clauses;
  const types = call.args.map(({ type }) => type);
  const reduce = (lists: string[]): string => inputs.callUserAggregate(call.function, lists, types);
  const listOf = (value: string): string =>
    aggregateSql('list', [value], clauses, { orderBy: distinct ? undefined : rowOrder });
  if (args.length <= 1) return reduce([listOf(args[0] ?? '0')]);
  // Only plain aggregates meet the rows in one order. The others gather whole rows.
  if (!distinct && over === undefined && !rowOrder) return reduce(args.map(listOf));
  const row = freshName();
  return share(listOf(sqlStruct(args)), (rows) =>
    reduce(args.map((_, at) => `list_transform(${rows}, lambda ${row}: ${sqlField(row, at)})`)),
  );
}

export function aggregateCallSql(
  aggregate: AggregateExpression,
  rows: RowClauses,
  block: Block,
  lowering: Lowering,
): string {
  const scope = scopeOf(block, lowering);
  const { distinct, ignoreNulls } = aggregate;
  const call = guardedCall(aggregate, lowering);
  const clauses: AggregateClauses = {
    ...rows,
    distinct,
    ignoreNulls,
    filter: aggregate.filter && lowerExpression(aggregate.filter, scope),
    withinGroup: aggregate.withinGroup?.map(({ child, ascending, nullsFirst }) => ({
      sql: lowerExpression(child, scope),
      type: child.type,
      descending: !ascending,
      nullsFirst,
    })),
  };
  if (call.kind === 'call') return lowerAggregate(call, clauses, scope);
  const args = call.args.map((argument) => lowerExpression(argument, scope));
  return userAggregateSql(call, args, clauses, lowering);
}
