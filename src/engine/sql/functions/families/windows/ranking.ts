import { DOUBLE, INT, type DataType } from '../../../types/data-type.js';
import { ANY } from '../../accepts.js';
import {
  windowFunction,
  type AggregateDefinition,
  type FunctionDefinition,
} from '../../definition.js';
import { literal } from '../../nodes.js';
import { INT_MAX, requireBetween } from '../data-support/checks.js';

function numbering(name: string, returns: DataType, help: string): AggregateDefinition {
  return windowFunction({
    name,
    help,
    parameters: {},
    returns,
    nullable: false,
    needsOrder: true,
    fixedFrame: true,
    sql: (_, call) => call.aggregate(name, []),
  });
}

/** These take arguments, and rank by the window's order all the same. */
function rank(name: string, returns: DataType, help: string): AggregateDefinition {
  const display = () => `${name.toUpperCase()}()`;
  return { ...numbering(name, returns, help), parameters: { '...ignored': ANY }, display };
}

export const rankingFunctions: readonly FunctionDefinition[] = [
  numbering('row_number', INT, "The row's position in its partition, from 1."),
  numbering(
    'cume_dist',
    DOUBLE,
    "The share of the partition's rows that sort no later than this one.",
  ),
  rank('rank', INT, 'One more than the number of rows that sort before this one.'),
  rank('dense_rank', INT, 'Like rank, but ties leave no gaps.'),
  rank('percent_rank', DOUBLE, 'The rank, scaled to run from 0 to 1.'),
  windowFunction({
    ...numbering('ntile', INT, 'Which of n nearly equal buckets the row falls in, from 1.'),
    parameters: { 'buckets?': INT },
    strict: true,
    defaults: { buckets: literal(1, INT) },
    constants: ['buckets'],
    check: (call) => requireBetween(call, 'buckets', call.constants[0], [1, INT_MAX]),
    sql: (args, call) => call.aggregate('ntile', args),
  }),
];
