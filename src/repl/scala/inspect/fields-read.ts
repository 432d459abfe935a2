import { lambdaTreeOf, plainClasses, topLevelMethods } from '../emit/kept-trees.js';
import { ownerClass } from '../emit/placement.js';
import { isTupleClass } from '../typer/model/builtins.js';
import { caseFields } from '../typer/model/erasure.js';
import type { TermSymbol } from '../typer/model/symbols.js';
import { nodesOf } from '../typer/model/tree-nodes.js';
import type { Argument, Call, Expr, Pattern } from '../typer/model/tree.js';

/** Only of a class whose constructor does nothing more, since the instance may never be made. */
export function isCaseField(symbol: TermSymbol): boolean {
  const owner = ownerClass(symbol);
  if (!owner?.is('case') || !(isTupleClass(owner) || plainClasses.has(owner))) return false;
  return caseFields(owner).includes(symbol);
}

/** An iterator's methods that give some of its elements, and those that give none of them. */
const KEEPING = /^(filter(Not)?|withFilter|(take|drop)(While)?|to(List|Seq|Vector))$/;
const CONSUMING = /^(map|flatMap|foreach|count|exists|forall|size|length|(is|non)Empty|hasNext)$/;

/** Follows the parameter through the patterns that take it apart, and into top-level methods. */
function fieldsRead(
  parameter: TermSymbol,
  body: Expr,
  openMethods: readonly TermSymbol[] = [],
): Set<string> | undefined {
  const aliases = new Set([parameter]);
  const explained = new Set<Argument>();
  const fields = new Set<string>();
  const isAlias = (node: Argument): boolean => node.kind === 'Ref' && aliases.has(node.symbol);
  const onlyBinds = (pattern: Pattern): boolean => {
    if (pattern.kind === 'Bind') aliases.add(pattern.symbol);
    return pattern.kind === 'Bind' || pattern.kind === 'Wildcard';
  };
  const followCall = ({ symbol, args }: Call): void => {
    const method = topLevelMethods.get(symbol);
    if (!method?.body || method.params.some((param) => param.defaultValue)) return;
    if (openMethods.includes(symbol)) return;
    for (const [index, arg] of args.entries()) {
      if (!isAlias(arg)) continue;
      const read = fieldsRead(method.params[index].symbol, method.body, [...openMethods, symbol]);
      read?.forEach((name) => fields.add(name));
      if (read) explained.add(arg);
    }
  };

  for (const node of nodesOf(body)) {
    if (node.kind === 'Select' && isAlias(node.receiver) && isCaseField(node.symbol)) {
      fields.add(node.symbol.name);
      explained.add(node.receiver);
    } else if (node.kind === 'Match' && isAlias(node.scrutinee)) {
      if (node.cases.every(({ pattern }) => onlyBinds(pattern))) explained.add(node.scrutinee);
    } else if (node.kind === 'Call' && !node.receiver) {
      followCall(node);
    } else if (isAlias(node) && !explained.has(node)) {
      return undefined;
    }
  }
  return fields;
}

export function fieldsReadBy(lambda: object): Set<string> | undefined {
  const tree = lambdaTreeOf(lambda)?.tree;
  return tree?.params[0] && fieldsRead(tree.params[0], tree.body);
}

function isCallOf(names: RegExp, node: Expr | undefined): node is Call {
  return node?.kind === 'Call' && node.symbol.is('library') && names.test(node.symbol.name);
}

/** For `xs.filter(f).map(g)`: `xs`, and the arguments that see its elements. */
function chainOf(last: Call): [source: Expr | undefined, functions: Argument[]] {
  const functions = [...last.args];
  let source = last.receiver;
  for (; isCallOf(KEEPING, source); source = source.receiver) {
    if (!/^(take|drop)$/.test(source.symbol.name)) functions.push(...source.args);
  }
  return [source, functions];
}

export function elementFieldsReadBy(lambda: object, index: number): Set<string> | undefined {
  const tree = lambdaTreeOf(lambda)?.tree;
  if (!tree?.params[index]) return undefined;
  const isIterator = (node?: Expr): boolean =>
    node?.kind === 'Ref' && node.symbol === tree.params[index];
  const explained = new Set<Expr | undefined>();
  const fields = new Set<string>();
  for (const node of nodesOf(tree.body)) {
    if (isIterator(node) && !explained.has(node)) return undefined;
    if (!isCallOf(CONSUMING, node)) continue;
    const [source, functions] = chainOf(node);
    if (!isIterator(source)) continue;
    for (const each of functions) {
      const read = each.kind === 'Lambda' && fieldsRead(each.params[0], each.body);
      if (!read) return undefined;
      read.forEach((name) => fields.add(name));
    }
    explained.add(source);
  }
  return fields;
}
