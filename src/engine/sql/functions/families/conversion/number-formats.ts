import { analysisError } from '../../../../errors/spark-errors.js';
import type { Expression } from '../../../plan/expression.js';
import { BINARY, decimalType, STRING, type DecimalType } from '../../../types/data-type.js';
import { ANY_DECIMAL } from '../../accepts.js';
import { isDatetime } from '../../coercion/type-groups.js';
import {
  derived,
  scalar,
  type Builder,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { isFoldable } from '../../foldable.js';
import { literal } from '../../nodes.js';
import {
  formatNumber,
  numberParser,
  parseNumberFormat,
  type NumberFormat,
} from './number-format.js';

const TO_CHAR_HELP = 'Formats a number, a date or time, or a binary value as text.';

function formatOf({ constants }: Call): NumberFormat | undefined {
  return constants[1] === null ? undefined : parseNumberFormat(constants[1] as string);
}

function toNumber(
  name: string,
  help: string,
  mismatch: (text: string, format: string) => null,
): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { text: STRING, format: STRING },
    constants: ['format'],
    returns: (call) => formatOf(call)?.type ?? decimalType(10, 0),
    nullable: name === 'try_to_number' ? true : undefined,
    kernel(call) {
      const format = formatOf(call);
      const parse = format && numberParser(format);
      return (text: string, formatText: string) => parse?.(text) ?? mismatch(text, formatText);
    },
  });
}

function binaryToText([value]: readonly Expression[], build: Builder): Expression {
  const name = String(build.constants[1]).trim().toLowerCase();
  if (name === 'hex' || name === 'base64') return build.call(name, value);
  if (name === 'utf-8') return build.call('decode', value, literal(name, STRING));
  const condition = build.constants[1] === null ? 'NULL' : 'BINARY_FORMAT';
  throw analysisError(
    `INVALID_PARAMETER_VALUE.${condition}`,
    "The format of a binary value must be 'base64', 'hex' or 'utf-8'.",
  );
}

export const numberFormatFunctions: readonly FunctionDefinition[] = [
  toNumber(
    'to_number',
    "Reads a decimal from text in a format such as '$9,999.00'.",
    (text, format) => {
      throw runtimeError(
        'illegalArgument',
        'INVALID_FORMAT.MISMATCH_INPUT',
        `'${text}' does not match the format '${format}'.`,
      );
    },
  ),
  toNumber(
    'try_to_number',
    'Like `to_number`, with NULL for text that does not match.',
    () => null,
  ),
  derived({
    name: 'to_char',
    aliases: ['to_varchar'],
    help: TO_CHAR_HELP,
    when: ({ types }) => types[0].kind === 'binary',
    parameters: { value: BINARY, format: STRING },
    constants: ['format'],
    rewrite([, format]) {
      if (isFoldable(format) && format.type.kind === 'string') return undefined;
      throw analysisError(
        'NON_FOLDABLE_ARGUMENT',
        'The format of a binary value must be a constant.',
      );
    },
    display([value, format], { name, constants }) {
      const encoding = String(constants[1]).trim().toLowerCase();
      const shownName = encoding === 'utf-8' ? 'decode' : encoding;
      return `${name === 'to_char' ? shownName : name}(${encoding === 'utf-8' ? `${value}, ${format}` : value})`;
    },
    expand: binaryToText,
  }),
  scalar({
    name: 'to_char',
    aliases: ['to_varchar'],
    help: TO_CHAR_HELP,
    parameters: { value: ANY_DECIMAL, format: STRING },
    constants: ['format'],
    rewrite: (args, build) =>
      isDatetime(args[0].type) ? build.call('date_format', ...args) : undefined,
    check: formatOf,
    returns: STRING,
    display: 'to_char',
    kernel(call) {
      const [format, { scale }] = [formatOf(call), call.types[0] as DecimalType];
      return (unscaled: bigint) => formatNumber(unscaled, scale, format!);
    },
  }),
];
