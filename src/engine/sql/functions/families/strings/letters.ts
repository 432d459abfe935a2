/** Functions of a text's letters: their case, their count, their codes. */
import { BINARY, INT, LONG, STRING } from '../../../types/data-type.js';
import type { Guarded } from '../../casts/narrow-decimals.js';
import { scalar, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { isAscii, mostlyNative, nativeWhenAscii } from '../data-support/sql-fragments.js';

/** The letters that stand for two, each in upper, title and lower case. */
const DIGRAPHS = ['Ǆǅǆ', 'Ǉǈǉ', 'Ǌǋǌ', 'Ǳǲǳ'];

function titleCase(letter: string): string {
  const [first, ...rest] = letter.toUpperCase();
  return (
    DIGRAPHS.find((forms) => forms.includes(letter))?.[1] ?? first + rest.join('').toLowerCase()
  );
}

function initcapOfAscii([text]: readonly string[], call: SqlCall): Guarded {
  const word = call.freshName();
  const capitalized = `lambda ${word}: upper(left(${word}, 1)) || substring(${word}, 2)`;
  const words = `list_transform(string_split(lower(${text}), ' '), ${capitalized})`;
  return { guard: isAscii(text), sql: `list_aggregate(${words}, 'string_agg', ' ')` };
}

function byteCount(value: string, isBinary: boolean): string {
  return isBinary ? `octet_length(${value})` : `strlen(${value})`;
}

const measuring = { parameters: { expr: [STRING, BINARY] }, returns: INT };

/** For translated lambdas, which have tested their input for ASCII already. */
const asciiForms = ['upper', 'lower', 'reverse'].map((name) =>
  scalar({
    name: `ascii_${name}`,
    internal: true,
    help: `The function ${name}, for ASCII text only.`,
    parameters: { str: STRING },
    returns: STRING,
    sql: ([text]) => `${name}(${text})`,
  }),
);

export const letterFunctions: readonly FunctionDefinition[] = [
  ...asciiForms,
  scalar({
    name: 'upper',
    aliases: ['ucase'],
    help: 'The text in upper case.',
    parameters: { str: STRING },
    returns: STRING,
    sql: nativeWhenAscii('upper', () => (text: string) => text.toUpperCase()),
  }),
  scalar({
    name: 'lower',
    aliases: ['lcase'],
    help: 'The text in lower case.',
    parameters: { str: STRING },
    returns: STRING,
    sql: nativeWhenAscii('lower', () => (text: string) => text.toLowerCase()),
  }),
  scalar({
    name: 'initcap',
    help: 'The text with a capital after each space, and the rest in lower case.',
    parameters: { str: STRING },
    returns: STRING,
    sql: mostlyNative(
      'initcap',
      initcapOfAscii,
      () => (text: string) => text.toLowerCase().replace(/(?<=^| )[^ ]/gu, titleCase),
    ),
  }),
  scalar({
    ...measuring,
    name: 'length',
    aliases: ['len', 'char_length', 'character_length'],
    help: 'The number of characters of a text, or of bytes of a binary value.',
    sql: ([value], { types }) =>
      types[0].kind === 'binary' ? byteCount(value, true) : `length(${value})`,
  }),
  scalar({
    ...measuring,
    name: 'octet_length',
    help: 'The number of bytes.',
    sql: ([value], { types }) => byteCount(value, types[0].kind === 'binary'),
  }),
  scalar({
    ...measuring,
    name: 'bit_length',
    help: 'The number of bits.',
    sql: ([value], { types }) => `8 * ${byteCount(value, types[0].kind === 'binary')}`,
  }),
  scalar({
    name: 'ascii',
    help: 'The code point of the first character, or 0 for an empty text.',
    parameters: { str: STRING },
    returns: INT,
    sql: ([text]) => `ascii(${text})`,
  }),
  scalar({
    name: 'chr',
    aliases: ['char'],
    help: 'The character with this code, modulo 256.',
    parameters: { expr: LONG },
    returns: STRING,
    sql: ([code]) => `CASE WHEN ${code} < 0 THEN '' ELSE chr(CAST(${code} % 256 AS INTEGER)) END`,
  }),
];
