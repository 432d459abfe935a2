import { createHash } from 'node:crypto';
import { isVolatile } from './expression-traits.js';
import type { Attribute } from './expression.js';
import { inputsOf, type Plan } from './plan.js';
import { identityOf } from './semantic-key.js';
import { expressionsOf } from './traversal.js';

const IGNORED = new Set(['position', 'hidden', 'output', 'added', 'overAggregate', 'metadata']);
const BY_IDENTITY = new Set(['source', 'mapper', 'definition', 'implementation']);
const MOST_COMPARED_ROWS = 1000;

const keys = new WeakMap<Plan, string>();

/** An operator that at most renames its input's columns. */
export function changesNothing(plan: Plan): boolean {
  if (plan.kind !== 'project') return plan.kind === 'alias';
  const { expressions, input } = plan;
  return (
    expressions.length === input.output.length &&
    expressions.every(
      (each, index) => each.kind === 'attribute' && each.id === input.output[index].id,
    )
  );
}

function describe(plan: Plan): string {
  const isLong = plan.kind === 'local' && plan.rows.length > MOST_COMPARED_ROWS;
  if (isLong || expressionsOf(plan).some(isVolatile)) return `${identityOf(plan)}`;
  const inputColumns = inputsOf(plan).flatMap(({ output }) => output);
  const positions = new Map(inputColumns.map(({ id }, index) => [id, index]));
  const replace = (name: string, value: unknown): unknown => {
    if (IGNORED.has(name)) return undefined;
    if (typeof value === 'bigint' || typeof value === 'number') {
      return Object.is(value, -0) ? '-0' : String(value);
    }
    if (typeof value !== 'object' || value === null || value === plan) return value;
    if (BY_IDENTITY.has(name)) return identityOf(value);
    if ('output' in value) return resultKey(value as Plan);
    const { kind, id } = value as Attribute;
    return kind === 'attribute' ? (positions.get(id) ?? `outer ${id}`) : value;
  };
  return JSON.stringify([plan, plan.output.map(({ type }) => type)], replace);
}

/** The same for two plans that give the same rows, whatever their columns' names and ids. */
export function resultKey(plan: Plan): string {
  if (changesNothing(plan)) return resultKey(inputsOf(plan)[0]);
  let key = keys.get(plan);
  if (key === undefined) {
    keys.set(plan, (key = createHash('sha256').update(describe(plan)).digest('base64')));
  }
  return key;
}
