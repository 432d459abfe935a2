import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import { newAttribute, type Attribute } from '../../plan/expression.js';
import { filter, passedThrough, type Item } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { referencesOf } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { UnpivotRelation } from '../../plan/unresolved-relation.js';
import { STRING } from '../../types/data-type.js';
import { quotedTypeName, quoteIdentifier } from '../../types/type-names.js';
import { call, castTo, commonTypeWithoutStrings } from '../builtins.js';
import { requireRowWise } from '../checks/placement.js';
import { scopeOver, type Context, type Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { expose } from '../names/expose.js';
import { resolveSelectList } from './select-list.js';

interface ValueGroup {
  readonly items: readonly Item[];
  readonly alias?: string;
}

function resolveItems(nodes: readonly UnresolvedExpression[], scope: Scope): readonly Item[] {
  const { items } = resolveSelectList(nodes, scope);
  for (const { expression } of items) requireRowWise(expression, 'UNPIVOT');
  return items;
}

/** The input's columns that are not among `given`, which must be plain columns. */
function otherColumns(given: readonly Item[], scope: Scope): Item[] {
  const computed = given.find(({ attribute, expression }) => attribute !== expression);
  if (computed) {
    const message = `${quoteExpression(computed.expression)} is not a plain column, so UNPIVOT needs both its ids and its values listed.`;
    throw analysisError('UNPIVOT_REQUIRES_ATTRIBUTES', message);
  }
  const taken = new Set(given.map(({ attribute }) => attribute.id));
  return scope.input.output.filter(({ id }) => !taken.has(id)).map(passedThrough);
}

function valueGroups(node: UnpivotRelation, scope: Scope): ValueGroup[] | undefined {
  return node.values?.flatMap(({ columns, alias }): ValueGroup[] => {
    const items = resolveItems(columns, scope);
    const isStar = columns.length === 1 && columns[0].kind === 'star';
    return isStar ? items.map((item) => ({ items: [item] })) : [{ items, alias }];
  });
}

function valueColumn(name: string, values: readonly Item[], context: Context): Attribute {
  const types = values.map(({ expression }) => expression.type);
  const type = commonTypeWithoutStrings(context, types);
  if (type)
    return newAttribute(
      name,
      type,
      values.some(({ expression }) => expression.nullable),
    );
  const shown = [...new Set(types.map(quotedTypeName))].join(', ');
  throw analysisError(
    'UNPIVOT_VALUE_DATA_TYPE_MISMATCH',
    `The values for ${quoteIdentifier(name)} have no common type: ${shown}.`,
  );
}

export function resolveUnpivot(node: UnpivotRelation, input: Plan, context: Context): Plan {
  const scope = scopeOver(input, context);
  const givenIds = node.ids && resolveItems(node.ids, scope);
  const groups: ValueGroup[] =
    valueGroups(node, scope) ??
    otherColumns(givenIds ?? [], scope).map((item) => ({ items: [item] }));
  const ids =
    givenIds ??
    otherColumns(
      groups.flatMap(({ items }) => items),
      scope,
    );
  if (groups.length === 0)
    throw analysisError(
      'UNPIVOT_REQUIRES_VALUE_COLUMNS',
      'UNPIVOT needs at least one value column.',
    );
  if (groups.some(({ items }) => items.length !== node.valueColumns.length)) {
    const message = `Each group of UNPIVOT must have ${node.valueColumns.length} column(s), one for each value name.`;
    throw analysisError('UNPIVOT_VALUE_SIZE_MISMATCH', message);
  }
  const values = node.valueColumns.map((name, index) =>
    valueColumn(
      name,
      groups.map(({ items }) => items[index]),
      context,
    ),
  );
  const projections = groups.map(({ items, alias }) => [
    ...ids.map(({ expression }) => expression),
    literal(alias ?? items.map(({ attribute }) => attribute.name).join('_'), STRING),
    ...items.map(({ expression }, index) => castTo(context, expression, values[index].type)),
  ]);
  const output = [
    ...ids.map(({ attribute }) => attribute),
    newAttribute(node.variableColumn, STRING, false),
    ...values,
  ];
  const plan: Plan = {
    kind: 'expand',
    input: expose(input, referencesOf(projections.flat())),
    projections,
    output,
  };
  if (node.includeNulls) return plan;
  const present = values.map((value) => call(context, 'isnotnull', value));
  return filter(
    plan,
    present.reduce((any, next) => call(context, 'or', any, next)),
  );
}
