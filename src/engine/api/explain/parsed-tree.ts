/** Unresolved plans as Spark-style trees, where a quote marks what is not resolved yet. */
import type { TreeNode } from '../../../render/trees.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../sql/plan/unresolved-relation.js';
import { columnText, nameText } from '../column-text.js';
import { bracketed, capitalized, JOIN_NAMES, treeOf } from './plan-tree.js';

function text(expression: UnresolvedExpression): string {
  return columnText(expression, (node) => {
    if (node.kind === 'column') return `'${nameText(node.name)}`;
    if (node.kind !== 'call' || node.args.length !== 2) return undefined;
    const operator = nameText(node.name).replaceAll('`', '');
    const isInfix = /^(\W+|and|or)$/.test(operator);
    return isInfix ? `(${node.args.map(text).join(` ${operator.toUpperCase()} `)})` : undefined;
  });
}

function list(expressions: readonly UnresolvedExpression[]): string {
  return bracketed(expressions.map(text));
}

function labelOf(node: UnresolvedRelation): string {
  switch (node.kind) {
    case 'table':
      return `UnresolvedRelation [${nameText(node.name)}], [], false`;
    case 'tableFunction':
      return `UnresolvedTableValuedFunction [${nameText(node.name)}], ${list(node.args)}`;
    case 'values':
      return `UnresolvedInlineTable ${bracketed(node.rows.map(list))}`;
    case 'oneRow':
      return 'OneRowRelation';
    case 'project':
      return `Project ${list(node.expressions)}`;
    case 'filter':
    case 'having':
    case 'qualify':
      return `${capitalized(node.kind)} ${text(node.condition)}`;
    case 'aggregate':
      return `Aggregate ${list(node.grouping)}, ${list(node.expressions)}`;
    case 'sort':
      return `Sort ${list(node.order)}, ${node.global}`;
    case 'limit':
    case 'offset':
    case 'tail':
      return `${capitalized(node.kind)} ${text(node.count)}`;
    case 'join': {
      const type = node.using
        ? `UsingJoin(${JOIN_NAMES[node.type]}, ${bracketed(node.using)})`
        : JOIN_NAMES[node.type];
      return `Join ${type}${node.condition ? `, ${text(node.condition)}` : ''}`;
    }
    case 'setOperation':
      return `${capitalized(node.operator)} ${node.all}`;
    case 'alias':
      return `SubqueryAlias ${node.name}`;
    case 'with':
      return `CTE ${bracketed(node.tables.map(({ name }) => name))}`;
    case 'lateralView':
      return `Generate ${text(node.generator)}, ${node.outer}, ${bracketed(node.columns)}`;
    case 'withColumns':
      return `Project [*, ${node.columns.map(({ name, expression }) => `${text(expression)} AS ${name}`).join(', ')}]`;
    default:
      return capitalized(node.kind);
  }
}

export function parsedTree(node: UnresolvedRelation): TreeNode {
  if (node.kind === 'analyzed') return treeOf(node.plan);
  const inputs = 'input' in node ? [node.input] : 'left' in node ? [node.left, node.right] : [];
  const inner = node.kind === 'with' ? node.tables.map(({ query }) => parsedTree(query)) : [];
  return { label: `'${labelOf(node)}`, children: inputs.map(parsedTree), inner };
}
