import { analysisError } from '../../errors/spark-errors.js';
import { CONF_ENTRIES } from '../session/sql-conf-defaults.js';
import type { CommandContext } from './command-context.js';
import { textResult, type CommandResult, type SetConf } from './command.js';

const SECRET = /secret|password|token|access[.]?key|url/i;
const CORE_SETTING =
  /^spark\.(master|serializer|default\.parallelism|local\.dir|(driver|executor)\.(memory|cores|instances|maxResultSize))$/;
const OLD_NAMES: Readonly<Record<string, string>> = {
  'mapred.reduce.tasks': 'spark.sql.shuffle.partitions',
  'mapreduce.job.reduces': 'spark.sql.shuffle.partitions',
};

export function redacted(key: string, value: string): string {
  return SECRET.test(key) ? '*********(redacted)' : value;
}

export function setConf({ key, value }: SetConf, { session }: CommandContext): CommandResult {
  const { conf } = session;
  const shown = (name: string): string[] => [name, redacted(name, conf.get(name) ?? '<undefined>')];
  const result = (rows: string[][]): CommandResult => textResult(['key', 'value'], rows);
  if (key === undefined) return result([...conf.entries().keys()].sort().map(shown));
  if (key === '-v') {
    const rows = Object.keys(CONF_ENTRIES).map((name) => [...shown(name), '', '']);
    return textResult(['key', 'value', 'meaning', 'Since version'], rows);
  }
  const name = Object.hasOwn(OLD_NAMES, key) ? OLD_NAMES[key] : key;
  if (value === undefined) return result([shown(name)]);
  if (session.variables.has(name)) {
    const message = `${name} is a variable. Change it with SET VAR.`;
    throw analysisError('UNSUPPORTED_FEATURE.SET_VARIABLE_USING_SET', message);
  }
  if (CORE_SETTING.test(name)) {
    const message = `${name} is fixed once the shell has started. Pass it with --conf.`;
    throw analysisError('CANNOT_MODIFY_CONFIG', message);
  }
  conf.set(name, value);
  return result([[name, value]]);
}
