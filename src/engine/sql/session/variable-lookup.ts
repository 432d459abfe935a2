import type { NameParts } from '../plan/unresolved-expression.js';
import { NameMap, SessionState, type Variable } from './session-state.js';

export interface FoundVariable {
  readonly owner: NameMap<Variable>;
  readonly name: string;
  /** `system.session`, or the label of a script's block. */
  readonly namespace?: string;
}

export function isSessionQualifier(qualifier: NameParts): boolean {
  return /^((system\.)?session)?$/i.test(qualifier.join('.'));
}

/** The variable that the whole of a name means. A script's own hide those of the session. */
export function lookUpVariable(parts: NameParts, session: SessionState): FoundVariable | undefined {
  const [qualifier, name] = [parts.slice(0, -1), parts.at(-1)!];
  const wanted = qualifier.join('.').toLowerCase();
  const local = session.localVariables.find(
    ({ label, variables }) => variables.has(name) && ['', label?.toLowerCase()].includes(wanted),
  );
  if (local) return { owner: local.variables, name, namespace: local.label };
  if (!isSessionQualifier(qualifier) || !session.variables.has(name)) return undefined;
  return { owner: session.variables, name, namespace: 'system.session' };
}
