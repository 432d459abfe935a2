import type { Join } from '../../plan/plan.js';
import { reversed, type KeyOrder } from './block.js';
import { hasEqualityKey, type SizeEstimates } from './size-estimates.js';

/**
 * The order of Spark's broadcast join: that of the side that it streams, which is the larger one
 * where it has a choice. Its hash table gives a row's matches last first.
 */
export function joinedOrder(
  plan: Join,
  left: KeyOrder,
  right: KeyOrder,
  sizes: SizeEstimates,
): KeyOrder {
  const total = left.total && right.total;
  if (plan.type === 'full')
    return {
      keys: [...left.keys.map((key) => ({ ...key, nullsFirst: false })), ...right.keys],
      total,
    };
  const isHashed = hasEqualityKey(plan);
  const streamsRight =
    plan.type === 'right' ||
    (plan.type === 'inner' && isHashed && sizes.isSmaller(plan.left, plan.right));
  const [streamed, built] = streamsRight ? [right, left] : [left, right];
  return { keys: [...streamed.keys, ...(isHashed ? built.keys.map(reversed) : built.keys)], total };
}
