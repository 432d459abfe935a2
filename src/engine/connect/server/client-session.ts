import type { Dataset } from '../../api/dataset.js';
import { unpersist } from '../../api/dataset/storage.js';
import type { SparkSession } from '../../api/spark-session.js';
import { Artifacts } from './artifacts.js';
import { PlanCache } from './planner/plan-cache.js';

/** What the driver thread keeps for one client. */
export class ClientSession {
  readonly spark: SparkSession;
  readonly plans = new PlanCache();
  readonly artifacts = new Artifacts();
  /** By the id that the client was given. */
  readonly checkpoints = new Map<string, Dataset>();

  /** Clients share the catalog and the global views of `root`, and nothing else. */
  constructor(root: SparkSession) {
    this.spark = root.newSession();
  }

  close(): void {
    for (const dataset of [...this.checkpoints.values(), ...this.plans.pinnedDatasets()]) {
      unpersist(dataset);
    }
  }
}
