/** Hadoop's configuration, gathered on the driver from all the places where Spark takes it. */
import { workerData } from 'node:worker_threads';
import { launchSettings } from '../../runtime/launch-settings.js';
import { readSharedText, writeSharedText } from '../../runtime/shared-text.js';
import type { Options } from '../../sources/options.js';
import { siteSettings } from './site-files.js';

type Entries = Iterable<readonly [string, string]>;

interface Snapshot {
  readonly common: [string, string][];
  readonly byAuthority: Record<string, [string, string][]>;
}

const RELEVANT = /^(fs|dfs|hadoop\.security|hive\.metastore|javax\.jdo)\./;
const SPARK_PREFIX = /^spark\.(hadoop\.|(?=hive\.))/;
const isDriver = ((workerData as { kind?: string } | null)?.kind ?? 'driver') === 'driver';

/** Set by those who hold the settings that a user may change while the shell runs. */
export const liveSettings: Partial<Record<'context' | 'session', () => Entries | undefined>> = {};
const byAuthority: Snapshot['byAuthority'] = Object.create(null);
let published = '';

function unprefixed(entries: Entries): [string, string][] {
  const prefixed = [...entries].filter(([key]) => SPARK_PREFIX.test(key));
  return prefixed.map(([key, value]) => [key.replace(SPARK_PREFIX, ''), value]);
}

function relevant(...layers: Entries[]): [string, string][] {
  const entries = layers.flatMap((layer) => [...layer]).filter(([key]) => RELEVANT.test(key));
  return [...new Map(entries.map(([key, value]) => [key.toLowerCase(), value.trim()]))];
}

function gather(session: Entries = liveSettings.session?.() ?? launchSettings): [string, string][] {
  const own = [...session];
  return relevant(siteSettings(), unprefixed(own), liveSettings.context?.() ?? [], own);
}

/** With keys in lower case. Only the driver has a session. */
export function hadoopSettings(session?: Entries): Options {
  return new Map(isDriver ? gather(session) : currentSnapshot().common);
}

/** The driver looks at a path before any other thread reads it, and so hands its settings on. */
function currentSnapshot(): Snapshot {
  if (!isDriver) return JSON.parse(readSharedText() || '{"common":[],"byAuthority":{}}');
  const snapshot = { common: gather(), byAuthority };
  const text = JSON.stringify(snapshot);
  if (text !== published) writeSharedText((published = text));
  return snapshot;
}

export function settingsFor(authority: string): Options {
  const { common, byAuthority } = currentSnapshot();
  return new Map([
    ...common,
    ...(Object.hasOwn(byAuthority, authority) ? byAuthority[authority] : []),
  ]);
}

/** As with Hadoop's cache of file systems, a reader's `fs.*` options stay with the bucket or cluster. */
export function keepStorageOptions(path: string, options: Options): void {
  const authority = /^\w+:\/\/([^/]+)/.exec(path)?.[1];
  const given = relevant(options);
  if (authority !== undefined && given.length > 0) byAuthority[authority] = given;
}

/** Where paths without a scheme lead, unless that is the local disk. */
export function defaultFileSystem(): string | undefined {
  const settings = hadoopSettings();
  const uri = settings.get('fs.defaultfs') ?? settings.get('fs.default.name');
  return /^(?!file:)\w+:\/\/[^/]+/i.exec(uri ?? '')?.[0];
}
