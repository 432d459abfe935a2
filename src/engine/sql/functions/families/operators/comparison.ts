import type { Expression } from '../../../plan/expression.js';
import { BOOLEAN, DOUBLE, INT, LONG } from '../../../types/data-type.js';
import {
  isComplex,
  isIntegral,
  isNumeric,
  isOrderable,
  sameStructure,
} from '../../../types/type-relations.js';
import { ANY } from '../../accepts.js';
import { rescale } from '../../casts/decimal-math.js';
import { fitsBits } from '../../casts/integral-ranges.js';
import { commonType } from '../../coercion/common-type.js';
import { checkOperands, comparisonOperands } from '../../coercion/operand-types.js';
import { datumComparator } from '../../datum-order.js';
import {
  derived,
  rewritten,
  scalar,
  type Builder,
  type Call,
  type FunctionDefinition,
  type SqlCall,
} from '../../definition.js';
import { differingTypes, quoteType, typeMismatch } from '../../errors.js';
import { knownConstant } from '../../foldable.js';
import { defineKernel } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { unlessNull } from '../data-support/sql-fragments.js';
import { infix } from './number-results.js';

/** DuckDB puts a NULL inside an array or a struct last, and Spark puts it first. */
const compareKernel = defineKernel('compare', ({ types }) => datumComparator(types[0]));

export function checkOrderable(call: Call): void {
  const [type] = call.types;
  if (isOrderable(type)) return;
  throw typeMismatch(
    call,
    'INVALID_ORDERING_TYPE',
    `values of type ${quoteType(type)} cannot be compared`,
  );
}

const comparison = {
  parameters: { left: ANY, right: ANY },
  returns: BOOLEAN,
  check(call: Call): void {
    checkOperands(call, ANY);
    checkOrderable(call);
  },
};

/** `count > 2.5` becomes `count > 2`, so that the integer needs no cast. */
function withWholeLiteral(args: readonly Expression[], build: Builder): Expression | undefined {
  const side = args.findIndex(
    (argument) => argument.kind === 'literal' && argument.type.kind === 'decimal',
  );
  if (side < 0 || !isIntegral(args[1 - side].type)) return undefined;
  const [{ type }, unscaled] = [args[side], build.constants[side]];
  if (type.kind !== 'decimal' || typeof unscaled !== 'bigint') return undefined;
  const roundsDown = ['>', '<='].includes(build.name) === (side === 1);
  const whole = rescale(unscaled, type.scale, 0, roundsDown ? 'floor' : 'ceiling');
  if (fitsBits(whole, 64)) return build.call(build.name, ...args.with(side, literal(whole, LONG)));
  const isLeftSmaller = whole > 0n === (side === 1);
  return literal(build.name.startsWith('<') === isLeftSmaller, BOOLEAN);
}

/** Outside ANSI mode, `flag = 1` becomes `flag` and `flag = 0` becomes `NOT flag`. */
function withoutNumericTruth(args: readonly Expression[], build: Builder): Expression | undefined {
  const side = args.findIndex(
    (argument) => argument.kind === 'literal' && isNumeric(argument.type),
  );
  if (build.settings.ansi || side < 0 || args[1 - side].type.kind !== 'boolean') return undefined;
  const number = knownConstant(build.cast(args[side], DOUBLE));
  if (number !== 0 && number !== 1) return undefined;
  const flag = args[1 - side];
  const test = number === 1 ? flag : build.call('not', flag);
  return build.name === '<=>' ? build.call('and', build.call('isnotnull', flag), test) : test;
}

function ordering(name: string, help: string): FunctionDefinition {
  return scalar({
    ...comparison,
    name,
    help,
    rewrite: withWholeLiteral,
    coerce: (call) => comparisonOperands(call, false),
    display: infix(name),
    sql: (args, call) =>
      isComplex(call.types[0])
        ? `${call.run(compareKernel, call.operands, INT)} ${name} 0`
        : args.join(` ${name} `),
  });
}

/** An item that may fail is computed only for the rows that no earlier item has matched. */
function inListSql([value, ...items]: readonly string[], call: SqlCall): string {
  if (items.length === 0) return 'FALSE';
  const runs: string[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || call.operands[index + 1].mayFail) runs.push([]);
    runs.at(-1)!.push(item);
  });
  const tests = runs.map((run) => `(${value} IN (${run.join(', ')}))`);
  if (tests.length === 1) return tests[0];
  const orElse = (rest: string, test: string): string =>
    call.share(test, (found) => `CASE WHEN ${found} THEN TRUE ELSE ${found} OR ${rest} END`);
  return unlessNull([value], tests.reduceRight(orElse));
}

export const comparisonOperators: readonly FunctionDefinition[] = [
  scalar({
    ...comparison,
    name: '=',
    aliases: ['=='],
    help: 'Whether two values are equal; NULL if either is NULL.',
    rewrite: withoutNumericTruth,
    coerce: (call) => comparisonOperands(call, true),
    display: infix('='),
    sql: ([left, right]) => `${left} = ${right}`,
  }),
  rewritten({
    name: '!=',
    aliases: ['<>'],
    help: 'Whether two values differ; NULL if either is NULL.',
    parameters: comparison.parameters,
    expand: (args, build) => build.call('not', build.call('=', ...args)),
  }),
  scalar({
    ...comparison,
    name: '<=>',
    help: 'Whether two values are equal, where NULL equals NULL and nothing else.',
    rewrite: withoutNumericTruth,
    coerce: (call) => comparisonOperands(call, true),
    nullable: false,
    display: infix('<=>'),
    sql: ([left, right]) => `${left} IS NOT DISTINCT FROM ${right}`,
  }),
  derived({
    name: 'equal_null',
    help: 'Whether two values are equal, where NULL equals NULL and nothing else.',
    parameters: comparison.parameters,
    expand: (args, build) => build.call('<=>', ...args),
  }),
  ordering('<', 'Whether the left value is less than the right.'),
  ordering('<=', 'Whether the left value is less than or equal to the right.'),
  ordering('>', 'Whether the left value is greater than the right.'),
  ordering('>=', 'Whether the left value is greater than or equal to the right.'),
  derived({
    name: 'between',
    help: 'Whether a value lies between two bounds, both included.',
    parameters: { input: ANY, lower: ANY, upper: ANY },
    expand: ([input, lower, upper], build) =>
      build.call('and', build.call('>=', input, lower), build.call('<=', input, upper)),
  }),
  scalar({
    name: 'in',
    help: 'Whether a value equals any of a list.',
    parameters: { value: ANY, '...items': ANY },
    coerce({ types, settings }) {
      const type = commonType(types, settings);
      return types.map(() => type);
    },
    check(call) {
      if (call.types.some((type) => !sameStructure(type, call.types[0])))
        throw differingTypes(call);
      checkOrderable(call);
    },
    returns: BOOLEAN,
    display: ([value, ...items]) => `(${value} IN (${items.join(', ')}))`,
    sql: inListSql,
  }),
];
