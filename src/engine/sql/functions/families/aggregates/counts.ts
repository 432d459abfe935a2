import { analysisError } from '../../../../errors/spark-errors.js';
import { sqlStruct } from '../../../lowering/physical-types.js';
import { BOOLEAN, LONG } from '../../../types/data-type.js';
import { ANY, INTEGRAL } from '../../accepts.js';
import { aggregate, firstType, type FunctionDefinition } from '../../definition.js';
import { isEnabled } from '../../settings.js';
import { allPresent } from '../data-support/sql-fragments.js';

const count = aggregate({
  name: 'count',
  help: 'The number of rows in which no argument is NULL.',
  parameters: { '...exprs': ANY },
  returns: LONG,
  nullable: false,
  check({ args, settings }) {
    if (args.length > 0 || isEnabled(settings, 'spark.sql.legacy.allowParameterlessCount')) return;
    throw analysisError(
      'WRONG_NUM_ARGS.WITH_SUGGESTION',
      '`count` needs an argument: write count(*).',
    );
  },
  sql(args, call) {
    if (args.length === 0) return call.aggregate('count', ['NULL']);
    const countsRows = call.constants.every((constant) => (constant ?? null) !== null);
    if (countsRows && !call.clauses.distinct) return call.aggregate('count', ['*']);
    if (args.length === 1) return call.aggregate('count', args);
    return call.aggregate('count', [sqlStruct(args)], { where: allPresent(args) });
  },
});

function logical(name: string, aliases: readonly string[], help: string): FunctionDefinition {
  return aggregate({
    name,
    aliases,
    help,
    parameters: { expr: BOOLEAN },
    returns: BOOLEAN,
    sql: (args, call) => call.aggregate(name, args),
  });
}

function bitwise(operation: 'and' | 'or' | 'xor'): FunctionDefinition {
  return aggregate({
    name: `bit_${operation}`,
    help: `The bitwise ${operation.toUpperCase()} of the values that are not NULL.`,
    parameters: { expr: INTEGRAL },
    returns: firstType,
    sql: (args, call) => call.aggregate(`bit_${operation}`, args),
  });
}

export const countFunctions: readonly FunctionDefinition[] = [
  count,
  aggregate({
    name: 'count_if',
    help: 'The number of rows in which the condition is true.',
    parameters: { expr: BOOLEAN },
    returns: LONG,
    nullable: false,
    sql: ([condition], call) => call.aggregate('count', [condition], { where: condition }),
  }),
  logical('bool_and', ['every'], 'Whether all the values are true.'),
  logical('bool_or', ['any', 'some'], 'Whether any value is true.'),
  bitwise('and'),
  bitwise('or'),
  bitwise('xor'),
];
