import { arrayType, BOOLEAN, INT, LONG } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isComplex } from '../../../types/type-relations.js';
import { ANY_ARRAY, FUNCTION } from '../../accepts.js';
import { datumComparator } from '../../datum-order.js';
import {
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
  type SqlCall,
} from '../../definition.js';
import { quoteType, runtimeError, typeMismatch } from '../../errors.js';
import { defineKernel } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { isEnabled } from '../../settings.js';
import { requireOrderable } from '../data-support/checks.js';
import { operand } from '../data-support/sql-fragments.js';
import { MersenneTwister } from '../environment/mersenne-twister.js';
import { seededSql } from '../environment/seeded.js';
import { arrayAt, TYPED_ARRAY } from './collection-types.js';
import { elementParameter } from './array-lambdas.js';

const VARIABLE = 'namedlambdavariable()';
const IS_NULL = `(${VARIABLE} IS NULL)`;
/** Spark names the column after the comparator that it fills in. */
const DEFAULT_COMPARATOR = [
  [`(${IS_NULL} AND ${IS_NULL})`, 0],
  [IS_NULL, 1],
  [IS_NULL, -1],
  [`(${VARIABLE} < ${VARIABLE})`, -1],
  [`(${VARIABLE} > ${VARIABLE})`, 1],
].reduceRight((otherwise, [condition, order]) => `(IF(${condition}, ${order}, ${otherwise}))`, '0');

const ordered = { check: (call: Call) => requireOrderable(call, call.types[0]) };

/** Inside an array or a struct DuckDB puts NULL last, so those go to the kernel. */
function nativeIfSimple(call: Call, sql: string): string | undefined {
  return isComplex(arrayAt(call).element) ? undefined : sql;
}

function sortedPresent(array: readonly Datum[], call: Call): Datum[] {
  return array.filter((value) => value !== null).sort(datumComparator(arrayAt(call).element));
}

function extremeElement(extreme: 'min' | 'max', adjective: string): FunctionDefinition {
  return scalar({
    ...ordered,
    name: `array_${extreme}`,
    help: `The ${adjective} element that is not NULL.`,
    parameters: { array: ANY_ARRAY },
    returns: (call) => arrayAt(call).element,
    nullable: true,
    sql: ([array], call) => nativeIfSimple(call, `list_${extreme}(${array})`),
    kernel: (call) => (array: Datum[]) =>
      sortedPresent(array, call).at(extreme === 'min' ? 0 : -1) ?? null,
  });
}

const sortByComparisons = defineKernel(
  'sort_by_comparisons',
  ({ settings }) =>
    (array: Datum[], orders: (number | null)[][]) => {
      const compare = (left: number, right: number) => {
        const order = orders[left][right];
        if (order !== null) return order;
        if (isEnabled(settings, 'spark.sql.legacy.allowNullComparisonResultInArraySort')) return 0;
        throw runtimeError(
          'spark',
          'COMPARATOR_RETURNS_NULL',
          'The comparator of `array_sort` gave NULL.',
        );
      };
      return [...array.keys()].sort(compare).map((index) => array[index]);
    },
);

/** A kernel cannot call back into SQL, so SQL compares every pair first. */
function comparatorSortSql([array]: readonly string[], call: SqlCall): string {
  const [left, right] = [call.freshName(), call.freshName()];
  const row = `list_transform(${array}, lambda ${right}: ${call.applyLambda(1, left, right)})`;
  const orders = operand(
    `list_transform(${array}, lambda ${left}: ${row})`,
    arrayType(arrayType(INT)),
  );
  return call.run(sortByComparisons, [call.operands[0], orders], call.resultType);
}

function shuffle(random: MersenneTwister, array: Datum[] | null): Datum {
  const shuffled: Datum[] = [];
  array?.forEach((value, index) => {
    const other = random.nextInt(index + 1);
    shuffled[index] = shuffled[other];
    shuffled[other] = value;
  });
  return array && shuffled;
}

export const arrayOrderFunctions: readonly FunctionDefinition[] = [
  extremeElement('min', 'smallest'),
  extremeElement('max', 'largest'),
  scalar({
    ...ordered,
    name: 'sort_array',
    help: 'The array in ascending order with NULLs first, or in descending order with NULLs last.',
    parameters: { array: ANY_ARRAY, 'ascendingOrder?': BOOLEAN },
    defaults: { ascendingOrder: literal(true, BOOLEAN) },
    strict: true,
    constants: ['ascendingOrder'],
    returns: firstType,
    sql([array], call) {
      if (call.constants[1] === null) return 'NULL';
      const order = call.constants[1] ? "'ASC', 'NULLS FIRST'" : "'DESC', 'NULLS LAST'";
      return nativeIfSimple(call, `list_sort(${array}, ${order})`);
    },
    kernel(call) {
      const compare = datumComparator(arrayAt(call).element);
      return (array: Datum[], ascending: boolean) =>
        array.toSorted(ascending ? compare : (left, right) => compare(right, left));
    },
  }),
  scalar({
    ...ordered,
    name: 'array_sort',
    help: 'The array in ascending order with NULLs last.',
    parameters: { expr: TYPED_ARRAY },
    returns: firstType,
    display: ([array]) =>
      `array_sort(${array}, lambdafunction(${DEFAULT_COMPARATOR}, ${VARIABLE}, ${VARIABLE}))`,
    sql: ([array], call) => nativeIfSimple(call, `list_sort(${array}, 'ASC', 'NULLS LAST')`),
    kernel: (call) => (array: Datum[]) => [
      ...sortedPresent(array, call),
      ...array.filter((value) => value === null),
    ],
  }),
  scalar({
    name: 'array_sort',
    help: 'The array in the order of a comparator that gives a negative, zero or positive INT.',
    parameters: { expr: TYPED_ARRAY, func: FUNCTION },
    lambdaParameters: (_, call) => [elementParameter(call), elementParameter(call)],
    check(call) {
      if (call.types[1].kind === 'int') return;
      throw typeMismatch(
        call,
        'UNEXPECTED_RETURN_TYPE',
        `the comparator must give an INT, not ${quoteType(call.types[1])}`,
      );
    },
    returns: firstType,
    nullable: ({ args }) => args[0].nullable,
    sql: comparatorSortSql,
  }),
  scalar({
    name: 'shuffle',
    help: 'The elements in a random order.',
    parameters: { array: ANY_ARRAY, 'seed?': LONG },
    constants: ['seed'],
    volatile: true,
    returns: firstType,
    display: ([array]) => `shuffle(${array})`,
    sql: seededSql('shuffle', 1, (seed) => new MersenneTwister(seed), shuffle),
  }),
];
