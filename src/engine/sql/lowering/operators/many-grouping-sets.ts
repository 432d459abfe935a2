import { literal } from '../../functions/nodes.js';
import { resolveCall } from '../../functions/resolve.js';
import type { SqlSettings } from '../../functions/settings.js';
import { newAttribute, type Expression } from '../../plan/expression.js';
import type { Aggregate, Plan } from '../../plan/plan.js';
import { INT, LONG } from '../../types/data-type.js';

/** DuckDB keeps a hash table for each grouping set, which is too much for a CUBE of many columns. */
export const MOST_NATIVE_SETS = 32;

/** The same columns from one plain aggregate, over a copy of each row for each set. */
export function withoutGroupingSets(plan: Aggregate, settings: SqlSettings): Aggregate {
  const { input, keys, aggregates, output } = plan;
  const bitOf = (index: number): bigint => BigInt.asIntN(64, 1n << BigInt(keys.length - 1 - index));
  const idOf = (set: readonly number[]): bigint =>
    keys.reduce((id, _, index) => (set.includes(index) ? id : id | bitOf(index)), 0n);
  // A set that is listed twice gives its rows twice.
  const [groupingId, ordinal] = [output.at(-1)!, newAttribute('ordinal', INT, false)];
  const rows = plan.groupingSets!.map((set, index) => [idOf(set), index]);
  const sets: Plan = { kind: 'local', rows, output: [groupingId, ordinal] };

  const call = (name: string, ...args: Expression[]): Expression =>
    resolveCall(name, args, { settings });
  const blanked = keys.map((key, index) => {
    const bit = call('&', groupingId, literal(bitOf(index), LONG));
    return call('if', call('=', bit, literal(0n, LONG)), key, literal(null, key.type));
  });
  return {
    kind: 'aggregate',
    input: {
      kind: 'join',
      type: 'cross',
      left: input,
      right: sets,
      output: [...input.output, ...sets.output],
    },
    keys: [...blanked, ...sets.output],
    aggregates,
    output: [...output.slice(0, keys.length), ...sets.output, ...output.slice(keys.length, -1)],
  };
}
