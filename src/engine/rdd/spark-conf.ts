import {
  IllegalArgumentException,
  NoSuchElementException,
  NullPointerException,
  NumberFormatException,
} from '../errors/java-exceptions.js';
import { launchSettings } from '../runtime/launch-settings.js';
import { parseByteSize } from '../runtime/memory.js';
import { redactSetting } from '../runtime/redaction.js';
import { registerClass } from '../values/class-registry.js';
import { optionOf, type Option } from '../values/option.js';
import { Tuple2 } from '../values/tuples.js';

const MILLISECONDS: Record<string, number> = {
  us: 1e-3,
  ms: 1,
  s: 1e3,
  m: 6e4,
  min: 6e4,
  h: 36e5,
  d: 864e5,
};

export class SparkConf {
  readonly settings = new Map<string, string>();

  constructor(loadDefaults = true) {
    for (const [key, value] of loadDefaults ? launchSettings : []) {
      if (key.startsWith('spark.')) this.settings.set(key, value);
    }
  }

  set(key: string | null, value: string | null): this {
    if (key === null) throw new NullPointerException('null key');
    if (value === null) throw new NullPointerException(`null value for ${key}`);
    this.settings.set(key, value);
    return this;
  }

  setMaster(master: string): this {
    return this.set('spark.master', master);
  }

  setAppName(name: string): this {
    return this.set('spark.app.name', name);
  }

  setSparkHome(home: string): this {
    return this.set('spark.home', home);
  }

  setJars(jars: Iterable<string>): this {
    return this.set('spark.jars', [...jars].join(','));
  }

  setExecutorEnv(variable: string, value: string): this {
    return this.set(`spark.executorEnv.${variable}`, value);
  }

  setAll(pairs: Iterable<Tuple2<string, string>>): this {
    for (const pair of pairs) this.set(pair._1, pair._2);
    return this;
  }

  setIfMissing(key: string, value: string): this {
    return this.contains(key) ? this : this.set(key, value);
  }

  registerKryoClasses(): this {
    return this.set('spark.serializer', 'org.apache.spark.serializer.KryoSerializer');
  }

  remove(key: string): this {
    this.settings.delete(key);
    return this;
  }

  contains(key: string): boolean {
    return this.settings.has(key);
  }

  get(key: string, fallback?: string): string {
    const value = this.settings.get(key) ?? fallback;
    if (value === undefined) throw new NoSuchElementException(key);
    return value;
  }

  getOption(key: string): Option<string> {
    return optionOf(this.settings.get(key));
  }

  getAll(): Tuple2<string, string>[] {
    return this.getAllWithPrefix('');
  }

  getAllWithPrefix(prefix: string): Tuple2<string, string>[] {
    const matching = [...this.settings].filter(([key]) => key.startsWith(prefix));
    return matching.map(([key, value]) => new Tuple2(key.slice(prefix.length), value));
  }

  getAppId(): string {
    return this.get('spark.app.id');
  }

  getInt(key: string, fallback: number): number {
    return Number(this.getLong(key, BigInt(fallback)));
  }

  getLong(key: string, fallback: bigint): bigint {
    return BigInt(this.matching(key, String(fallback), /^[-+]?\d+$/)[0]);
  }

  getDouble(key: string, fallback: number): number {
    return this.contains(key)
      ? Number(this.matching(key, undefined, /^[-+]?[\d.]+(e[-+]?\d+)?$/i)[0])
      : fallback;
  }

  getBoolean(key: string, fallback: boolean): boolean {
    const text = this.get(key, String(fallback)).toLowerCase();
    if (text === 'true' || text === 'false') return text === 'true';
    throw new IllegalArgumentException(`${key} should be true or false, but was ${text}`);
  }

  getSizeAsBytes(key: string, fallback?: string): bigint {
    return this.size(key, fallback, 'b');
  }

  getSizeAsKb(key: string, fallback?: string): bigint {
    return this.size(key, fallback, 'k');
  }

  getSizeAsMb(key: string, fallback?: string): bigint {
    return this.size(key, fallback, 'm');
  }

  getSizeAsGb(key: string, fallback?: string): bigint {
    return this.size(key, fallback, 'g');
  }

  getTimeAsSeconds(key: string, fallback?: string): bigint {
    return this.time(key, fallback, 's');
  }

  getTimeAsMs(key: string, fallback?: string): bigint {
    return this.time(key, fallback, 'ms');
  }

  clone(): SparkConf {
    return new SparkConf(false).setAll(this.getAll());
  }

  toDebugString(): string {
    const keys = [...this.settings.keys()].sort();
    return keys.map((key) => `${key}=${redactSetting(key, this.get(key))}`).join('\n');
  }

  private matching(key: string, fallback: string | undefined, pattern: RegExp): RegExpExecArray {
    const text = this.get(key, fallback);
    const match = pattern.exec(text.trim());
    if (!match) throw new NumberFormatException(`Illegal value for config key ${key}: ${text}`);
    return match;
  }

  private size(key: string, fallback: string | undefined, unit: string): bigint {
    return BigInt(parseByteSize(this.get(key, fallback), unit)) / BigInt(parseByteSize('1', unit));
  }

  private time(key: string, fallback: string | undefined, unit: string): bigint {
    const [, amount, suffix = unit] = this.matching(key, fallback, /^(-?\d+)(us|ms|s|m|min|h|d)?$/);
    return BigInt(Math.trunc((Number(amount) * MILLISECONDS[suffix]) / MILLISECONDS[unit]));
  }
}
registerClass('org.apache.spark.SparkConf', SparkConf);
