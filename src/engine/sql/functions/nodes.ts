import type { Expression } from '../plan/expression.js';
import type { DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import type { Call, FunctionDefinition, Typed } from './definition.js';
import type { SqlSettings } from './settings.js';

export interface LiteralNode extends Typed {
  readonly kind: 'literal';
  readonly value: Datum;
}

/** `store` is ANSI casting into a table's column, which has an error condition of its own. */
export type CastMode = 'ansi' | 'legacy' | 'try' | 'store';

export interface CastNode extends Typed {
  readonly kind: 'cast';
  readonly child: Expression;
  readonly mode: CastMode;
  /** An implicit cast does not show in a generated column name. */
  readonly implicit: boolean;
  readonly settings: SqlSettings;
}

export interface BoundFunction {
  readonly definition: FunctionDefinition;
  /** The name or alias that it was called by, in lower case. */
  readonly name: string;
  readonly settings: SqlSettings;
  /** By argument; `undefined` where the value is not known before the query runs. */
  readonly constants: readonly (Datum | undefined)[];
}

/** Any function or operator. Two calls are alike when definitions and arguments are. */
export interface CallNode extends Typed {
  readonly kind: 'call';
  readonly function: BoundFunction;
  readonly args: readonly Expression[];
}

export interface LambdaVariableNode extends Typed {
  readonly kind: 'lambdaVariable';
  readonly id: number;
  readonly name: string;
}

/** Its type and nullability are those of its body. */
export interface LambdaNode extends Typed {
  readonly kind: 'lambda';
  readonly parameters: readonly LambdaVariableNode[];
  readonly body: Expression;
}

export function literal(value: Datum, type: DataType): LiteralNode {
  return { kind: 'literal', value, type, nullable: value === null };
}

let lastVariableId = 0;

export function lambdaVariable(name: string, { type, nullable }: Typed): LambdaVariableNode {
  return { kind: 'lambdaVariable', id: ++lastVariableId, name, type, nullable };
}

export function lambda(parameters: readonly LambdaVariableNode[], body: Expression): LambdaNode {
  return { kind: 'lambda', parameters, body, type: body.type, nullable: body.nullable };
}

/** The call as its entry sees it. */
export function describeCall({ args, function: { name, settings, constants } }: CallNode): Call {
  return { name, args, types: args.map((argument) => argument.type), constants, settings };
}
