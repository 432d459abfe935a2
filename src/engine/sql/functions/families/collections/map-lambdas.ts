import { mapType, type DataType } from '../../../types/data-type.js';
import { FUNCTION } from '../../accepts.js';
import { castMayGiveNull } from '../../casts/cast-rules.js';
import { widerType } from '../../coercion/common-type.js';
import {
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
  type SqlCall,
} from '../../definition.js';
import { quoteType, typeMismatch } from '../../errors.js';
import { unlessNull } from '../data-support/sql-fragments.js';
import { firstIsNullable, requirePredicate } from './array-lambdas.js';
import { mapAt, requireKeyType, TYPED_MAP } from './collection-types.js';
import { mapSql } from './maps.js';

/** Applies one of DuckDB's list functions to the entries, with the call's lambda. */
function overEntries(listFunction: string, map: string, call: SqlCall): string {
  const entry = call.freshName();
  const body = call.applyLambda(1, `${entry}['key']`, `${entry}['value']`);
  return `${listFunction}(map_entries(${map}), lambda ${entry}: ${body})`;
}

function sharedKeyType(call: Call): DataType {
  const keys = [mapAt(call).key, mapAt(call, 1).key];
  const shared = widerType(keys[0], keys[1], call.settings);
  if (shared && !keys.some((key) => castMayGiveNull(key, shared))) return shared;
  throw typeMismatch(
    call,
    'MAP_ZIP_WITH_DIFF_TYPES',
    `the keys ${keys.map(quoteType).join(' and ')} have no common type`,
  );
}

function zipSql([left, right]: readonly string[], call: SqlCall): string {
  const key = call.freshName();
  const onlyRight = `list_filter(map_keys(${right}), lambda ${key}: NOT map_contains(${left}, ${key}))`;
  const keys = `list_concat(map_keys(${left}), ${onlyRight})`;
  const body = call.applyLambda(
    2,
    key,
    `map_extract_value(${left}, ${key})`,
    `map_extract_value(${right}, ${key})`,
  );
  return unlessNull([left, right], `map(${keys}, list_transform(${keys}, lambda ${key}: ${body}))`);
}

const overOneMap = {
  parameters: { expr: TYPED_MAP, func: FUNCTION },
  nullable: firstIsNullable,
  lambdaParameters(_: number, call: Call) {
    const { key, value, valueContainsNull } = mapAt(call);
    return [
      { type: key, nullable: false },
      { type: value, nullable: valueContainsNull },
    ];
  },
};

export const mapLambdaFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...overOneMap,
    name: 'map_filter',
    help: 'The entries for which the function of key and value is true.',
    check: requirePredicate,
    returns: firstType,
    sql: ([map], call) => `map_from_entries(${overEntries('list_filter', map, call)})`,
  }),
  scalar({
    ...overOneMap,
    name: 'transform_keys',
    help: 'The map with each key replaced by a function of key and value.',
    check: (call) => requireKeyType(call, call.types[1]),
    returns: (call) => ({ ...mapAt(call), key: call.types[1] }),
    sql: ([map], call) =>
      mapSql(overEntries('list_transform', map, call), `map_values(${map})`, call),
  }),
  scalar({
    ...overOneMap,
    name: 'transform_values',
    help: 'The map with each value replaced by a function of key and value.',
    returns: (call) => mapType(mapAt(call).key, call.types[1], call.args[1].nullable),
    sql: ([map], call) => `map(map_keys(${map}), ${overEntries('list_transform', map, call)})`,
  }),
  scalar({
    name: 'map_zip_with',
    help: 'A map with the keys of both maps, each with a function of the key and its two values.',
    parameters: { map1: TYPED_MAP, map2: TYPED_MAP, function: FUNCTION },
    lambdaParameters: (_, call) => [
      { type: sharedKeyType(call), nullable: false },
      { type: mapAt(call).value, nullable: true },
      { type: mapAt(call, 1).value, nullable: true },
    ],
    coerce: (call) =>
      call.types[0].kind === 'map' && call.types[1].kind === 'map'
        ? [0, 1].map((index) => ({ ...mapAt(call, index), key: sharedKeyType(call) }))
        : [],
    returns: (call) => mapType(sharedKeyType(call), call.types[2], call.args[2].nullable),
    nullable: ({ args }) => args[0].nullable || args[1].nullable,
    sql: zipSql,
  }),
];
