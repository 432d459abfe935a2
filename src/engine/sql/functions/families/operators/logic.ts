import { BOOLEAN, DOUBLE, FLOAT } from '../../../types/data-type.js';
import { ANY } from '../../accepts.js';
import { ansiStringPartner } from '../../coercion/common-type.js';
import { checkOperands } from '../../coercion/operand-types.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { infix } from './number-results.js';

function connective(
  keyword: 'AND' | 'OR',
  deciding: 'FALSE' | 'TRUE',
  help: string,
): FunctionDefinition {
  return scalar({
    name: keyword.toLowerCase(),
    help,
    parameters: { left: ANY, right: ANY },
    coerce({ types: [left, right], settings }) {
      const promoted = settings.ansi ? ansiStringPartner(left, right) : undefined;
      return [left, right].map((type) => promoted ?? (type.kind === 'null' ? BOOLEAN : type));
    },
    check: (call) => checkOperands(call, BOOLEAN),
    returns: BOOLEAN,
    display: infix(keyword),
    sql([left, right], { operands }) {
      const plain = `${left} ${keyword} ${right}`;
      // Outside a filter, DuckDB computes both sides for every row.
      return operands[1].mayFail
        ? `CASE WHEN ${left} = ${deciding} THEN ${deciding} ELSE ${plain} END`
        : plain;
    },
  });
}

function nullTest(name: string, test: string, help: string): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { value: ANY },
    returns: BOOLEAN,
    nullable: false,
    display: ([value]) => `(${value} ${test})`,
    sql: ([value]) => `${value} ${test}`,
  });
}

function unknownTest(name: string, spelling: string, test: string): FunctionDefinition {
  return {
    ...nullTest(name, test, 'Tests a condition for NULL.'),
    internal: true,
    parameters: { condition: BOOLEAN },
    strict: true,
    display: ([condition]) => `(${condition} ${spelling})`,
  };
}

export const logicalOperators: readonly FunctionDefinition[] = [
  connective('AND', 'FALSE', 'True if both conditions are true.'),
  connective('OR', 'TRUE', 'True if either condition is true.'),
  scalar({
    name: 'not',
    aliases: ['!'],
    help: 'The opposite of a condition.',
    parameters: { condition: BOOLEAN },
    returns: BOOLEAN,
    display: ([condition]) => `(NOT ${condition})`,
    sql: ([condition]) => `NOT ${condition}`,
  }),
  nullTest('isnull', 'IS NULL', 'Whether the value is NULL.'),
  nullTest('isnotnull', 'IS NOT NULL', 'Whether the value is not NULL.'),
  unknownTest('isunknown', 'IS NULL', 'IS NULL'),
  unknownTest('isnotunknown', 'IS NOT NULL', 'IS NOT NULL'),
  scalar({
    name: 'isnan',
    help: 'Whether the value is NaN.',
    parameters: { value: [DOUBLE, FLOAT] },
    returns: BOOLEAN,
    nullable: false,
    sql: ([value]) => `coalesce(isnan(${value}), FALSE)`,
  }),
];
