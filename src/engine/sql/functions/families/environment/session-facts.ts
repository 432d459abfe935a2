/** Functions that tell about the session, the row's origin or an expression, and not about data. */
import { userInfo } from 'node:os';
import { SPARK_VERSION } from '../../../../runtime/version.js';
import { sqlString } from '../../../lowering/sql-literal.js';
import { INT, LONG, STRING, type DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { catalogString } from '../../../types/type-names.js';
import { ANY } from '../../accepts.js';
import {
  scalar,
  type Call,
  type FunctionDefinition,
  type ScalarDefinition,
} from '../../definition.js';

const ROWS_PER_PARTITION = 2 ** 33;

const ofRowPosition = { parameters: {}, nullable: false, volatile: true };

function fact(
  [name, ...aliases]: readonly string[],
  help: string,
  returns: DataType,
  valueOf: (call: Call) => Datum,
): ScalarDefinition {
  return scalar({
    name,
    aliases,
    help,
    parameters: {},
    returns,
    nullable: false,
    kernel: (call) => () => valueOf(call),
  });
}

function currentDatabase({ settings }: Call): string {
  return settings.properties['spark.sql.currentDatabase'] ?? 'default';
}

function userName(): string {
  try {
    return process.env.SPARK_USER ?? userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return process.env.USER ?? 'unknown';
  }
}

export const sessionFactFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'typeof',
    help: "The name of the expression's type.",
    parameters: { expr: ANY },
    returns: STRING,
    nullable: false,
    sql: (_, { types }) => sqlString(catalogString(types[0])),
  }),
  fact(
    ['version'],
    'The Spark release that this follows, and a revision.',
    STRING,
    () => `${SPARK_VERSION} sparklet`,
  ),
  fact(['current_user', 'user', 'session_user'], 'The name of the user.', STRING, userName),
  fact(['current_catalog'], 'The name of the current catalog.', STRING, () => 'spark_catalog'),
  {
    ...fact(
      ['current_database', 'current_schema'],
      'The name of the current database.',
      STRING,
      currentDatabase,
    ),
    display: 'current_schema',
  },
  fact(
    ['current_path'],
    'The places where a name without a qualifier is looked for.',
    STRING,
    (call) => `system.builtin,system.session,spark_catalog.${currentDatabase(call)}`,
  ),
  fact(['input_file_name'], "The row's file, or an empty text.", STRING, () => ''),
  fact(
    ['input_file_block_start'],
    "Where the row's block starts in its file, or -1.",
    LONG,
    () => -1n,
  ),
  fact(
    ['input_file_block_length'],
    "The length of the row's block of its file, or -1.",
    LONG,
    () => -1n,
  ),
  scalar({
    ...ofRowPosition,
    name: 'spark_partition_id',
    help: "The number of the row's partition.",
    returns: INT,
    display: 'SPARK_PARTITION_ID',
    sql: (_, { rowPosition }) => rowPosition?.partition ?? '0',
  }),
  scalar({
    ...ofRowPosition,
    name: 'monotonically_increasing_id',
    help: 'A unique number that grows from row to row, with gaps between partitions.',
    returns: LONG,
    sql: (_, { rowPosition }) =>
      rowPosition &&
      `CAST(${rowPosition.partition} AS BIGINT) * ${ROWS_PER_PARTITION} + ${rowPosition.index}`,
    kernel() {
      let next = 0n;
      return () => next++;
    },
  }),
];
