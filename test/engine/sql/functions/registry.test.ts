import { describe, expect, it } from 'vitest';
import { definitionsOf, functionNames } from '../../../../src/engine/sql/functions/registry.js';
import { resolveCall } from '../../../../src/engine/sql/functions/resolve.js';
import { settingsFrom } from '../../../../src/engine/sql/functions/settings.js';
import { lowerExpression } from '../../../../src/engine/sql/lowering/expressions/lower-expression.js';
import { newAttribute, type Expression } from '../../../../src/engine/sql/plan/expression.js';
import { decimalType, DOUBLE } from '../../../../src/engine/sql/types/data-type.js';

const context = { settings: settingsFrom([]) };
const scope = {
  override: (node: Expression) => (node.kind === 'attribute' ? node.name : undefined),
};
const definitions = functionNames().flatMap((name) => definitionsOf(name));

describe('every entry', () => {
  it('has a sentence of help', () => {
    expect(definitions.filter(({ help }) => !help.endsWith('.')).map(({ name }) => name)).toEqual(
      [],
    );
  });
});

describe('lowering', () => {
  it('grows linearly with nested functions that mention an argument several times', () => {
    const lengthAt = (depth: number) => {
      let expression: Expression = newAttribute('x', DOUBLE, true);
      for (let level = 0; level < depth; level++)
        expression = resolveCall('signum', [expression], context);
      return lowerExpression(expression, scope).length;
    };
    expect(lengthAt(80)).toBeLessThan(3 * lengthAt(40));
  });

  it('keeps decimal arithmetic and comparison native', () => {
    const [price, rate] = ['price', 'rate'].map((name) =>
      newAttribute(name, decimalType(15, 2), true),
    );
    const product = resolveCall('*', [price, rate], context);
    expect(lowerExpression(resolveCall('>', [product, price], context), scope)).not.toMatch(
      /kernel|lambda|CASE/,
    );
  });
});
