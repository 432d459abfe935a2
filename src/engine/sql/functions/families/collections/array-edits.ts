/** Functions that make an array, or a text, out of parts of an array. */
import { argumentType } from '../../coercion/argument-types.js';
import { raise } from '../../../lowering/sql-errors.js';
import { arrayType, INT, STRING, type ArrayType, type DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { ANY, ANY_ARRAY, type TypeFamily } from '../../accepts.js';
import {
  anyNullable,
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { isEnabled } from '../../settings.js';
import { unlessNull } from '../data-support/sql-fragments.js';
import { joinListSql } from '../strings/joining.js';
import { checkSoughtElement } from './access.js';
import {
  arrayAt,
  mergedType,
  requireArrayLength,
  requireSameType,
  SMALL_INTEGRAL,
  TYPED_ARRAY,
  withElementAt,
} from './collection-types.js';

const NESTED_ARRAY: TypeFamily = {
  kind: 'family',
  name: 'ARRAY<ARRAY>',
  includes: (type) => type.kind === 'array' && type.element.kind === 'array',
};

function adding(elementIndex: number) {
  const types = (call: Call) => [arrayAt(call).element, call.types[elementIndex]];
  return {
    coerce: withElementAt(elementIndex),
    check: (call: Call) => requireSameType(call, types(call), 'ARRAY_FUNCTION_DIFF_TYPES'),
    returns: (call: Call): DataType => arrayType(mergedType(types(call), call)),
    nullable: ({ args }: Call) => args.slice(0, elementIndex).some(({ nullable }) => nullable),
  };
}

function insert(array: Datum[], position: number, element: Datum, isLegacy: boolean): Datum[] {
  if (position === 0) {
    throw runtimeError(
      'runtime',
      'INVALID_INDEX_OF_ZERO',
      'The first position is 1 and the last is -1; there is no 0.',
    );
  }
  requireArrayLength(Math.abs(position));
  const index = position > 0 ? position - 1 : array.length + position + (isLegacy ? 0 : 1);
  const nulls = (count: number) => new Array<Datum>(Math.max(count, 0)).fill(null);
  if (index < 0) return [element, ...nulls(-index), ...array];
  return [...array.slice(0, index), ...nulls(index - array.length), element, ...array.slice(index)];
}

function sliceSql(args: readonly string[]): string {
  const [array, start, length] = args;
  const zeroStart = raise(
    'runtime',
    'INVALID_PARAMETER_VALUE.START',
    'A slice starts at 1 or -1, and never at 0.',
  );
  const negativeLength = raise(
    'runtime',
    'INVALID_PARAMETER_VALUE.LENGTH',
    "A slice's length cannot be negative.",
  );
  const first = `CASE WHEN ${start} < 0 THEN len(${array}) + ${start} + 1 ELSE ${start} END`;
  const failures = `WHEN ${start} = 0 THEN ${zeroStart} WHEN ${length} < 0 THEN ${negativeLength}`;
  const slice = `list_slice(${array}, ${first}, ${first} + ${length} - 1)`;
  return unlessNull(args, `CASE ${failures} WHEN ${first} < 1 THEN [] ELSE ${slice} END`);
}

export const arrayEditFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...adding(1),
    name: 'array_append',
    help: 'The array with the element at its end.',
    parameters: { array: TYPED_ARRAY, element: ANY },
    sql: ([array, element]) => unlessNull([array], `list_concat(${array}, [${element}])`),
  }),
  scalar({
    ...adding(1),
    name: 'array_prepend',
    help: 'The array with the element at its start.',
    parameters: { array: TYPED_ARRAY, element: ANY },
    sql: ([array, element]) => unlessNull([array], `list_concat([${element}], ${array})`),
  }),
  scalar({
    ...adding(2),
    name: 'array_insert',
    help: 'The array with the value at a position, from 1 or from the end if negative; NULLs fill any gap.',
    parameters: { x: TYPED_ARRAY, pos: SMALL_INTEGRAL, val: ANY },
    kernelSeesNulls: true,
    kernel({ settings }) {
      const isLegacy = isEnabled(settings, 'spark.sql.legacy.negativeIndexInArrayInsert');
      return (array: Datum[] | null, position: number | null, element: Datum) =>
        array === null || position === null ? null : insert(array, position, element, isLegacy);
    },
  }),
  scalar({
    name: 'array_remove',
    help: 'The array without the elements that equal the value.',
    parameters: { array: TYPED_ARRAY, element: ANY },
    coerce: withElementAt(1),
    check: checkSoughtElement,
    returns: firstType,
    sql([array, value], call) {
      const element = call.freshName();
      return unlessNull(
        [value],
        `list_filter(${array}, lambda ${element}: ${element} IS DISTINCT FROM ${value})`,
      );
    },
  }),
  scalar({
    name: 'array_compact',
    help: 'The array without its NULLs.',
    parameters: { array: ANY_ARRAY },
    returns: (call) => arrayType(arrayAt(call).element, false),
    sql([array], call) {
      const element = call.freshName();
      return `list_filter(${array}, lambda ${element}: ${element} IS NOT NULL)`;
    },
  }),
  scalar({
    name: 'slice',
    help: 'The length elements from start, which counts from 1 or from the end if negative.',
    parameters: { x: ANY_ARRAY, start: INT, length: INT },
    returns: firstType,
    sql: sliceSql,
  }),
  scalar({
    name: 'flatten',
    help: 'The inner arrays, one after the other; NULL if one of them is NULL.',
    parameters: { arrayOfArrays: NESTED_ARRAY },
    returns: (call) => arrayAt(call).element as ArrayType,
    nullable: (call) => anyNullable(call) || arrayAt(call).containsNull,
    sql: ([arrays]) =>
      `CASE WHEN list_count(${arrays}) = len(${arrays}) THEN flatten(${arrays}) END`,
  }),
  scalar({
    name: 'array_join',
    help: 'The elements joined by the delimiter. NULLs are left out, unless they have a replacement.',
    parameters: { array: arrayType(STRING), delimiter: STRING, 'nullReplacement?': STRING },
    strict: true,
    coerce: ({ types: [array], settings }) => [argumentType(array, arrayType(STRING), settings)],
    returns: STRING,
    sql(args, call) {
      const [array, , replacement] = args;
      const element = call.freshName();
      const texts = replacement
        ? `list_transform(${array}, lambda ${element}: coalesce(${element}, ${replacement}))`
        : array;
      return unlessNull(args, joinListSql(texts, call.operands[1], call));
    },
  }),
];
