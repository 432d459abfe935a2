import { analysisError } from '../../../../errors/spark-errors.js';
import { XorShiftRandom } from '../../../../rdd/sampling/xor-shift-random.js';
import { asPhysical } from '../../../lowering/physical-types.js';
import { DOUBLE, INT, LONG, type DataType } from '../../../types/data-type.js';
import { isFloating } from '../../../types/type-relations.js';
import { NUMERIC } from '../../accepts.js';
import { holdsExactly } from '../../coercion/decimal-types.js';
import { numericRank } from '../../coercion/type-groups.js';
import { derived, scalar, type FunctionDefinition } from '../../definition.js';
import { isFoldable } from '../../foldable.js';
import { defineKernel } from '../../kernel.js';

type Distribution = 'uniform' | 'normal';

const UNSEEDED_SQL: Record<Distribution, string> = {
  uniform: 'random()',
  normal: 'sqrt(-2 * ln(1 - random())) * cos(2 * pi() * random())',
};

/** Java's polar method, which makes its values in pairs. */
function* normalValues(random: XorShiftRandom): Generator<number, never> {
  for (;;) {
    const [x, y] = [2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const factor = Math.sqrt((-2 * Math.log(square)) / square);
    yield x * factor;
    yield y * factor;
  }
}

function sequenceOf(distribution: Distribution, seed: bigint): () => number {
  const random = new XorShiftRandom(BigInt.asIntN(64, seed));
  if (distribution === 'uniform') return () => random.nextDouble();
  const values = normalValues(random);
  return () => values.next().value;
}

/** As in Spark, each partition has a sequence of its own. */
const seededKernel = defineKernel(
  'seeded_random',
  ({ options }) => {
    const sequences = new Map<number, () => number>();
    return (seed: number | bigint | null, partition: number) => {
      if (!sequences.has(partition)) {
        sequences.set(
          partition,
          sequenceOf(options as Distribution, BigInt(seed ?? 0) + BigInt(partition)),
        );
      }
      return sequences.get(partition)!();
    };
  },
  { volatile: true, seesNulls: true },
);

function randomValue(
  name: string,
  aliases: readonly string[],
  distribution: Distribution,
  help: string,
): FunctionDefinition {
  return scalar({
    name,
    aliases,
    help,
    parameters: { 'seed?': [INT, LONG] },
    strict: true,
    constants: ['seed'],
    rewrite([seed]) {
      if (!seed || isFoldable(seed)) return undefined;
      throw analysisError(
        'SEED_EXPRESSION_IS_UNFOLDABLE',
        `The seed of \`${name}\` must be a constant.`,
      );
    },
    volatile: true,
    returns: DOUBLE,
    nullable: false,
    display: name,
    sql(args, call) {
      if (args.length === 0) return UNSEEDED_SQL[distribution];
      // The index is passed only so that DuckDB keeps the rows in its order.
      const { partition, index } = call.rowPosition ?? { partition: '0', index: '0' };
      const position = [
        { sql: asPhysical(partition, INT), type: INT },
        { sql: asPhysical(index, LONG), type: LONG },
      ];
      return call.run(seededKernel, [call.operands[0], ...position], DOUBLE, distribution);
    },
  });
}

/** For a seed that the analyzer drew: nobody expects Spark's sequence, so a hash of the row's place does. */
function drawnValue(name: string, distribution: Distribution): FunctionDefinition {
  return scalar({
    name: `drawn_${name}`,
    help: 'A random number that is the same each time its query runs.',
    internal: true,
    parameters: { seed: LONG },
    volatile: true,
    returns: DOUBLE,
    nullable: false,
    display: name,
    sql([seed], { rowPosition }) {
      if (!rowPosition) return UNSEEDED_SQL[distribution];
      const place = `${seed}, ${rowPosition.partition}, ${rowPosition.index}`;
      const draw = (salt: number): string => `((hash(hash(${place}, ${salt})) >> 11) / ${2 ** 53})`;
      return distribution === 'uniform'
        ? draw(0)
        : `sqrt(-2 * ln(1 - ${draw(0)})) * cos(2 * pi() * ${draw(1)})`;
    },
  });
}

function uniformType(min: DataType, max: DataType): DataType {
  if (min.kind === 'decimal' && !isFloating(max))
    return max.kind !== 'decimal' || holdsExactly(min, max) ? min : max;
  if (max.kind === 'decimal' && !isFloating(min)) return max;
  return numericRank(min) < numericRank(max) ? max : min;
}

export const randomFunctions: readonly FunctionDefinition[] = [
  randomValue('rand', ['random'], 'uniform', 'A random number from 0 up to, but not including, 1.'),
  randomValue('randn', [], 'normal', 'A random number from the standard normal distribution.'),
  drawnValue('rand', 'uniform'),
  drawnValue('randn', 'normal'),
  derived({
    name: 'uniform',
    help: 'A random number between two bounds.',
    parameters: { min: NUMERIC, max: NUMERIC, 'seed?': [INT, LONG] },
    strict: true,
    constants: ['min', 'max', 'seed'],
    volatile: true,
    expand([min, max, ...seed], build) {
      const [low, high] = [build.cast(min, DOUBLE), build.cast(max, DOUBLE)];
      const distance = build.call('*', build.call('-', high, low), build.call('rand', ...seed));
      return build.cast(build.call('+', low, distance), uniformType(min.type, max.type));
    },
  }),
];
