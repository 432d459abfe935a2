import type { Command, Name } from '../commands/command.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { ScriptBlock } from './script-nodes.js';

export type ExplainMode = 'simple' | 'extended' | 'codegen' | 'cost' | 'formatted';

export interface ExecuteImmediate {
  readonly kind: 'executeImmediate';
  readonly text: UnresolvedExpression;
  readonly into?: readonly Name[];
  /** An alias gives a parameter its name. */
  readonly using: readonly UnresolvedExpression[];
}

export type Statement =
  | { readonly kind: 'query' | 'describeQuery'; readonly query: UnresolvedRelation }
  | { readonly kind: 'command'; readonly command: Command }
  | { readonly kind: 'explain'; readonly mode: ExplainMode; readonly statement: Statement }
  | { readonly kind: 'script'; readonly script: ScriptBlock }
  | ExecuteImmediate;
