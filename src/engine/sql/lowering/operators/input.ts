import type { Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import type { Block } from './block.js';
import { withShallowExpression } from './deep-expressions.js';
import { columnsFor, type Lowering, type Request } from './lowering.js';
import { readyForLambdas } from './outer-references.js';
import { withSubqueryColumns } from './subqueries.js';

/**
 * Lowers an operator's input, with the requested columns and those that its expressions read.
 * The expressions come back ready for `scalarSql` over that block.
 */
export function lowerInput<E extends Expression>(
  input: Plan,
  expressions: readonly E[],
  request: Request,
  lowering: Lowering,
): [Block, readonly E[]] {
  const block = lowering.lower(input, {
    ...request,
    columns: columnsFor(expressions, request.columns),
  });
  const keepsOrder = request.order !== 'any' && lowering.sizes.isSmall(input);
  const [hoisted, plain] = withSubqueryColumns(block, expressions, lowering, keepsOrder);
  let ready = readyForLambdas(hoisted, plain, lowering);
  const shallow = plain.map((expression) => {
    const [next, rewritten] = withShallowExpression(ready, expression, lowering);
    ready = next;
    return rewritten as E;
  });
  return [ready, shallow];
}
