import { mayFail } from '../../../lowering/expressions/sharing.js';
import { asPhysical, sqlField, sqlStruct } from '../../../lowering/physical-types.js';
import { arrayType, BOOLEAN, INT } from '../../../types/data-type.js';
import { asNullable, sameStructure } from '../../../types/type-relations.js';
import { ANY, FUNCTION } from '../../accepts.js';
import {
  anyNullable,
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
  type Operand,
  type SqlCall,
  type Typed,
} from '../../definition.js';
import { quoteType, unexpectedType } from '../../errors.js';
import { isEnabled } from '../../settings.js';
import { unlessNull } from '../data-support/sql-fragments.js';
import { arrayAt, TYPED_ARRAY } from './collection-types.js';

const VARIABLE = 'namedlambdavariable()';

export function elementParameter(call: Call, index = 0): Typed {
  return { type: arrayAt(call, index).element, nullable: arrayAt(call, index).containsNull };
}

function elementAndIndex(_: number, call: Call, arity: number): Typed[] {
  return arity === 2
    ? [elementParameter(call), { type: INT, nullable: false }]
    : [elementParameter(call)];
}

export function requirePredicate(call: Call): void {
  if (!['boolean', 'null'].includes(call.types[1].kind))
    throw unexpectedType(call, 1, quoteType(BOOLEAN));
}

export function firstIsNullable({ args }: Call): boolean {
  return args[0].nullable;
}

/** The call's lambda as one of DuckDB's, whose indexes start at 1. */
function elementLambda(call: SqlCall): string {
  const [element, index] = [call.freshName(), call.freshName()];
  const body = call.applyLambda(1, element, `CAST(${index} - 1 AS INTEGER)`);
  return `lambda ${call.lambdaArity(1) === 2 ? `${element}, ${index}` : element}: ${body}`;
}

/** DuckDB's `list_reduce` needs its state to have the elements' type, so both go in one struct. */
function fold(
  array: string,
  initial: Operand,
  merge: (state: string, element: string) => string,
  call: SqlCall,
): string {
  const [element, state, next] = [call.freshName(), call.freshName(), call.freshName()];
  const pair = (accumulated: string, value: string): string =>
    sqlStruct([asPhysical(accumulated, initial.type), asPhysical(value, arrayAt(call).element)]);
  const elements = `list_transform(${array}, lambda ${element}: ${pair('NULL', element)})`;
  const steps = `list_concat([${pair(initial.sql, 'NULL')}], ${elements})`;
  const merged = pair(merge(sqlField(state, 0), sqlField(next, 1)), 'NULL');
  return sqlField(`list_reduce(${steps}, lambda ${state}, ${next}: ${merged})`, 0);
}

function aggregateSql([array, initial, , finish]: readonly string[], call: SqlCall): string {
  const merge = (state: string, element: string): string => call.applyLambda(2, state, element);
  const folded = fold(array, { sql: initial, type: call.types[1] }, merge, call);
  if (finish === undefined) return unlessNull([array], folded);
  const state = call.freshName();
  return unlessNull(
    [array],
    `list_transform([${folded}], lambda ${state}: ${call.applyLambda(3, state)})[1]`,
  );
}

/** Stops at the element that decides, so that a later one cannot fail. */
function searchSql(sought: boolean, array: string, call: SqlCall, nullsCount: boolean): string {
  const step = (found: string, element: string): string => {
    const outcome = `(${asPhysical(call.applyLambda(1, element), BOOLEAN)} = ${sought})`;
    const counted = nullsCount ? outcome : `coalesce(${outcome}, FALSE)`;
    return `CASE WHEN ${found} THEN TRUE ELSE ${found} OR ${counted} END`;
  };
  return unlessNull([array], fold(array, { sql: 'FALSE', type: BOOLEAN }, step, call));
}

/** True if any outcome is; else NULL if any is NULL. */
function anyOutcomeIs(sought: boolean, array: string, call: SqlCall, nullsCount: boolean): string {
  const test = elementLambda(call);
  if (mayFail(test)) return searchSql(sought, array, call, nullsCount);
  return call.share(`CAST(list_transform(${array}, ${test}) AS BOOLEAN[])`, (list) => {
    const found = `list_contains(${list}, ${sought})`;
    return nullsCount
      ? `(${found} OR CASE WHEN list_count(${list}) = len(${list}) THEN FALSE END)`
      : found;
  });
}

const overElements = { parameters: { expr: TYPED_ARRAY, func: FUNCTION } };
const quantifier = {
  ...overElements,
  lambdaParameters: (_: number, call: Call) => [elementParameter(call)],
  check: requirePredicate,
  returns: BOOLEAN,
  nullable: anyNullable,
};

export const arrayLambdaFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...overElements,
    name: 'transform',
    help: 'The result of the function for each element, and its index if it takes two parameters.',
    lambdaParameters: elementAndIndex,
    returns: ({ args }) => arrayType(args[1].type, args[1].nullable),
    nullable: firstIsNullable,
    sql: ([array], call) => `list_transform(${array}, ${elementLambda(call)})`,
  }),
  scalar({
    ...overElements,
    name: 'filter',
    help: 'The elements for which the function is true.',
    lambdaParameters: elementAndIndex,
    check: requirePredicate,
    returns: firstType,
    nullable: firstIsNullable,
    sql: ([array], call) => `list_filter(${array}, ${elementLambda(call)})`,
  }),
  scalar({
    ...quantifier,
    name: 'exists',
    help: 'Whether the function is true for some element.',
    sql: ([array], call) =>
      anyOutcomeIs(
        true,
        array,
        call,
        isEnabled(call.settings, 'spark.sql.legacy.followThreeValuedLogicInArrayExists', true),
      ),
  }),
  scalar({
    ...quantifier,
    name: 'forall',
    help: 'Whether the function is true for every element.',
    sql: ([array], call) => `NOT ${anyOutcomeIs(false, array, call, true)}`,
  }),
  scalar({
    name: 'aggregate',
    aliases: ['reduce'],
    help: 'Folds the elements into start with merge, then applies finish.',
    parameters: { expr: TYPED_ARRAY, start: ANY, merge: FUNCTION, 'finish?': FUNCTION },
    lambdaParameters(index, call) {
      const state = { type: asNullable(call.types[1]), nullable: true };
      return index === 2 ? [state, elementParameter(call)] : [state];
    },
    check(call) {
      if (!sameStructure(call.types[1], call.types[2]))
        throw unexpectedType(call, 2, quoteType(call.types[1]));
    },
    returns: ({ types }) => types[3] ?? asNullable(types[1]),
    nullable: ({ args }) => args[0].nullable || (args[3]?.nullable ?? true),
    display: (
      [array, start, merge, finish = `lambdafunction(${VARIABLE}, ${VARIABLE})`],
      { name },
    ) => `${name}(${array}, ${start}, ${merge}, ${finish})`,
    sql: aggregateSql,
  }),
  scalar({
    name: 'zip_with',
    help: 'The result of the function for each pair of elements; NULLs fill out the shorter array.',
    parameters: { left: TYPED_ARRAY, right: TYPED_ARRAY, func: FUNCTION },
    lambdaParameters: (_, call) =>
      [0, 1].map((index) => ({ ...elementParameter(call, index), nullable: true })),
    returns: ({ args }) => arrayType(args[2].type, args[2].nullable),
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    sql([left, right], call) {
      const pair = call.freshName();
      const body = call.applyLambda(2, `${pair}[1]`, `${pair}[2]`);
      return unlessNull(
        [left, right],
        `list_transform(list_zip(${left}, ${right}), lambda ${pair}: ${body})`,
      );
    },
  }),
];
