export interface TreeNode {
  readonly label: string;
  readonly children: readonly TreeNode[];
  /** Trees that the node refers to without reading them as input, such as subqueries. */
  readonly inner?: readonly TreeNode[];
}

/** The text of `printSchema`, down to a depth. */
export function schemaTree(fields: readonly TreeNode[], maxDepth = Infinity): string {
  const lines = ['root'];
  const add = (nodes: readonly TreeNode[], prefix: string, depth: number): void => {
    if (depth > maxDepth) return;
    for (const { label, children } of nodes) {
      lines.push(`${prefix}-- ${label}`);
      add(children, `${prefix}    |`, depth + 1);
    }
  };
  add(fields, ' |', 1);
  return `${lines.join('\n')}\n`;
}

/** A plan as Spark draws it, with `:-` before a child that has siblings below and `+-` otherwise. */
export function planTree(root: TreeNode): string {
  const lines: string[] = [];
  const addAll = (nodes: readonly TreeNode[], indent: string): void =>
    nodes.forEach((node, index) => {
      const isLast = index === nodes.length - 1;
      add(node, indent + (isLast ? '+- ' : ':- '), indent + (isLast ? '   ' : ':  '));
    });
  const add = ({ label, children, inner = [] }: TreeNode, lead: string, indent: string): void => {
    lines.push(lead + label);
    addAll(inner, indent + (children.length > 0 ? ':  ' : '   '));
    addAll(children, indent);
  };
  add(root, '', '');
  return `${lines.join('\n')}\n`;
}
