import { analysisError } from '../../../errors/spark-errors.js';
import type { Attribute, ColumnId } from '../../plan/expression.js';
import { aliased, keepColumns, passedThrough, project } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { containsKind } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { DropColumns, RenameColumns, WithColumns } from '../../plan/unresolved-relation.js';
import type { DataType, StructType } from '../../types/data-type.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { typesEqual, withoutCharTypes } from '../../types/type-relations.js';
import { castTo } from '../builtins.js';
import { scopeOver, type Context } from '../context.js';
import { unresolvedColumn } from '../errors.js';
import { resolveName } from '../expressions/constants.js';
import { columnsOf, sameName } from '../names/column-set.js';
import { resolveSelectList, type SelectItem } from './select-list.js';
import { selectFrom } from './select.js';
import { extractTimeWindow } from './time-windows.js';

/** The column list of `AS t(a, b)`, of a CTE or of `toDF`. */
export function withAliases(input: Plan, names?: readonly string[], isTableFunction = false): Plan {
  if (!names) return input;
  if (names.length === input.output.length) {
    return project(
      input,
      input.output.map((column, index) => aliased(column, names[index])),
    );
  }

  throw analysisError(
    isTableFunction ? 'NUM_TABLE_VALUE_ALIASES_MISMATCH' : 'ASSIGNMENT_ARITY_MISMATCH',
    `${names.length} name(s) were given for ${input.output.length} column(s).`,
  );
}

/** Casts by position, and leaves alone the columns that have their type already. */
export function castColumns(input: Plan, types: readonly DataType[], context: Context): Plan {
  const items = input.output.map((column, index) => {
    const cast = castTo(context, column, types[index]);
    return cast === column ? passedThrough(column) : aliased(cast, column.name, column.metadata);
  });
  return items.every(({ attribute, expression }) => attribute === expression)
    ? input
    : project(input, items);
}

/** Gives a view's or a function's query the columns that it was declared with. */
export function conformColumns(input: Plan, { fields }: StructType, context: Context): Plan {
  const byPosition = fields.length === input.output.length;
  const items = fields.map(({ name, type, metadata }, index) => {
    const column = byPosition
      ? input.output[index]
      : input.output.find((other) => sameName(other.name, name, context.conf));
    if (!column) {
      const message = `The view's query no longer gives its column ${quoteIdentifier(name)}. Create the view again.`;
      throw analysisError('INCOMPATIBLE_VIEW_SCHEMA_CHANGE', message);
    }
    const plainType = withoutCharTypes(type);
    return aliased(
      typesEqual(column.type, plainType) ? column : castTo(context, column, plainType),
      name,
      metadata,
    );
  });
  return project(input, items);
}

export function withColumns(node: WithColumns, original: Plan, context: Context): Plan {
  const { conf } = context;
  const keys = node.columns.map(({ name }) => conf.normalize(name));
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated !== undefined) {
    throw analysisError(
      'COLUMN_ALREADY_EXISTS',
      `The column ${quoteIdentifier(repeated)} is given twice.`,
    );
  }
  // This raises the error for a name that several columns have.
  if (node.mustExist) columnsOf(original).match([node.columns[0].name], conf);
  const expressions = node.columns.map(({ name, expression, metadata }): UnresolvedExpression => ({
    kind: 'alias',
    child: expression,
    names: [name],
    metadata,
  }));
  const { input, select } = extractTimeWindow({ expressions }, original, context);
  const list = resolveSelectList(select.expressions, scopeOver(input, context));
  if (
    node.mustExist &&
    list.items.some(({ expression }) => containsKind(expression, 'aggregate'))
  ) {
    throw analysisError(
      'PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION',
      'SET cannot hold an aggregate. Use |> AGGREGATE.',
    );
  }
  const replacements = new Map(keys.map((key, index) => [key, list.items[index]]));
  const unused = new Set(list.items);
  const normalize = conf.caseSensitive ? String : (name: string): string => name.toLowerCase();
  const items = original.output.map((column): SelectItem => {
    const item = replacements.get(normalize(column.name));
    if (!item) return passedThrough(column);
    return unused.delete(item) ? item : aliased(item.expression, item.attribute.name);
  });
  const [added] = unused;
  if (added && node.mustExist) throw unresolvedColumn([added.attribute.name], original.output);
  return selectFrom(input, { ...list, items: [...items, ...unused] }, context);
}

export function renameColumns({ renames }: RenameColumns, input: Plan, { conf }: Context): Plan {
  const items = input.output.map((column) => {
    const name = renames.reduce(
      (current, { from, to }) => (sameName(current, from, conf) ? to : current),
      column.name,
    );
    return name === column.name ? passedThrough(column) : aliased(column, name);
  });
  return project(input, items, input.hidden);
}

function idsToDrop(
  target: string | UnresolvedExpression,
  input: Plan,
  context: Context,
): ColumnId[] {
  const idsWhere = (test: (column: Attribute) => boolean): ColumnId[] =>
    input.output.filter(test).map(({ id }) => id);
  if (typeof target === 'string')
    return idsWhere(({ name }) => sameName(name, target, context.conf));
  if (target.kind === 'resolved')
    return target.expression.kind === 'attribute' ? [target.expression.id] : [];
  if (target.kind !== 'column') return [];
  const match = columnsOf(input).match(resolveName(target.name, context), context.conf);
  return match?.fields.length === 0 ? [match.attribute.id] : [];
}

export function dropColumns({ columns }: DropColumns, input: Plan, context: Context): Plan {
  const dropped = new Set(columns.flatMap((target) => idsToDrop(target, input, context)));
  if (dropped.size === 0) return input;
  return keepColumns(
    input,
    input.output.filter(({ id }) => !dropped.has(id)),
    input.hidden,
  );
}
