import { STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { typeMismatch } from '../../errors.js';
import { literal } from '../../nodes.js';

const MASK_PARAMETERS = ['upperChar', 'lowerChar', 'digitChar', 'otherChar'];
const MASKED_CLASSES = [/\p{Lu}/u, /\p{Ll}/u, /\p{Nd}/u, /[^]/u];

function mask(text: string | null, ...replacements: (string | null)[]): string | null {
  const masked = (character: string) =>
    replacements[MASKED_CLASSES.findIndex((pattern) => pattern.test(character))] ?? character;
  return text && text.replace(/[^]/gu, masked);
}

export const replacingFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'replace',
    help: 'The text with each occurrence of search replaced, by default with nothing.',
    parameters: { str: STRING, search: STRING, 'replace?': STRING },
    defaults: { replace: literal('', STRING) },
    returns: STRING,
    sql: (args) => `replace(${args.join(', ')})`,
  }),
  scalar({
    name: 'translate',
    help: 'The text with each character of from changed to the one at its position in to, or dropped.',
    parameters: { input: STRING, from: STRING, to: STRING },
    returns: STRING,
    sql: (args) => `translate(${args.join(', ')})`,
  }),
  scalar({
    name: 'quote',
    help: 'The text between single quotes, with a backslash before each of its own.',
    parameters: { str: STRING },
    returns: STRING,
    nullable: true,
    sql: ([text]) => `'''' || replace(${text}, '''', '\\''') || ''''`,
  }),
  scalar({
    name: 'mask',
    help: 'The text with its capitals, small letters, digits and other characters hidden; NULL keeps a class.',
    parameters: {
      str: STRING,
      ...Object.fromEntries(MASK_PARAMETERS.map((name) => [`${name}?`, STRING])),
    },
    defaults: {
      upperChar: literal('X', STRING),
      lowerChar: literal('x', STRING),
      digitChar: literal('n', STRING),
      otherChar: literal(null, STRING),
    },
    named: true,
    strict: true,
    constants: MASK_PARAMETERS,
    check(call) {
      MASK_PARAMETERS.forEach((name, index) => {
        const replacement = call.constants[index + 1] as string | null;
        if (replacement === null || [...replacement].length === 1) return;
        throw typeMismatch(call, 'INPUT_SIZE_NOT_ONE', `\`${name}\` must be one character`);
      });
    },
    returns: STRING,
    nullable: true,
    kernelSeesNulls: true,
    kernel: () => mask,
  }),
];
