import { lambdaTreeOf, plainClasses } from '../emit/kept-trees.js';
import { ownerClass } from '../emit/placement.js';
import { isTupleClass } from '../typer/model/builtins.js';
import { caseFields } from '../typer/model/erasure.js';
import type { TermSymbol } from '../typer/model/symbols.js';
import { nodesOf } from '../typer/model/tree-nodes.js';
import type { Expr, Pattern } from '../typer/model/tree.js';

/** Only of a class whose constructor does nothing more, since the instance may never be made. */
export function isCaseField(symbol: TermSymbol): boolean {
  const owner = ownerClass(symbol);
  if (!owner?.is('case') || !(isTupleClass(owner) || plainClasses.has(owner))) return false;
  return caseFields(owner).includes(symbol);
}

/** Follows the parameter through the patterns that take it apart. */
export function fieldsReadBy(lambda: object): Set<string> | undefined {
  const tree = lambdaTreeOf(lambda)?.tree;
  if (!tree?.params[0]) return undefined;
  const aliases = new Set([tree.params[0]]);
  const explained = new Set<Expr>();
  const fields = new Set<string>();
  const isAlias = (node: Expr): boolean => node.kind === 'Ref' && aliases.has(node.symbol);
  const onlyBinds = (pattern: Pattern): boolean => {
    if (pattern.kind === 'Bind') aliases.add(pattern.symbol);
    return pattern.kind === 'Bind' || pattern.kind === 'Wildcard';
  };

  for (const node of nodesOf(tree.body)) {
    if (node.kind === 'Select' && isAlias(node.receiver) && isCaseField(node.symbol)) {
      fields.add(node.symbol.name);
      explained.add(node.receiver);
    } else if (node.kind === 'Match' && isAlias(node.scrutinee)) {
      if (node.cases.every(({ pattern }) => onlyBinds(pattern))) explained.add(node.scrutinee);
    } else if (isAlias(node) && !explained.has(node)) {
      return undefined;
    }
  }
  return fields;
}
