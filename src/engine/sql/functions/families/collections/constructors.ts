import { sqlStruct } from '../../../lowering/physical-types.js';
import { raise } from '../../../lowering/sql-errors.js';
import type { Expression } from '../../../plan/expression.js';
import {
  arrayType,
  INT,
  NULL,
  STRING,
  structField,
  structType,
  type DataType,
  type StructField,
} from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { ANY, ANY_ARRAY } from '../../accepts.js';
import { commonType } from '../../coercion/common-type.js';
import { anyNullable, scalar, type Call, type FunctionDefinition } from '../../definition.js';
import { typeMismatch, wrongArgumentCount } from '../../errors.js';
import { isEnabled } from '../../settings.js';
import { allConstant, nullableArguments, unlessNull } from '../data-support/sql-fragments.js';
import { arrayAt, LONGEST_ARRAY, mergedType, requireSameType } from './collection-types.js';

/** The element type of `array()` and `map()`. */
export function emptyCollectionType({ settings }: Call): DataType {
  return isEnabled(settings, 'spark.sql.legacy.createEmptyCollectionUsingStringType')
    ? STRING
    : NULL;
}

export function everyOther<T>(items: readonly T[], first: 0 | 1): T[] {
  return items.filter((_, index) => index % 2 === first);
}

export function requirePairs(call: Call): void {
  if (call.args.length % 2 !== 0) throw wrongArgumentCount(call, 'an even number of');
}

/** The name that an argument gives to a field. */
function nameOf(argument: Call['args'][number]): string | undefined {
  const expression = argument as Expression;
  if (expression.kind === 'outer') return expression.attribute.name;
  return ['attribute', 'named', 'field', 'lambdaVariable'].includes(expression.kind)
    ? (expression as { name: string }).name
    : undefined;
}

function fieldOf(name: string, argument: Call['args'][number]): StructField {
  const { metadata } = argument as Pick<StructField, 'metadata'>;
  const field = structField(name, argument.type, argument.nullable);
  return metadata ? { ...field, metadata } : field;
}

const listOfArguments =
  () =>
  (...values: Datum[]) =>
    values;

export const constructorFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'array',
    help: 'An array of the arguments.',
    parameters: { '...exprs': ANY },
    coerce: ({ types, settings }) => new Array(types.length).fill(commonType(types, settings)),
    check: (call) => requireSameType(call, call.types, 'DATA_DIFF_TYPES'),
    returns: (call) =>
      arrayType(
        call.args.length === 0 ? emptyCollectionType(call) : mergedType(call.types, call),
        anyNullable(call),
      ),
    nullable: false,
    sql: (args, call) => (allConstant(call) ? undefined : `[${args.join(', ')}]`),
    kernelSeesNulls: true,
    kernel: listOfArguments,
  }),
  scalar({
    name: 'struct',
    help: 'A struct of the arguments, whose fields are named after them.',
    parameters: { '...cols': ANY },
    returns: ({ args }) =>
      structType(
        args.map((argument, index) => fieldOf(nameOf(argument) ?? `col${index + 1}`, argument)),
      ),
    nullable: false,
    sql: (args, call) => (allConstant(call) ? undefined : sqlStruct(args)),
    kernelSeesNulls: true,
    kernel: listOfArguments,
  }),
  scalar({
    name: 'named_struct',
    help: 'A struct from names and values in turn.',
    parameters: { '...namesAndValues': ANY },
    folded: ['namesAndValues'],
    check(call) {
      requirePairs(call);
      const names = everyOther(call.constants, 0);
      if (
        names.includes(undefined) ||
        everyOther(call.types, 0).some(({ kind }) => kind !== 'string')
      ) {
        throw typeMismatch(
          call,
          'CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING',
          'each name must be a constant string',
        );
      }
      if (names.includes(null))
        throw typeMismatch(call, 'UNEXPECTED_NULL', 'a name cannot be NULL');
    },
    returns: ({ args, constants }) =>
      structType(
        everyOther(args, 1).map((argument, index) =>
          fieldOf(constants[2 * index] as string, argument),
        ),
      ),
    nullable: false,
    sql: (args) => sqlStruct(everyOther(args, 1)),
  }),
  scalar({
    name: 'array_repeat',
    help: 'An array that holds the element count times.',
    parameters: { element: ANY, count: INT },
    strict: true,
    returns: ({ args: [element] }) => arrayType(element.type, element.nullable),
    nullable: ({ args }) => args[1].nullable,
    sql([element, count]) {
      const message = `An array can have at most ${LONGEST_ARRAY} elements.`;
      const failure = raise('runtime', 'COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER', message);
      const checked = `CASE WHEN ${count} > ${LONGEST_ARRAY} THEN ${failure} ELSE greatest(${count}, 0) END`;
      return unlessNull([count], `repeat([${element}], ${checked})`);
    },
  }),
  scalar({
    name: 'arrays_zip',
    help: 'An array of structs, the n-th with the n-th element of each array.',
    parameters: { '...arrays': ANY_ARRAY },
    returns(call) {
      const fields = call.args.map((argument, index) =>
        structField(nameOf(argument) ?? String(index), arrayAt(call, index).element),
      );
      return arrayType(structType(fields), false);
    },
    sql(arrays, call) {
      if (arrays.length === 0) return '[]';
      const zipped = call.freshName();
      const fields = sqlStruct(arrays.map((_, index) => `${zipped}[${index + 1}]`));
      return unlessNull(
        nullableArguments(call),
        `list_transform(list_zip(${arrays.join(', ')}), lambda ${zipped}: ${fields})`,
      );
    },
  }),
];
