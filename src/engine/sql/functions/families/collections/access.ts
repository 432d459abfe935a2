/** Sizes, and single elements by position or by key. */
import { raise } from '../../../lowering/sql-errors.js';
import { BOOLEAN, INT, LONG, type DataType } from '../../../types/data-type.js';
import { sameStructure } from '../../../types/type-relations.js';
import { ANY, ANY_ARRAY, ANY_MAP, INTEGRAL } from '../../accepts.js';
import { argumentType } from '../../coercion/argument-types.js';
import { widerTypeWithoutStrings } from '../../coercion/common-type.js';
import { scalar, type Call, type FunctionDefinition } from '../../definition.js';
import { quoteType, unexpectedType } from '../../errors.js';
import { isEnabled } from '../../settings.js';
import { requireOrderable } from '../data-support/checks.js';
import { unlessNull } from '../data-support/sql-fragments.js';
import { zeroIndexError } from '../strings/substrings.js';
import {
  arrayAt,
  joinTypes,
  mapAt,
  requireSameType,
  requireTypedArguments,
  SMALL_INTEGRAL,
  TYPED_ARRAY,
  TYPED_MAP,
  withElementAt,
  type TypeJoin,
} from './collection-types.js';

function sizeOfNullIsMinusOne({ settings }: Call): boolean {
  return !settings.ansi && isEnabled(settings, 'spark.sql.legacy.sizeOfNull', true);
}

function outOfBounds(condition: string, array: string, index: string, safeForm: string): string {
  const parts = [
    'An array of ',
    { sql: `len(${array})` },
    ' elements has no index ',
    { sql: index },
  ];
  return raise('arrayIndex', condition, ...parts, `. \`${safeForm}\` gives NULL instead.`);
}

function itemSql(array: string, index: string, failsOutside: boolean): string {
  const failure = outOfBounds('INVALID_ARRAY_INDEX', array, index, 'get');
  const otherwise = failsOutside
    ? `WHEN ${array} IS NOT NULL AND ${index} IS NOT NULL THEN ${failure}`
    : '';
  const isInside = `${index} >= 0 AND ${index} < len(${array})`;
  return `CASE WHEN ${isInside} THEN list_extract(${array}, CAST(${index} AS BIGINT) + 1) ${otherwise} END`;
}

function elementSql(array: string, index: string, failsOutside: boolean): string {
  const failure = outOfBounds('INVALID_ARRAY_INDEX_IN_ELEMENT_AT', array, index, 'try_element_at');
  const outside = `WHEN abs(CAST(${index} AS BIGINT)) > len(${array}) THEN ${failsOutside ? failure : 'NULL'}`;
  const zero = `WHEN ${index} = 0 AND ${array} IS NOT NULL THEN ${zeroIndexError()}`;
  return `CASE ${outside} ${zero} ELSE list_extract(${array}, ${index}) END`;
}

function withKey(join?: TypeJoin): (call: Call) => (DataType | undefined)[] {
  return (call) => {
    const [map, given] = call.types;
    const key = map.kind === 'map' ? joinTypes(map.key, given, call, join) : undefined;
    return key ? [{ ...mapAt(call), key }, key] : [];
  };
}

function checkKey(call: Call): void {
  requireSameType(call, [mapAt(call).key, call.types[1]], 'MAP_FUNCTION_DIFF_TYPES');
}

export function checkSoughtElement(call: Call): void {
  requireTypedArguments(call);
  requireSameType(call, [arrayAt(call).element, call.types[1]], 'ARRAY_FUNCTION_DIFF_TYPES');
  requireOrderable(call, call.types[1]);
}

const elementOfArray = { returns: (call: Call) => arrayAt(call).element, nullable: true };
const valueOfMap = {
  returns: (call: Call) => mapAt(call).value,
  nullable: true,
  sql: ([map, key]: readonly string[]) => `map_extract_value(${map}, ${key})`,
};
const subscript = {
  internal: true,
  display: ([collection, key]: readonly string[]) => `${collection}[${key}]`,
};

