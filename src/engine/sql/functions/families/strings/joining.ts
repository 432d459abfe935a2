import { raise } from '../../../lowering/sql-errors.js';
import { arrayType, BINARY, INT, STRING, type DataType } from '../../../types/data-type.js';
import { isComplex, sameType } from '../../../types/type-relations.js';
import { ANY_ARRAY } from '../../accepts.js';
import { commonType } from '../../coercion/common-type.js';
import {
  firstType,
  scalar,
  type Call,
  type FunctionDefinition,
  type Operand,
  type SqlCall,
} from '../../definition.js';
import { differingTypes } from '../../errors.js';
import { isEnabled } from '../../settings.js';
import {
  allConstant,
  nativeWhenAscii,
  nullableArguments,
  unlessNull,
} from '../data-support/sql-fragments.js';

/** Bytes stay bytes only among bytes; with anything else they are text. */
function asTextOrBytes(
  types: readonly DataType[],
  call: Call,
  textSetting: string,
): (DataType | undefined)[] {
  const staysBinary =
    types.every(({ kind }) => kind === 'binary') && !isEnabled(call.settings, textSetting);
  return types.map((type) =>
    staysBinary || isComplex(type) || type.kind === 'calendarInterval' ? undefined : STRING,
  );
}

function concatenatedType({ types, settings }: Call): DataType {
  return types.length === 0 ? STRING : commonType(types, settings)!;
}

/** A balanced tree keeps the depth low where there are thousands of parts. */
function joinedSql(parts: readonly string[]): string {
  if (parts.length === 1) return parts[0];
  const middle = parts.length >> 1;
  return `(${joinedSql(parts.slice(0, middle))} || ${joinedSql(parts.slice(middle))})`;
}

const concat = scalar({
  name: 'concat',
  aliases: ['||'],
  display: 'concat',
  help: 'The texts, binary values or arrays, one after the other.',
  parameters: { '...cols': [STRING, BINARY, ANY_ARRAY] },
  coerce(call) {
    const { types, settings } = call;
    if (types.every(({ kind }) => kind === 'array'))
      return types.map(() => commonType(types, settings));
    return asTextOrBytes(types, call, 'spark.sql.function.concatBinaryAsString');
  },
  check(call) {
    if (call.types.some((type) => !sameType(type, call.types[0]))) throw differingTypes(call);
  },
  returns: concatenatedType,
  sql(args, call) {
    if (call.resultType.kind === 'array')
      return unlessNull(nullableArguments(call), `list_concat(${args.join(', ')})`);
    return call.resultType.kind === 'string' && allConstant(call) ? undefined : joinedSql(args);
  },
  kernel:
    () =>
    (...texts: string[]) =>
      texts.join(''),
});

/** DuckDB's own joins of a list take only a constant separator. */
export function joinListSql(
  list: string,
  { sql: separator, constant }: Operand,
  call: SqlCall,
): string {
  if (typeof constant === 'string') {
    return `coalesce(list_aggregate(${list}, 'string_agg', ${separator}), '')`;
  }
  const [element, joined] = [call.freshName(), call.freshName()];
  const present = `list_filter(${list}, lambda ${element}: ${element} IS NOT NULL)`;
  const prefixed = `list_transform(${present}, lambda ${joined}: ${separator} || ${joined})`;
  const text = `coalesce(list_aggregate(${prefixed}, 'string_agg', ''), '')`;
  return `substring(${text}, length(${separator}) + 1)`;
}

const concatWithSeparator = scalar({
  name: 'concat_ws',
  help: 'The texts and array elements that are not NULL, joined by the separator.',
  parameters: { sep: STRING, '...strs': [arrayType(STRING), STRING] },
  coerce: ({ types }) => types.map(({ kind }) => (kind === 'null' ? STRING : undefined)),
  returns: STRING,
  nullable: ({ args }) => args[0].nullable,
  sql([separator, ...parts], call) {
    const isArray = call.types.slice(1).map(({ kind }) => kind === 'array');
    if (!isArray.includes(true)) return `concat_ws(${[separator, ...parts, 'NULL'].join(', ')})`;
    const lists = parts.map((part, index) => (isArray[index] ? part : `[${part}]`));
    return joinListSql(`list_concat(${lists.join(', ')})`, call.operands[0], call);
  },
});

const elt = scalar({
  name: 'elt',
  help: 'The n-th input, from 1.',
  parameters: { n: INT, input: [STRING, BINARY], '...inputs': [STRING, BINARY] },
  coerce: (call) => [
    undefined,
    ...asTextOrBytes(call.types.slice(1), call, 'spark.sql.function.eltOutputAsString'),
  ],
  returns: ({ types }) => types[1],
  nullable: true,
  sql([index, ...inputs], { settings }) {
    const branches = inputs.map(
      (input, position) => `WHEN ${index} = ${position + 1} THEN ${input}`,
    );
    const failure = raise(
      'arrayIndex',
      'INVALID_ARRAY_INDEX',
      '`elt` has no input ',
      { sql: index },
      '.',
    );
    return `CASE ${branches.join(' ')} ${settings.ansi ? `WHEN ${index} IS NOT NULL THEN ${failure}` : ''} END`;
  },
});

const reverseSql = nativeWhenAscii(
  'reverse',
  () => (value: string | Uint8Array) =>
    typeof value === 'string' ? [...value].reverse().join('') : Uint8Array.from(value).reverse(),
);

const reverse = scalar({
  name: 'reverse',
  help: 'The characters, bytes or elements in reverse order.',
  parameters: { expr: [STRING, BINARY, ANY_ARRAY] },
  returns: firstType,
  sql: (args, call) =>
    call.types[0].kind === 'array' ? `list_reverse(${args[0]})` : reverseSql(args, call),
});

export const joiningFunctions: readonly FunctionDefinition[] = [
  concat,
  concatWithSeparator,
  elt,
  reverse,
];
