import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Throwable } from '../../engine/errors/throwable.js';
import { launchSettings } from '../../engine/runtime/launch-settings.js';
import { parseMaster } from '../../engine/runtime/master.js';
import { driverMemory } from '../../engine/runtime/memory.js';
import { UsageError, type Invocation } from './invocation.js';

const SMALLEST_MEMORY = 128 << 20;

/** Fills `launchSettings`: our defaults, then the properties file, then the flags. */
export function configure(invocation: Invocation): void {
  const settings = [...defaults(invocation), ...fileSettings(invocation), ...invocation.settings];
  for (const [key, value] of settings) launchSettings.set(key, value);
  try {
    parseMaster(launchSettings.get('spark.master')!);
    if (driverMemory() < SMALLEST_MEMORY) throw new UsageError('--driver-memory is under 128m.');
  } catch (error) {
    throw error instanceof Throwable ? new UsageError(error.message) : error;
  }
}

function defaults(invocation: Invocation): [string, string][] {
  const names = {
    shell: 'Spark shell',
    sql: 'SparkSQL',
    submit: invocation.mainClass ?? basename(invocation.sourceFiles[0] ?? '', '.scala'),
  };
  return [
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
    return match ? [[match[1], match[2].replace(/\\(.)/g, unescape)]] : [];
  });
}

function unescape(_match: string, character: string): string {
  return { t: '\t', n: '\n', r: '\r' }[character] ?? character;
}
