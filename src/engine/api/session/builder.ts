import { unsupported } from '../../errors/spark-errors.js';
import { SparkConf } from '../../rdd/spark-conf.js';
import { SparkContext } from '../../rdd/spark-context.js';
import { warn } from '../../runtime/output.js';
import { CONF_ENTRIES } from '../../sql/session/sql-conf-defaults.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { optionOf } from '../../values/option.js';
import { doubleToText, toText } from '../../values/to-text.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { SparkSession } from '../spark-session.js';

const WAREHOUSE = 'spark.sql.warehouse.dir';

class Builder {
  private readonly options = new Map<string, string>();

  appName(name: string): this {
    return this.config('spark.app.name', name);
  }

  master(master: string): this {
    return this.config('spark.master', master);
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
    const session = SparkSession.existing();
    if (!session) return (SparkSession.current = this.create());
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
    if (this.options.has('spark.remote')) throw unsupported('Spark Connect');
    const conf = new SparkConf();
    for (const [key, value] of this.options) conf.set(key, value);
    const context = SparkContext.getOrCreate(conf);
    const session = SparkSession.over(context, new Map([...context.settings, ...this.options]));
    if (!SparkSession.existing()) SparkSession.current = session;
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
