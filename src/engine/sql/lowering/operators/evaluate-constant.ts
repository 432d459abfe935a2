import { evaluateSql } from '../../execution/run-sql.js';
import { knownConstant } from '../../functions/foldable.js';
import type { Expression } from '../../plan/expression.js';
import type { Datum } from '../../types/datum.js';
import { lowerOperand } from '../expressions/lower-expression.js';

/** The value of a foldable expression. It asks DuckDB only when nothing else knows. */
export function evaluateConstant(expression: Expression): Datum {
  const known = knownConstant(expression);
  if (known !== undefined) return known;
  const { sql, constant } = lowerOperand(expression, { override: () => undefined });
  return constant === undefined ? evaluateSql(sql) : constant;
}
