import { newColumnId, type Attribute } from '../../plan/expression.js';
import { keepColumns, passedThrough, project } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { operatorsOf } from '../../plan/traversal.js';
import type { Scope } from '../context.js';
import { unnamedError } from '../errors.js';
import { columnsOf } from './column-set.js';
import { expose } from './expose.js';

/** Gives new ids to the columns of a join's right side that its left side has too. */
export function withoutSharedIds(right: Plan, left: Plan): Plan {
  const taken = columnsOf(left);
  const hidden = right.hidden ?? [];
  const columns = [...right.output, ...hidden];
  if (!columns.some(({ id }) => taken.byId(id))) return right;
  const items = columns.map((original) => {
    if (!taken.byId(original.id)) return passedThrough(original);
    return {
      attribute: { ...original, id: newColumnId(), copyOf: { original, side: right } },
      expression: original,
    };
  });
  const copy = project(expose(right, hidden), items);
  if (hidden.length === 0) return copy;
  const visible = right.output.length;
  return keepColumns(copy, copy.output.slice(0, visible), copy.output.slice(visible));
}

function isCopyFrom({ copyOf }: Attribute, id: number, dataset: Plan): boolean {
  if (!copyOf) return false;
  if (copyOf.original.id !== id) return isCopyFrom(copyOf.original, id, dataset);
  return operatorsOf(copyOf.side).has(dataset);
}

/** Refuses `df("a")` where `df` is on the right of a self-join, whose left side has that id. */
export function checkSelfJoinReference(column: Attribute, dataset: Plan, scope: Scope): void {
  if (!scope.input.output.some((attribute) => isCopyFrom(attribute, column.id, dataset))) return;
  if (!scope.context.conf.getBoolean('spark.sql.analyzer.failAmbiguousSelfJoin')) return;
  throw unnamedError(
    `The column ${column.name} is ambiguous, because both sides of a join come from the same Dataset. ` +
      `Name the sides and qualify it: df.as("a").join(df.as("b"), $"a.id" > $"b.id").`,
  );
}
