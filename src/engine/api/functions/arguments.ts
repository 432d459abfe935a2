/** How the arguments of the methods in `functions` become those of SQL functions. */
import { randomBytes } from 'node:crypto';
import { boxDouble } from '../../values/boxes.js';
import { callWith, Column, lit } from '../column.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { ScalaDataType } from '../types/scala-data-type.js';
import { StructType } from '../types/struct-type.js';

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

/** Their String parameters name columns. Everywhere else a string is a literal. */
const TAKE_COLUMN_NAMES =
  words(`acos acosh approx_count_distinct array asin asinh atan atan2 atanh avg bin
  cbrt ceil collect_list collect_set collect_union corr cos cosh count covar_pop covar_samp degrees exp expm1
  first floor greatest grouping grouping_id hypot kurtosis last least ln log log10 log1p log2 max mean min pow
  power radians rint signum sin sinh skewness sqrt stddev stddev_pop stddev_samp struct sum tan tanh var_pop
  var_samp variance`);

/** Their number parameters are Doubles, which arrive just as Ints do. */
const TAKE_DOUBLES = words('approx_count_distinct atan2 hypot log pow power');

/** Their last parameter is a value, which may be an array, and not repeated Columns. */
const TAKE_ARRAY_VALUES =
  words(`array_append array_contains array_position array_prepend array_remove element_at
  lag lead lpad map_contains_key rpad when`);

const TAKE_OPTIONS = /^(from|to|schema_of)_(json|csv|xml)$/;

const randomSeed = (): bigint => randomBytes(8).readBigInt64BE();
const SEED = [0, randomSeed] as const;

/**
 * The last argument that Spark fills in, by the number of those before it. A seed is drawn once
 * for each Column, so that every action on a Dataset sees the same random values.
 */
const DEFAULTS = new Map<string, readonly [given: number, value: () => unknown]>([
  ['rand', SEED],
  ['randn', SEED],
  ['random', SEED],
  ['uuid', SEED],
  ['randstr', [1, randomSeed]],
  ['shuffle', [1, randomSeed]],
  ['uniform', [2, randomSeed]],
  ['round', [1, () => 0]],
  ['bround', [1, () => 0]],
  ['sort_array', [1, () => true]],
]);

let lambdaCount = 0;

export function lambdaOf(body: (...parameters: Column[]) => Column, arity = body.length): Column {
  const parameters = ['x', 'y', 'z'].slice(0, arity).map((name) => `${name}_${++lambdaCount}`);
  const { expression } = body(...parameters.map((name) => new Column(name)));
  return new Column({ kind: 'lambda', parameters, body: expression });
}

function argumentColumns(name: string, arg: unknown): Column[] {
  if (arg instanceof Column) return [arg];
  if (typeof arg === 'function') return [lambdaOf(arg as () => Column)];
  if (typeof arg === 'string' && TAKE_COLUMN_NAMES.has(name)) return [new Column(arg)];
  if (typeof arg === 'number' && TAKE_DOUBLES.has(name)) return [lit(boxDouble(arg))];
  if (Array.isArray(arg) && !TAKE_ARRAY_VALUES.has(name))
    return arg.flatMap((item) => argumentColumns(name, item));
  if (arg instanceof ScalaDataType || arg instanceof StructType) return [lit(arg.json())];
  if (typeof arg !== 'object' || arg === null || !TAKE_OPTIONS.test(name)) return [lit(arg)];
  const options = entriesOf(arg as AnyMap).flat();
  return options.length > 0 ? [callWith('map', options)] : [];
}

/** Calls the SQL function of that name, which a user's function may shadow, as in Spark. */
export function invoke(name: string, args: readonly unknown[], distinct = false): Column {
  const [given, fallback] = DEFAULTS.get(name) ?? [];
  const expressions = (args.length === given ? [...args, fallback!()] : args)
    .flatMap((arg) => argumentColumns(name, arg))
    .map(({ expression }) => expression);
  return new Column({ kind: 'call', name: [name], args: expressions, distinct });
}
