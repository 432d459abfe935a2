import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { isFoldable } from '../../functions/foldable.js';
import { randomBytes } from 'node:crypto';
import { analysisError } from '../../../errors/spark-errors.js';
import type { Attribute } from '../../plan/expression.js';
import { over } from '../../plan/operators.js';
import { attributesOf, type Plan } from '../../plan/plan.js';
import type { LimitRelation, SampleRelation } from '../../plan/unresolved-relation.js';
import type { PartitionMapper } from '../../plan/user-code.js';
import { quotedTypeName, quoteIdentifier } from '../../types/type-names.js';
import { containsType } from '../../types/type-relations.js';
import { rejectSqlFunctions } from '../checks/placement.js';
import { scopeOver, type Context } from '../context.js';
import { quoteExpression } from '../errors.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { sameName } from '../names/column-set.js';

const MAX_INT = 2 ** 31 - 1;

export function resolveLimit(
  { kind, count: node }: LimitRelation,
  input: Plan,
  context: Context,
): Plan {
  const expression = resolveExpression(node, scopeOver(input, context));
  const refusal = (subCondition: string, problem: string): Error =>
    analysisError(
      `INVALID_LIMIT_LIKE_EXPRESSION.${subCondition}`,
      `The ${kind} ${quoteExpression(expression)} ${problem}.`,
      node.position,
    );
  rejectSqlFunctions(expression, kind.toUpperCase());
  if (!isFoldable(expression)) throw refusal('IS_UNFOLDABLE', 'is not a constant');
  if (expression.type.kind !== 'int')
    throw refusal('DATA_TYPE', `is of type ${quotedTypeName(expression.type)}, not "INT"`);
  const count = evaluateConstant(expression) as number | null;
  if (count === null) throw refusal('IS_NULL', 'is NULL');
  if (count < 0) throw refusal('IS_NEGATIVE', 'is negative');
  if (kind === 'limit' && input.kind === 'offset' && count + input.count > MAX_INT) {
    throw analysisError(
      'SUM_OF_LIMIT_AND_OFFSET_EXCEEDS_MAX_INT',
      `LIMIT and OFFSET may add up to ${MAX_INT} at most.`,
    );
  }
  return { kind, ...over(input), count };
}

export function requireComparable(columns: readonly Attribute[]): void {
  const column = columns.find(({ type }) => containsType(type, ({ kind }) => kind === 'map'));
  if (!column) return;
  const message = `Rows cannot be compared, because the column ${quoteIdentifier(column.name)} holds a map.`;
  throw analysisError('UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE', message);
}

export function resolveDistinct(
  names: readonly string[] | undefined,
  input: Plan,
  { conf }: Context,
): Plan {
  const chosen = names?.flatMap((name) => {
    const columns = input.output.filter((column) => sameName(column.name, name, conf));
    if (columns.length > 0) return columns;
    const known = input.output.map((column) => column.name).join(', ');
    throw analysisError(
      'UNRESOLVED_COLUMN_AMONG_FIELD_NAMES',
      `There is no column ${quoteIdentifier(name)}, only ${known}.`,
    );
  });
  const keys = chosen ?? input.output;
  requireComparable(keys);
  return { kind: 'distinct', input, keys, output: input.output };
}

export function resolveSample(
  { lowerBound, upperBound, withReplacement, seed }: SampleRelation,
  input: Plan,
): Plan {
  return {
    kind: 'sample',
    ...over(input),
    lowerBound,
    upperBound,
    withReplacement,
    seed: seed ?? randomBytes(8).readBigInt64LE(),
  };
}

export function resolveMapPartitions(mapper: PartitionMapper, input: Plan): Plan {
  return {
    kind: 'mapPartitions',
    input,
    mapper,
    output: mapper.schema ? attributesOf(mapper.schema) : input.output,
  };
}
