import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { withoutName } from '../../plan/expression-traits.js';
import { newAttribute, type Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { containsKind } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { InlineTable } from '../../plan/unresolved-relation.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { castTo, commonTypeWithoutStrings } from '../builtins.js';
import type { Context, Scope } from '../context.js';
import { at, quoteExpression, unsupportedSubquery } from '../errors.js';
import { constantScope } from '../expressions/constants.js';
import { resolveExpression } from '../expressions/resolve-expression.js';

function invalid(subCondition: string, message: string): Error {
  return analysisError(`INVALID_INLINE_TABLE.${subCondition}`, message);
}

function resolveCell(node: UnresolvedExpression, scope: Scope): Expression {
  const cell = resolveExpression(node, scope);
  if (isFoldable(cell)) return withoutName(cell);
  return at(node.position, () => {
    if (containsKind(cell, 'subquery'))
      throw unsupportedSubquery('SCALAR_SUBQUERY_IN_VALUES', 'VALUES cannot hold a subquery.');
    throw invalid(
      'CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE',
      `VALUES takes constants, and ${quoteExpression(cell)} is none.`,
    );
  });
}

export function resolveInlineTable(node: InlineTable, context: Context): Plan {
  const scope = constantScope(context);
  const rows = node.rows.map((row) => row.map((cell) => resolveCell(cell, scope)));
  const names = node.names ?? rows[0].map((_, index) => `col${index + 1}`);
  const ragged = rows.findIndex((row) => row.length !== names.length);
  if (ragged >= 0) {
    throw invalid(
      'NUM_COLUMNS_MISMATCH',
      `Row ${ragged + 1} of VALUES has ${rows[ragged].length} column(s), not ${names.length}.`,
    );
  }
  const output = names.map((name, index) => {
    const type = commonTypeWithoutStrings(
      context,
      rows.map((row) => row[index].type),
    );
    if (type)
      return newAttribute(
        name,
        type,
        rows.some((row) => row[index].nullable),
      );
    throw invalid(
      'INCOMPATIBLE_TYPES_IN_INLINE_TABLE',
      `The values of the column ${quoteIdentifier(name)} have no common type.`,
    );
  });
  const cast = rows.map((row) =>
    row.map((cell, index) => castTo(context, cell, output[index].type)),
  );
  return { kind: 'values', rows: cast, output };
}
