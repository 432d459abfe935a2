import { newAttribute, type Attribute, type Expression, type Metadata } from './expression.js';
import type { Filter, Plan, Project } from './plan.js';

/** A column of a projection, and what computes it. */
export interface Item {
  readonly attribute: Attribute;
  readonly expression: Expression;
}

export const ONE_ROW: Plan = { kind: 'values', rows: [[]], output: [] };

function inheritedMetadata(expression: Expression): Metadata | undefined {
  if (expression.kind === 'attribute') return expression.metadata;
  if (expression.kind === 'named')
    return expression.metadata ?? inheritedMetadata(expression.child);
  if (expression.kind !== 'field' || expression.child.type.kind !== 'struct') return undefined;
  return expression.child.type.fields[expression.ordinal].metadata;
}

/** A new column. */
export function aliased(expression: Expression, name: string, metadata?: Metadata): Item {
  const { type, nullable } = expression;
  return {
    attribute: newAttribute(name, type, nullable, metadata ?? inheritedMetadata(expression)),
    expression,
  };
}

export function passedThrough(attribute: Attribute): Item {
  return { attribute, expression: attribute };
}

export function project(
  input: Plan,
  items: readonly Item[],
  hidden?: readonly Attribute[],
): Project {
  const output = items.map(({ attribute }) => attribute);
  return {
    kind: 'project',
    input,
    expressions: items.map(({ expression }) => expression),
    output,
    hidden,
  };
}

export function addColumns(input: Plan, items: readonly Item[]): Project {
  return project(input, [...input.output.map(passedThrough), ...items], input.hidden);
}

export function keepColumns(
  input: Plan,
  columns: readonly Attribute[],
  hidden?: readonly Attribute[],
): Project {
  return { kind: 'project', input, expressions: columns, output: columns, hidden };
}

/** What an operator has in common with its input when it leaves the columns alone. */
export function over(input: Plan): Pick<Filter, 'input' | 'output' | 'hidden'> {
  return { input, output: input.output, hidden: input.hidden };
}

export function filter(input: Plan, condition: Expression): Filter {
  return { kind: 'filter', ...over(input), condition };
}

export function qualified(input: Plan, name: readonly string[]): Plan {
  const qualify = (attribute: Attribute): Attribute => ({ ...attribute, qualifier: name });
  const keepsHidden = input.kind === 'scan' || input.kind === 'alias';
  const hidden = keepsHidden ? input.hidden?.map(qualify) : undefined;
  return { kind: 'alias', input, name, output: input.output.map(qualify), hidden };
}

export function renewed({ name, type, nullable, metadata }: Attribute): Attribute {
  return newAttribute(name, type, nullable, metadata);
}
