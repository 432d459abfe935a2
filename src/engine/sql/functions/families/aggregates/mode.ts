import { analysisError } from '../../../../errors/spark-errors.js';
import type { Datum } from '../../../types/datum.js';
import { ANY } from '../../accepts.js';
import { aggregate, firstType, type AggregateSqlCall, type Call } from '../../definition.js';
import { requireOrderable, requirePresent } from '../data-support/checks.js';
import { datumComparator } from '../../datum-order.js';
import { equalityKey } from '../data-support/datum-equality.js';
import { openHashOrder } from './jvm-hash-order.js';
import { canReplay, defineReducer, reduceSql } from './reducers.js';

type TieBreak = 'lowest' | 'highest' | 'any';

const mostFrequent = defineReducer<Datum, TieBreak>('mode', ({ resultType, options: tieBreak }) => {
  const ascending = datumComparator(resultType);
  return ({ columns: [values] }) => {
    const tallies = new Map<unknown, { value: Datum; count: number }>();
    let most = 0;
    for (const value of values) {
      const key = equalityKey(value);
      const tally = tallies.get(key) ?? { value, count: 0 };
      tallies.set(key, tally);
      most = Math.max(most, ++tally.count);
    }
    const counted = [...tallies.values()];
    const order = openHashOrder(
      counted.map(({ value }) => value),
      resultType,
    );
    const tied = order
      .filter((index) => counted[index].count === most)
      .map((index) => counted[index].value);
    if (tieBreak !== 'any') tied.sort(ascending);
    return tied.at(tieBreak === 'highest' ? -1 : 0) ?? null;
  };
});

function tieBreakOf({ clauses, constants }: AggregateSqlCall): TieBreak {
  const [key] = clauses.withinGroup ?? [];
  if (key) return key.descending ? 'highest' : 'lowest';
  return constants[1] === true ? 'lowest' : 'any';
}

function checkDeterministicFlag(call: Call): void {
  if (call.args.length < 2) return;
  if (call.constants[1] === undefined) {
    throw analysisError(
      'NON_FOLDABLE_ARGUMENT',
      'The second argument of `mode` must be a constant.',
    );
  }
  if (typeof requirePresent(call, 1, 'deterministic') !== 'boolean') {
    throw analysisError(
      'UNEXPECTED_INPUT_TYPE',
      'The second argument of `mode` must be a boolean.',
    );
  }
  if (call.constants[1]) requireOrderable(call, call.types[0]);
}

export const mode = aggregate({
  name: 'mode',
  help: 'The most frequent value; with deterministic, the lowest of those that tie.',
  parameters: { col: ANY, 'deterministic?': ANY },
  folded: ['deterministic'],
  withinGroup: 'optional',
  orderSensitive: true,
  returns: firstType,
  check: checkDeterministicFlag,
  display: ([value], { constants }) =>
    constants[1] ? `mode() WITHIN GROUP (ORDER BY ${value} DESC)` : `mode(${value})`,
  sql([value], call) {
    const tieBreak = tieBreakOf(call);
    if (tieBreak === 'any' && !canReplay(call)) return call.aggregate('mode', [value]);
    return reduceSql(call, mostFrequent, [call.operands[0]], {
      options: tieBreak,
      unordered: !canReplay(call),
    });
  },
});
