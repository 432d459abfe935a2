/** The library methods that a translated lambda may call. */
import { NULL } from '../../sql/types/data-type.js';
import { isInt } from '../../values/boxes.js';
import type { LambdaExpression } from '../../values/lambda-expression.js';
import type { Guard } from './guard.js';
import { numberMethod } from './numbers.js';
import {
  constant,
  FALSE,
  giveUp,
  int,
  knownValue,
  long,
  scalarOf,
  sql,
  SQL_TYPES,
  truth,
  type RecordValue,
  type Scalar,
  type SqlValue,
} from './sql-values.js';
import { stringMethod, textConstant, textOf, wordsMethod } from './strings.js';

type Call = Extract<LambdaExpression, { kind: 'call' }>;

const MATH = /^(scala\.math\.package|java\.lang\.Math)\$?$/;
const UNBOXING = /^(Integer2int|Long2long|Double2double|Boolean2boolean)$/;
const UNCHANGING =
  /^(identity|(int|long|double|boolean)2[A-Z]\w+|genericWrapArray|option2Iterable)$/;
const ROW_GETTER = /^get(As|String|Int|Long|Double|Boolean)$/;
const STRICT_COLLECTION = /^scala\.collection\.immutable\.(Set|Seq|List|Vector)$/;
const MOST_LISTED_VALUES = 200;

function rowMethod(call: Call, row: RecordValue, key: SqlValue, guard: Guard): SqlValue {
  const known = knownValue(key);
  const index = typeof known === 'string' ? row.names.lastIndexOf(known) : (known as number);
  if (row.names[index] === undefined) return giveUp();
  if (row.whole) guard.nonNull(row.whole);
  const field = scalarOf(row.field(index));
  if (call.method === 'isNullAt') return truth(sql('isnull', field));
  if (!ROW_GETTER.test(call.method) || SQL_TYPES[call.type]?.kind !== field.type.kind) giveUp();
  return call.type.startsWith('scala.') ? guard.nonNull(field) : field;
}

function optionMethod(method: string, inner: Scalar, [other]: SqlValue[], guard: Guard): SqlValue {
  switch (method) {
    case 'isDefined':
    case 'nonEmpty':
      return truth(sql('isnotnull', inner));
    case 'isEmpty':
      return truth(sql('isnull', inner));
    case 'get':
      return guard.nonNull(inner);
    case 'getOrElse': {
      const fallback = scalarOf(other, inner.type.kind, 'null');
      const either = sql('coalesce', inner, fallback);
      return { kind: 'scalar', sql: either, type: inner.type, nullable: fallback.nullable };
    }
    default:
      return giveUp();
  }
}

function membership(collection: Iterable<unknown>, value: Scalar): Scalar {
  const listed = Array.from(collection, (item, index) => {
    if (index >= MOST_LISTED_VALUES) return giveUp();
    if (typeof item === 'string') return textConstant(item);
    if (typeof item === 'bigint') return long(item);
    return isInt(item) ? int(item as number) : giveUp();
  });
  for (const item of listed) scalarOf(item, value.type.kind);
  return truth(listed.length === 0 ? FALSE : sql('coalesce', sql('in', value, ...listed), FALSE));
}

export const NONE: SqlValue = { kind: 'option', inner: constant(null, NULL) };

export function translateCall(call: Call, operands: readonly SqlValue[], guard: Guard): SqlValue {
  const { owner, method } = call;
  const [self, ...args] = operands;
  if (self === undefined) return giveUp();
  if (UNCHANGING.test(method) && args.length === 0) return self;
  if (UNBOXING.test(method)) return guard.nonNull(scalarOf(self));
  if (MATH.test(owner)) return numberMethod(method, operands, guard);
  if (owner === 'scala.Option' && method === 'apply')
    return { kind: 'option', inner: scalarOf(self) };
  // What is left must be a method of the first operand, and not of some object.
  if (owner !== call.operands[0].type) return giveUp();
  switch (self.kind) {
    case 'record':
      return owner === 'org.apache.spark.sql.Row'
        ? rowMethod(call, self, args[0], guard)
        : giveUp();
    case 'option':
      return optionMethod(method, self.inner, args, guard);
    case 'words':
      return wordsMethod(method, self, args, guard);
    case 'constant':
      if (method !== 'contains' || !STRICT_COLLECTION.test(owner)) return giveUp();
      return membership(self.value as Iterable<unknown>, scalarOf(args[0]));
    case 'scalar':
      if (method === 'toString' && args.length === 0) return textOf(guard.nonNull(self));
      if (self.type.kind === 'string') return stringMethod(method, self, args, guard);
      return numberMethod(method, operands, guard);
  }
}
