import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { definitionsOf } from '../../functions/registry.js';
import { ONE_ROW } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { TableFunction } from '../../plan/unresolved-relation.js';
import { LONG } from '../../types/data-type.js';
import { quotedTypeName, quoteName } from '../../types/type-names.js';
import { isNumeric } from '../../types/type-relations.js';
import { castTo } from '../builtins.js';
import type { Context, Scope } from '../context.js';
import { quoteExpression } from '../errors.js';
import { constantScope, resolveName } from '../expressions/constants.js';
import {
  builtinName,
  findUserFunction,
  refuseMissingTableFunction,
} from '../expressions/function-lookup.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { expandTableFunction } from '../expressions/sql-functions.js';
import { generate, generatedColumns, requireGenerator } from './generators.js';
import { rangePlan } from './leaves.js';
import { resolveUnnest } from './unnest.js';

function rangeArgument(node: UnresolvedExpression, scope: Scope): bigint {
  const argument = resolveExpression(node, scope);
  if (!isFoldable(argument)) {
    throw analysisError(
      'NON_FOLDABLE_ARGUMENT',
      `\`range\` takes constants, and ${quoteExpression(argument)} is none.`,
    );
  }
  const isNumber = isNumeric(argument.type) || argument.type.kind === 'string';
  const value = isNumber ? evaluateConstant(castTo(scope.context, argument, LONG)) : null;
  if (value !== null) return value as bigint;
  const message = `\`range\` takes whole numbers, not ${quoteExpression(argument)} of type ${quotedTypeName(argument.type)}.`;
  throw analysisError('UNEXPECTED_INPUT_TYPE', message);
}

function resolveRange(args: readonly UnresolvedExpression[], scope: Scope): Plan {
  if (args.length < 1 || args.length > 4) {
    throw analysisError(
      'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
      `\`range\` takes 1 to 4 arguments, and was given ${args.length}.`,
    );
  }
  const values = args.map((node) => rangeArgument(node, scope));
  const [start, end, step = 1n, partitions] = values.length === 1 ? [0n, ...values] : values;
  if (step === 0n) throw analysisError('FAILED_FUNCTION_CALL', 'The step of `range` cannot be 0.');
  return rangePlan({
    start,
    end,
    step,
    partitions: partitions === undefined ? undefined : Number(partitions),
  });
}

export function resolveTableFunction(node: TableFunction, context: Context): Plan {
  if (node.unnest) return resolveUnnest(node.args, node.unnest.withOrdinality, context);
  const name = resolveName(node.name, context);
  const scope = constantScope(context);
  const userFunction = findUserFunction(name, context);
  if (userFunction?.kind === 'sql') return expandTableFunction(userFunction, node.args, context);
  const builtin = builtinName(name) ?? '';
  if (builtin === 'range') return resolveRange(node.args, scope);
  const [definition] = definitionsOf(builtin);
  if (definition?.kind === 'generator') {
    const generator = requireGenerator(
      resolveExpression({ kind: 'call', name, args: node.args }, scope),
    );
    return generate(ONE_ROW, generator, generatedColumns(generator));
  }
  if (definition || userFunction) {
    throw analysisError(
      'NOT_A_TABLE_FUNCTION',
      `${quoteName(name)} gives a value, so it cannot stand in FROM.`,
    );
  }
  refuseMissingTableFunction(builtin);
  throw analysisError(
    'UNRESOLVABLE_TABLE_VALUED_FUNCTION',
    `There is no table function ${quoteName(name)}.`,
  );
}
