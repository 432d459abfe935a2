import { SparkRuntimeException } from '../../../../errors/spark-errors.js';
import { asPhysical, sqlField, sqlStruct } from '../../../lowering/physical-types.js';
import {
  arrayType,
  mapType,
  STRING,
  structField,
  structType,
  type MapType,
  type StructType,
} from '../../../types/data-type.js';
import type { Datum, MapDatum } from '../../../types/datum.js';
import { ANY, ANY_ARRAY, ANY_MAP, type TypeFamily } from '../../accepts.js';
import { datumToText } from '../../casts/to-text.js';
import { commonType } from '../../coercion/common-type.js';
import {
  anyNullable,
  scalar,
  type Call,
  type FunctionDefinition,
  type SqlCall,
} from '../../definition.js';
import { runtimeError, typeMismatch } from '../../errors.js';
import { defineKernel, type KernelCall } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { distinctDatums, equalityKey } from '../data-support/datum-equality.js';
import {
  allConstant,
  nullableArguments,
  operand,
  unlessNull,
} from '../data-support/sql-fragments.js';
import { splitText } from '../strings/regex.js';
import { arrayAt, mapAt, mergedType, requireKeyType, requireSameType } from './collection-types.js';
import { emptyCollectionType, everyOther, requirePairs } from './constructors.js';

const DEDUPLICATION = 'spark.sql.mapKeyDedupPolicy';

const ARRAY_OF_PAIRS: TypeFamily = {
  kind: 'family',
  name: 'ARRAY<STRUCT<key, value>>',
  includes: (type) =>
    type.kind === 'array' && type.element.kind === 'struct' && type.element.fields.length === 2,
};

function lastKeyWins({ settings }: Call): boolean {
  return settings.properties[DEDUPLICATION]?.trim().toUpperCase() === 'LAST_WIN';
}

function mapBuilder(
  call: KernelCall,
): (keys: readonly Datum[], values: readonly Datum[]) => MapDatum {
  const allowsRepeats = lastKeyWins(call);
  return (keys, values) => {
    if (keys.length !== values.length)
      throw new SparkRuntimeException('A map needs as many values as keys.');
    const distinct = distinctDatums(keys);
    if (distinct.length === keys.length && !keys.includes(null)) return { keys: distinct, values };
    const entries = new Map<unknown, [Datum, Datum]>();
    keys.forEach((key, index) => {
      if (key === null) throw runtimeError('runtime', 'NULL_MAP_KEY', 'A map key cannot be NULL.');
      const identity = equalityKey(key);
      if (entries.has(identity) && !allowsRepeats) {
        const text = datumToText(
          key,
          (call.resultType as MapType).key,
          call.settings.timeZone,
          'cast',
        );
        const message = `A map was given the key ${text} twice. With ${DEDUPLICATION}=LAST_WIN the last one counts.`;
        throw runtimeError('runtime', 'DUPLICATED_MAP_KEY', message);
      }
      entries.set(identity, [key === 0 ? 0 : key, values[index]]);
    });
    const pairs = [...entries.values()];
    return { keys: pairs.map(([key]) => key), values: pairs.map(([, value]) => value) };
  };
}

const buildMap = defineKernel('build_map', mapBuilder);

/** The call's result, from two lists of one length. */
export function mapSql(keys: string, values: string, call: SqlCall): string {
  const { key, value } = call.resultType as MapType;
  const lists = [arrayType(key), arrayType(value)].map((type, index) =>
    operand(asPhysical([keys, values][index], type), type),
  );
  return lastKeyWins(call)
    ? call.run(buildMap, lists, call.resultType)
    : `map(${lists[0].sql}, ${lists[1].sql})`;
}

function literalMapType(call: Call): MapType {
  if (call.args.length === 0)
    return mapType(emptyCollectionType(call), emptyCollectionType(call), false);
  const hasNulls = everyOther(call.args, 1).some(({ nullable }) => nullable);
  return mapType(
    mergedType(everyOther(call.types, 0), call),
    mergedType(everyOther(call.types, 1), call),
    hasNulls,
  );
}

function entryFields(call: Call): StructType['fields'] {
  return (arrayAt(call).element as StructType).fields;
}

