/** Aggregates that DuckDB lacks: it gathers each group's values, and a kernel reduces them. */
import { asPhysical } from '../../../lowering/physical-types.js';
import { arrayType, INT, type DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import type { AggregateSqlCall, Operand } from '../../definition.js';
import { defineKernel, type Kernel, type KernelCall } from '../../kernel.js';
import { equalityKey } from '../data-support/datum-equality.js';
import { allPresent } from '../data-support/sql-fragments.js';

/** One group's rows, by column, in the order that Spark would meet them. */
export interface Group<T extends Datum = Datum> {
  readonly columns: readonly (readonly T[])[];
  /** The rows of each Spark partition, as `[start, end)`. Spark merges their partial results. */
  readonly partitions: readonly (readonly [number, number])[];
}

export interface Reduction<Options> {
  readonly columnTypes: readonly DataType[];
  readonly resultType: DataType;
  readonly options: Options;
  readonly call: KernelCall;
}

interface Gathering {
  readonly distinct: boolean;
  readonly hasPartitions: boolean;
  readonly options: unknown;
}

function partitionRanges(partitionOfRow: readonly Datum[]): [number, number][] {
  const ranges: [number, number][] = [];
  partitionOfRow.forEach((partition, row) => {
    if (row === 0 || partition !== partitionOfRow[row - 1]) ranges.push([row, row]);
    ranges.at(-1)![1]++;
  });
  return ranges;
}

function distinctRows(columns: readonly Datum[][]): Datum[][] {
  const seen = new Set<unknown>();
  const isFirst = columns[0].map((_, row) => {
    const key = equalityKey(columns.map((column) => column[row]));
    return !seen.has(key) && Boolean(seen.add(key));
  });
  return columns.map((column) => column.filter((_, row) => isFirst[row]));
}

export function defineReducer<T extends Datum, Options = undefined>(
  name: string,
  create: (reduction: Reduction<Options>) => (group: Group<T>) => Datum,
): Kernel {
  const factory = (call: KernelCall) => {
    const { distinct, hasPartitions, options } = call.options as Gathering;
    const columnTypes = call.types.map((type) => (type.kind === 'array' ? type.element : type));
    const { resultType } = call;
    const reduce = create({ columnTypes, resultType, options: options as Options, call });
    return (...lists: (Datum[] | null)[]) => {
      const gathered = lists.map((list) => list ?? []);
      const ranges = hasPartitions ? partitionRanges(gathered.pop()!) : undefined;
      const columns = (distinct ? distinctRows(gathered) : gathered) as T[][];
      return reduce({ columns, partitions: ranges ?? [[0, columns[0].length]] });
    };
  };
  return defineKernel(`reduce_${name}`, factory, { seesNulls: true });
}

export interface ReduceSettings {
  /** Which rows count; by default those without a NULL. */
  readonly where?: string;
  readonly options?: unknown;
  /** For a result that the order of the rows cannot change. */
  readonly unordered?: boolean;
}

/** DuckDB's ordered aggregates take kilobytes for each group, so many rows are sorted as lists. */
export function listInOrder(call: AggregateSqlCall, value: string, where: string): string {
  const { rowOrder, rowRank } = call.clauses;
  const extra = { where, distinct: false };
  if (!rowRank) return call.aggregate('list', [value], { ...extra, orderBy: rowOrder });
  const [values, ranks] = [value, rowRank].map((sql) => call.aggregate('list', [sql], extra));
  return `list_select(${values}, list_grade_up(${ranks}, 'ASC', 'NULLS FIRST'))`;
}

export function reduceSql(
  call: AggregateSqlCall,
  reducer: Kernel,
  columns: readonly Operand[],
  { where = allPresent(columns.map(({ sql }) => sql)), options, unordered }: ReduceSettings = {},
): string {
  const { distinct = false, partition } = call.clauses;
  const hasPartitions = !unordered && !distinct && partition !== undefined && partition !== '0';
  const gathered = hasPartitions ? [...columns, { sql: partition, type: INT }] : columns;
  const lists = gathered.map(({ sql, type }) => {
    const listType = arrayType(type);
    const list = unordered
      ? call.aggregate('list', [sql], { where, distinct: false })
      : listInOrder(call, sql, where);
    return { sql: asPhysical(list, listType), type: listType };
  });
  const gathering: Gathering = { distinct, hasPartitions, options };
  return call.run(reducer, lists, call.resultType, gathering);
}

/** Whether the input is small enough to repeat Spark's own steps, down to the last digit. */
export function canReplay(call: AggregateSqlCall): boolean {
  return call.clauses.partition !== undefined;
}
