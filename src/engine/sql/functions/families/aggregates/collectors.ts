import {
  arrayType,
  BINARY,
  NULL,
  STRING,
  type ArrayType,
  type DataType,
} from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { containsType } from '../../../types/type-relations.js';
import { ANY, ANY_ARRAY } from '../../accepts.js';
import {
  aggregate,
  firstType,
  type AggregateSqlCall,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { differingTypes, typeMismatch } from '../../errors.js';
import { defineKernel } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { distinctDatums } from '../data-support/datum-equality.js';
import { operand } from '../data-support/sql-fragments.js';
import { inHashSetOrder } from './jvm-hash-order.js';
import { canReplay, defineReducer, listInOrder, reduceSql } from './reducers.js';

function keptRows(value: string, call: AggregateSqlCall): string {
  return call.clauses.ignoreNulls === false ? 'TRUE' : `${value} IS NOT NULL`;
}

function requireNoMap(call: Call): void {
  if (!containsType(call.types[0], ({ kind }) => kind === 'map')) return;
  throw typeMismatch(call, 'UNSUPPORTED_INPUT_TYPE', 'maps cannot be compared');
}

const asList = defineReducer(
  'list',
  () =>
    ({ columns: [values] }) =>
      values,
);

const asSet = defineKernel('as_set', ({ resultType }) => (values: Datum[]) => {
  return inHashSetOrder(distinctDatums(values), (resultType as ArrayType).element);
});

const mergedSets = defineReducer(
  'merged_sets',
  ({ columnTypes }) =>
    ({ columns: [values], partitions }) => {
      const sizes = partitions.map((range) => distinctDatums(values.slice(...range)).length);
      return inHashSetOrder(distinctDatums(values), columnTypes[0], Math.max(0, ...sizes));
    },
);

function setSql(list: string, call: AggregateSqlCall): string {
  return call.run(asSet, [operand(`coalesce(${list}, [])`, call.resultType)], call.resultType);
}

const collecting = {
  parameters: { expr: ANY },
  returns: ({ types }: Call): DataType => arrayType(types[0], false),
  nullable: false,
  ignoresNulls: true,
};

const joinValues = defineReducer<string | Uint8Array, Datum>(
  'listagg',
  ({ options }) =>
    ({ columns: [values] }) => {
      if (values.length === 0) return null;
      if (typeof values[0] === 'string') return values.join((options ?? '') as string);
      const parts = values.flatMap((value, index) =>
        index > 0 && options ? [options, value] : [value],
      );
      return Buffer.concat(parts as Uint8Array[]);
    },
);

function listaggSql([value, delimiter]: readonly string[], call: AggregateSqlCall): string {
  const { distinct, rowOrder, withinGroup = [] } = call.clauses;
  const keys = withinGroup.map(
    ({ sql, descending, nullsFirst }) =>
      `${sql} ${descending ? 'DESC' : 'ASC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`,
  );
  const orderBy = [...keys, rowOrder].filter(Boolean).join(', ');
  if (call.resultType.kind === 'string' && !distinct) {
    return call.aggregate('string_agg', [value, call.constants[1] === null ? "''" : delimiter], {
      orderBy,
    });
  }
  const ordered = {
    ...call,
    clauses: { ...call.clauses, rowOrder: orderBy, rowRank: undefined, partition: undefined },
  };
  return reduceSql(ordered, joinValues, [call.operands[0]], { options: call.constants[1] });
}

export const collectorFunctions: readonly FunctionDefinition[] = [
  aggregate({
    ...collecting,
    name: 'collect_list',
    aliases: ['array_agg'],
    display: 'collect_list',
    help: 'An array of the values that are not NULL.',
    orderSensitive: true,
    sql([value], call) {
      const where = keptRows(value, call);
      if (call.clauses.distinct) return reduceSql(call, asList, call.operands, { where });
      return `coalesce(${listInOrder(call, value, where)}, [])`;
    },
  }),
  aggregate({
    ...collecting,
    name: 'collect_set',
    help: 'An array of the distinct values that are not NULL.',
    check: requireNoMap,
    orderSensitive: true,
    sql([value], call) {
      const where = keptRows(value, call);
      if (canReplay(call)) return reduceSql(call, mergedSets, call.operands, { where });
      return setSql(call.aggregate('list', [value], { where, distinct: true }), call);
    },
  }),
  aggregate({
    name: 'collect_union',
    help: "An array of the distinct elements of the group's arrays.",
    parameters: { expr: ANY_ARRAY },
    returns: ({ types }) => arrayType((types[0] as ArrayType).element, false),
    nullable: false,
    ignoresNulls: true,
    check: requireNoMap,
    sql(args, call) {
      const element = call.freshName();
      return setSql(
        `list_filter(flatten(${call.aggregate('list', args)}), lambda ${element}: ${keptRows(element, call)})`,
        call,
      );
    },
  }),
  aggregate({
    name: 'listagg',
    aliases: ['string_agg'],
    help: 'The values that are not NULL, joined by the delimiter.',
    parameters: { expr: [STRING, BINARY], 'delimiter?': [STRING, BINARY, NULL] },
    defaults: { delimiter: literal(null, NULL) },
    constants: ['delimiter'],
    withinGroup: 'optional',
    orderSensitive: true,
    returns: firstType,
    check(call) {
      if (![call.types[0].kind, 'null'].includes(call.types[1].kind)) throw differingTypes(call);
    },
    sql: listaggSql,
  }),
];
