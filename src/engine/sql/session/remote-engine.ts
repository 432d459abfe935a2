import type { Parameters } from '../analyzer/context.js';
import type { Plan } from '../plan/plan.js';
import type { UnresolvedRelation } from '../plan/unresolved-relation.js';
import type { DatumRow } from '../types/datum.js';

/** A server that analyzes and runs a session's queries in place of this process. */
export interface RemoteEngine {
  /** The plan that comes back has the result's columns, and only this engine can run it. */
  analyze(relation: UnresolvedRelation): Plan;
  /** Runs a command at once, as the local engine does. */
  sql(text: string, parameters?: Parameters): Plan;
  rows(plan: Plan): Iterable<DatumRow>;
  close(): void;
}
