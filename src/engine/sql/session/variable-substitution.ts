import { homedir, tmpdir } from 'node:os';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import type { SqlConf } from './sql-conf.js';

const REFERENCE = /\$\{(?:(\w+?):)?(\S+?)\}/g;
const SETTING_PREFIXES = [undefined, 'spark', 'sparkconf', 'hivevar', 'hiveconf'];

const SYSTEM_PROPERTIES = new Map([
  ['user.dir', () => process.cwd()],
  ['user.home', homedir],
  ['java.io.tmpdir', tmpdir],
]);

function lookUp(prefix: string | undefined, name: string, conf: SqlConf): string | undefined {
  if (prefix === 'env') return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (prefix === 'system') return SYSTEM_PROPERTIES.get(name)?.();
  if (!SETTING_PREFIXES.includes(prefix)) return undefined;
  return conf.get(name) ?? conf.get(`hivevar:${name}`) ?? conf.get(`hiveconf:${name}`) ?? '';
}

function substitute(text: string, conf: SqlConf, enclosing: readonly string[]): string {
  return text.replace(REFERENCE, (reference, prefix: string | undefined, name: string) => {
    if (enclosing.includes(reference)) {
      throw new IllegalArgumentException(`The variable ${reference} is defined by itself.`);
    }
    const value = lookUp(prefix, name, conf);
    return value === undefined ? reference : substitute(value, conf, [...enclosing, reference]);
  });
}

/** Fills in `${name}` from the session's settings, and `${env:NAME}` from the environment. */
export function substituteVariables(text: string, conf: SqlConf): string {
  const isOff = conf.get('spark.sql.variable.substitute')?.trim().toLowerCase() === 'false';
  return isOff ? text : substitute(text, conf, []);
}
