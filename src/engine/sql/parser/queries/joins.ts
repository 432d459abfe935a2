import type { JoinType } from '../../plan/plan.js';
import { expression } from '../expressions/operators.js';
import { atAsOfJoin } from '../lookahead.js';
import { nameList } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { matchCondition, nearestBy } from './best-matches.js';
import type { Step } from './query.js';
import { joinOperand } from './relations.js';

export function atJoin(p: SqlParser): boolean {
  return p.at('JOIN|NATURAL|INNER|CROSS|LEFT|RIGHT|FULL|SEMI|ANTI') || atAsOfJoin(p);
}

function joinType(p: SqlParser): JoinType {
  const outer = (type: JoinType) => (): JoinType => {
    p.accept('OUTER');
    return type;
  };
  return p.choose<JoinType>(
    {
      INNER: () => 'inner',
      CROSS: () => 'cross',
      'LEFT SEMI': () => 'semi',
      SEMI: () => 'semi',
      'LEFT ANTI': () => 'anti',
      ANTI: () => 'anti',
      LEFT: outer('left'),
      RIGHT: outer('right'),
      FULL: outer('full'),
    },
    () => 'inner',
  );
}

export const join: Rule<Step> = rule('join', (p) => {
  const start = p.peek();
  const natural = p.accept('NATURAL');
  const type = joinType(p);
  const isAsOf =
    p.optional(
      () => !natural && (type === 'inner' || type === 'left') && p.at('ASOF'),
      () => p.expect('ASOF'),
    ) === 'ASOF';
  p.expect('JOIN');
  const { right, lateral } = joinOperand(p);
  const asOf = p.optional(() => isAsOf && !lateral, matchCondition);
  const nearest = p.optional(() => !natural && !isAsOf && p.at('APPROX|EXACT NEAREST'), nearestBy);
  const takesCriteria = !natural && !nearest;
  const condition = p.optional(
    () => takesCriteria && p.at('ON'),
    () => p.after('ON', expression),
  );
  const using = p.optional(
    () => takesCriteria && !condition && p.at('USING'),
    () => p.after('USING', nameList),
  );
  if (natural && (lateral || type === 'cross')) {
    const message = `A NATURAL join cannot be ${lateral ? 'LATERAL' : 'CROSS'} too.`;
    p.reject('INCOMPATIBLE_JOIN_TYPES', message, start);
  }
  if (lateral && using) {
    p.reject('UNSUPPORTED_FEATURE.LATERAL_JOIN_USING', 'A LATERAL join cannot have USING.', start);
  }
  if (lateral && !['inner', 'cross', 'left'].includes(type)) {
    p.reject('INVALID_LATERAL_JOIN_TYPE', 'A LATERAL join is inner, cross or left.', start);
  }
  if (nearest && lateral) {
    p.reject(
      'UNSUPPORTED_FEATURE.LATERAL_JOIN_NEAREST_BY',
      'A LATERAL join cannot have NEAREST BY.',
      start,
    );
  }
  if (nearest && type !== 'inner' && type !== 'left') {
    p.reject('NEAREST_BY_JOIN.UNSUPPORTED_JOIN_TYPE', 'A NEAREST BY join is inner or left.', start);
  }
  const details = { type, right, condition, using, natural, lateral, best: asOf ?? nearest };
  const position = p.since(start);
  return (left) => ({ kind: 'join', left, ...details, position });
});
