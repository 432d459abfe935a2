import { BINARY, INT, LONG, STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { runtimeError } from '../../errors.js';

const LARGEST_UNSIGNED = BigInt.asUintN(64, -1n);

/** Reads digits up to the first character that is not one. */
function leadingValue(digits: string, radix: number, failsOnOverflow: boolean): bigint {
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(radix) + BigInt(digit);
    if (value <= LARGEST_UNSIGNED) continue;
    if (!failsOnOverflow) return LARGEST_UNSIGNED;
    throw runtimeError(
      'arithmetic',
      'ARITHMETIC_OVERFLOW',
      'The number given to `conv` needs more than 64 bits.',
    );
  }
  return value;
}

/** A positive target radix gives an unsigned number, and a negative one a signed number. */
function convertRadix(
  text: string,
  from: number,
  to: number,
  failsOnOverflow: boolean,
): string | null {
  const trimmed = text.replace(/^ +| +$/g, '');
  if (trimmed === '' || [from, Math.abs(to)].some((radix) => radix < 2 || radix > 36)) return null;
  const hasMinus = trimmed.startsWith('-');
  const value = leadingValue(hasMinus ? trimmed.slice(1) : trimmed, from, failsOnOverflow);
  const signed = BigInt.asIntN(64, value);
  const digits = (number: bigint) =>
    BigInt.asUintN(64, number).toString(Math.abs(to)).toUpperCase();
  if (to < 0) return signed < 0n ? `-${digits(-signed)}` : (hasMinus ? '-' : '') + digits(value);
  if (!hasMinus) return digits(value);
  return digits(signed < 0n ? -1n : -value);
}

function decodeHex(text: string): Uint8Array | null {
  if (!/^[\da-f]*$/i.test(text)) return null;
  return Buffer.from(text.length % 2 === 0 ? text : `0${text}`, 'hex');
}

export const radixFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'bin',
    help: 'A BIGINT in binary digits.',
    parameters: { value: LONG },
    returns: STRING,
    sql: ([value]) => `bin(${value})`,
  }),
  scalar({
    name: 'hex',
    help: 'A number, or the bytes of a string or a binary, in hexadecimal digits.',
    parameters: { value: [LONG, BINARY, STRING] },
    returns: STRING,
    sql: ([value]) => `hex(${value})`,
  }),
  scalar({
    name: 'unhex',
    help: 'The bytes that hexadecimal digits stand for.',
    parameters: { digits: STRING },
    returns: BINARY,
    nullable: true,
    kernel: () => decodeHex,
  }),
  scalar({
    name: 'conv',
    help: 'Rewrites a number from one base in another.',
    parameters: { number: STRING, fromBase: INT, toBase: INT },
    returns: STRING,
    nullable: true,
    kernel:
      ({ settings }) =>
      (text: string, from: number, to: number) =>
        convertRadix(text, from, to, settings.ansi),
  }),
];
