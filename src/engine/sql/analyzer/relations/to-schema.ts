import { canStoreAssign } from '../../functions/casts/cast-rules.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import type { Attribute, Expression, Named } from '../../plan/expression.js';
import { aliased, project } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type { DataType, StructField, StructType } from '../../types/data-type.js';
import { quotedTypeName, quoteName } from '../../types/type-names.js';
import { typesEqual, withoutCharTypes } from '../../types/type-relations.js';
import { call, castTo, named, structOf, transformArray } from '../builtins.js';
import type { Context } from '../context.js';
import { unresolvedColumn } from '../errors.js';
import { unlessNull } from '../expressions/update-field.js';
import { sameName } from '../names/column-set.js';
import { structField } from '../names/extract.js';

type Path = readonly string[];

function reshape(value: Expression, type: DataType, path: Path, context: Context): Expression {
  const from = value.type;
  if (typesEqual(from, type)) return value;
  if (from.kind === 'struct' && type.kind === 'struct') {
    const fields = from.fields.map(({ name, nullable }, index) =>
      named({ ...structField(value, index), nullable }, name),
    );
    return unlessNull(
      value,
      structOf(context, matchFields(fields, type.fields, path, context)),
      context,
    );
  }
  if (from.kind === 'array' && type.kind === 'array') {
    if (from.containsNull && !type.containsNull) {
      throw analysisError(
        'NOT_NULL_CONSTRAINT_VIOLATION.ARRAY_ELEMENT',
        `The elements of ${quoteName(path)} may be NULL.`,
      );
    }
    return transformArray(context, value, (element) =>
      reshape(element, type.element, [...path, 'element'], context),
    );
  }
  if (from.kind === 'map' && type.kind === 'map') {
    if (from.valueContainsNull && !type.valueContainsNull) {
      throw analysisError(
        'NOT_NULL_CONSTRAINT_VIOLATION.MAP_VALUE',
        `The values of ${quoteName(path)} may be NULL.`,
      );
    }
    const part = (name: 'key' | 'value'): Expression =>
      transformArray(context, call(context, `map_${name}s`, value), (item) =>
        reshape(item, type[name], [...path, name], context),
      );
    return call(context, 'map_from_arrays', part('key'), part('value'));
  }
  if (canStoreAssign(from, type)) return castTo(context, value, type);
  const message = `${quoteName(path)} is of type ${quotedTypeName(from)}, which cannot become ${quotedTypeName(type)}.`;
  throw analysisError('INVALID_COLUMN_OR_FIELD_DATA_TYPE', message);
}

function matchFields(
  columns: readonly (Attribute | Named)[],
  fields: readonly StructField[],
  parent: Path,
  context: Context,
): Named[] {
  return fields.map(({ name, type, nullable, metadata }) => {
    const path = [...parent, name];
    const [column, other] = columns.filter((candidate) =>
      sameName(candidate.name, name, context.conf),
    );
    if (other)
      throw analysisError(
        'AMBIGUOUS_COLUMN_OR_FIELD',
        `More than one column is named ${quoteName(path)}.`,
      );
    if (!column && nullable) return named(literal(null, type), name);
    if (!column && parent.length > 0)
      throw analysisError(
        'UNRESOLVED_FIELD.WITH_SUGGESTION',
        `There is no field ${quoteName(path)}.`,
      );
    if (!column) throw unresolvedColumn(path, columns as Attribute[]);
    if (column.nullable && !nullable) {
      throw analysisError(
        'NULLABLE_COLUMN_OR_FIELD',
        `${quoteName(path)} is nullable, which the schema does not allow.`,
      );
    }
    const merged = column.metadata || metadata ? { ...column.metadata, ...metadata } : undefined;
    return {
      ...named(reshape(column, withoutCharTypes(type), path, context), name),
      metadata: merged,
    };
  });
}

/** `Dataset.to`: picks, orders and casts columns and nested fields by name. */
export function toSchema(input: Plan, schema: StructType, context: Context): Plan {
  const columns = matchFields(input.output, schema.fields, [], context);
  return project(
    input,
    columns.map(({ child, name, metadata }) => aliased(child, name, metadata)),
  );
}
