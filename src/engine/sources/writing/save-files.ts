import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { analysisError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { changeFolder, requireReplaceable } from '../../io/commit/folder-change.js';
import { markSuccess } from '../../io/commit/output-folder.js';
import { pathExists } from '../../io/listing.js';
import { resolvePath, toUri } from '../../io/paths.js';
import type { SessionState } from '../../sql/session/session-state.js';
import { keepStorageOptions } from '../../systems/hadoop/settings.js';
import type { SaveRequest } from '../data-source.js';
import { type FileFormat } from '../files/file-format.js';
import { partitionPath } from '../files/partition-paths.js';
import { textOption, type Options } from '../options.js';
import { checkWrite, stageFiles } from './stage-files.js';
import { refreshPath } from './stale-reads.js';

/** Whether an overwrite replaces only the partitions that get new rows. */
export function overwritesDynamically(session: SessionState, options: Options): boolean {
  const mode =
    textOption(options, 'partitionOverwriteMode') ??
    session.conf.get('spark.sql.sources.partitionOverwriteMode')!;
  if (/^(static|dynamic)$/i.test(mode)) return mode.toLowerCase() === 'dynamic';
  throw new IllegalArgumentException(`partitionOverwriteMode is static or dynamic, not "${mode}".`);
}

export function saveFiles(format: FileFormat, request: SaveRequest): void {
  const { mode, options, session, partitionBy } = request;
  const given = textOption(options, 'path');
  if (given === undefined) throw new SparkIllegalArgumentException('Give the path to save to.');
  const path = resolvePath(given);
  keepStorageOptions(path, options);
  const job = { ...request, format };
  const keepsExisting = (exists: boolean): boolean => {
    if (!exists || mode !== 'error') return exists && mode === 'ignore';
    const advice = 'Choose .mode("overwrite") or .mode("append"), or another path.';
    throw analysisError('PATH_ALREADY_EXISTS', `${toUri(path)} exists already. ${advice}`);
  };
  checkWrite(job);
  if (keepsExisting(pathExists(path))) return;
  const isDynamic = partitionBy.length > 0 && overwritesDynamically(session, options);
  if (mode === 'overwrite') requireReplaceable(path);
  changeFolder(path, (change) => {
    const partitions = stageFiles(job, change.staging);
    const replaced = isDynamic
      ? partitions.map((values) => partitionPath(partitionBy, values))
      : [''];
    markSuccess(change.staging);
    change.commit(() => {
      if (keepsExisting(change.exists())) return;
      if (mode === 'overwrite') for (const folder of replaced) change.remove(folder);
      change.addStaged();
    });
  });
  refreshPath(path);
}
