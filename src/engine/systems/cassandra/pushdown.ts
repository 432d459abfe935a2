/** The filters that let Cassandra go straight to partitions. The query applies them again. */
import type { Constant, Predicate } from '../predicates.js';
import { quoteCql, sqlTypeOf, type CqlColumn } from './cql-types.js';
import type { CassandraTable, CqlStatement } from './tables.js';

/** Cassandra orders these as Spark orders their values. */
const ORDERED = /^(text|varchar|tinyint|smallint|int|bigint|date|timestamp)$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const MOST_LISTED = 20;
const LONGEST_KEY = 1000;

function fits({ type }: CqlColumn, constant: Constant, isEquality: boolean): boolean {
  const { value } = constant;
  if (sqlTypeOf(type).kind !== constant.type.kind) return false;
  if (type.name === 'uuid') return isEquality && UUID.test(value as string);
  if (type.name === 'timestamp') return (value as bigint) % 1000n === 0n;
  if (typeof value === 'string' && (value === '' || value.length > LONGEST_KEY)) return false;
  return ORDERED.test(type.name);
}

function equality(
  table: CassandraTable,
  index: number,
  predicates: readonly Predicate[],
): CqlStatement | undefined {
  const column = table.columns[index];
  for (const predicate of predicates) {
    if (predicate.kind !== 'in' || predicate.column !== index) continue;
    const { constants } = predicate;
    if (constants.length > MOST_LISTED || !constants.every((each) => fits(column, each, true))) {
      continue;
    }
    const values = [...new Set(constants.map(({ value }) => value))];
    return { cql: `${quoteCql(column.name)} IN (${values.map(() => '?').join(', ')})`, values };
  }
  return undefined;
}

/** Cassandra takes one bound on each side. */
function bounds(
  table: CassandraTable,
  index: number,
  predicates: readonly Predicate[],
): CqlStatement[] {
  const column = table.columns[index];
  const bySide = new Map<string, CqlStatement>();
  for (const predicate of predicates) {
    if (
      predicate.kind !== 'compare' ||
      predicate.column !== index ||
      !fits(column, predicate.constant, false)
    ) {
      continue;
    }
    const { operator, constant } = predicate;
    bySide.set(operator[0], {
      cql: `${quoteCql(column.name)} ${operator} ?`,
      values: [constant.value],
    });
  }
  return [...bySide.values()];
}

/** Nothing, unless the filters fix every column of the partition key. */
export function keyConditions(
  table: CassandraTable,
  predicates: readonly Predicate[],
): CqlStatement[] {
  const conditions: CqlStatement[] = [];
  for (let index = 0; index < table.primaryKeyCount; index++) {
    const condition = equality(table, index, predicates);
    if (!condition) {
      return index < table.partitionKeyCount
        ? []
        : [...conditions, ...bounds(table, index, predicates)];
    }
    conditions.push(condition);
  }
  return conditions;
}
