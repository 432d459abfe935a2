import { unsupported } from '../../../../engine/errors/spark-errors.js';
import type { Qualifier } from '../scopes/meaning.js';

/** Packages on Spark's class path that the library lacks, wholly or for the most part. */
const ABSENT: Readonly<Record<string, string>> = {
  '': 'breeze javax spire sun',
  com: 'esotericsoftware fasterxml google twitter univocity',
  java: 'awt beans rmi',
  'java.lang': 'annotation invoke management ref reflect',
  'java.nio': 'channels',
  'java.nio.file': 'attribute',
  'java.time': 'chrono zone',
  'java.util': 'jar logging random',
  'java.util.concurrent': 'locks',
  org: 'joda json json4s w3c xml yaml',
  'org.apache': 'arrow avro commons derby hadoop hive http orc parquet',
  'org.apache.spark': 'deploy graphx internal launcher ml mllib resource scheduler streaming',
  'org.apache.spark.sql': 'avro catalyst connector execution jdbc sources util',
  scala: 'ref tools xml',
  'scala.collection': 'concurrent convert generic',
  'scala.reflect': 'api io macros',
  'scala.util': 'parsing',
};

function isAbsent(path: readonly string[]): boolean {
  return path.some((name, index) => {
    const owner = path.slice(0, index).join('.');
    return Object.hasOwn(ABSENT, owner) && ABSENT[owner].split(' ').includes(name);
  });
}

/** For a name that was not found: what may well exist in Spark is refused, and is no mistake. */
export function refuseIfAbsent(qualifier: Qualifier | undefined, name: string): void {
  if (qualifier?.kind === 'value') return;
  const path = [...(qualifier?.symbol.qualifiedName.split('.') ?? []), name];
  if (isAbsent(path)) throw unsupported(path.join('.'));
}
