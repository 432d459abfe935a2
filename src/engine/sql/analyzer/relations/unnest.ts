import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import type { Expression } from '../../plan/expression.js';
import { aliased, ONE_ROW, project } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { LONG, type ArrayType } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { call } from '../builtins.js';
import { requireRowWise } from '../checks/placement.js';
import type { Context, Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { constantScope } from '../expressions/constants.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { structField } from '../names/extract.js';
import { generate, generatedColumns, requireGenerator } from './generators.js';

function arrayArgument(node: UnresolvedExpression, scope: Scope): Expression {
  const array = resolveExpression(node, scope);
  requireRowWise(array, 'UNNEST');
  if (array.type.kind === 'array') return array;
  const message = `UNNEST takes arrays, and ${quoteExpression(array)} is of type ${quotedTypeName(array.type)}.`;
  throw analysisError('DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE', message, node.position);
}

/** Goes through the arrays side by side, and pads the shorter ones with NULL. */
export function resolveUnnest(
  args: readonly UnresolvedExpression[],
  withOrdinality: boolean,
  context: Context,
): Plan {
  const arrays = args
    .map((node) => arrayArgument(node, constantScope(context)))
    .map((array) => call(context, 'coalesce', array, literal([], array.type)));
  const generator = requireGenerator(
    call(context, 'posexplode', call(context, 'arrays_zip', ...arrays)),
  );
  const [position, row] = generatedColumns(generator);
  const items = arrays.map(({ type }, index) => {
    const nullable = arrays.length > 1 || (type as ArrayType).containsNull;
    const name = arrays.length > 1 ? `col${index}` : 'col';
    return aliased({ ...structField(row, index), nullable }, name);
  });
  if (withOrdinality) {
    items.push(aliased(call(context, '+', position, literal(1n, LONG)), 'ordinality'));
  }
  return project(generate(ONE_ROW, generator, [position, row]), items);
}
