import { analysisError } from '../../../errors/spark-errors.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import { aliased, passedThrough, project } from '../../plan/operators.js';
import type { Join, Plan } from '../../plan/plan.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { allOf, call } from '../builtins.js';
import type { Context } from '../context.js';
import { nearestNames } from '../errors.js';
import { columnsOf, sameName } from '../names/column-set.js';

export function commonColumnNames(left: Plan, right: Plan, { conf }: Context): string[] {
  const onRight = new Set(right.output.map(({ name }) => conf.normalize(name)));
  return left.output.map(({ name }) => name).filter((name) => onRight.delete(conf.normalize(name)));
}

function keyOf(side: Plan, sideName: string, name: string, { conf }: Context): Attribute {
  const key = side.output.find((column) => sameName(column.name, name, conf));
  if (key) return key;
  const nearest = nearestNames(
    name,
    side.output.map((column) => column.name),
  ).map(quoteIdentifier);
  const message = `The join's ${sideName} side has no column ${quoteIdentifier(name)}. The nearest names: ${nearest.join(', ')}.`;
  throw analysisError('UNRESOLVED_USING_COLUMN_FOR_JOIN', message);
}

/** Each key comes once, at the front; the sides' own keys stay reachable by a qualified name. */
export function joinUsing(
  left: Plan,
  right: Plan,
  names: readonly string[],
  joinOn: (condition?: Expression) => Join,
  context: Context,
): Plan {
  const leftKeys = names.map((name) => keyOf(left, 'left', name, context));
  const rightKeys = names.map((name) => keyOf(right, 'right', name, context));
  const equalities = leftKeys.map((key, index) => call(context, '=', key, rightKeys[index]));
  const joined = joinOn(names.length > 0 ? allOf(context, equalities) : undefined);
  const { type } = joined;
  const joinedColumns = (keys: readonly Attribute[]): Attribute[] =>
    keys.flatMap(({ id }) => columnsOf(joined).byId(id) ?? []);
  const [fromLeft, fromRight] = [joinedColumns(leftKeys), joinedColumns(rightKeys)];
  const keyIds = new Set([...leftKeys, ...rightKeys].map(({ id }) => id));
  const others = joined.output.filter(({ id }) => !keyIds.has(id)).map(passedThrough);
  const hidden = joined.hidden ?? [];
  if (type === 'full') {
    const merged = fromLeft.map((key, index) =>
      aliased(call(context, 'coalesce', key, fromRight[index]), key.name),
    );
    return project(joined, [...merged, ...others], [...fromLeft, ...fromRight, ...hidden]);
  }
  const [shown, unshown] = type === 'right' ? [fromRight, fromLeft] : [fromLeft, fromRight];
  return project(joined, [...shown.map(passedThrough), ...others], [...unshown, ...hidden]);
}
