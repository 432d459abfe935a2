import type { Call as CallExpression } from '../plan/expression.js';
import type { Datum } from '../types/datum.js';
import type { Call, FunctionDefinition } from './definition.js';
import { definitionsOf } from './registry.js';
import type { SqlSettings } from './settings.js';

/** What resolution keeps in a call expression's `detail`. */
export interface CallDetail {
  readonly calledAs: string;
  /** Which of the entries of the call's name it is. */
  readonly overload: number;
  readonly settings: SqlSettings;
  readonly constants: readonly (Datum | undefined)[];
}

export function definitionOf(call: CallExpression): FunctionDefinition {
  return definitionsOf(call.name)[(call.detail as CallDetail).overload];
}

/** The call as its entry sees it. */
export function describeCall({ args, detail }: CallExpression): Call {
  const { calledAs, settings, constants } = detail as CallDetail;
  return { name: calledAs, args, types: args.map((argument) => argument.type), constants, settings };
}
