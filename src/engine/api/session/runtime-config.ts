import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import {
  analysisError,
  sparkError,
  SparkNoSuchElementException,
} from '../../errors/spark-errors.js';
import type { SqlConf } from '../../sql/session/sql-conf.js';
import { registerClass } from '../../values/class-registry.js';
import { mapOf } from '../../values/collections/index.js';
import { optionOf, type Option } from '../../values/option.js';

/** These belong to the SparkContext, which has started by now. */
const FIXED_AT_LAUNCH =
  /^spark\.((executor|driver)\.(memory|memoryOverhead|cores|instances|maxResultSize|extra\w+)|serializer|cores\.max|network\.timeout|jars|(memory|dynamicAllocation|kryo|kryoserializer)\..+)$/;

export class RuntimeConfig {
  constructor(protected readonly conf: SqlConf) {}

  set(key: string, value: string | boolean | bigint | null): void {
    if (value === null)
      throw new IllegalArgumentException(`requirement failed: ${key} cannot be null.`);
    if (FIXED_AT_LAUNCH.test(key)) {
      throw analysisError(
        'CANNOT_MODIFY_CONFIG',
        `${key} is fixed at launch. Pass it with --conf.`,
      );
    }
    this.conf.set(key, String(value));
  }

  get(key: string, fallback?: string): string {
    const value =
      fallback === undefined ? this.conf.get(key) : (this.conf.entries().get(key) ?? fallback);
    if (value !== undefined) return value;
    throw sparkError(
      SparkNoSuchElementException,
      'SQL_CONF_NOT_FOUND',
      `There is no setting ${key}.`,
    );
  }

  getOption(key: string): Option<string> {
    return optionOf(this.conf.get(key));
  }

  getAll(): unknown {
    return mapOf(this.conf.entries());
  }

  contains(key: string): boolean {
    return this.conf.entries().has(key);
  }

  unset(key: string): void {
    this.conf.unset(key);
  }

  isModifiable(key: string): boolean {
    return this.conf.isModifiable(key);
  }
}
registerClass('org.apache.spark.sql.RuntimeConfig', RuntimeConfig, {
  displayName: 'org.apache.spark.sql.classic.RuntimeConfig',
});

/** `spark.sessionState.conf`. */
export class InternalConfig extends RuntimeConfig {
  ansiEnabled(): boolean {
    return this.conf.getBoolean('spark.sql.ansi.enabled');
  }

  caseSensitiveAnalysis(): boolean {
    return this.conf.getBoolean('spark.sql.caseSensitive');
  }

  numShufflePartitions(): number {
    return this.conf.getNumber('spark.sql.shuffle.partitions');
  }

  sessionLocalTimeZone(): string {
    return this.get('spark.sql.session.timeZone');
  }
}
registerClass('org.apache.spark.sql.internal.SQLConf', InternalConfig);
