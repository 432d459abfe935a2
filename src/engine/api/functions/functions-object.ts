/** `org.apache.spark.sql.functions`: a method for each registered function, and those that differ. */
import { functionNames } from '../../sql/functions/registry.js';
import { literal } from '../../sql/parser/expressions/nodes.js';
import { parseTableName } from '../../sql/parser/parse.js';
import type { UnresolvedCall } from '../../sql/plan/unresolved-expression.js';
import { registerObject, registerObjectLoader } from '../../values/class-registry.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { SORT_METHODS, sorted } from '../column-methods.js';
import { sourceTexts } from '../column-text.js';
import { call, Column, columnOf, expressionsOf, lit, TypedColumn } from '../column.js';
import type { Dataset } from '../dataset.js';
import { hint } from '../dataset/rows.js';
import { typeOf } from '../encoders/codec.js';
import { encoderOf } from '../encoders/encode.js';
import { Encoder } from '../encoders/encoder.js';
import { codecOf } from '../encoders/reflection.js';
import { SparkSession } from '../spark-session.js';
import { udaf } from '../udf/aggregators.js';
import { javaUdf, typedUdf, untypedUdf } from '../udf/user-defined-function.js';
import { invoke, lambdaOf } from './arguments.js';

type Method = (...args: never[]) => unknown;

const OBJECT_NAME = 'org.apache.spark.sql.functions';

/** Methods that call a function of another name. */
const RENAMED = {
  approxCountDistinct: 'approx_count_distinct',
  bitwiseNOT: '~',
  bitwise_not: '~',
  log: 'ln',
  mean: 'avg',
  monotonicallyIncreasingId: 'monotonically_increasing_id',
  negate: 'negative',
  not: 'not',
  pow: 'power',
  shiftLeft: 'shiftleft',
  shiftRight: 'shiftright',
  shiftRightUnsigned: 'shiftrightunsigned',
  timestamp_add: 'timestampadd',
  timestamp_diff: 'timestampdiff',
  toDegrees: 'degrees',
  toRadians: 'radians',
  when: 'when',
  window: 'window',
  window_time: 'window_time',
  session_window: 'session_window',
  grouping: 'grouping',
  grouping_id: 'grouping_id',
  product: 'product',
};

const DISTINCT = {
  countDistinct: 'count',
  count_distinct: 'count',
  sumDistinct: 'sum',
  sum_distinct: 'sum',
  listagg_distinct: 'listagg',
  string_agg_distinct: 'string_agg',
};

function callNamed(name: string, columns: Column[]): Column {
  return new Column({ kind: 'call', name: parseTableName(name), args: expressionsOf(columns) });
}

function typedLit(value: unknown, type: RuntimeType): Column {
  if (value instanceof Column || type.name === 'scala.Any' || type.name === 'scala.Symbol')
    return lit(value);
  const codec = codecOf(type);
  return new Column(literal(encoderOf(codec)(value), typeOf(codec)));
}

function skippingNulls({ expression }: Column, ignoreNulls?: boolean): Column {
  return new Column(ignoreNulls ? { ...(expression as UnresolvedCall), ignoreNulls } : expression);
}

function offsetFunction(name: string): Method {
  return (
    input: Column | string,
    offset: number,
    fallback: unknown = null,
    ignoreNulls?: boolean,
  ) => skippingNulls(invoke(name, [columnOf(input), offset, fallback]), ignoreNulls);
}

/** SQL takes the characters first. */
function trimFunction(name: string): Method {
  return (...args: unknown[]) => invoke(name, args.reverse());
}

function indexedFunction(name: string): Method {
  return (array: Column, f: () => Column) => invoke(name, [array, lambdaOf(f, 2)]);
}

const SPECIAL: Readonly<Record<string, Method>> = {
  col: columnOf,
  column: columnOf,
  lit,
  typedLit,
  typedlit: typedLit,
  expr(text: string) {
    const expression = SparkSession.active().expression(text);
    sourceTexts.set(expression, text);
    return new Column(expression);
  },
  broadcast: (dataset: Dataset) => hint(dataset, 'broadcast', []),
  udf: typedUdf,
  javaUdf,
  untypedUdf,
  udaf,
  callUDF: callNamed,
  call_udf: callNamed,
  call_function: callNamed,
  countNamed: (name: string) =>
    new TypedColumn(invoke('count', [name]).expression, Encoder.ofLeaf('scala.Long')),
  logBase: (base: number, value: Column | string) => invoke('log', [base, value]),
  lag: offsetFunction('lag'),
  lead: offsetFunction('lead'),
  nth_value: (input: Column, offset: number, ignoreNulls?: boolean) =>
    skippingNulls(call('nth_value', input, offset), ignoreNulls),
  trim: trimFunction('trim'),
  ltrim: trimFunction('ltrim'),
  rtrim: trimFunction('rtrim'),
  transformIndexed: indexedFunction('transform'),
  filterIndexed: indexedFunction('filter'),
};

function buildFunctions(): object {
  const methods: Record<string, Method> = {};
  for (const name of functionNames()) {
    methods[name] = (...args) => invoke(name, args);
  }
  for (const [method, name] of Object.entries(RENAMED))
    methods[method] = (...args) => invoke(name, args);
  for (const [method, name] of Object.entries(DISTINCT))
    methods[method] = (...args) => invoke(name, args, true);
  for (const [method, order] of Object.entries(SORT_METHODS)) {
    methods[method] = (name: string) => sorted(new Column(name), order);
  }
  return { ...methods, ...SPECIAL };
}

registerObjectLoader(OBJECT_NAME, () => registerObject(OBJECT_NAME, buildFunctions()));
