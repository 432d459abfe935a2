import { BOOLEAN, DOUBLE, FLOAT, INT, type DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isComplex } from '../../../types/type-relations.js';
import { ANY } from '../../accepts.js';
import { commonType, widerTypeWithoutStrings } from '../../coercion/common-type.js';
import { datumComparator } from '../../datum-order.js';
import {
  derived,
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { differingTypes, unexpectedType } from '../../errors.js';
import { literal } from '../../nodes.js';
import { checkOrderable } from './comparison.js';

function requireCommonType(call: Call, types = call.types): DataType {
  const type = commonType(types, call.settings);
  if (!type) throw differingTypes(call, types);
  return type;
}

function allNullable(call: Call): boolean {
  return call.args.every((argument) => argument.nullable);
}

/** The arguments of CASE are condition, value, condition, value… and perhaps a last value. */
function isCondition(index: number, call: Call): boolean {
  return index % 2 === 0 && index < call.args.length - 1;
}

function branchTypes(call: Call): (DataType | undefined)[] {
  const takesNull = call.name === 'if';
  call.types.forEach(({ kind }, index) => {
    const isValid =
      !isCondition(index, call) || kind === 'boolean' || (takesNull && kind === 'null');
    if (!isValid) throw unexpectedType(call, index, '"BOOLEAN"');
  });
  const type = requireCommonType(
    call,
    call.types.filter((_, index) => !isCondition(index, call)),
  );
  return call.types.map((_, index) => (isCondition(index, call) ? BOOLEAN : type));
}

function caseText(args: readonly string[], call: Call): string {
  const parts = args.map((text, index) => {
    if (index % 2 === 1) return `THEN ${text}`;
    return `${isCondition(index, call) ? 'WHEN' : 'ELSE'} ${text}`;
  });
  return `CASE ${parts.join(' ')} END`;
}

function isCaseNullable(call: Call): boolean {
  for (let index = 0; isCondition(index, call); index += 2) {
    if (call.args[index + 1].nullable) return true;
    if (call.args[index].kind === 'literal' && call.constants[index] === true) return false;
  }
  return call.args.length % 2 === 0 || call.args.at(-1)!.nullable;
}

function extreme(name: string, direction: 1 | -1, help: string): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { first: ANY, second: ANY, '...more': ANY },
    coerce(call) {
      const type = commonType(call.types, call.settings, widerTypeWithoutStrings);
      if (!type) throw differingTypes(call);
      return call.types.map(() => type);
    },
    check: checkOrderable,
    returns: firstType,
    nullable: allNullable,
    sql: (args, { resultType }) =>
      isComplex(resultType) ? undefined : `${name}(${args.join(', ')})`,
    kernelSeesNulls: true,
    kernel({ resultType }) {
      const compare = datumComparator(resultType);
      return (...values: Datum[]) =>
        values.reduce((best, value) =>
          best === null || (value !== null && direction * compare(value, best) > 0) ? value : best,
        );
    },
  });
}

export const conditionalFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'when',
    aliases: ['case'],
    help: 'CASE WHEN: the value of the first branch whose condition is true.',
    parameters: { condition: ANY, value: ANY, '...more': ANY },
    coerce: branchTypes,
    returns: ({ types }) => types[1],
    nullable: isCaseNullable,
    display: caseText,
    sql: caseText,
  }),
  scalar({
    name: 'if',
    help: 'The second argument if the condition is true, else the third.',
    parameters: { condition: ANY, ifTrue: ANY, otherwise: ANY },
    coerce: branchTypes,
    returns: ({ types }) => types[1],
    nullable: ({ args }) => args[1].nullable || args[2].nullable,
    display: (args) => `(IF(${args.join(', ')}))`,
    sql: caseText,
  }),
  scalar({
    name: 'coalesce',
    help: 'The first argument that is not NULL.',
    parameters: { value: ANY, '...more': ANY },
    coerce: (call) => new Array<DataType>(call.types.length).fill(requireCommonType(call)),
    returns: firstType,
    nullable: allNullable,
    sql: (args) => `coalesce(${args.join(', ')})`,
  }),
  derived({
    name: 'nvl',
    aliases: ['ifnull'],
    help: 'The first argument, or the second if the first is NULL.',
    parameters: { value: ANY, otherwise: ANY },
    expand: (args, build) => build.call('coalesce', ...args),
  }),
  derived({
    name: 'nvl2',
    help: 'The second argument if the first is not NULL, else the third.',
    parameters: { tested: ANY, ifPresent: ANY, ifNull: ANY },
    expand: ([tested, ...branches], build) =>
      build.call('if', build.call('isnotnull', tested), ...branches),
  }),
  derived({
    name: 'nullif',
    help: 'NULL if the two arguments are equal, else the first.',
    parameters: { value: ANY, other: ANY },
    expand: ([value, other], build) =>
      build.call('if', build.call('=', value, other), literal(null, value.type), value),
  }),
  derived({
    name: 'nullifzero',
    help: 'NULL if the value is zero, else the value.',
    parameters: { value: ANY },
    expand: ([value], build) => build.call('nullif', value, literal(0, INT)),
  }),
  derived({
    name: 'zeroifnull',
    help: 'Zero if the value is NULL, else the value.',
    parameters: { value: ANY },
    expand: ([value], build) => build.call('coalesce', value, literal(0, INT)),
  }),
  scalar({
    name: 'nanvl',
    help: 'The first argument, or the second if the first is NaN.',
    parameters: { value: [DOUBLE, FLOAT], otherwise: [DOUBLE, FLOAT] },
    coerce({ types: [left, right] }) {
      const inFloats = left.kind === 'float' && (right.kind === 'float' || right.kind === 'null');
      return [left, right].map(({ kind }) => {
        if (kind !== 'float' && kind !== 'null') return undefined;
        return inFloats ? FLOAT : DOUBLE;
      });
    },
    returns: firstType,
    sql: ([value, otherwise]) => `CASE WHEN isnan(${value}) THEN ${otherwise} ELSE ${value} END`,
  }),
  extreme('greatest', 1, 'The largest argument that is not NULL.'),
  extreme('least', -1, 'The smallest argument that is not NULL.'),
];
