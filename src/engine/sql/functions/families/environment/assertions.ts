import { raise } from '../../../lowering/sql-errors.js';
import { BOOLEAN, NULL, STRING } from '../../../types/data-type.js';
import { argumentType } from '../../coercion/argument-types.js';
import { scalar, type FunctionDefinition } from '../../definition.js';

const CONDITION = 'USER_RAISED_EXCEPTION';

export const assertionFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'raise_error',
    help: 'Fails the query with the message.',
    parameters: { expr: STRING },
    returns: NULL,
    nullable: true,
    volatile: true,
    display: ([message]) => `raise_error(${CONDITION}, map(errorMessage, ${message}))`,
    sql: ([message]) => raise('runtime', CONDITION, { sql: `coalesce(${message}, 'null')` }),
  }),
  scalar({
    name: 'assert_true',
    help: 'NULL if the condition is true; otherwise it fails the query.',
    parameters: { expr: BOOLEAN, 'message?': STRING },
    strict: true,
    coerce: ({ types: [, message], settings }) => [
      undefined,
      message && argumentType(message, STRING, settings),
    ],
    returns: NULL,
    nullable: true,
    display: ([condition, message = `'${condition}' is not true!`]) =>
      `assert_true(${condition}, ${message})`,
    sql([condition, message]) {
      const failure = raise(
        'runtime',
        CONDITION,
        message
          ? { sql: `coalesce(${message}, 'null')` }
          : 'A condition of `assert_true` is not true.',
      );
      return `CASE WHEN ${condition} THEN NULL ELSE ${failure} END`;
    },
  }),
];
