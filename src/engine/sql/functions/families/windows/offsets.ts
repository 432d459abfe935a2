import { raise } from '../../../lowering/sql-errors.js';
import { BOOLEAN, INT, NULL } from '../../../types/data-type.js';
import { isAtomic } from '../../coercion/type-groups.js';
import { ANY, ANY_TIMESTAMP, NUMERIC } from '../../accepts.js';
import { argumentType } from '../../coercion/argument-types.js';
import {
  firstType,
  windowFunction,
  type AggregateSqlCall,
  type FunctionDefinition,
} from '../../definition.js';
import { quoteType, unexpectedType } from '../../errors.js';
import { literal } from '../../nodes.js';
import { sameStructure } from '../../../types/type-relations.js';
import { INT_MAX, requireBetween, requirePresent } from '../data-support/checks.js';

function offset(name: 'lag' | 'lead', direction: string): FunctionDefinition {
  return windowFunction({
    name,
    help: `The value from offset rows ${direction}, or the default where there is no such row.`,
    parameters: { input: ANY, 'offset?': INT, 'default?': ANY },
    defaults: { offset: literal(1, INT), default: literal(null, NULL) },
    constants: ['offset'],
    coerce: ({ types: [input, , fallback], settings }) => [
      undefined,
      undefined,
      isAtomic(input) || fallback.kind === 'null'
        ? argumentType(fallback, input, settings)
        : undefined,
    ],
    check(call) {
      requirePresent(call, 1, 'offset');
      if (!sameStructure(call.types[0], call.types[2]))
        throw unexpectedType(call, 2, quoteType(call.types[0]));
    },
    returns: firstType,
    nullable: ({ args }) => args[0].nullable || args[2].nullable,
    ignoresNulls: true,
    needsOrder: true,
    fixedFrame: true,
    sql: (args, call) => call.aggregate(name, args, { ignoreNulls: call.clauses.ignoreNulls }),
  });
}

function counterDifference([value, start]: readonly string[], call: AggregateSqlCall): string {
  const earlier = (sql: string) => call.aggregate('lag', [sql], { ignoreNulls: true });
  const negative = raise(
    'runtime',
    'COUNTER_DIFF_NEGATIVE_COUNTER_VALUE',
    'A counter is negative: ',
    { sql: value },
  );
  const branches = [`WHEN ${value} IS NULL THEN NULL`, `WHEN ${value} < 0 THEN ${negative}`];
  if (start) {
    const earlierStart = `(${earlier(`CASE WHEN ${value} IS NOT NULL THEN [${start}] END`)})[1]`;
    const decreased = raise(
      'runtime',
      'COUNTER_DIFF_START_TIME_DECREASED',
      "A counter's start time went back.",
    );
    branches.push(
      `WHEN ${start} < ${earlierStart} THEN ${decreased}`,
      `WHEN ${start} > ${earlierStart} THEN NULL`,
    );
  }
  return `CASE ${branches.join(' ')} WHEN ${value} >= ${earlier(value)} THEN ${value} - ${earlier(value)} END`;
}

export const offsetFunctions: readonly FunctionDefinition[] = [
  offset('lag', 'earlier'),
  offset('lead', 'later'),
  windowFunction({
    name: 'nth_value',
    help: "The value of the frame's row at the offset, from 1.",
    parameters: { input: ANY, offset: INT, 'ignoreNulls?': BOOLEAN },
    constants: ['offset', 'ignoreNulls'],
    display: ([input, position], { constants }) =>
      `nth_value(${input}, ${position})${constants[2] ? ' ignore nulls' : ''}`,
    check: (call) => requireBetween(call, 'offset', call.constants[1], [1, INT_MAX]),
    returns: firstType,
    nullable: true,
    ignoresNulls: true,
    needsOrder: true,
    orderSensitive: true,
    sql(args, call) {
      const ignoreNulls = call.clauses.ignoreNulls ?? call.constants[2] === true;
      return call.aggregate('nth_value', args.slice(0, 2), {
        ignoreNulls,
        orderBy: call.clauses.rowOrder,
      });
    },
  }),
  windowFunction({
    name: 'counter_diff',
    help: 'How much a cumulative counter grew since its last reading; NULL after a reset.',
    parameters: { value: NUMERIC, 'start_time?': ANY_TIMESTAMP },
    named: true,
    strict: true,
    returns: firstType,
    nullable: true,
    needsOrder: true,
    fixedFrame: true,
    sql: counterDifference,
  }),
];
