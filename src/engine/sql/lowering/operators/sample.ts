import { literal } from '../../functions/nodes.js';
import { resolveCall } from '../../functions/resolve.js';
import { settingsFrom } from '../../functions/settings.js';
import { newColumnId } from '../../plan/expression.js';
import type { Sample } from '../../plan/plan.js';
import { DOUBLE, LONG } from '../../types/data-type.js';
import { sqlLiteral } from '../sql-literal.js';
import { columnSql, nest, withCells, withOnly, type Block } from './block.js';
import type { Lowering, Request } from './lowering.js';
import { PARTITION, withRowPositions } from './partitions.js';
import { cellOf } from './scalars.js';

const NEGLIGIBLE = 1e-12;

/** The chances that a Poisson variable is at most 0, 1, 2… */
function poissonThresholds(mean: number): number[] {
  const thresholds: number[] = [];
  let logChance = -mean;
  for (let total = 0, count = 1; count <= mean || Math.exp(logChance) > NEGLIGIBLE; count++) {
    thresholds.push((total += Math.exp(logChance)));
    logChance += Math.log(mean / count);
  }
  return thresholds;
}

/** Spark draws one number a row from the generator that `rand(seed)` uses. */
export function lowerSample(
  { input, lowerBound, upperBound, withReplacement, seed }: Sample,
  request: Request,
  lowering: Lowering,
): Block {
  const lowered = lowering.lower(input, {
    columns: new Set([...request.columns, PARTITION]),
    order: 'repeatable',
  });
  const numbered = withRowPositions(lowered, input, lowering.sizes.isSmall(input), true);
  const random = resolveCall('rand', [literal(seed, LONG)], {
    settings: settingsFrom(lowering.conf.entries()),
  });
  const drawId = newColumnId();
  const block = nest(withCells(numbered, [[drawId, cellOf(random, numbered, lowering)]]));
  const draw = columnSql(block, drawId);
  const double = (value: number): string => sqlLiteral(value, DOUBLE);
  const kept = withOnly(block, request.columns);
  if (!withReplacement)
    return {
      ...kept,
      where: [`${draw} >= ${double(lowerBound)}`, `${draw} < ${double(upperBound)}`],
    };
  const thresholds = poissonThresholds(upperBound - lowerBound)
    .map(double)
    .join(', ');
  const copies = `unnest(list_filter([${thresholds}], lambda threshold: threshold <= ${draw}))`;
  return withOnly(nest(withCells(kept, [[drawId, { sql: copies }]])), request.columns);
}