export const mapFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'map',
    help: 'A map from keys and values in turn.',
    parameters: { '...keysAndValues': ANY },
    coerce({ types, settings }) {
      const joined = [
        commonType(everyOther(types, 0), settings),
        commonType(everyOther(types, 1), settings),
      ];
      return types.map((_, index) => joined[index % 2]);
    },
    check(call) {
      requirePairs(call);
      requireSameType(call, everyOther(call.types, 0), 'CREATE_MAP_KEY_DIFF_TYPES');
      requireSameType(call, everyOther(call.types, 1), 'CREATE_MAP_VALUE_DIFF_TYPES');
      requireKeyType(call, literalMapType(call).key);
    },
    returns: literalMapType,
    nullable: false,
    sql: (args, call) =>
      allConstant(call)
        ? undefined
        : mapSql(
            `[${everyOther(args, 0).join(', ')}]`,
            `[${everyOther(args, 1).join(', ')}]`,
            call,
          ),
    kernelSeesNulls: true,
    kernel(call) {
      const build = mapBuilder(call);
      return (...args: Datum[]) => build(everyOther(args, 0), everyOther(args, 1));
    },
  }),
  scalar({
    name: 'map_from_arrays',
    help: 'A map from an array of keys and one of values.',
    parameters: { keys: ANY_ARRAY, values: ANY_ARRAY },
    check: (call) => requireKeyType(call, arrayAt(call).element),
    returns: (call) =>
      mapType(arrayAt(call).element, arrayAt(call, 1).element, arrayAt(call, 1).containsNull),
    kernel: mapBuilder,
  }),
  scalar({
    name: 'map_from_entries',
    help: 'A map from an array of key and value structs; NULL if one of them is NULL.',
    parameters: { arrayOfEntries: ARRAY_OF_PAIRS },
    check: (call) => requireKeyType(call, entryFields(call)[0].type),
    returns(call) {
      const [key, value] = entryFields(call);
      return mapType(key.type, value.type, value.nullable);
    },
    nullable: (call) => anyNullable(call) || arrayAt(call).containsNull,
    sql([entries], call) {
      const entry = call.freshName();
      const field = (index: number) =>
        `list_transform(${entries}, lambda ${entry}: ${sqlField(entry, index)})`;
      return `CASE WHEN list_count(${entries}) = len(${entries}) THEN ${mapSql(field(0), field(1), call)} END`;
    },
  }),
  scalar({
    name: 'map_concat',
    help: 'The entries of all the maps.',
    parameters: { '...maps': ANY },
    coerce: ({ types, settings }) =>
      types.every(({ kind }) => kind === 'map') ? types.map(() => commonType(types, settings)) : [],
    check(call) {
      if (call.types.some(({ kind }) => kind !== 'map')) {
        throw typeMismatch(call, 'MAP_CONCAT_DIFF_TYPES', 'every argument must be a map');
      }
      requireSameType(call, call.types, 'DATA_DIFF_TYPES');
    },
    returns: (call) =>
      call.args.length === 0 ? mapType(STRING, STRING) : mergedType(call.types, call),
    sql(maps, call) {
      const all = (part: string) =>
        `list_concat(${['[]', ...maps.map((map) => `${part}(${map})`)].join(', ')})`;
      return unlessNull(nullableArguments(call), mapSql(all('map_keys'), all('map_values'), call));
    },
  }),
  scalar({
    name: 'str_to_map',
    help: 'A map from a text of pairs. Both delimiters are regular expressions.',
    parameters: { text: STRING, 'pairDelim?': STRING, 'keyValueDelim?': STRING },
    defaults: { pairDelim: literal(',', STRING), keyValueDelim: literal(':', STRING) },
    strict: true,
    returns: mapType(STRING, STRING),
    kernel(call) {
      const build = mapBuilder(call);
      return (text: string, betweenPairs: string, withinPair: string) => {
        const pairs = splitText(text, betweenPairs, -1).map((pair) =>
          splitText(pair, withinPair, 2),
        );
        return build(
          pairs.map(([key]) => key),
          pairs.map(([, value]) => value ?? null),
        );
      };
    },
  }),
  scalar({
    name: 'map_keys',
    help: 'An array of the keys.',
    parameters: { map: ANY_MAP },
    returns: (call) => arrayType(mapAt(call).key),
    sql: ([map]) => `map_keys(${map})`,
  }),
  scalar({
    name: 'map_values',
    help: 'An array of the values.',
    parameters: { map: ANY_MAP },
    returns: (call) => arrayType(mapAt(call).value),
    sql: ([map]) => `map_values(${map})`,
  }),
  scalar({
    name: 'map_entries',
    help: 'An array of key and value structs.',
    parameters: { map: ANY_MAP },
    returns(call) {
      const { key, value, valueContainsNull } = mapAt(call);
      return arrayType(
        structType([
          structField('key', key, false),
          structField('value', value, valueContainsNull),
        ]),
        false,
      );
    },
    sql([map], call) {
      const entry = call.freshName();
      return `list_transform(map_entries(${map}), lambda ${entry}: ${sqlStruct([`${entry}['key']`, `${entry}['value']`])})`;
    },
  }),
];
