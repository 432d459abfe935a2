import { availableParallelism } from 'node:os';
import { SparkException, unsupported } from '../errors/spark-errors.js';

export interface Master {
  readonly threads: number;
  /** How many times a task may fail before its job does. */
  readonly maxFailures: number;
}

export function parseMaster(url: string): Master {
  const local = /^local(?:\[(\d+|\*)(?:\s*,\s*(\d+))?\])?$/.exec(url);
  if (!local) {
    if (!/^(yarn|spark:|k8s:|mesos:|local-cluster)/.test(url)) {
      throw new SparkException(`"${url}" is not a master URL. Use local, local[N] or local[*].`);
    }
    throw unsupported(`the master ${url}`, 'It runs on this machine: use local[N] or local[*].');
  }
  const threads = local[1] === '*' ? availableParallelism() : Number(local[1] ?? 1);
  if (threads < 1) throw new SparkException(`The master ${url} has no threads to run on.`);
  return { threads, maxFailures: Math.max(1, Number(local[2] ?? 1)) };
}
