/** Tables that only point to another system, as `USING jdbc` makes. Their folders stay empty. */
import { unsupported } from '../errors/spark-errors.js';
import { mergeOptions } from '../sources/options.js';
import type { Properties } from '../sql/commands/command.js';
import type { Plan } from '../sql/plan/plan.js';
import type { RowSource } from '../sql/plan/row-source.js';
import type { SessionState } from '../sql/session/session-state.js';
import { findSystem } from '../systems/find-system.js';
import type { TableRecord } from './records.js';

type Storage = Pick<TableRecord, 'provider' | 'options'>;

export function isSystemTable({ provider }: Storage): boolean {
  return findSystem(provider) !== undefined;
}

export function systemSource(session: SessionState, table: Storage, extra?: Properties): RowSource {
  return findSystem(table.provider)!.load({ session, options: mergeOptions(table.options, extra) });
}

export function fillSystemTable(
  session: SessionState,
  table: Storage,
  plan: Plan,
  replaces: boolean,
): void {
  const [options, mode] = [mergeOptions(table.options), replaces ? 'overwrite' : 'error'] as const;
  findSystem(table.provider)!.save({ session, options, plan, mode, partitionBy: [] });
}

export function insertIntoSource(source: RowSource, plan: Plan, overwrite: boolean): void {
  if (!source.insert) throw unsupported(`INSERT into ${source.description}`);
  source.insert(plan, overwrite);
}
