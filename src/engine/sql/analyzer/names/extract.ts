import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import type { Expression, GetField } from '../../plan/expression.js';
import type { NameParts } from '../../plan/unresolved-expression.js';
import { arrayType, STRING, type StructType } from '../../types/data-type.js';
import { quotedTypeName, quoteIdentifier } from '../../types/type-names.js';
import { call, shownAs } from '../builtins.js';
import type { Context } from '../context.js';
import { quoteExpression } from '../errors.js';
import { expressionText } from '../expression-text.js';

export function fieldIndex({ fields }: StructType, name: string, { conf }: Context): number {
  const wanted = conf.normalize(name);
  const found = fields.flatMap((field, index) =>
    conf.normalize(field.name) === wanted ? [index] : [],
  );
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const message = `The struct has ${found.length} fields named ${quoteIdentifier(name)}.`;
    throw analysisError('AMBIGUOUS_REFERENCE_TO_FIELDS', message);
  }
  const names = fields.map((field) => quoteIdentifier(field.name)).join(', ');
  throw analysisError(
    'FIELD_NOT_FOUND',
    `The struct has no field ${quoteIdentifier(name)}, only ${names}.`,
  );
}

export function structField(child: Expression, ordinal: number): GetField {
  const { name, type, nullable } = (child.type as StructType).fields[ordinal];
  return { kind: 'field', child, ordinal, name, type, nullable: nullable || child.nullable };
}

function stringConstant(expression: Expression): string | undefined {
  const isString = expression.kind === 'literal' && expression.type.kind === 'string';
  return isString && expression.value !== null ? (expression.value as string) : undefined;
}

/** `child[extraction]`: a field, an element or a map's value. */
export function extractValue(
  child: Expression,
  extraction: Expression,
  context: Context,
): Expression {
  const { type } = child;
  if (type.kind === 'null')
    return shownAs(child, `${expressionText(child)}[${expressionText(extraction)}]`);
  const name = stringConstant(extraction);
  if (type.kind === 'struct' && name !== undefined) {
    return { ...structField(child, fieldIndex(type, name, context)), name };
  }
  if (type.kind === 'array' && type.element.kind === 'struct' && name !== undefined) {
    const ordinal = fieldIndex(type.element, name, context);
    const field = type.element.fields[ordinal];
    const fieldsType = arrayType(field.type, type.containsNull || field.nullable);
    return { kind: 'field', child, ordinal, name, type: fieldsType, nullable: child.nullable };
  }
  if (type.kind === 'array') return call(context, 'get_array_item', child, extraction);
  if (type.kind === 'map') return call(context, 'get_map_value', child, extraction);
  if (type.kind === 'struct') {
    const message = `A field is picked by a string literal, which ${quoteExpression(extraction)} is not.`;
    throw analysisError('INVALID_EXTRACT_FIELD_TYPE', message);
  }
  throw analysisError(
    'INVALID_EXTRACT_BASE_FIELD_TYPE',
    `${quoteExpression(child)} is of type ${quotedTypeName(type)}; only structs, arrays and maps have parts.`,
  );
}

export function extractPath(root: Expression, path: NameParts, context: Context): Expression {
  return path.reduce((child, name) => extractValue(child, literal(name, STRING), context), root);
}
