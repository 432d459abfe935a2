import { unsupported } from '../../../errors/spark-errors.js';
import { resolveCall } from '../../functions/resolve.js';
import { settingsFrom } from '../../functions/settings.js';
import type { Expression, WindowExpression } from '../../plan/expression.js';
import type { FrameBound } from '../../plan/unresolved-expression.js';
import { SqlConf } from '../../session/sql-conf.js';
import { evaluateConstant } from './evaluate-constant.js';

function isNull(bound: FrameBound<Expression>): boolean {
  return 'offset' in bound && evaluateConstant(bound.offset) === null;
}

/**
 * A RANGE bound that is NULL lies among the NULL keys. Where those come at the frame's far end,
 * the frame holds no other rows.
 */
export function withoutNullBounds(window: WindowExpression, conf: SqlConf): WindowExpression {
  const { unit, lower, upper } = window.frame;
  const [lacksLower, lacksUpper] = [lower, upper].map(isNull);
  if (!lacksLower && !lacksUpper) return window;
  const { function: aggregate, orderBy } = window;
  const isOfRows =
    aggregate.function.kind === 'call' && aggregate.function.function.definition.kind === 'window';
  if (unit === 'rows' || isOfRows) throw unsupported("NULL as the bound of this window's frame");
  const frame: WindowExpression['frame'] = {
    unit,
    lower: lacksLower ? { kind: 'unboundedPreceding' } : lower,
    upper: lacksUpper ? { kind: 'unboundedFollowing' } : upper,
  };
  const [{ child: key, nullsFirst }] = orderBy;
  if (!(nullsFirst ? lacksUpper : lacksLower)) return { ...window, frame };
  const context = { settings: settingsFrom(conf.entries()) };
  const hasNoKey = resolveCall('isnull', [key], context);
  const filter = aggregate.filter
    ? resolveCall('and', [aggregate.filter, hasNoKey], context)
    : hasNoKey;
  return { ...window, frame, function: { ...aggregate, filter } };
}
