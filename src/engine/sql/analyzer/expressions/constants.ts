import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { parseTableName } from '../../parser/parse.js';
import { ONE_ROW } from '../../plan/operators.js';
import type { ComputedName, NameParts } from '../../plan/unresolved-expression.js';
import { scopeOver, type Context, type Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { resolveExpression } from './resolve-expression.js';

/** A scope with no columns of its own. */
export function constantScope(context: Context): Scope {
  return scopeOver(ONE_ROW, context);
}

export function resolveName(
  name: NameParts | ComputedName,
  context: Context,
  scope?: Scope,
): NameParts {
  if (!('identifier' in name)) return name;
  const expression = resolveExpression(name.identifier, scope ?? constantScope(context));
  const refusal = (subCondition: string, problem: string): Error =>
    analysisError(
      `NOT_A_CONSTANT_STRING.${subCondition}`,
      `IDENTIFIER takes a constant string, and ${quoteExpression(expression)} is ${problem}.`,
    );
  if (!isFoldable(expression)) throw refusal('NOT_CONSTANT', 'not constant');
  if (expression.type.kind !== 'string') throw refusal('WRONG_TYPE', 'not a string');
  const text = evaluateConstant(expression);
  if (text === null) throw refusal('NULL', 'NULL');
  return parseTableName(text as string, context.conf);
}
