import { XorShiftRandom } from '../../../../rdd/sampling/xor-shift-random.js';
import { INT, LONG, STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { MersenneTwister, seedOf } from './mersenne-twister.js';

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

const seeded = { constants: ['length', 'seed'], volatile: true, returns: STRING, nullable: false };

export const randomTextFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...seeded,
    name: 'uuid',
    help: 'A random version 4 UUID.',
    parameters: { 'seed?': LONG },
    sql: (args) => (args.length === 0 ? 'uuid()' : undefined),
    kernelSeesNulls: true,
    kernel({ constants }) {
      const random = new MersenneTwister(seedOf(constants[0]));
      return () => randomUuid(random);
    },
  }),
  scalar({
    ...seeded,
    name: 'randstr',
    help: 'A text of random digits and letters.',
    parameters: { length: INT, 'seed?': LONG },
    kernelSeesNulls: true,
    kernel({ constants }) {
      const random = new XorShiftRandom(seedOf(constants[1]));
      return (length: number | null) => {
        if (length !== null && length < 0) {
          throw runtimeError(
            'runtime',
            'INVALID_PARAMETER_VALUE.LENGTH',
            'The length of `randstr` cannot be negative.',
          );
        }
        return Array.from(
          { length: length ?? 0 },
          () => ALPHABET[Math.abs(random['next'](32) % ALPHABET.length)],
        ).join('');
      };
    },
  }),
];