function elementAt(name: string, help: string): FunctionDefinition[] {
  return [
    scalar({
      ...valueOfMap,
      name,
      help,
      when: ({ types }) => types[0].kind === 'map',
      parameters: { map: TYPED_MAP, key: ANY },
      coerce: withKey(),
      check: checkKey,
    }),
    scalar({
      ...elementOfArray,
      name,
      help,
      parameters: { array: TYPED_ARRAY, index: SMALL_INTEGRAL },
      sql: ([array, index], { settings }) =>
        elementSql(array, index, settings.ansi && name === 'element_at'),
    }),
  ];
}

export const accessFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'size',
    aliases: ['cardinality'],
    help: 'The number of elements of an array, or of entries of a map.',
    parameters: { expr: [ANY_ARRAY, ANY_MAP] },
    returns: INT,
    nullable: (call) => call.args[0].nullable && !sizeOfNullIsMinusOne(call),
    sql([collection], call) {
      const size =
        call.types[0].kind === 'map' ? `cardinality(${collection})` : `len(${collection})`;
      return sizeOfNullIsMinusOne(call) ? `coalesce(CAST(${size} AS INTEGER), -1)` : size;
    },
  }),
  scalar({
    name: 'array_size',
    help: 'The number of elements of an array.',
    parameters: { expr: ANY_ARRAY },
    returns: INT,
    sql: ([array]) => `len(${array})`,
  }),
  scalar({
    ...elementOfArray,
    ...subscript,
    name: 'get_array_item',
    help: 'The element at an index, from 0.',
    parameters: { array: TYPED_ARRAY, index: INTEGRAL },
    sql: ([array, index], { settings }) => itemSql(array, index, settings.ansi),
  }),
  scalar({
    ...elementOfArray,
    name: 'get',
    help: 'The element at an index, from 0, or NULL if there is none.',
    parameters: { array: TYPED_ARRAY, index: INT },
    sql: ([array, index]) => itemSql(array, index, false),
  }),
  scalar({
    ...valueOfMap,
    ...subscript,
    name: 'get_map_value',
    help: 'The value of a key, or NULL if the map lacks it.',
    parameters: { map: TYPED_MAP, key: ANY },
    coerce: (call) => [undefined, argumentType(call.types[1], mapAt(call).key, call.settings)],
    check(call) {
      if (!sameStructure(mapAt(call).key, call.types[1]))
        throw unexpectedType(call, 1, quoteType(mapAt(call).key));
    },
  }),
  ...elementAt(
    'element_at',
    "An array's element, from 1 or from the end if negative, or a map's value.",
  ),
  ...elementAt('try_element_at', 'Like element_at, but an index outside the array gives NULL.'),
  scalar({
    name: 'map_contains_key',
    help: 'Whether the map has the key.',
    parameters: { map: TYPED_MAP, key: ANY },
    coerce: (call) => (call.types[1].kind === 'null' ? [] : withKey(widerTypeWithoutStrings)(call)),
    check(call) {
      requireTypedArguments(call);
      checkKey(call);
    },
    returns: BOOLEAN,
    nullable: true,
    sql: ([map, key]) => `list_contains(map_keys(${map}), ${key})`,
  }),
  scalar({
    name: 'array_contains',
    help: 'Whether the array holds the value; NULL if it does not but holds a NULL.',
    parameters: { array: TYPED_ARRAY, value: ANY },
    coerce: (call) =>
      call.types[1].kind === 'null' ? [] : withElementAt(1, widerTypeWithoutStrings)(call),
    check: checkSoughtElement,
    returns: BOOLEAN,
    nullable: (call) => call.args.some(({ nullable }) => nullable) || arrayAt(call).containsNull,
    sql([array, value], call) {
      const found = `list_contains(${array}, ${value})`;
      return arrayAt(call).containsNull
        ? `${found} OR CASE WHEN list_count(${array}) = len(${array}) THEN FALSE END`
        : found;
    },
  }),
  scalar({
    name: 'array_position',
    help: 'The position of the first equal element, from 1, or 0 if there is none.',
    parameters: { array: TYPED_ARRAY, element: ANY },
    coerce: withElementAt(1),
    check: checkSoughtElement,
    returns: LONG,
    sql: ([array, value]) =>
      unlessNull([array, value], `coalesce(list_position(${array}, ${value}), 0)`),
  }),
];
