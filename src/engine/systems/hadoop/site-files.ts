import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IOException } from '../../errors/java-exceptions.js';
import { withIoErrors } from '../../io/io-errors.js';
import { childrenNamed, childText, parseXml, type XmlElement } from '../xml.js';

const FILE_NAMES = ['core-site.xml', 'hdfs-site.xml', 'hive-site.xml'];
const MOST_SUBSTITUTIONS = 20;

let loaded: ReadonlyMap<string, string> | undefined;

/** In the order of Spark's class path, where the first file of a name wins. */
function configurationFolders(): string[] {
  const { SPARK_CONF_DIR, SPARK_HOME, HADOOP_CONF_DIR, YARN_CONF_DIR } = process.env;
  const own = SPARK_CONF_DIR ?? (SPARK_HOME && join(SPARK_HOME, 'conf'));
  return [own, HADOOP_CONF_DIR, YARN_CONF_DIR].filter((folder): folder is string => !!folder);
}

function readSiteFile(path: string): [string, string][] {
  const text = withIoErrors('read', path, () => readFileSync(path, 'utf8'));
  let root: XmlElement;
  try {
    root = parseXml(text);
  } catch (error) {
    throw new IOException(`${path} is not well-formed XML, at ${(error as Error).message}`);
  }
  return childrenNamed(root, 'property').flatMap((property): [string, string][] => {
    const [name, value] = ['name', 'value'].map((part) => childText(property, part)?.trim());
    return name && value ? [[name, value]] : [];
  });
}

/** Replaces `${other.property}`, `${env.NAME}` and `${env.NAME:-fallback}`. */
function expand(value: string, all: ReadonlyMap<string, string>, depth = 0): string {
  return value.replace(/\$\{([^}$ ]+)\}/g, (whole, name: string) => {
    const [, variable, fallback] = /^env\.(\w+)(?::?-(.*))?$/.exec(name) ?? [];
    const found = variable ? process.env[variable] || fallback : all.get(name);
    return found === undefined || depth >= MOST_SUBSTITUTIONS
      ? whole
      : expand(found, all, depth + 1);
  });
}

/** The properties in Hadoop's and Hive's configuration files. */
export function siteSettings(): ReadonlyMap<string, string> {
  if (loaded) return loaded;
  const paths = FILE_NAMES.flatMap(
    (name) =>
      configurationFolders()
        .map((folder) => join(folder, name))
        .find(existsSync) ?? [],
  );
  const all = new Map(paths.flatMap(readSiteFile));
  return (loaded = new Map([...all].map(([name, value]) => [name, expand(value, all)])));
}
