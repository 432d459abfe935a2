/** The parts of dates and timestamps. */
import { DATE, INT, STRING, TIMESTAMP_NTZ } from '../../../types/data-type.js';
import { ANY_TIMESTAMP } from '../../accepts.js';
import {
  scalar,
  type FunctionDefinition,
  type ScalarDefinition,
  type SqlCall,
} from '../../definition.js';

function dateField(name: string, help: string, sql: (date: string) => string): ScalarDefinition {
  return scalar({
    name,
    help,
    parameters: { date: DATE },
    returns: INT,
    sql: ([date]) => sql(date),
  });
}

/** The wall-clock time of a timestamp argument. */
export function localSql(call: SqlCall, index = 0): string {
  return call.cast(call.operands[index], TIMESTAMP_NTZ);
}

function clockField(name: string, help: string): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { timestamp: ANY_TIMESTAMP },
    returns: INT,
    sql: (_, call) => `${name}(${localSql(call)})`,
  });
}

export const fieldFunctions: readonly FunctionDefinition[] = [
  dateField('year', 'The year of a date.', (date) => `year(${date})`),
  dateField('quarter', 'The quarter of the year, from 1 to 4.', (date) => `quarter(${date})`),
  dateField('month', 'The month of the year, from 1 to 12.', (date) => `month(${date})`),
  {
    ...dateField('dayofmonth', 'The day of the month.', (date) => `day(${date})`),
    aliases: ['day'],
  },
  dateField('dayofyear', 'The day of the year, from 1.', (date) => `dayofyear(${date})`),
  dateField(
    'dayofweek',
    'The day of the week, from 1 for Sunday.',
    (date) => `dayofweek(${date}) + 1`,
  ),
  dateField('weekday', 'The day of the week, from 0 for Monday.', (date) => `isodow(${date}) - 1`),
  dateField('weekofyear', 'The ISO week of the year.', (date) => `week(${date})`),
  {
    ...dateField(
      'dayname',
      'The first three letters of the weekday.',
      (date) => `left(dayname(${date}), 3)`,
    ),
    returns: STRING,
  },
  {
    ...dateField(
      'monthname',
      'The first three letters of the month.',
      (date) => `left(monthname(${date}), 3)`,
    ),
    returns: STRING,
  },
  {
    ...dateField('last_day', 'The last day of the month.', (date) => `last_day(${date})`),
    returns: DATE,
  },
  clockField('hour', 'The hour of a timestamp.'),
  clockField('minute', 'The minute of a timestamp.'),
  clockField('second', 'The whole seconds of a timestamp.'),
];
