import type { Dataset } from '../../../api/dataset.js';
import type { Attribute, ColumnId } from '../../../sql/plan/expression.js';
import type { Relation } from '../../protocol/messages.js';
import type { ClientSession } from '../client-session.js';

export interface Observation {
  readonly name: string;
  readonly planId?: bigint;
  readonly metrics: Dataset;
}

/** One operator of a client's plan, as the Dataset that the shell would have made of it. */
export interface Node {
  readonly dataset: Dataset;
  /** The client's number for its DataFrame, by which `df["a"]` refers to it. */
  readonly planId?: bigint;
  /** The inputs whose columns may show through. */
  readonly inputs: readonly Node[];
  /** Set on the right side of a self-join: the columns that were given new ids, by the old. */
  readonly renewed?: ReadonlyMap<ColumnId, Attribute>;
  readonly observations: readonly Observation[];
}

/** What surrounds an operator while it is translated. */
export interface Surroundings {
  readonly session: ClientSession;
  /** The plans of the subqueries, by plan id. */
  readonly references: ReadonlyMap<bigint, Relation>;
  /** The inputs of each query around this one, innermost first. */
  readonly outer: readonly (readonly Node[])[];
}
