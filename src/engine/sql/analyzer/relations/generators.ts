import { analysisError } from '../../../errors/spark-errors.js';
import type { GeneratorDefinition } from '../../functions/definition.js';
import type { CallNode } from '../../functions/nodes.js';
import { isGenerator, withoutName } from '../../plan/expression-traits.js';
import { newAttribute, type Attribute, type Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import type { LateralView } from '../../plan/unresolved-relation.js';
import type { ArrayType, StructType } from '../../types/data-type.js';
import { keepColumns } from '../../plan/operators.js';
import { referencesOf } from '../../plan/traversal.js';

import {
  rejectNestedGenerators,
  rejectRowSubqueries,
  rejectSqlFunctions,
  requireRowWise,
} from '../checks/placement.js';
import { scopeOver, type Context } from '../context.js';
import { quoteExpression } from '../errors.js';
import { resolveExpression } from '../expressions/resolve-expression.js';
import { expose } from '../names/expose.js';

function isOuter(generator: CallNode): boolean {
  return (generator.function.definition as GeneratorDefinition).outer === true;
}

export function requireGenerator(expression: Expression): CallNode {
  const call = withoutName(expression);
  if (call.kind !== 'call' || !isGenerator(call)) {
    throw analysisError(
      'UNSUPPORTED_GENERATOR.NOT_GENERATOR',
      `${quoteExpression(call)} is not a generator.`,
    );
  }
  rejectNestedGenerators(call);
  rejectSqlFunctions(call, 'A generator');
  rejectRowSubqueries(call, 'A generator');
  return call;
}

export function generatedColumns(
  generator: CallNode,
  aliases: readonly string[] = [],
  outer = false,
): Attribute[] {
  const { fields } = (generator.type as ArrayType).element as StructType;
  if (aliases.length > 0 && aliases.length !== fields.length) {
    const message = `${quoteExpression(generator)} gives ${fields.length} column(s), but has ${aliases.length} alias(es).`;
    throw analysisError('UDTF_ALIAS_NUMBER_MISMATCH', message);
  }
  return fields.map(({ name, type, nullable, metadata }, index) =>
    newAttribute(aliases[index] ?? name, type, nullable || outer || isOuter(generator), metadata),
  );
}

export function generate(
  input: Plan,
  generator: CallNode,
  added: readonly Attribute[],
  outer = false,
): Plan {
  const output = [...input.output, ...added];
  return {
    kind: 'generate',
    input,
    generator,
    outer: outer || isOuter(generator),
    added,
    output,
    hidden: input.hidden,
  };
}

export function resolveLateralView(node: LateralView, input: Plan, context: Context): Plan {
  const generator = requireGenerator(
    resolveExpression(node.generator, { ...scopeOver(input, context), starless: 'LATERAL VIEW' }),
  );
  for (const argument of generator.args) requireRowWise(argument, 'LATERAL VIEW');
  const qualifier = node.name === undefined ? [] : [node.name];
  const added = generatedColumns(generator, node.columns, node.outer).map((column) => ({
    ...column,
    qualifier,
  }));
  const exposed = expose(input, referencesOf([generator]));
  const plan = generate(exposed, generator, added, node.outer);
  return exposed === input ? plan : keepColumns(plan, [...input.output, ...added], input.hidden);
}
