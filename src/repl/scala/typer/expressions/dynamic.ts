/** The members that a class which extends `scala.Dynamic` answers at run time. */
import { ancestorsOf } from '../model/members.js';
import { stringLiteral } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { membersOf } from '../scopes/meaning.js';
import { typedActual, type Actual } from './actuals.js';
import { applySelection, type Application } from './application.js';

export function isDynamicMember(receiver: Expr, name: string): boolean {
  if (/^(?:select|apply|update)Dynamic$/.test(name) || membersOf(receiver, name)) return false;
  return ancestorsOf(receiver.type).some(({ qualifiedName }) => qualifiedName === 'scala.Dynamic');
}

/** `x.name(args)` is `x.applyDynamic("name")(args)`, and likewise for reading and assigning. */
export function callDynamic(
  action: 'select' | 'apply' | 'update',
  receiver: Expr,
  name: string,
  application: Application,
): Expr {
  const first: Actual[] = [typedActual(stringLiteral(name, application.position))];
  const argLists = [first, ...application.argLists];
  return applySelection(receiver, `${action}Dynamic`, { ...application, argLists });
}
