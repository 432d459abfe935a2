import { TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../types/data-type.js';
import { systemTimeZone } from './time/system-zone.js';

/** The session's settings as they were when an expression was analyzed. Plain data. */
export interface SqlSettings {
  readonly ansi: boolean;
  readonly caseSensitive: boolean;
  readonly timeZone: string;
  /** Inside a `try_` function: what would fail in ANSI mode gives NULL. */
  readonly nullOnError?: boolean;
  /** Every `spark.sql.*` property that has been set, for the ones that few functions read. */
  readonly properties: Readonly<Record<string, string>>;
}

/** `entries` are the properties that were set; Spark's defaults fill in the rest. */
export function settingsFrom(entries: Iterable<readonly [string, string]>): SqlSettings {
  const properties = Object.fromEntries(
    [...entries].filter(([key]) => key.startsWith('spark.sql.')),
  );
  return {
    ansi: isEnabled({ properties }, 'spark.sql.ansi.enabled', true),
    caseSensitive: isEnabled({ properties }, 'spark.sql.caseSensitive'),
    timeZone: properties['spark.sql.session.timeZone'] ?? systemTimeZone(),
    properties,
  };
}

/** Whether bad input and overflow are failures, which `nullOnError` may then turn into NULL. */
export function isStrict(settings: SqlSettings): boolean {
  return settings.ansi || settings.nullOnError === true;
}

export function isEnabled(
  settings: Pick<SqlSettings, 'properties'>,
  key: string,
  byDefault = false,
): boolean {
  const value = settings.properties[key];
  return value === undefined ? byDefault : value.trim().toLowerCase() === 'true';
}

/** What the plain keyword TIMESTAMP stands for. */
export function defaultTimestampType(settings: SqlSettings): DataType {
  const choice = settings.properties['spark.sql.timestampType']?.trim().toUpperCase();
  return choice === 'TIMESTAMP_NTZ' ? TIMESTAMP_NTZ : TIMESTAMP;
}
