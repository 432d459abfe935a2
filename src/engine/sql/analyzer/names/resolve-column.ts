import { literal } from '../../functions/nodes.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import { replaceIn } from '../../plan/traversal.js';
import type { AlreadyResolved, NameParts } from '../../plan/unresolved-expression.js';
import { lookUpVariable } from '../../session/variable-lookup.js';
import { LONG } from '../../types/data-type.js';
import { call, named, shownAs } from '../builtins.js';
import type { Context, Scope } from '../context.js';
import { missingAttribute, unresolvedColumn } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { extractPath } from './extract.js';
import { checkSelfJoinReference } from './self-join.js';

/** Functions that may be written without parentheses. */
const BARE_FUNCTIONS = new Map([
  ['current_date', 'current_date'],
  ['current_timestamp', 'current_timestamp'],
  ['current_time', 'current_time'],
  ['localtime', 'current_time'],
  ['current_path', 'current_path'],
  ['current_user', 'current_user'],
  ['session_user', 'current_user'],
  ['user', 'current_user'],
]);

const LONGEST_VARIABLE_NAME = 3;

function findLambdaVariable([head, ...fields]: NameParts, scope: Scope): Expression | undefined {
  const variable = scope.lambdaVariables?.get(scope.context.conf.normalize(head));
  return variable && extractPath(variable, fields, scope.context);
}

export function isBareFunction(name: string): boolean {
  return BARE_FUNCTIONS.has(name.toLowerCase());
}

function findBareFunction(name: NameParts, context: Context): Expression | undefined {
  if (name.length > 1) return undefined;
  const word = name[0].toLowerCase();
  if (word === 'grouping__id')
    return { kind: 'grouping', name: 'grouping_id', args: [], type: LONG, nullable: false };
  const functionName = BARE_FUNCTIONS.get(word);
  if (!functionName) return undefined;
  const child = call(context, functionName);
  return shownAs(child, expressionText(child));
}

function findVariable(name: NameParts, context: Context): Expression | undefined {
  for (let length = Math.min(name.length, LONGEST_VARIABLE_NAME); length > 0; length--) {
    const found = lookUpVariable(name.slice(0, length), context.session);
    if (!found) continue;
    const variable = found.owner.get(found.name)!;
    const child = literal(variable.value, variable.type);
    const shown = typeof child.value === 'string' ? `'${child.value}'` : expressionText(child);
    const fullName = [found.namespace, found.name].filter(Boolean).join('.');
    const text = `variablereference(${fullName}=${shown})`;
    return extractPath(
      { ...named(child, found.name), text, nullable: true },
      name.slice(length),
      context,
    );
  }
  return undefined;
}

export function findInSources(
  name: NameParts,
  { sources, context }: Scope,
): Expression | undefined {
  for (const source of sources) {
    const found = source.find(name, context);
    if (found) return found;
  }
  return undefined;
}

export function findColumn(name: NameParts, scope: Scope): Expression | undefined {
  return (
    findLambdaVariable(name, scope) ??
    findInSources(name, scope) ??
    findBareFunction(name, scope.context) ??
    scope.context.outer?.find(name) ??
    findVariable(name, scope.context)
  );
}

export function resolveColumn(name: NameParts, scope: Scope): Expression {
  const found = findColumn(name, scope);
  if (!found) throw unresolvedColumn(name, scope.input.output);
  return found;
}

function rebind(attribute: Attribute, scope: Scope): Expression {
  for (const source of [...scope.sources, ...(scope.aggregateSources ?? [])]) {
    const current = source.byId?.(attribute.id);
    if (current)
      return current.nullable === attribute.nullable
        ? attribute
        : { ...current, name: attribute.name };
  }
  const outer = scope.context.outer?.byId(attribute.id);
  if (!outer) throw missingAttribute(attribute, scope.input.output);
  return outer;
}

/** Finds the columns of something like `df("age")` in the operator's input. */
export function rebindColumns({ expression, dataset }: AlreadyResolved, scope: Scope): Expression {
  return replaceIn(expression, (node) => {
    if (node.kind !== 'attribute') return undefined;
    if (dataset) checkSelfJoinReference(node, dataset, scope);
    return rebind(node, scope);
  });
}
