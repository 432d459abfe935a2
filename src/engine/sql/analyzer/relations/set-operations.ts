import { analysisError } from '../../../errors/spark-errors.js';
import type { Attribute } from '../../plan/expression.js';
import { renewed } from '../../plan/operators.js';
import type { Plan, SetOperator } from '../../plan/plan.js';
import type { SetOperationRelation } from '../../plan/unresolved-relation.js';
import type { DataType } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { columnsCommonType } from '../builtins.js';
import type { Context } from '../context.js';
import { castColumns } from './columns.js';
import { resolveRelation } from './resolve-relation.js';
import { requireComparable } from './row-operators.js';
import { alignByName } from './union-by-name.js';

export function requireSameWidth(operator: SetOperator, left: Plan, right: Plan): void {
  const [leftWidth, rightWidth] = [left.output.length, right.output.length];
  if (leftWidth === rightWidth) return;
  const message = `${operator.toUpperCase()} has ${leftWidth} column(s) on its left and ${rightWidth} on its right.`;
  throw analysisError('NUM_COLUMNS_MISMATCH', message);
}

export function commonColumnTypes(
  operator: SetOperator,
  left: Plan,
  right: Plan,
  context: Context,
): DataType[] {
  requireSameWidth(operator, left, right);
  return left.output.map(({ type }, index) => {
    const other = right.output[index].type;
    const common = columnsCommonType(context, type, other);
    if (common) return common;
    const types = `${quotedTypeName(type)} on the left and ${quotedTypeName(other)} on the right`;
    throw analysisError(
      'INCOMPATIBLE_COLUMN_TYPE',
      `Column ${index + 1} of ${operator.toUpperCase()} is ${types}, which have no common type.`,
    );
  });
}

function isNullable(operator: SetOperator, left: Attribute, right: Attribute): boolean {
  if (operator === 'except') return left.nullable;
  return operator === 'union' ? left.nullable || right.nullable : left.nullable && right.nullable;
}

function combine(
  { operator, all }: SetOperationRelation,
  first: Plan,
  second: Plan,
  context: Context,
): Plan {
  const types = commonColumnTypes(operator, first, second, context);
  const [left, right] = [first, second].map((side) => castColumns(side, types, context));
  const seen = new Set<number>();
  const output = left.output.map((column, index) => {
    // One column selected twice on the left is two columns once the right side is added.
    const own = seen.has(column.id) ? renewed(column) : column;
    seen.add(column.id);
    return {
      ...own,
      type: types[index],
      nullable: isNullable(operator, column, right.output[index]),
    };
  });
  if (operator !== 'union' || !all) requireComparable(output);
  const continues =
    operator === 'union' &&
    left.kind === 'setOperation' &&
    left.operator === 'union' &&
    (left.all || !all);
  return {
    kind: 'setOperation',
    operator,
    all,
    inputs: continues ? [...left.inputs, right] : [left, right],
    output,
  };
}

export function resolveSetOperation(node: SetOperationRelation, context: Context): Plan {
  // Generated SQL chains thousands of unions, so the left spine is walked without recursion.
  const spine = [node];
  for (let { left } = node; left.kind === 'setOperation'; { left } = left) spine.push(left);
  return spine.reduceRight(
    (left, step) => {
      const right = resolveRelation(step.right, context);
      const sides = step.byName
        ? alignByName(left, right, !!step.allowMissingColumns, context)
        : [left, right];
      return combine(step, sides[0], sides[1], context);
    },
    resolveRelation(spine.at(-1)!.left, context),
  );
}
