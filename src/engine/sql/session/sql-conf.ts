import { resolve } from 'node:path';
import {
  analysisError,
  sparkError,
  SparkIllegalArgumentException,
  unsupported,
} from '../../errors/spark-errors.js';
import { systemTimeZone } from '../functions/time/system-zone.js';
import { CONF_ENTRIES, type ConfEntry } from './sql-conf-defaults.js';
import { isUnsupportedSetting } from './unsupported-settings.js';

const TIME_ZONE = 'spark.sql.session.timeZone';
const WAREHOUSE = 'spark.sql.warehouse.dir';
const OFFSET_ZONE = /^(Z|(UTC|GMT|UT)?([+-]\d\d?(:?\d\d?){0,2})?)$/;

function entryOf(key: string): ConfEntry | undefined {
  return Object.hasOwn(CONF_ENTRIES, key) ? CONF_ENTRIES[key] : undefined;
}

function defaultOf(key: string): string | undefined {
  if (key === TIME_ZONE) return systemTimeZone();
  return key === WAREHOUSE ? `file:${resolve('spark-warehouse')}` : entryOf(key)?.default;
}

function isTimeZone(zone: string): boolean {
  if (zone !== '' && OFFSET_ZONE.test(zone)) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone: zone });
    return true;
  } catch {
    return false;
  }
}

function validate(key: string, value: string): void {
  const reject = (subclass: string, expected: string): never => {
    const message = `${key} takes ${expected}, not '${value}'.`;
    throw sparkError(SparkIllegalArgumentException, `INVALID_CONF_VALUE.${subclass}`, message);
  };
  if (isUnsupportedSetting(key, value)) throw unsupported(`the setting ${key}=${value}`);
  const type = entryOf(key)?.type;
  const word = value.trim().toUpperCase();
  if (key === TIME_ZONE && !isTimeZone(value)) reject('TIME_ZONE', 'a region or an offset');
  if (type === 'boolean' && word !== 'TRUE' && word !== 'FALSE') {
    reject('TYPE_MISMATCH', 'true or false');
  }
  if (type === 'int' && !/^[+-]?\d+$/.test(word)) reject('TYPE_MISMATCH', 'a whole number');
  if (Array.isArray(type) && !type.includes(word)) {
    reject('OUT_OF_RANGE_OF_OPTIONS', `one of ${type.join(', ')}`);
  }
}

/** One session's settings. */
export class SqlConf {
  private readonly settings: Map<string, string>;

  /** `initial` holds the launch settings, which `reset` goes back to. */
  constructor(private readonly initial: ReadonlyMap<string, string> = new Map()) {
    this.settings = new Map(initial);
  }

  /** The value that was set, else Spark's default. */
  get(key: string): string | undefined {
    return this.settings.get(key) ?? defaultOf(key);
  }

  getBoolean(key: string): boolean {
    return this.get(key)?.trim().toLowerCase() === 'true';
  }

  getNumber(key: string): number {
    return Number(this.get(key));
  }

  /** A setting that takes one of a few words, in upper case. */
  getChoice(key: string): string | undefined {
    return this.get(key)?.trim().toUpperCase();
  }

  /** What was set, without the defaults. */
  entries(): ReadonlyMap<string, string> {
    return this.settings;
  }

  isModifiable(key: string): boolean {
    const entry = entryOf(key);
    return entry !== undefined && !entry.static;
  }

  set(key: string, value: string): void {
    this.requireNotStatic(key);
    validate(key, value);
    this.settings.set(key, value);
  }

  unset(key: string): void {
    this.requireNotStatic(key);
    this.settings.delete(key);
  }

  /** RESET: one key, or all of them, back to its value at launch. */
  reset(key?: string): void {
    if (key === undefined) this.settings.clear();
    else this.unset(key);
    for (const [name, value] of this.initial) {
      if (key === undefined || name === key) this.settings.set(name, value);
    }
  }

  /** A copy that later changes do not reach. */
  snapshot(): SqlConf {
    return new SqlConf(new Map(this.settings));
  }

  get ansi(): boolean {
    return this.getBoolean('spark.sql.ansi.enabled');
  }

  get caseSensitive(): boolean {
    return this.getBoolean('spark.sql.caseSensitive');
  }

  get timeZone(): string {
    return this.get(TIME_ZONE)!;
  }

  /** The form of a name under which it is compared with others. */
  normalize(name: string): string {
    return this.caseSensitive ? name : name.toLowerCase();
  }

  private requireNotStatic(key: string): void {
    if (!entryOf(key)?.static) return;
    const message = `${key} is fixed once the shell has started. Pass it with --conf.`;
    throw analysisError('CANNOT_MODIFY_STATIC_CONFIG', message);
  }
}
