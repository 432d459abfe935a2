import { IllegalArgumentException } from '../../../../errors/java-exceptions.js';
import { BINARY, STRING } from '../../../types/data-type.js';

import { scalar, type Call, type FunctionDefinition } from '../../definition.js';
import { runtimeError, typeMismatch } from '../../errors.js';
import { isEnabled } from '../../settings.js';
import { mostlyNative } from '../data-support/sql-fragments.js';

const BASE32_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const MIME_LINE = /.{76}(?=.)/g;
const MIME_LINE_BYTES = 57;
const STRICT_BASE64 = /^(?:[\w+/]{4})*(?:[\w+/]{2}(?:==)?|[\w+/]{3}=?)?$/;

function fromBase64(text: string): Uint8Array {
  const [, digits, ending] = /^([^=]*)(.*)$/.exec(text.replace(/[^A-Za-z\d+/=]/g, ''))!;
  const missing = (4 - (digits.length % 4)) % 4;
  const isPadded = missing > 0 && /^=+$/.test(ending) && ending.length >= missing;
  if (missing === 3 || (ending !== '' && !isPadded)) {
    throw new IllegalArgumentException('The Base64 text ends in the middle of a unit.');
  }
  return Buffer.from(digits, 'base64');
}

function base64Kernel({ settings }: Call): (bytes: Uint8Array) => string {
  const breaksLines = isEnabled(settings, 'spark.sql.chunkBase64String.enabled', true);
  return (bytes) => {
    const text = Buffer.from(bytes).toString('base64');
    return breaksLines ? text.replace(MIME_LINE, '$&\r\n') : text;
  };
}

function bitsOf(values: Iterable<number>, width: number): string {
  return Array.from(values, (value) => value.toString(2).padStart(width, '0')).join('');
}

function toBase32(bytes: Uint8Array): string {
  const digits = bitsOf(bytes, 8).replace(
    /.{1,5}/g,
    (bits) => BASE32_DIGITS[parseInt(bits.padEnd(5, '0'), 2)],
  );
  return digits.padEnd(Math.ceil(digits.length / 8) * 8, '=');
}

/** Characters outside the alphabet are skipped. */
function fromBase32(text: string): Uint8Array {
  const values = [...text.split('=')[0].toUpperCase()].map((digit) => BASE32_DIGITS.indexOf(digit));
  const bits = bitsOf(
    values.filter((value) => value >= 0),
    5,
  );
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => parseInt(byte, 2));
}

/** Each gives nothing for a text that is not in its format. */
const BINARY_FORMATS = new Map<string, (text: string) => Uint8Array | undefined>([
  [
    'hex',
    (text) =>
      /^[\da-f]*$/i.test(text)
        ? Buffer.from(text.length % 2 ? `0${text}` : text, 'hex')
        : undefined,
  ],
  ['utf-8', (text) => Buffer.from(text)],
  ['utf8', (text) => Buffer.from(text)],
  ['base64', (text) => (isStrictBase64(text) ? fromBase64(text) : undefined)],
]);

function isStrictBase64(text: string): boolean {
  return !/_|=\s/.test(text) && STRICT_BASE64.test(text.replace(/\s/g, ''));
}

function checkBinaryFormat(call: Call): void {
  const format = String(call.constants[1] ?? 'hex').toLowerCase();
  if (call.name === 'try_to_binary' || BINARY_FORMATS.has(format)) return;
  throw typeMismatch(
    call,
    'INVALID_ARG_VALUE',
    "the format must be 'hex', 'utf-8', 'utf8' or 'base64'",
  );
}

function toBinary(
  name: string,
  help: string,
  whenMalformed: (text: string, format: string) => null,
) {
  return scalar({
    name,
    help,
    parameters: { str: STRING, 'fmt?': STRING },
    constants: ['fmt'],
    check: checkBinaryFormat,
    returns: BINARY,
    nullable: true,
    kernel:
      () =>
      (text: string, format: string = 'hex') =>
        BINARY_FORMATS.get(format.toLowerCase())?.(text) ?? whenMalformed(text, format),
  });
}

export const baseEncodingFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'base64',
    help: 'The bytes in Base64, in lines of 76 characters.',
    parameters: { bin: BINARY },
    returns: STRING,
    sql: mostlyNative(
      'base64',
      ([bytes]) => ({
        guard: `octet_length(${bytes}) <= ${MIME_LINE_BYTES}`,
        sql: `base64(${bytes})`,
      }),
      base64Kernel,
    ),
  }),
  scalar({
    name: 'unbase64',
    help: 'The bytes that a Base64 text stands for.',
    parameters: { str: STRING },
    returns: BINARY,
    kernel: () => fromBase64,
  }),
  scalar({
    name: 'to_base32',
    help: 'The bytes in Base32.',
    parameters: { bin: BINARY },
    returns: STRING,
    kernel: () => toBase32,
  }),
  scalar({
    name: 'from_base32',
    help: 'The bytes that a Base32 text stands for.',
    parameters: { str: STRING },
    returns: BINARY,
    kernel: () => fromBase32,
  }),
  toBinary(
    'to_binary',
    "The bytes that a text in 'hex', 'utf-8' or 'base64' stands for.",
    (text, format) => {
      const message = `'${text}' is not in the format ${format}. \`try_to_binary\` gives NULL instead.`;
      throw runtimeError('illegalArgument', 'CONVERSION_INVALID_INPUT', message);
    },
  ),
  toBinary('try_to_binary', 'Like to_binary, but a malformed text gives NULL.', () => null),
];
