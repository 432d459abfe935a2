import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseAddress } from '../../engine/connect/client/address.js';
import { Throwable } from '../../engine/errors/throwable.js';
import { COMMAND_SETTING, launchSettings } from '../../engine/runtime/launch-settings.js';
import { isClusterMaster, parseMaster, sparkSubmitPath } from '../../engine/runtime/master.js';
import { driverMemory } from '../../engine/runtime/memory.js';
import { warn } from '../../engine/runtime/output.js';
import { builtInConnector } from '../../engine/systems/jars.js';
import { JAR_FLAGS } from './flags.js';
import { UsageError, type Invocation } from './invocation.js';

const SMALLEST_MEMORY = 128 << 20;

/** Fills `launchSettings`: our defaults, then the properties file, then the flags. */
export function configure(invocation: Invocation): void {
  const settings = [...defaults(invocation), ...fileSettings(invocation), ...invocation.settings];
  for (const [key, value] of settings) launchSettings.set(key, value);
  try {
    checkTarget(invocation);
    if (driverMemory() < SMALLEST_MEMORY) throw new UsageError('--driver-memory is under 128m.');
  } catch (error) {
    throw error instanceof Throwable ? new UsageError(error.message) : error;
  }
}

/** Checks where the queries are to run: here, on a Connect server, or on a cluster. */
function checkTarget({ command, settings }: Invocation): void {
  const master = launchSettings.get('spark.master')!;
  const { SPARK_REMOTE } = process.env;
  const asksForCluster = isClusterMaster(settings.get('spark.master') ?? '');
  if (asksForCluster && settings.has('spark.remote')) {
    throw new UsageError('Give a cluster by --master or by --remote, not both.');
  }
  if (asksForCluster || command === 'serve') launchSettings.delete('spark.remote');
  else if (SPARK_REMOTE && !settings.has('spark.remote')) {
    launchSettings.set('spark.remote', SPARK_REMOTE);
  }
  const remote = launchSettings.get('spark.remote');
  if (remote !== undefined) parseAddress(remote);
  else if (!isClusterMaster(master)) parseMaster(master);
  else if (command === 'serve') throw new UsageError(`It runs on this machine, not on ${master}.`);
  else if (launchSettings.get('spark.submit.deployMode') !== 'client') {
    throw new UsageError('The driver runs on this machine, so --deploy-mode must be client.');
  } else return void sparkSubmitPath();
  for (const [flag, key] of Object.entries(JAR_FLAGS)) acceptJars(flag, settings.get(key));
}

function acceptJars(flag: string, list: string | undefined): void {
  for (const jar of list?.split(flag === '--driver-class-path' ? ':' : ',') ?? []) {
    const connector = builtInConnector(jar.trim());
    if (!connector) {
      throw new UsageError(
        `${flag} is not supported for ${jar}: Sparklet has no JVM to load it into.`,
      );
    }
    warn(`${jar} is not loaded or needed: support for ${connector} is built in.`);
  }
}

function defaults(invocation: Invocation): [string, string][] {
  const names = {
    shell: 'Spark shell',
    sql: 'SparkSQL',
    serve: 'Spark Connect server',
    submit: invocation.mainClass ?? basename(invocation.sourceFiles[0] ?? '', '.scala'),
  };
  return [
    [COMMAND_SETTING, invocation.command],
    ['spark.master', 'local[*]'],
    ['spark.app.name', names[invocation.command]],
    ['spark.submit.deployMode', 'client'],
  ];
}

function fileSettings({ propertiesFile }: Invocation): [string, string][] {
  const { SPARK_CONF_DIR, SPARK_HOME } = process.env;
  const folder = SPARK_CONF_DIR ?? (SPARK_HOME && join(SPARK_HOME, 'conf'));
  const path = propertiesFile ?? (folder && join(folder, 'spark-defaults.conf'));
  if (!path || (!propertiesFile && !existsSync(path))) return [];
  try {
    return parseProperties(readFileSync(path, 'utf8'));
  } catch {
    throw new UsageError(`Cannot read the properties file ${path}.`);
  }
}

/** Lines of `key value` or `key=value`; like Spark, it keeps only the `spark.` keys. */
export function parseProperties(text: string): [string, string][] {
  const lines = text.replace(/\\\r?\n\s*/g, '').split('\n');
  return lines.flatMap((line): [string, string][] => {
    const match = /^\s*(spark\.[^\s=:]+)\s*[=:]?\s*(.*?)\s*$/.exec(line);
    return match ? [[match[1], match[2].replace(/\\(u[\da-fA-F]{4}|.)/g, unescape)]] : [];
  });
}

function unescape(_match: string, escaped: string): string {
  if (escaped.length > 1) return String.fromCharCode(parseInt(escaped.slice(1), 16));
  return { t: '\t', n: '\n', r: '\r' }[escaped] ?? escaped;
}
