/** Resolved plans as Spark-style trees. */
import type { TreeNode } from '../../../render/trees.js';
import { expressionText, sortOrderText } from '../../sql/analyzer/expression-text.js';
import { isCached } from '../../sql/execution/cache.js';
import type { Attribute, Expression, SortOrder } from '../../sql/plan/expression.js';
import { inputsOf, type JoinType, type Plan, type Project } from '../../sql/plan/plan.js';
import { expressionsOf, nodesOfKind, referencesOf } from '../../sql/plan/traversal.js';
import { changesNothing } from '../../sql/plan/result-key.js';
import { catalogString } from '../../sql/types/type-names.js';

const MAX_FIELDS = 25;

type ColumnIds = ReadonlySet<number>;

export const JOIN_NAMES: Readonly<Record<JoinType, string>> = {
  inner: 'Inner',
  cross: 'Cross',
  left: 'LeftOuter',
  right: 'RightOuter',
  full: 'FullOuter',
  semi: 'LeftSemi',
  anti: 'LeftAnti',
};

export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export function bracketed(items: readonly string[], separator = ', '): string {
  const omitted = items.length - MAX_FIELDS + 1;
  const shown =
    omitted > 1 ? [...items.slice(0, MAX_FIELDS - 1), `... ${omitted} more fields`] : items;
  return `[${shown.join(separator)}]`;
}

function attributeText({ name, id, type }: Attribute): string {
  return `${name}#${id}${type.kind === 'long' ? 'L' : ''}`;
}

function text(expression: Expression): string {
  return expressionText(expression, (node) => {
    if (node.kind === 'attribute') return attributeText(node);
    return node.kind === 'cast'
      ? `cast(${text(node.child)} as ${catalogString(node.type)})`
      : undefined;
  });
}

function columns(attributes: readonly Attribute[], separator?: string): string {
  return bracketed(attributes.map(attributeText), separator);
}

function items({ expressions, output }: Pick<Project, 'expressions' | 'output'>): string {
  return bracketed(
    expressions.map((expression, index) => {
      const isKept = expression.kind === 'attribute' && expression.id === output[index].id;
      return isKept ? text(expression) : `${text(expression)} AS ${attributeText(output[index])}`;
    }),
  );
}

function order(keys: readonly SortOrder[]): string {
  return bracketed(keys.map((key) => sortOrderText(key, text)));
}

function labelOf(plan: Plan, read?: ColumnIds): string {
  switch (plan.kind) {
    case 'local':
      return `LocalRelation ${plan.rows.length === 0 ? '<empty>, ' : ''}${columns(plan.output)}`;
    case 'values':
      return plan.output.length === 0 ? 'OneRowRelation' : `LocalRelation ${columns(plan.output)}`;
    case 'range':
      return `Range (${plan.start}, ${plan.end}, step=${plan.step}${plan.partitions ? `, splits=Some(${plan.partitions})` : ''})`;
    case 'scan': {
      const [operator, ...format] = plan.source.description.split(' ');
      const shown = plan.output.filter(({ id }) => read?.has(id) ?? true);
      return [operator, columns(shown, format.length > 0 ? ',' : ', '), ...format].join(' ');
    }
    case 'project':
      return `Project ${items(plan)}`;
    case 'filter':
      return `Filter ${text(plan.condition)}`;
    case 'aggregate': {
      const results = items({
        expressions: [...plan.keys, ...plan.aggregates],
        output: plan.output,
      });
      return `Aggregate ${plan.keys.length > 0 ? `${bracketed(plan.keys.map(text))}, ` : ''}${results}`;
    }
    case 'window':
      return `Window ${items({ ...plan, output: plan.output.slice(-plan.expressions.length) })}`;
    case 'generate':
      return `Generate ${text(plan.generator)}, ${plan.outer}, ${columns(plan.output.slice(plan.input.output.length))}`;
    case 'expand':
      return `Expand ${bracketed(plan.projections.map((row) => bracketed(row.map(text))))}, ${columns(plan.output)}`;
    case 'sort':
      return `Sort ${order(plan.order)}, ${plan.global}`;
    case 'limit':
      return `GlobalLimit ${plan.count}`;
    case 'offset':
    case 'tail':
      return `${capitalized(plan.kind)} ${plan.count}`;
    case 'distinct':
      return `Deduplicate ${columns(plan.keys)}`;
    case 'join':
      return `${plan.correlated ? 'Lateral' : ''}Join ${JOIN_NAMES[plan.type]}${plan.condition ? `, ${text(plan.condition)}` : ''}`;
    case 'setOperation':
      return plan.operator === 'union' && plan.all
        ? 'Union false, false'
        : `${capitalized(plan.operator)} ${plan.all}`;
    case 'alias':
      return `SubqueryAlias ${plan.name.join('.')}`;
    case 'commonTable':
      return `SubqueryAlias ${plan.name}`;
    case 'recursion':
      return `UnionLoop ${plan.id}`;
    case 'recursionReference':
      return `UnionLoopRef ${plan.id}, ${columns(plan.output)}`;
    case 'sample':
      return `Sample ${plan.lowerBound}, ${plan.upperBound}, ${plan.withReplacement}, ${plan.seed}`;
    case 'repartition': {
      const keys = plan.order ? order(plan.order) : bracketed(plan.expressions.map(text));
      if (keys === '[]') return `Repartition ${plan.partitions}, ${plan.shuffle}`;
      return `RepartitionByExpression ${keys}${plan.partitions ? `, ${plan.partitions}` : ''}`;
    }
    case 'mapPartitions':
      return `${plan.mapper.description} ${columns(plan.output)}`;
  }
}

/** The columns that an operator reads of its input, where it is known to read only some. */
function readBelow(plan: Plan, read?: ColumnIds): ColumnIds | undefined {
  const own = referencesOf(expressionsOf(plan)).map(({ id }) => id);
  if (plan.kind === 'project' || plan.kind === 'aggregate') return new Set(own);
  const passes = ['filter', 'alias', 'limit', 'sort'].includes(plan.kind);
  return passes && read ? new Set([...read, ...own]) : undefined;
}

/** A physical plan's scans list only the columns that are read. */
export type PlanStage = 'analyzed' | 'optimized' | 'physical';

export function treeOf(plan: Plan, stage: PlanStage = 'analyzed', read?: ColumnIds): TreeNode {
  const showsCache = stage !== 'analyzed' && !changesNothing(plan) && isCached(plan);
  const wanted = showsCache ? undefined : read;
  const below = stage === 'physical' ? readBelow(plan, wanted) : undefined;
  const inner = nodesOfKind(expressionsOf(plan), 'subquery').map((subquery) =>
    treeOf(subquery.plan, stage),
  );
  const node = {
    label: labelOf(plan, wanted),
    children: inputsOf(plan).map((input) => treeOf(input, stage, below)),
    inner,
  };
  if (!showsCache) return node;
  return { label: `InMemoryRelation ${columns(plan.output)}`, children: [], inner: [node] };
}
