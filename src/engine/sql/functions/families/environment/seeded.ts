import { asPhysical } from '../../../lowering/physical-types.js';
import { INT, LONG } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import type { SqlCall } from '../../definition.js';
import { defineKernel } from '../../kernel.js';

/**
 * The `sql` of a random function whose last argument, at `seedIndex`, is an optional seed. As in
 * Spark, each partition has a generator of its own. `draw` gets the other arguments.
 */
export function seededSql<Generator>(
  name: string,
  seedIndex: number,
  generatorOf: (seed: bigint) => Generator,
  draw: (generator: Generator, ...args: never[]) => Datum,
): (args: readonly string[], call: SqlCall) => string {
  const factory = ({ options }: { options?: unknown }) => {
    const seed =
      (options as bigint | undefined) ??
      BigInt(Math.floor(Math.random() * Number.MAX_SAFE_INTEGER));
    const generators: Generator[] = [];
    return (partition: number, _index: bigint, ...args: never[]) =>
      draw(
        (generators[partition] ??= generatorOf(BigInt.asIntN(64, seed + BigInt(partition)))),
        ...args,
      );
  };
  const kernel = defineKernel(`seeded_${name}`, factory, { volatile: true, seesNulls: true });
  return (args, call) => {
    // The index is passed only so that DuckDB keeps the rows in its order.
    const { partition, index } = call.rowPosition ?? { partition: '0', index: '0' };
    const position = [
      { sql: asPhysical(partition, INT), type: INT },
      { sql: asPhysical(index, LONG), type: LONG },
    ];
    const seed =
      args.length > seedIndex
        ? BigInt((call.constants[seedIndex] as number | bigint | null) ?? 0)
        : undefined;
    return call.run(
      kernel,
      [...position, ...call.operands.slice(0, seedIndex)],
      call.resultType,
      seed,
    );
  };
}
