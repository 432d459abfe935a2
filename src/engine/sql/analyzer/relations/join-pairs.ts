import { analysisError } from '../../../errors/spark-errors.js';
import { addColumns, aliased, keepColumns, type Item } from '../../plan/operators.js';
import type { Join, Plan } from '../../plan/plan.js';
import type { JoinRelation } from '../../plan/unresolved-relation.js';
import { named, structOf } from '../builtins.js';
import type { Context } from '../context.js';
import { columnsOf } from '../names/column-set.js';
import { join } from './joins.js';

function wholeRow({ output }: Plan, name: string, isStruct: boolean, context: Context): Item {
  return aliased(
    isStruct
      ? structOf(
          context,
          output.map((column) => named(column, column.name)),
        )
      : output[0],
    name,
  );
}

/** `joinWith`. Each side is packed before the join, so that an unmatched one is NULL as a whole. */
export function joinPairs(
  { type, left, right, condition }: Join,
  pairs: NonNullable<JoinRelation['pairs']>,
  context: Context,
): Plan {
  if (type === 'semi' || type === 'anti') {
    throw analysisError(
      'INVALID_JOIN_TYPE_FOR_JOINWITH',
      `joinWith cannot make a ${type} join, which has no right side.`,
    );
  }
  const first = wholeRow(left, '_1', pairs.leftIsStruct, context);
  const second = wholeRow(right, '_2', pairs.rightIsStruct, context);
  const joined = join(type, addColumns(left, [first]), addColumns(right, [second]), condition);
  return keepColumns(
    joined,
    [first, second].map(({ attribute }) => columnsOf(joined).byId(attribute.id)!),
  );
}
