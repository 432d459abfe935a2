import type { DeclareVariable } from '../commands/nodes/session-nodes.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { Statement } from './statement.js';

export interface Handler {
  /** Error conditions, with or without their sub-condition, or SQLEXCEPTION for any. */
  readonly conditions: readonly string[];
  /** CONTINUE goes on after the failed statement; EXIT leaves the handler's block. */
  readonly continues: boolean;
  readonly body: ScriptStep;
}

export interface ScriptBlock {
  readonly kind: 'block';
  readonly label?: string;
  readonly variables: readonly DeclareVariable[];
  readonly handlers: readonly Handler[];
  readonly body: readonly ScriptStep[];
}

export interface Branch {
  readonly condition: UnresolvedExpression;
  readonly body: readonly ScriptStep[];
}

/** IF and CASE. */
export interface Choice {
  readonly kind: 'choice';
  readonly branches: readonly Branch[];
  readonly otherwise?: readonly ScriptStep[];
}

/** WHILE has `before`, REPEAT has `until`, and LOOP has neither. */
export interface Loop {
  readonly kind: 'loop';
  readonly label?: string;
  readonly before?: UnresolvedExpression;
  readonly until?: UnresolvedExpression;
  readonly body: readonly ScriptStep[];
}

export interface RowLoop {
  readonly kind: 'for';
  readonly label?: string;
  readonly row?: string;
  readonly query: UnresolvedRelation;
  readonly body: readonly ScriptStep[];
}

export interface Jump {
  readonly kind: 'leave' | 'iterate';
  readonly label: string;
}

export type ScriptStep =
  | ScriptBlock
  | Choice
  | Loop
  | RowLoop
  | Jump
  | { readonly kind: 'statement'; readonly statement: Statement };
