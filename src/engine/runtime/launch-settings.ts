import { workerData } from 'node:worker_threads';

const inherited = (workerData as { launchSettings?: Map<string, string> } | null)?.launchSettings;

/** Spark properties from the command line and from `spark-defaults.conf`, on every thread. */
export const launchSettings: Map<string, string> = inherited ?? new Map();

/** Set when the Web UI is running. */
export const WEB_UI_ADDRESS = 'spark.driver.appUIAddress';

/** `shell`, `sql`, `submit` or `serve`. */
export const COMMAND_SETTING = 'sparklet.command';
