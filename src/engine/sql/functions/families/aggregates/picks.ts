/** Aggregates that pick values out of a group: the least, the first, the one with the largest key. */
import { AnalysisException } from '../../../../errors/spark-errors.js';
import { arrayType, INT } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isComplex } from '../../../types/type-relations.js';
import { ANY } from '../../accepts.js';
import {
  aggregate,
  firstType,
  type AggregateSqlCall,
  type FunctionDefinition,
} from '../../definition.js';
import { requireBetween, requireOrderable } from '../data-support/checks.js';
import { datumComparator } from '../../datum-order.js';
import { canReplay, defineReducer, reduceSql } from './reducers.js';

type Extreme = 'min' | 'max';

const MOST_PICKED = 100_000;
const ADJECTIVES = { min: 'smallest', max: 'largest' };

const pickByKey = defineReducer<Datum, { extreme: Extreme; count?: number }>(
  'pick_by_key',
  ({ columnTypes, options: { extreme, count } }) => {
    const ascending = datumComparator(columnTypes[1]);
    const direction = extreme === 'min' ? 1 : -1;
    return ({ columns: [values, keys] }) => {
      if (keys.length === 0) return null;
      const rows = [...keys.keys()];
      const compare = (left: number, right: number) =>
        direction * ascending(keys[left], keys[right]);
      if (count === undefined) {
        return values[rows.reduce((best, row) => (compare(row, best) <= 0 ? row : best))];
      }
      return rows
        .sort(compare)
        .slice(0, count)
        .map((row) => values[row]);
    };
  },
);

function pickSql(
  call: AggregateSqlCall,
  keyIndex: number,
  extreme: Extreme,
  count?: number,
): string {
  const key = call.operands[keyIndex];
  const settings = { where: `${key.sql} IS NOT NULL`, options: { extreme, count } };
  return reduceSql(call, pickByKey, [call.operands[0], key], settings);
}

/** Inside an array or a struct DuckDB puts NULL last, so those go to the kernel. */
function extremeValue(extreme: Extreme): FunctionDefinition {
  return aggregate({
    name: extreme,
    help: `The ${ADJECTIVES[extreme]} value.`,
    parameters: { expr: ANY },
    returns: firstType,
    check: (call) => requireOrderable(call, call.types[0]),
    sql: (args, call) =>
      isComplex(call.types[0])
        ? pickSql(call, 0, extreme)
        : call.aggregate(extreme, args, { distinct: false }),
  });
}

function valueAtExtreme(extreme: Extreme): FunctionDefinition {
  return aggregate({
    name: `${extreme}_by`,
    help: `The x of the row with the ${ADJECTIVES[extreme]} y, or an array of those of k rows.`,
    parameters: { x: ANY, y: ANY, 'k?': INT },
    constants: ['k'],
    orderSensitive: true,
    returns: ({ types }) => (types.length > 2 ? arrayType(types[0]) : types[0]),
    check(call) {
      requireOrderable(call, call.types[1]);
      if (call.args.length > 2) requireBetween(call, 'k', call.constants[2], [1, MOST_PICKED]);
    },
    sql: (args, call) =>
      args.length > 2 || canReplay(call) || isComplex(call.types[1])
        ? pickSql(call, 1, extreme, call.constants[2] as number | undefined)
        : call.aggregate(`arg_${extreme}_null`, args),
  });
}

function endSql(end: 'first' | 'last', value: string, call: AggregateSqlCall): string {
  const { over, filter, rowOrder: orderBy } = call.clauses;
  const ignoreNulls = call.clauses.ignoreNulls ?? call.constants[1] === true;
  if (over !== undefined && !filter) {
    return call.aggregate(`${end}_value`, [value], { ignoreNulls, orderBy });
  }
  const extra = {
    where: ignoreNulls ? `${value} IS NOT NULL` : undefined,
    orderBy,
    distinct: false,
  };
  if (over === undefined) return call.aggregate(end, [value], extra);
  // Over a window, DuckDB's `first` and `last` take no FILTER.
  return `(${call.aggregate('list', [value], extra)})[${end === 'first' ? 1 : -1}]`;
}

function valueAtEnd(end: 'first' | 'last', [name, ...aliases]: readonly string[], help: string) {
  return aggregate({
    name,
    aliases,
    help,
    parameters: { expr: ANY, 'isIgnoreNull?': ANY },
    returns: firstType,
    ignoresNulls: true,
    orderSensitive: true,
    display: ([value], call) => `${call.name}(${value})`,
    check(call) {
      if (call.args.length === 1 || typeof call.constants[1] === 'boolean') return;
      throw new AnalysisException(`The second argument of \`${call.name}\` must be true or false.`);
    },
    sql: ([value], call) => endSql(end, value, call),
  });
}

export const pickFunctions: readonly FunctionDefinition[] = [
  extremeValue('min'),
  extremeValue('max'),
  valueAtExtreme('min'),
  valueAtExtreme('max'),
  valueAtEnd(
    'first',
    ['first', 'first_value'],
    'The value of the first row, optionally skipping NULLs.',
  ),
  valueAtEnd(
    'last',
    ['last', 'last_value'],
    'The value of the last row, optionally skipping NULLs.',
  ),
  valueAtEnd('first', ['any_value'], 'The value of some row, optionally skipping NULLs.'),
];
