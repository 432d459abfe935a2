import { SparkConf } from '../../rdd/spark-conf.js';
import { SparkContext } from '../../rdd/spark-context.js';
import { COMMAND_SETTING, launchSettings } from '../../runtime/launch-settings.js';
import { remoteTarget } from '../../runtime/master.js';
import { warn } from '../../runtime/output.js';
import { CONF_ENTRIES } from '../../sql/session/sql-conf-defaults.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { optionOf } from '../../values/option.js';
import { doubleToText, toText } from '../../values/to-text.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { SparkSession } from '../spark-session.js';

const WAREHOUSE = 'spark.sql.warehouse.dir';

/** The sessions that code asked for by their address or their master. */
const remoteSessions = new Map<string, SparkSession>();

class Builder {
  private readonly options = new Map<string, string>();

  appName(name: string): this {
    return this.config('spark.app.name', name);
  }

  master(master: string): this {
    return this.config('spark.master', master);
  }

  remote(address: string): this {
    return this.config('spark.remote', address);
  }

  enableHiveSupport(): this {
    return this.config('spark.sql.catalogImplementation', 'hive');
  }

  config(key: string | SparkConf | AnyMap<string>, value?: unknown): this {
    if (typeof key === 'string') this.options.set(key, toText(value));
    else
      for (const [name, setting] of key instanceof SparkConf ? key.settings : entriesOf(key))
        this.config(name, setting);
    return this;
  }

  configDouble(key: string, value: number): this {
    return this.config(key, doubleToText(value));
  }

  classic(): this {
    return this;
  }

  getOrCreate(): SparkSession {
    const target = remoteTarget(this.options);
    const isLaunched = target === undefined || target === remoteTarget(launchSettings);
    const session = isLaunched ? SparkSession.existing() : remoteSessions.get(target);
    if (!session || session.isStopped) return this.create();
    const { conf } = session.state;
    for (const [key, value] of this.options) {
      if (!Object.hasOwn(CONF_ENTRIES, key) || !CONF_ENTRIES[key].static) conf.set(key, value);
      else if (key === WAREHOUSE && conf.get(key) !== value) {
        warn(`A SparkSession exists, so ${key} stays as it is. Pass it with --conf to change it.`);
      }
    }
    return session;
  }

  create(): SparkSession {
    const settings = new Map([...launchSettings, ...this.options]);
    if (remoteTarget(settings)) return this.createRemote(settings);
    const conf = new SparkConf();
    for (const [key, value] of this.options) conf.set(key, value);
    const context = SparkContext.getOrCreate(conf);
    const session = SparkSession.over(context, new Map([...context.settings, ...this.options]));
    if (!SparkSession.existing()) SparkSession.current = session;
    return session;
  }

  /** In a shell, `spark` stays what the command line made it. */
  private createRemote(settings: ReadonlyMap<string, string>): SparkSession {
    const session = SparkSession.remote(settings);
    const target = remoteTarget(settings)!;
    remoteSessions.set(target, session);
    const mayBeCurrent =
      target === remoteTarget(launchSettings) || launchSettings.get(COMMAND_SETTING) === 'submit';
    if (mayBeCurrent && !SparkSession.existing()) SparkSession.current = session;
    return session;
  }
}

const existing = (): unknown => optionOf(SparkSession.existing());
const makeCurrent = (session?: SparkSession): void => void (SparkSession.current = session);

registerClass('org.apache.spark.sql.SparkSession.Builder', Builder, {
  displayName: 'org.apache.spark.sql.SparkSession$Builder',
});
registerObject('org.apache.spark.sql.SparkSession', {
  builder: () => new Builder(),
  active: SparkSession.active,
  getActiveSession: existing,
  getDefaultSession: existing,
  setActiveSession: makeCurrent,
  setDefaultSession: makeCurrent,
  clearActiveSession: makeCurrent,
  clearDefaultSession: makeCurrent,
});
