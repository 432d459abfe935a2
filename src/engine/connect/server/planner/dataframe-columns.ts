/** `df["a"]`: a column that names the DataFrame it was taken from. */
import { analysisError } from '../../../errors/spark-errors.js';
import { datasetColumn } from '../../../sql/analyzer/analyze.js';
import { columnsOf } from '../../../sql/analyzer/names/column-set.js';
import type { Expression } from '../../../sql/plan/expression.js';
import { referencesOf, replaceIn } from '../../../sql/plan/traversal.js';
import type {
  AlreadyResolved,
  NameParts,
  UnresolvedExpression,
} from '../../../sql/plan/unresolved-expression.js';
import { quoteName } from '../../../sql/types/type-names.js';
import type { Node } from './nodes.js';

/** What to take from the DataFrame, once it is found. */
type Picker = (node: Node) => readonly Expression[];

interface Found {
  readonly expressions: readonly Expression[];
  readonly depth: number;
  /** 2 where the operator gives the column out, 1 where it hides it, and 0 where it has dropped it. */
  readonly visibility: number;
}

function visibilityIn({ dataset }: Node, expressions: readonly Expression[]): number {
  if (!dataset.isResolved) return 0;
  const columns = columnsOf(dataset.plan);
  const ids = referencesOf(expressions).map(({ id }) => id);
  if (ids.some((id) => !columns.byId(id))) return 0;
  return ids.every((id) => columns.output.some((column) => column.id === id)) ? 2 : 1;
}

/** Where both sides of a join have it, only a side that is the DataFrame itself wins, as in Spark. */
function search(
  inputs: readonly Node[],
  planId: bigint,
  pick: Picker,
  label: string,
): Found | undefined {
  const found = inputs.flatMap((input) => searchNode(input, planId, pick, label) ?? []);
  const best = Math.max(...found.map(({ visibility }) => visibility));
  const candidates = found.filter(({ visibility }) => visibility === best);
  if (candidates.length < 2) return candidates[0];
  const direct = candidates.filter(({ depth }) => depth === 0);
  if (direct.length === 1) return direct[0];
  throw analysisError(
    'AMBIGUOUS_COLUMN_REFERENCE',
    `The column ${label} is on both sides of a join. Name the sides with alias(), and qualify it: col("a.id").`,
  );
}

function searchNode(node: Node, planId: bigint, pick: Picker, label: string): Found | undefined {
  if (node.planId === planId) return { expressions: pick(node), depth: 0, visibility: 2 };
  const below = search(node.inputs, planId, pick, label);
  if (!below) return undefined;
  const { renewed } = node;
  const renew = (part: Expression): Expression | undefined =>
    part.kind === 'attribute' && renewed?.has(part.id)
      ? { ...renewed.get(part.id)!, name: part.name }
      : undefined;
  const expressions = renewed
    ? below.expressions.map((expression) => replaceIn(expression, renew))
    : below.expressions;
  return {
    expressions,
    depth: below.depth + (renewed ? 0 : 1),
    visibility: visibilityIn(node, expressions),
  };
}

function find(
  scopes: readonly (readonly Node[])[],
  planId: bigint,
  pick: Picker,
  label: string,
): readonly UnresolvedExpression[] {
  for (const inputs of scopes) {
    const found = search(inputs, planId, pick, label);
    if (found) return found.expressions.map((expression) => ({ kind: 'resolved', expression }));
  }
  throw analysisError(
    'CANNOT_RESOLVE_DATAFRAME_COLUMN',
    `The column ${label} was taken from a DataFrame that is no input of this one, as in df1.select(df2.a).`,
  );
}

/** `scopes` lists the operator's inputs, then those of the queries around it. */
export function dataFrameColumn(
  scopes: readonly (readonly Node[])[],
  planId: bigint,
  name: NameParts,
): UnresolvedExpression {
  const pick: Picker = ({ dataset }) =>
    dataset.isResolved
      ? [(datasetColumn(dataset.plan, name, dataset.session.state) as AlreadyResolved).expression]
      : [];
  return find(scopes, planId, pick, quoteName(name))[0] ?? { kind: 'column', name };
}

export function dataFrameStar(
  scopes: readonly (readonly Node[])[],
  planId: bigint,
): readonly UnresolvedExpression[] {
  return find(scopes, planId, ({ dataset }) => dataset.plan.output, '*');
}
