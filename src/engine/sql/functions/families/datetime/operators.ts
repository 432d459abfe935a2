/** What `+`, `-`, `*` and `/` stand for when an operand is a date, a timestamp or an interval. */
import type { Expression } from '../../../plan/expression.js';
import { DATE, DOUBLE, TIMESTAMP, type DataType } from '../../../types/data-type.js';
import { isDatetime, isTimestamp } from '../../coercion/type-groups.js';
import type { Builder } from '../../definition.js';
import { DAY_TO_SECOND, isAnsiInterval } from '../../time/interval-fields.js';

type Rewrite = Expression | undefined;

function isInterval(type: DataType): boolean {
  return isAnsiInterval(type) || type.kind === 'calendarInterval';
}

function isWholeDays(type: DataType): boolean {
  return type.kind === 'dayTimeInterval' && type.end === 'day';
}

/** Whether `interval` moves `start`, rather than being added to another interval. */
function moves(interval: DataType, start: DataType): boolean {
  if (interval.kind === 'yearMonthInterval') return isDatetime(start);
  if (!isInterval(interval) || interval.kind === start.kind) return false;
  return start.kind !== 'null' || interval.kind === 'calendarInterval';
}

function move(
  start: Expression,
  interval: Expression,
  isBackward: boolean,
  build: Builder,
): Expression {
  const isDate = start.type.kind === 'date';
  if (isDate && isWholeDays(interval.type)) {
    const days = build.call('extractansiintervaldays', interval);
    return build.call('date_add', start, isBackward ? build.call('-', days) : days);
  }
  const name = isBackward ? 'minus_interval' : 'plus_interval';
  if (isDate && interval.type.kind === 'dayTimeInterval') {
    return build.call(name, build.cast(start, TIMESTAMP), interval);
  }
  return build.cast(build.call(name, start, interval), start.type);
}

/** The type that a string beside a date becomes. */
function stringBesideDate(build: Builder): DataType {
  return build.settings.ansi ? DATE : DOUBLE;
}

export function addDatetimes([left, right]: readonly Expression[], build: Builder): Rewrite {
  if (moves(right.type, left.type)) return move(left, right, false, build);
  if (moves(left.type, right.type)) return move(right, left, false, build);
  const [datetime, other] = isDatetime(left.type) ? [left, right] : [right, left];
  if (!isDatetime(datetime.type)) return undefined;
  if (other.type.kind === 'null')
    return move(datetime, build.cast(other, DAY_TO_SECOND), false, build);
  const [date, days] = left.type.kind === 'date' ? [left, right] : [right, left];
  if (date.type.kind !== 'date') return undefined;
  return build.call(
    'date_add',
    date,
    days.type.kind === 'string' ? build.cast(days, stringBesideDate(build)) : days,
  );
}

export function subtractDatetimes([left, right]: readonly Expression[], build: Builder): Rewrite {
  if (moves(right.type, left.type)) return move(left, right, true, build);
  if (isTimestamp(left.type) || isTimestamp(right.type))
    return build.call('subtract_timestamps', left, right);
  if (right.type.kind === 'date') return build.call('subtract_dates', left, right);
  if (left.type.kind !== 'date') return undefined;
  if (right.type.kind === 'null') return build.call('subtract_dates', left, right);
  if (right.type.kind !== 'string') return build.call('date_sub', left, right);
  return build.call('-', left, build.cast(right, stringBesideDate(build)));
}

export function multiplyInterval([left, right]: readonly Expression[], build: Builder): Rewrite {
  if (isInterval(left.type)) return build.call('multiply_interval', left, right);
  return isInterval(right.type) ? build.call('multiply_interval', right, left) : undefined;
}

export function divideInterval([left, right]: readonly Expression[], build: Builder): Rewrite {
  return isInterval(left.type) ? build.call('divide_interval', left, right) : undefined;
}
