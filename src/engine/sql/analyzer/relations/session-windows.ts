import { literal, type CallNode } from '../../functions/nodes.js';
import type { Expression, WindowExpression } from '../../plan/expression.js';
import { aliased, filter, passedThrough } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { CALENDAR_INTERVAL, INT } from '../../types/data-type.js';
import { call, castTo } from '../builtins.js';
import type { Context } from '../context.js';
import { Selection } from './selection.js';
import type { Windowed } from './time-windows.js';

type Upper = WindowExpression['frame']['upper'];

/** A row starts a session when it comes after the end of every earlier row of its group. */
export function sessionBounds(
  input: Plan,
  start: Expression,
  gap: Expression,
  keys: readonly Expression[],
  context: Context,
): Windowed {
  const end = call(
    context,
    '+',
    start,
    gap.type.kind === 'string' ? castTo(context, gap, CALENDAR_INTERVAL) : gap,
  );
  const over = (
    name: string,
    value: Expression,
    partitionBy: readonly Expression[],
    upper: Upper,
  ): Expression => {
    const aggregate = call(context, name, value) as CallNode;
    const typed = { type: aggregate.type, nullable: true };
    return {
      kind: 'window',
      function: { kind: 'aggregate', function: aggregate, distinct: false, ...typed },
      partitionBy,
      orderBy: [{ child: start, ascending: true, nullsFirst: true }],
      frame: {
        unit: upper.kind === 'currentRow' ? 'range' : 'rows',
        lower: { kind: 'unboundedPreceding' },
        upper,
      },
      ...typed,
    };
  };
  const earlierEnd = over('max', end, keys, { kind: 'preceding', offset: literal(1, INT) });
  const isNew = call(
    context,
    'if',
    call(context, '<=', start, earlierEnd),
    literal(0, INT),
    literal(1, INT),
  );
  const session = [...keys, over('sum', isNew, keys, { kind: 'currentRow' })];
  const bounds = [
    aliased(over('min', start, session, { kind: 'unboundedFollowing' }), 'start'),
    aliased(over('max', end, session, { kind: 'unboundedFollowing' }), 'end'),
  ];
  const lasting = filter(input, call(context, '>', end, start));
  const plan = new Selection(lasting, [...input.output.map(passedThrough), ...bounds]).finish();
  return { plan, start: bounds[0].attribute, end: bounds[1].attribute };
}
