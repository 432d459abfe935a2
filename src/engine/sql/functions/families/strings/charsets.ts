import { isUtf8 } from 'node:buffer';
import type * as Iconv from 'iconv-lite';
import { lazyModule } from '../../../../runtime/lazy-module.js';
import type { Expression } from '../../../plan/expression.js';
import { BINARY, BOOLEAN, STRING } from '../../../types/data-type.js';
import { ANY } from '../../accepts.js';
import {
  derived,
  scalar,
  type Builder,
  type Call,
  type FunctionDefinition,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { literal } from '../../nodes.js';
import { isEnabled } from '../../settings.js';

const iconv = lazyModule<typeof Iconv>('iconv-lite');

const STANDARD_CHARSETS = [
  'US-ASCII',
  'ISO-8859-1',
  'UTF-8',
  'UTF-16BE',
  'UTF-16LE',
  'UTF-16',
  'UTF-32',
];
const BYTE_ORDER_MARK = '\ufeff';

function checkedCharset(name: string, { settings }: Call): string {
  const charset = name.toUpperCase();
  if (STANDARD_CHARSETS.includes(charset)) return charset;
  if (isEnabled(settings, 'spark.sql.legacy.javaCharsets') && iconv().encodingExists(charset))
    return charset;
  const message = `'${name}' is not one of the charsets ${STANDARD_CHARSETS.join(', ')}.`;
  throw runtimeError('illegalArgument', 'INVALID_PARAMETER_VALUE.CHARSET', message);
}

function requireLossless(isLossless: boolean, charset: string, call: Call): void {
  if (isLossless || isEnabled(call.settings, 'spark.sql.legacy.codingErrorAction')) return;
  throw runtimeError(
    'runtime',
    'MALFORMED_CHARACTER_CODING',
    `\`${call.name}\` met a value that is not ${charset}.`,
  );
}

/** The library maps the upper half of ASCII to U+FFFD and back, so a round trip proves nothing. */
function fitsAscii(bytes: Uint8Array, charset: string): boolean {
  return charset !== 'US-ASCII' || bytes.every((byte) => byte < 0x80);
}

/** Java writes UTF-16 and UTF-32 big-endian, and only the first with a mark. */
function encode(text: string, charset: string, call: Call): Uint8Array {
  if (charset === 'UTF-8' || text === '') return Buffer.from(text);
  if (charset === 'UTF-16') return iconv().encode(BYTE_ORDER_MARK + text, 'UTF-16BE');
  const exact = charset === 'UTF-32' ? 'UTF-32BE' : charset;
  const bytes = iconv().encode(text, exact);
  requireLossless(
    iconv().decode(bytes, exact, { stripBOM: false }) === text && fitsAscii(bytes, charset),
    charset,
    call,
  );
  return bytes;
}

function decode(bytes: Buffer, charset: string, call: Call): string {
  if (charset === 'UTF-8') {
    requireLossless(isUtf8(bytes), charset, call);
    return bytes.toString();
  }
  const mayHaveMark = charset === 'UTF-16' || charset === 'UTF-32';
  const exact = mayHaveMark
    ? charset + (bytes[0] === 0xff && bytes[1] === 0xfe ? 'LE' : 'BE')
    : charset;
  const text = iconv().decode(bytes, exact, { stripBOM: false });
  requireLossless(
    bytes.equals(iconv().encode(text, exact)) &&
      !/\p{Surrogate}/u.test(text) &&
      fitsAscii(bytes, charset),
    charset,
    call,
  );
  return mayHaveMark && text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

function lookUp([value, ...rest]: readonly Expression[], build: Builder): Expression {
  const branches = rest.map((argument, index) =>
    index % 2 === 0 && index + 1 < rest.length ? build.call('<=>', value, argument) : argument,
  );
  return build.call('when', ...branches, ...(rest.length % 2 === 0 ? [literal(null, STRING)] : []));
}

/** A text is always valid here, so only bytes need the check. */
function utf8Function(
  entry: { name: string; help: string },
  whenInvalid: (bytes: Buffer) => string | null,
): FunctionDefinition {
  return scalar({
    ...entry,
    parameters: { str: [STRING, BINARY] },
    returns: STRING,
    nullable: true,
    sql: ([text], { types }) => (types[0].kind === 'string' ? text : undefined),
    kernel: () => (bytes: Uint8Array) =>
      isUtf8(bytes) ? Buffer.from(bytes).toString() : whenInvalid(Buffer.from(bytes)),
  });
}

function isUtf8Name(name: unknown): boolean {
  return typeof name === 'string' && name.toUpperCase() === 'UTF-8';
}

export const charsetFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'encode',
    help: 'The bytes of the text in a charset.',
    parameters: { str: STRING, charset: STRING },
    returns: BINARY,
    nullable: true,
    sql: ([text], { constants }) => (isUtf8Name(constants[1]) ? `encode(${text})` : undefined),
    kernel: (call) => (text: string, charset: string) =>
      encode(text, checkedCharset(charset, call), call),
  }),
  scalar({
    name: 'decode',
    help: 'The text that the bytes spell in a charset.',
    parameters: { bin: BINARY, charset: STRING },
    returns: STRING,
    nullable: true,
    kernel: (call) => (bytes: Uint8Array, charset: string) =>
      decode(Buffer.from(bytes), checkedCharset(charset, call), call),
  }),
  derived({
    name: 'decode',
    help: 'The result that follows the first search value equal to expr, else the default.',
    parameters: { expr: ANY, search: ANY, result: ANY, '...more': ANY },
    expand: lookUp,
  }),
  scalar({
    name: 'is_valid_utf8',
    help: 'Whether the bytes are valid UTF-8.',
    parameters: { str: [STRING, BINARY] },
    returns: BOOLEAN,
    nullable: true,
    kernel: () => (value: string | Uint8Array) => typeof value === 'string' || isUtf8(value),
  }),
  utf8Function(
    { name: 'make_valid_utf8', help: 'The text, with U+FFFD for each invalid sequence.' },
    String,
  ),
  utf8Function(
    { name: 'try_validate_utf8', help: 'The text if it is valid UTF-8, else NULL.' },
    () => null,
  ),
  utf8Function({ name: 'validate_utf8', help: 'The text, which must be valid UTF-8.' }, (bytes) => {
    const message = `The bytes ${bytes.toString('hex').toUpperCase()} are not valid UTF-8.`;
    throw runtimeError('illegalArgument', 'INVALID_UTF8_STRING', message);
  }),
];
