/** The corners of `spark.sessionState` and Catalyst that ordinary jobs reach for. */
import { HadoopConfiguration } from '../../rdd/files/hadoop-configuration.js';
import { parseDataType, parseSchema } from '../../sql/parser/parse.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import type { SparkSession } from '../spark-session.js';
import { fromDataType } from '../types/data-types.js';
import { InternalConfig } from './runtime-config.js';

const parser = registerObject('org.apache.spark.sql.catalyst.parser.CatalystSqlParser', {
  parseDataType: (text: string) => fromDataType(parseDataType(text)),
  parseTableSchema: (text: string) => fromDataType(parseSchema(text)),
});

export class SessionInternals {
  constructor(private readonly session: SparkSession) {}

  conf(): InternalConfig {
    return new InternalConfig(this.session.state.conf);
  }

  sqlParser(): typeof parser {
    return parser;
  }

  newHadoopConf(): HadoopConfiguration {
    const { context, state } = this.session;
    const conf = new HadoopConfiguration(context.hadoopConfiguration);
    for (const [key, value] of state.conf.entries()) conf.set(key, value);
    return conf;
  }
}
registerClass('org.apache.spark.sql.internal.SessionState', SessionInternals);
