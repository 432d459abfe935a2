/** DuckDB's clock stands still for a statement, as Spark's does for a query. */
import { sqlString } from '../../../lowering/sql-literal.js';
import { DATE, STRING, TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition, type ScalarDefinition } from '../../definition.js';

const NOW = { sql: 'make_timestamp(epoch_us(get_current_timestamp()))', type: TIMESTAMP };

function current(name: string, type: DataType, help: string): ScalarDefinition {
  return scalar({
    name,
    help,
    parameters: {},
    returns: type,
    sql: (_, call) => call.cast(NOW, type),
  });
}

export const currentTimeFunctions: readonly FunctionDefinition[] = [
  {
    ...current('current_timestamp', TIMESTAMP, 'The time at which the query started.'),
    aliases: ['now'],
  },
  {
    ...current('current_date', DATE, 'The date on which the query started.'),
    aliases: ['curdate'],
    display: 'current_date',
  },
  current(
    'localtimestamp',
    TIMESTAMP_NTZ,
    "The time at which the query started, on the session's clock.",
  ),
  scalar({
    name: 'current_timezone',
    help: "The session's time zone.",
    parameters: {},
    returns: STRING,
    sql: (_, { settings }) => sqlString(settings.timeZone),
  }),
];
