import { XorShiftRandom } from '../../../../rdd/sampling/xor-shift-random.js';
import { INT, LONG, STRING } from '../../../types/data-type.js';
import { argumentType } from '../../coercion/argument-types.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { requireArrayLength } from '../collections/collection-types.js';
import { INT_MAX, requireBetween } from '../data-support/checks.js';
import { MersenneTwister } from './mersenne-twister.js';
import { seededSql } from './seeded.js';

const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function randomUuid(random: MersenneTwister): string {
  const words = Uint32Array.of(
    random.nextWord(),
    (random.nextWord() & 0xffff0fff) | 0x4000,
    (random.nextWord() & 0x3fffffff) | 0x80000000,
    random.nextWord(),
  );
  const digits = Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('');
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function randomText(random: XorShiftRandom, length: number | null): string {
  requireArrayLength(length ?? 0);
  return Array.from(
    { length: length ?? 0 },
    () => ALPHABET[Math.abs(random.next(32) % ALPHABET.length)],
  ).join('');
}

const seededUuid = seededSql('uuid', 0, (seed) => new MersenneTwister(seed), randomUuid);
const seeded = { constants: ['length', 'seed'], volatile: true, returns: STRING, nullable: false };

export const randomTextFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...seeded,
    name: 'uuid',
    help: 'A random version 4 UUID.',
    parameters: { 'seed?': LONG },
    display: () => 'uuid()',
    sql: (args, call) => (args.length === 0 ? 'uuid()' : seededUuid(args, call)),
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
