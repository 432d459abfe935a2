import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import type { Expression } from '../../plan/expression.js';
import { aliased, passedThrough, project } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { arrayType, structType, type DataType, type StructField } from '../../types/data-type.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { sameType } from '../../types/type-relations.js';
import { named, structOf, transformArray } from '../builtins.js';
import type { Context } from '../context.js';
import { unlessNull } from '../expressions/update-field.js';
import { sameName } from '../names/column-set.js';
import { structField } from '../names/extract.js';
import { requireSameWidth } from './set-operations.js';

type Fields = readonly StructField[];

function indexOfName(fields: Fields, name: string, { conf }: Context): number {
  return fields.findIndex((field) => sameName(field.name, name, conf));
}

/** The left side's fields, then those that only the right side has, at every depth. */
function mergeFields(left: Fields, right: Fields, context: Context): StructField[] {
  const shared = left.map(({ name, type }) => {
    const other = right[indexOfName(right, name, context)];
    return { name, type: other ? mergeShapes(type, other.type, context) : type, nullable: true };
  });
  return [...shared, ...right.filter(({ name }) => indexOfName(left, name, context) < 0)];
}

function mergeShapes(left: DataType, right: DataType, context: Context): DataType {
  if (left.kind === 'struct' && right.kind === 'struct')
    return structType(mergeFields(left.fields, right.fields, context));
  if (left.kind === 'array' && right.kind === 'array')
    return arrayType(mergeShapes(left.element, right.element, context));
  return left;
}

/** Puts a value's nested fields in the order of `shape`; their types are widened later. */
function arrange(
  value: Expression,
  shape: DataType,
  allowMissing: boolean,
  context: Context,
): Expression {
  const { type } = value;
  if (sameType(type, shape)) return value;
  if (
    type.kind === 'array' &&
    shape.kind === 'array' &&
    ['struct', 'array'].includes(shape.element.kind)
  ) {
    return transformArray(context, value, (element) =>
      arrange(element, shape.element, allowMissing, context),
    );
  }
  if (type.kind !== 'struct' || shape.kind !== 'struct') return value;
  const fields = shape.fields.map((field) => {
    const index = indexOfName(type.fields, field.name, context);
    if (index < 0 && allowMissing) return named(literal(null, field.type), field.name);
    if (index < 0)
      throw analysisError(
        'FIELD_NOT_FOUND',
        `Only one side of the union has the field ${quoteIdentifier(field.name)}.`,
      );
    const own = { ...structField(value, index), nullable: type.fields[index].nullable };
    return named(arrange(own, field.type, allowMissing, context), field.name);
  });
  return unlessNull(value, structOf(context, fields), context);
}

function requireUniqueNames({ output }: Plan, context: Context): void {
  const repeated = output.find(({ name }, index) => indexOfName(output, name, context) < index);
  if (!repeated) return;
  throw analysisError(
    'COLUMN_ALREADY_EXISTS',
    `A union by name cannot have two columns named ${quoteIdentifier(repeated.name)}.`,
  );
}

export function alignByName(
  left: Plan,
  right: Plan,
  allowMissing: boolean,
  context: Context,
): Plan[] {
  for (const side of [left, right]) requireUniqueNames(side, context);
  if (!allowMissing) {
    const absent = left.output.find(({ name }) => indexOfName(right.output, name, context) < 0);
    if (absent) {
      const names = right.output.map(({ name }) => name).join(', ');
      const message = `The union's right side has no column ${quoteIdentifier(absent.name)}, only ${names}.`;
      throw analysisError('UNRESOLVED_COLUMN_AMONG_FIELD_NAMES', message);
    }
    requireSameWidth('union', left, right);
  }
  const columns = mergeFields(left.output, right.output, context);
  return [left, right].map((side) => {
    const items = columns.map(({ name, type }) => {
      const column = side.output[indexOfName(side.output, name, context)];
      const value = column ? arrange(column, type, allowMissing, context) : literal(null, type);
      return value === column ? passedThrough(column) : aliased(value, name);
    });
    return items.every(({ attribute }, index) => attribute === side.output[index])
      ? side
      : project(side, items);
  });
}
