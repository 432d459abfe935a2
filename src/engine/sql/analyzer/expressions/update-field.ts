import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import type { Expression } from '../../plan/expression.js';
import type { NameParts, UnresolvedUpdateField } from '../../plan/unresolved-expression.js';
import { quotedTypeName } from '../../types/type-names.js';
import { call, named, shownAs, structOf } from '../builtins.js';
import type { Context, Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { sameName } from '../names/column-set.js';
import { extractPath, structField } from '../names/extract.js';
import { resolveExpression } from './resolve-expression.js';

/** `rebuilt`, or NULL where `source` is. */
export function unlessNull(source: Expression, rebuilt: Expression, context: Context): Expression {
  if (!source.nullable) return rebuilt;
  return call(context, 'if', call(context, 'isnull', source), literal(null, rebuilt.type), rebuilt);
}

function update(
  struct: Expression,
  [name, ...rest]: NameParts,
  value: Expression | undefined,
  context: Context,
): Expression {
  if (struct.type.kind !== 'struct') {
    const message = `Only a struct has fields to change; ${quoteExpression(struct)} is of type ${quotedTypeName(struct.type)}.`;
    throw analysisError('DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE', message);
  }
  const replacement =
    rest.length > 0 ? update(extractPath(struct, [name], context), rest, value, context) : value;
  const isTarget = (field: { name: string }): boolean => sameName(field.name, name, context.conf);
  const added = replacement ? [named(replacement, name)] : [];
  const fields = struct.type.fields.flatMap((field, index) =>
    isTarget(field)
      ? added
      : [named({ ...structField(struct, index), nullable: field.nullable }, field.name)],
  );
  if (!struct.type.fields.some(isTarget)) fields.push(...added);
  if (fields.length === 0) {
    throw analysisError(
      'DATATYPE_MISMATCH.CANNOT_DROP_ALL_FIELDS',
      'A struct must keep at least one field.',
    );
  }
  const operation = replacement ? `WithField(${expressionText(replacement)})` : 'dropfield()';
  const text = expressionText(struct);
  const continues = struct.kind === 'named' && text.startsWith('update_fields(');
  const opening = continues ? text.slice(0, -1) : `update_fields(${text}`;
  return shownAs(
    unlessNull(struct, structOf(context, fields), context),
    `${opening}, ${operation})`,
  );
}

export function resolveUpdateField(node: UnresolvedUpdateField, scope: Scope): Expression {
  const struct = resolveExpression(node.child, scope);
  const value = node.value && resolveExpression(node.value, scope);
  return update(struct, node.path, value, scope.context);
}
