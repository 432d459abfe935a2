import { XorShiftRandom } from '../../../../rdd/sampling/xor-shift-random.js';
import { INT, LONG, STRING } from '../../../types/data-type.js';
import { argumentType } from '../../coercion/argument-types.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { requireArrayLength } from '../collections/collection-types.js';
import { INT_MAX, requireBetween } from '../data-support/checks.js';
import { MersenneTwister } from './mersenne-twister.js';
import { seededSql } from './seeded.js';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** The four digits of the lower 16 bits. */
function hex(bits: number): string {
  return BYTE_DIGITS[(bits >>> 8) & 0xff] + BYTE_DIGITS[bits & 0xff];
}

function randomUuid(random: MersenneTwister): string {
  const first = random.nextWord();
  const second = (random.nextWord() & 0xffff0fff) | 0x4000;
  const third = (random.nextWord() & 0x3fffffff) | 0x80000000;
  const fourth = random.nextWord();
  const front = `${hex(first >>> 16)}${hex(first)}-${hex(second >>> 16)}-${hex(second)}`;
  return `${front}-${hex(third >>> 16)}-${hex(third)}${hex(fourth >>> 16)}${hex(fourth)}`;
}

function randomText(random: XorShiftRandom, length: number | null): string {
  requireArrayLength(length ?? 0);
  return Array.from(
    { length: length ?? 0 },
    () => ALPHABET[Math.abs(random.next(32) % ALPHABET.length)],
  ).join('');
}

const seeded = { constants: ['length', 'seed'], volatile: true, returns: STRING, nullable: false };

export const randomTextFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...seeded,
    name: 'uuid',
    help: 'A random version 4 UUID.',
    parameters: { 'seed?': LONG },
    display: () => 'uuid()',
    sql: seededSql('uuid', 0, (seed) => new MersenneTwister(seed), randomUuid),
  }),
  scalar({
    ...seeded,
    name: 'randstr',
    help: 'A text of random digits and letters.',
    parameters: { length: INT, 'seed?': [INT, LONG] },
    strict: true,
    coerce: ({ types: [length], settings }) => [argumentType(length, INT, settings)],
    check: (call) => requireBetween(call, 'length', call.constants[0], [0, INT_MAX]),
    sql: seededSql('randstr', 1, (seed) => new XorShiftRandom(seed), randomText),
  }),
];
