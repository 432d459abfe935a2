import { parseError } from '../../errors/spark-errors.js';
import type { Jump, ScriptStep } from '../parser/script-nodes.js';

/** The labelled steps around a step, by label in lower case. */
type Labels = ReadonlyMap<string, ScriptStep>;

function stepsInside(step: ScriptStep): readonly ScriptStep[] {
  if (step.kind === 'choice') {
    return [...step.branches.flatMap(({ body }) => body), ...(step.otherwise ?? [])];
  }
  if (step.kind === 'block') return [...step.handlers.map(({ body }) => body), ...step.body];
  return 'body' in step ? step.body : [];
}

function checkJump({ kind, label }: Jump, labels: Labels): void {
  const target = labels.get(label.toLowerCase());
  if (!target) {
    const message = `No block or loop around this ${kind.toUpperCase()} has the label ${label}.`;
    throw parseError('INVALID_LABEL_USAGE.DOES_NOT_EXIST', message);
  }
  if (kind === 'iterate' && target.kind === 'block') {
    const message = `ITERATE takes the label of a loop, and ${label} is that of a block.`;
    throw parseError('INVALID_LABEL_USAGE.ITERATE_IN_COMPOUND', message);
  }
}

/** Finds a script's faulty labels before any of it runs. */
export function checkLabels(step: ScriptStep, labels: Labels = new Map()): void {
  if (step.kind === 'leave' || step.kind === 'iterate') return checkJump(step, labels);
  const label = 'label' in step ? step.label?.toLowerCase() : undefined;
  if (label !== undefined && labels.has(label)) {
    throw parseError('LABEL_OR_FOR_VARIABLE_ALREADY_EXISTS', `The label ${label} is in use.`);
  }
  const inner = label === undefined ? labels : new Map(labels).set(label, step);
  for (const child of stepsInside(step)) checkLabels(child, inner);
}
