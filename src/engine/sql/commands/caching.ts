import { cacheRelation, uncacheRelation, withoutAliases } from '../../catalog/cached-relations.js';
import { findRelation } from '../../catalog/lookup.js';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { STORAGE_LEVELS } from '../../rdd/storage/storage-level.js';
import { FileSource } from '../../sources/files/file-source.js';
import { mergeOptions, textOption } from '../../sources/options.js';
import { cachedTable, refreshCache } from '../execution/cache.js';
import { findNodes } from '../plan/find-nodes.js';
import type { Plan, Scan } from '../plan/plan.js';
import { partsOf, planOf, type CommandContext } from './command-context.js';
import type { CacheTable, Refresh, UncacheTable } from './command.js';
import { createView } from './views.js';

export function cacheTable(command: CacheTable, context: CommandContext): void {
  const name = partsOf(command.name, context);
  const level = textOption(mergeOptions(command.options), 'storageLevel');
  const known = Object.entries(STORAGE_LEVELS).find(([own]) => own === level?.toUpperCase());
  if (level !== undefined && !known) {
    throw new IllegalArgumentException(`There is no storage level ${level}.`);
  }
  if (command.as) {
    const view = { name, as: command.as, replace: false, ifNotExists: false };
    createView({ kind: 'createView', scope: 'temporary', ...view }, context);
  }
  const plan = cacheRelation(context.session, name, known?.[1]);
  if (!command.lazy) cachedTable(withoutAliases(plan));
}

export function uncacheTable(command: UncacheTable, context: CommandContext): void {
  const name = partsOf(command.name, context);
  if (!command.ifExists || findRelation(context.session, name))
    uncacheRelation(context.session, name);
}

export function refreshTable(command: Refresh, context: CommandContext): void {
  const sourcesOf = (plan: Plan): Scan['source'][] =>
    findNodes<Scan>(plan, 'scan').map(({ source }) => source);
  const plan = planOf({ kind: 'table', name: command.name }, context);
  const sources = sourcesOf(plan);
  for (const source of sources) if (source instanceof FileSource) source.refresh();
  refreshCache(
    (cached) =>
      cached === withoutAliases(plan) || sourcesOf(cached).some((own) => sources.includes(own)),
  );
}
