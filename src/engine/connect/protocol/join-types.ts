import type { JoinType } from '../../sql/plan/plan.js';

/** Our join types, by the protocol's names. */
export const JOIN_TYPES = {
  inner: 'inner',
  fullOuter: 'full',
  leftOuter: 'left',
  rightOuter: 'right',
  leftAnti: 'anti',
  leftSemi: 'semi',
  cross: 'cross',
} as const satisfies Record<string, JoinType>;
