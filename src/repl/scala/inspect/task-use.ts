import { lambdaTreeOf, topLevelMethods } from '../emit/kept-trees.js';
import { erasedClass } from '../typer/model/erasure.js';
import { nodesOf } from '../typer/model/tree-nodes.js';

/** Looks into the lambda, and into the top-level methods that it calls. */
export function usesTaskContext(lambda: object): boolean {
  const bodies = new Set([lambdaTreeOf(lambda)?.tree.body]);
  for (const body of bodies) {
    for (const node of nodesOf(body)) {
      if (node.kind !== 'Call') continue;
      const owner = node.receiver && erasedClass(node.receiver.type);
      if (owner?.qualifiedName === 'org.apache.spark.TaskContext') return true;
      bodies.add(topLevelMethods.get(node.symbol)?.body);
    }
  }
  return false;
}
