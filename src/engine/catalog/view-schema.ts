/** A view keeps the columns that it was made with, whatever has become of the tables below it. */
import { analysisError } from '../errors/spark-errors.js';
import { castTo } from '../sql/analyzer/builtins.js';
import type { Context } from '../sql/analyzer/context.js';
import { canUpCast } from '../sql/functions/casts/cast-rules.js';
import { explicitCast } from '../sql/functions/casts/cast.js';
import type { Attribute, Expression } from '../sql/plan/expression.js';
import { findNodes } from '../sql/plan/find-nodes.js';
import { aliased, project } from '../sql/plan/operators.js';
import type { Plan } from '../sql/plan/plan.js';
import type { View } from '../sql/session/session-state.js';
import type { DataType } from '../sql/types/data-type.js';
import { quotedTypeName, quoteIdentifier } from '../sql/types/type-names.js';
import { typesEqual, withoutCharTypes } from '../sql/types/type-relations.js';

function storedColumn(
  output: readonly Attribute[],
  names: readonly string[],
  index: number,
  { conf }: Context,
): Attribute {
  const isNamed = (name: string): boolean => conf.normalize(name) === conf.normalize(names[index]);
  const candidates = output.filter(({ name }) => isNamed(name));
  if (candidates.length === names.filter(isNamed).length) {
    return candidates[names.slice(0, index).filter(isNamed).length];
  }
  const message = `The view's query no longer gives its column ${quoteIdentifier(names[index])}. Create the view again.`;
  throw analysisError('INCOMPATIBLE_VIEW_SCHEMA_CHANGE', message);
}

function inStoredType(
  column: Attribute,
  type: DataType,
  mode: string,
  context: Context,
): Expression {
  if (mode === 'TYPE EVOLUTION' || typesEqual(column.type, type)) return column;
  if (mode === 'COMPENSATION') {
    return explicitCast(column, type, { ...context.settings, ansi: true });
  }
  if (canUpCast(column.type, type)) return castTo(context, column, type);
  const change = `is now ${quotedTypeName(column.type)}, which the view's ${quotedTypeName(type)} cannot hold`;
  throw analysisError(
    'CANNOT_UP_CAST_DATATYPE',
    `${quoteIdentifier(column.name)} ${change}. Create the view again.`,
  );
}

/** The plan of a view's query, with the view's own columns. */
export function withViewSchema(plan: Plan, view: View, context: Context): Plan {
  const { schema, queryColumns, schemaMode = 'BINDING' } = view;
  if (!schema || !queryColumns || schemaMode === 'EVOLUTION') return plan;
  // A constant's name, such as that of `rand()`, may differ from one analysis to the next.
  const isUnchanged =
    plan.output.length === queryColumns.length && findNodes(view.query, 'star').length === 0;
  const items = schema.fields.map(({ name, type, metadata }, index) => {
    const column = isUnchanged
      ? plan.output[index]
      : storedColumn(plan.output, queryColumns, index, context);
    return aliased(
      inStoredType(column, withoutCharTypes(type), schemaMode, context),
      name,
      metadata,
    );
  });
  return project(plan, items);
}
