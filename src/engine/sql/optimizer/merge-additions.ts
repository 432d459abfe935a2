/** A chain of `withColumn` calls lists every column at every step. This lists each one once. */
import { isVolatile } from '../plan/expression-traits.js';
import type { ColumnId } from '../plan/expression.js';
import { addColumns, type Item } from '../plan/operators.js';
import type { Plan, Project } from '../plan/plan.js';
import { referencesOf } from '../plan/traversal.js';

/** What the plan adds to its input's columns, if that is all that it does. */
function additionsOf(plan: Plan): Item[] | undefined {
  if (plan.kind !== 'project') return undefined;
  const { input, output, expressions } = plan;
  const keepsAll = input.output.every(
    (column, index) => expressions[index] === column && output[index] === column,
  );
  if (!keepsAll) return undefined;
  const kept = input.output.length;
  const items = output
    .slice(kept)
    .map((attribute, index) => ({ attribute, expression: expressions[kept + index] }));
  return items.some(({ expression }) => isVolatile(expression)) ? undefined : items;
}

/**
 * The same projection over as few others as the columns' dependencies allow. `settled` collects
 * the steps of finished chains, which would otherwise each be walked down again.
 */
export function mergeAdditions(
  top: Project,
  isBarrier: (plan: Plan) => boolean,
  settled: Set<Plan>,
): Project {
  const steps: Item[][] = [];
  let base: Plan = top;
  for (
    let items;
    !settled.has(base) && !isBarrier(base) && (items = additionsOf(base));
    base = (base as Project).input
  ) {
    steps.push(items);
  }
  const layers: Item[][] = [];
  const layerOf = new Map<ColumnId, number>();
  for (const item of steps.toReversed().flat()) {
    const layer = referencesOf([item.expression]).reduce(
      (lowest, { id }) => Math.max(lowest, (layerOf.get(id) ?? -1) + 1),
      0,
    );
    layerOf.set(item.attribute.id, layer);
    (layers[layer] ??= []).push(item);
  }
  const isShorter = layers.length + 1 < steps.length;
  const merged = isShorter
    ? { ...top, input: layers.reduce(addColumns, base), expressions: top.output }
    : top;
  for (let step: Plan = merged; step !== base; step = (step as Project).input) settled.add(step);
  return merged;
}
