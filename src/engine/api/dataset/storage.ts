/** Caches, checkpoints and views. */
import { createTemporaryView } from '../../catalog/temporary-views.js';
import { SparkException } from '../../errors/spark-errors.js';
import { NO_STORAGE, STORAGE_LEVELS, type StorageLevel } from '../../rdd/storage/storage-level.js';
import { cachePlan, isCached, uncachePlan } from '../../sql/execution/cache.js';
import { parseTableName } from '../../sql/parser/parse.js';
import { keepColumns } from '../../sql/plan/operators.js';
import type { Plan } from '../../sql/plan/plan.js';
import { Dataset } from '../dataset.js';
import { count } from './actions.js';

const levels = new WeakMap<Plan, StorageLevel>();

export function persist(dataset: Dataset, level = STORAGE_LEVELS.MEMORY_AND_DISK): Dataset {
  if (isCached(dataset.plan) || level.equals(NO_STORAGE)) return dataset;
  cachePlan(dataset.plan, dataset.session.state);
  levels.set(dataset.plan, level);
  return dataset;
}

export function unpersist(dataset: Dataset): Dataset {
  uncachePlan(dataset.plan);
  levels.delete(dataset.plan);
  return dataset;
}

export function storageLevel({ plan }: Dataset): StorageLevel {
  return isCached(plan) ? (levels.get(plan) ?? STORAGE_LEVELS.MEMORY_AND_DISK) : NO_STORAGE;
}

export function localCheckpoint(dataset: Dataset, eager = true): Dataset {
  const { session, plan, typedEncoder } = dataset;
  const stored = persist(new Dataset(session, keepColumns(plan, plan.output), typedEncoder));
  if (eager) count(stored);
  return stored;
}

export function checkpoint(dataset: Dataset, eager = true): Dataset {
  if (dataset.session.context.checkpointFolder === undefined) {
    throw new SparkException('There is no checkpoint folder. Call sc.setCheckpointDir first.');
  }
  return localCheckpoint(dataset, eager);
}

function viewMaker(options: { global: boolean; replace: boolean }) {
  return ({ session: { state }, relation }: Dataset, name: string): void =>
    createTemporaryView(state, parseTableName(name, state.conf), { query: relation }, options);
}

export const createTempView = viewMaker({ global: false, replace: false });
export const createOrReplaceTempView = viewMaker({ global: false, replace: true });
export const createGlobalTempView = viewMaker({ global: true, replace: false });
export const createOrReplaceGlobalTempView = viewMaker({ global: true, replace: true });
