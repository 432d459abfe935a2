/** Caches, checkpoints and views. */
import { createTemporaryView } from '../../catalog/temporary-views.js';
import { analysisError, SparkException } from '../../errors/spark-errors.js';
import { NO_STORAGE, STORAGE_LEVELS, type StorageLevel } from '../../rdd/storage/storage-level.js';
import { cacheLevel, cachePlan, uncachePlan } from '../../sql/execution/cache.js';
import { parseTableName } from '../../sql/parser/parse.js';
import type { Plan } from '../../sql/plan/plan.js';
import { Dataset } from '../dataset.js';
import { CheckpointSource } from './checkpoint-source.js';

export function persist(dataset: Dataset, level = STORAGE_LEVELS.MEMORY_AND_DISK): Dataset {
  if (!level.equals(NO_STORAGE)) cachePlan(dataset.plan, dataset.session.state, level);
  return dataset;
}

export function unpersist(dataset: Dataset): Dataset {
  uncachePlan(dataset.plan);
  return dataset;
}

export function storageLevel({ plan }: Dataset): StorageLevel {
  return cacheLevel(plan) ?? NO_STORAGE;
}

export function localCheckpoint(dataset: Dataset, eager = true): Dataset {
  const source = new CheckpointSource(dataset);
  if (eager) source.store();
  // It keeps the ids of the columns, so that `df("a")` still names one of them.
  const plan: Plan = { kind: 'scan', source, output: dataset.plan.output };
  return new Dataset(dataset.session, plan, dataset.typedEncoder);
}

export function checkpoint(dataset: Dataset, eager = true): Dataset {
  if (dataset.session.context.checkpointFolder === undefined) {
    throw new SparkException('There is no checkpoint folder. Call sc.setCheckpointDir first.');
  }
  return localCheckpoint(dataset, eager);
}

function viewMaker(options: { global: boolean; replace: boolean }) {
  return ({ session: { state }, relation }: Dataset, name: string): void => {
    const parts = parseTableName(name, state.conf);
    if (parts.length > 1) {
      const message = `A temporary view's name has one part. Put ${name} in backticks to keep its dots.`;
      throw analysisError('TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS', message);
    }
    createTemporaryView(state, parts, { query: relation }, options);
  };
}

export const createTempView = viewMaker({ global: false, replace: false });
export const createOrReplaceTempView = viewMaker({ global: false, replace: true });
export const createGlobalTempView = viewMaker({ global: true, replace: false });
export const createOrReplaceGlobalTempView = viewMaker({ global: true, replace: true });
