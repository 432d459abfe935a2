import { raise } from '../../../lowering/sql-errors.js';
import { BOOLEAN, BYTE, INT, LONG } from '../../../types/data-type.js';
import { ANY, INTEGRAL } from '../../accepts.js';
import { bitsOf } from '../../casts/integral-ranges.js';
import { arithmeticOperands, checkOperands } from '../../coercion/operand-types.js';
import { firstType, scalar, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { infix, widened, wrapped } from './number-results.js';

function bitOperator(name: string, help: string, sql = infix(name)): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { left: ANY, right: ANY },
    coerce: (call) => arithmeticOperands(call).map((type) => (type.kind === 'null' ? INT : type)),
    check: (call) => checkOperands(call, INTEGRAL),
    returns: firstType,
    display: infix(name),
    sql,
  });
}

function shift(
  [name, symbol]: readonly [string, string],
  help: string,
  sql: (value: string, count: string, call: SqlCall) => string,
): FunctionDefinition {
  return scalar({
    name,
    aliases: [symbol],
    help,
    parameters: { value: [INT, LONG], count: INT },
    returns: firstType,
    display: (args, call) =>
      call.name === symbol ? infix(symbol)(args) : `${name}(${args.join(', ')})`,
    // As in Java, only the low bits of the count matter.
    sql: ([value, count], call) => sql(value, `(${count} & ${bitsOf(call.resultType) - 1})`, call),
  });
}

export const bitwiseFunctions: readonly FunctionDefinition[] = [
  bitOperator('&', 'The bits that are set in both integers.'),
  bitOperator('|', 'The bits that are set in either integer.'),
  bitOperator(
    '^',
    'The bits that are set in exactly one of two integers.',
    ([left, right]) => `xor(${left}, ${right})`,
  ),
  scalar({
    name: '~',
    help: 'The integer with every bit turned over.',
    parameters: { value: INTEGRAL },
    strict: true,
    returns: firstType,
    display: ([value]) => `~${value}`,
    sql: ([value]) => `(~ ${value})`,
  }),
  shift(['shiftleft', '<<'], 'Shifts the bits to the left.', (value, count, { resultType }) =>
    wrapped(`(${value} * (${widened('1', resultType)} << ${count}))`, resultType),
  ),
  shift(
    ['shiftright', '>>'],
    'Shifts the bits to the right, keeping the sign.',
    (value, count) => `(${value} >> ${count})`,
  ),
  shift(
    ['shiftrightunsigned', '>>>'],
    'Shifts the bits to the right, filling with zeros.',
    (value, count, { resultType }) => {
      const mask = (1n << BigInt(bitsOf(resultType))) - 1n;
      return wrapped(`((${widened(value, resultType)} & ${mask}) >> ${count})`, resultType);
    },
  ),
  scalar({
    name: 'bit_count',
    help: 'The number of bits that are set.',
    parameters: { value: [INTEGRAL, BOOLEAN] },
    strict: true,
    returns: INT,
    sql: ([value]) => `bit_count(CAST(${value} AS BIGINT))`,
  }),
  scalar({
    name: 'bit_get',
    aliases: ['getbit'],
    help: 'The bit at a position, counted from 0 at the right.',
    parameters: { value: INTEGRAL, position: INT },
    returns: BYTE,
    sql([value, position], { types }) {
      const last = bitsOf(types[0]) - 1;
      const failure = raise(
        'illegalArgument',
        'INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE',
        `The position of a bit must be from 0 to ${last}, not `,
        { sql: position },
      );
      const isOutside = `${position} NOT BETWEEN 0 AND ${last} AND ${value} IS NOT NULL`;
      return `CASE WHEN ${isOutside} THEN ${failure} ELSE (${value} >> ${position}) & 1 END`;
    },
  }),
];
