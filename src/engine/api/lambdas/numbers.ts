/** The JVM's arithmetic on Int, Long and Double, as Spark SQL. */
import { DOUBLE, INT, LONG, type DataType } from '../../sql/types/data-type.js';
import type { Guard } from './guard.js';
import {
  castTo,
  double,
  giveUp,
  int,
  knownValue,
  long,
  present,
  scalarOf,
  sql,
  truth,
  type Scalar,
  type Sql,
  type SqlValue,
} from './sql-values.js';

/** Far enough below 2^63 that an estimate in doubles proves a Long result to fit. */
const SAFE_LONG = 9e18;
const SAFE_INT = 2 ** 31 - 1;
const INT_OFFSET = long(2n ** 31n);

export function numberOf(value: SqlValue | undefined, guard: Guard): Scalar {
  return guard.nonNull(scalarOf(value, 'int', 'long', 'double'));
}

/** The low 32 bits of a Long that is not near the end of its range. */
function wrapped(wide: Sql): Scalar {
  const bits = sql('&', sql('+', wide, INT_OFFSET), long(2n ** 32n - 1n));
  return present(INT, castTo(INT, sql('-', bits, INT_OFFSET)));
}

function within(limit: number, estimate: Sql): Sql {
  return sql('<', sql('abs', estimate), double(limit));
}

/** Spark sorts NaN last and finds it equal to itself, where on the JVM each comparison fails. */
function requireOrdered(value: Scalar, guard: Guard): void {
  const known = knownValue(value);
  if (value.type.kind !== 'double' || (known !== undefined && !Number.isNaN(known))) return;
  guard.require(sql('not', sql('isnan', value)));
}

export function compare(operator: string, left: Scalar, right: Scalar, guard: Guard): Scalar {
  requireOrdered(left, guard);
  requireOrdered(right, guard);
  return truth(sql(operator, left, right));
}

function divide(operator: string, left: Scalar, right: Scalar, guard: Guard): Scalar {
  const { type } = left;
  const isPositive = Number(knownValue(right)) > 0;
  if (!isPositive) guard.require(sql('not', sql('=', right, int(0))));
  if (type.kind === 'double')
    return operator === '/' ? present(type, sql('/', left, right)) : giveUp();
  // The least number divided by -1 overflows.
  if (!isPositive) guard.require(sql('not', sql('=', right, int(-1))));
  return present(type, castTo(type, sql(operator === '/' ? 'div' : '%', left, right)));
}

export function arithmetic(operator: string, left: Scalar, right: Scalar, guard: Guard): Scalar {
  const { type } = left;
  if (type.kind !== right.type.kind) return giveUp();
  if (operator === '/' || operator === '%') return divide(operator, left, right, guard);
  if (['&', '|', '^'].includes(operator)) return present(type, sql(operator, left, right));
  if (!['+', '-', '*'].includes(operator)) return giveUp();
  if (type.kind === 'int') return wrapped(sql(operator, castTo(LONG, left), castTo(LONG, right)));
  if (type.kind === 'long') {
    guard.require(within(SAFE_LONG, sql(operator, castTo(DOUBLE, left), castTo(DOUBLE, right))));
  }
  return present(type, sql(operator, left, right));
}

export function negate(value: Scalar, guard: Guard): Scalar {
  if (value.type.kind === 'double') return present(DOUBLE, sql('*', value, double(-1)));
  return arithmetic('-', value.type.kind === 'int' ? int(0) : long(0n), value, guard);
}

export function convert(value: Scalar, to: DataType, guard: Guard): Scalar {
  const from = value.type.kind;
  if (from === to.kind) return value;
  if (to.kind !== 'double' && from !== 'int') {
    guard.require(within(to.kind === 'int' ? SAFE_INT : SAFE_LONG, castTo(DOUBLE, value)));
  }
  return present(to, castTo(to, value));
}

function absolute(value: Scalar, guard: Guard): Scalar {
  const { type } = value;
  if (type.kind !== 'double') {
    guard.require(within(type.kind === 'int' ? SAFE_INT : SAFE_LONG, castTo(DOUBLE, value)));
  }
  return present(type, sql('abs', value));
}

function extreme(operator: string, left: Scalar, right: Scalar, guard: Guard): Scalar {
  if (left.type.kind !== right.type.kind) return giveUp();
  const test = compare(operator, left, right, guard);
  // Of two zeros, the JVM knows which is the negative one.
  if (left.type.kind === 'double') {
    guard.require(sql('not', sql('and', sql('=', left, int(0)), sql('=', right, int(0)))));
  }
  return present(left.type, sql('when', test, left, right));
}

/** A function of `math`, or the method of a number that does the same. */
export function numberMethod(method: string, values: readonly SqlValue[], guard: Guard): Scalar {
  const [first, second] = values.map((value) => numberOf(value, guard));
  switch (`${method}/${values.length}`) {
    case 'abs/1':
      return absolute(first, guard);
    case 'max/2':
      return extreme('>', first, second, guard);
    case 'min/2':
      return extreme('<', first, second, guard);
    case 'sqrt/1':
      guard.require(sql('>=', first, int(0)));
      return present(DOUBLE, sql('sqrt', first));
    case 'isNaN/1':
      return truth(sql('isnan', first));
    case 'intValue/1':
      return convert(first, INT, guard);
    case 'longValue/1':
      return convert(first, LONG, guard);
    case 'doubleValue/1':
      return convert(first, DOUBLE, guard);
    default:
      return giveUp();
  }
}
