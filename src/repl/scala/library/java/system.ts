/** System and Runtime, and Scala's `sys`. */
import { availableParallelism, homedir, tmpdir, type, userInfo } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { RuntimeException } from '../../../../engine/errors/java-exceptions.js';
import { ExitRequest } from '../../../../engine/runtime/control-flow.js';
import { launchSettings } from '../../../../engine/runtime/launch-settings.js';
import { driverMemory } from '../../../../engine/runtime/memory.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { mapOf, MutableMap } from '../../../../engine/values/collections/index.js';
import { identityHash, hashCode } from '../../../../engine/values/hashing.js';
import { javaMapOf, JavaProperties } from '../../../../engine/values/java-collections/index.js';
import { optionOf } from '../../../../engine/values/option.js';
import { copyArray } from '../scala/arrays.js';
import { StandardInput } from './byte-streams.js';
import { addShutdownHook } from './shutdown-hooks.js';
import { standardError, standardOutput } from './writers.js';

const PROPERTY_PREFIX = 'sparklet.property.';
const SCALA_VERSION = '2.13.18';

export const standardInput = new StandardInput();
let properties: JavaProperties | undefined;

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    return '?';
  }
}

function getProperties(): JavaProperties {
  if (properties) return properties;
  const builtIn = {
    'file.encoding': 'UTF-8',
    'file.separator': '/',
    'path.separator': ':',
    'line.separator': '\n',
    'java.io.tmpdir': tmpdir(),
    'os.name': type() === 'Darwin' ? 'Mac OS X' : type(),
    'user.dir': process.cwd(),
    'user.home': homedir(),
    'user.name': userName(),
  };
  properties = new JavaProperties();
  for (const [key, value] of Object.entries(builtIn)) properties.put(key, value);
  for (const [key, value] of launchSettings) {
    if (key.startsWith('spark.')) properties.put(key, value);
    if (key.startsWith(PROPERTY_PREFIX)) properties.put(key.slice(PROPERTY_PREFIX.length), value);
  }
  return properties;
}

const getProperty = (key: string, fallback?: string): string | null =>
  getProperties().getProperty(key, fallback);
const environment = (): [string, string][] => Object.entries(process.env) as [string, string][];
const variable = (name: string): string | null =>
  Object.hasOwn(process.env, name) ? process.env[name]! : null;

function exit(status = 0): never {
  throw new ExitRequest(status);
}

class Runtime {
  addShutdownHook(hook: { run(): void }): void {
    addShutdownHook(() => hook.run());
  }

  availableProcessors(): number {
    return availableParallelism();
  }

  maxMemory(): bigint {
    return BigInt(driverMemory());
  }

  totalMemory(): bigint {
    return BigInt(getHeapStatistics().total_heap_size);
  }

  freeMemory(): bigint {
    return this.totalMemory() - BigInt(getHeapStatistics().used_heap_size);
  }

  /** Only a hint, on the JVM too. */
  gc(): void {}
}

const runtime = new Runtime();

registerClass('java.lang.Runtime', Runtime, { serializable: false });
registerObject('java.lang.Runtime', { getRuntime: () => runtime });
registerObject('java.lang.System', {
  out: () => standardOutput,
  err: () => standardError,
  in: () => standardInput,
  currentTimeMillis: () => BigInt(Date.now()),
  nanoTime: () => process.hrtime.bigint(),
  lineSeparator: () => '\n',
  getProperty,
  getProperties,
  setProperty(key: string, value: string) {
    launchSettings.set(key.startsWith('spark.') ? key : PROPERTY_PREFIX + key, value);
    return getProperties().put(key, value);
  },
  clearProperty: (key: string) => getProperties().remove(key),
  getenv: (name?: string) => (name === undefined ? javaMapOf(environment()) : variable(name)),
  arraycopy: copyArray,
  identityHashCode: (value: unknown) =>
    Object(value) === value ? identityHash(value as object) : hashCode(value),
  exit,
  gc: () => runtime.gc(),
});

registerObject('scala.sys.package', {
  error(message: string) {
    throw new RuntimeException(message);
  },
  exit,
  addShutdownHook,
  env: () => mapOf(environment()),
  props: () => new MutableMap(getProperties().table).withDefaultValue(null),
  runtime: () => runtime,
});

registerObject('scala.util.Properties', {
  versionString: () => `version ${SCALA_VERSION}`,
  versionNumberString: () => SCALA_VERSION,
  lineSeparator: () => '\n',
  userDir: () => getProperty('user.dir'),
  userHome: () => getProperty('user.home'),
  userName: () => getProperty('user.name'),
  tmpDir: () => getProperty('java.io.tmpdir'),
  osName: () => getProperty('os.name'),
  envOrElse: (name: string, fallback: () => string) => variable(name) ?? fallback(),
  envOrNone: (name: string) => optionOf(variable(name)),
  propOrElse: (name: string, fallback: () => string) => getProperty(name) ?? fallback(),
  propOrNone: (name: string) => optionOf(getProperty(name)),
});
