/** Connect's relations, as the Datasets that the shell would have made. */
import { Dataset } from '../../../api/dataset.js';
import { required } from '../../protocol/invalid-plan.js';
import { dispatch, type Relation } from '../../protocol/messages.js';
import type { ClientSession } from '../client-session.js';
import { callCatalog } from './catalog.js';
import { display } from './display.js';
import { LEAVES } from './leaves.js';
import type { Node, Surroundings } from './nodes.js';
import { OPERATORS, type RelationHandlers } from './operators.js';
import { refuse } from './refusals.js';
import { STATISTICS } from './statistics.js';
import { Step } from './step.js';

const HANDLERS: RelationHandlers = {
  ...LEAVES,
  ...OPERATORS,
  ...STATISTICS,
  catalog: (message, step) => callCatalog(message, step.spark),
  showString: (showString, step) => display({ showString }, step.input(showString.input)),
  htmlString: (htmlString, step) => display({ htmlString }, step.input(htmlString.input)),
};

function translate(message: Relation | undefined, surroundings: Surroundings): Node {
  const relation = required(message, 'a relation');
  const { plans } = surroundings.session;
  const known = plans.find(relation);
  if (known) return known;
  const step = new Step(relation.common?.planId, surroundings, translate);
  const result = dispatch(relation, HANDLERS, step, refuse);
  const dataset = result instanceof Dataset ? result : step.analyzed(result);
  const node = {
    dataset,
    planId: step.planId,
    inputs: step.taken,
    observations: step.observations,
  };
  if (surroundings.outer.length === 0 && !relation.catalog) plans.remember(relation, node);
  return node;
}

export function translatePlan(relation: Relation | undefined, session: ClientSession): Node {
  return translate(relation, { session, references: new Map(), outer: [] });
}
