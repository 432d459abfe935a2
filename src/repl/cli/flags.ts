import { UsageError, type CommandName, type Invocation } from './invocation.js';

export interface Flag {
  readonly names: readonly string[];
  /** The value's name in the help; a flag without one takes no value. */
  readonly value?: string;
  /** A flag without help is left out of `--help`. */
  readonly help?: string;
  apply(invocation: Invocation, value: string, name: string): void;
}

function setting(name: string, key: string, value: string, help?: string): Flag {
  return { names: [name], value, help, apply: ({ settings }, text) => settings.set(key, text) };
}

function assign(target: Map<string, string>, text: string, flag: string): void {
  const split = text.indexOf('=');
  if (split < 1) throw new UsageError(`${flag} takes KEY=VALUE, not "${text}".`);
  target.set(text.slice(0, split), text.slice(split + 1));
}

function refused(names: string[], reason: string): Flag {
  return {
    names,
    value: 'VALUE',
    apply(_invocation, _value, name) {
      throw new UsageError(`${name} is not supported: ${reason}.`);
    },
  };
}

function startupFile(name: string, whole: boolean, help: string): Flag {
  return {
    names: [name],
    value: 'FILE',
    help,
    apply: ({ startupFiles }, path) => startupFiles.push({ path, whole }),
  };
}

function applyJavaOptions({ settings }: Invocation, options: string): void {
  for (const [, key, value] of options.matchAll(/(?:^|\s)-D([^\s=]+)=(\S*)/g)) {
    if (key === 'user.timezone') process.env.TZ = value;
    settings.set(key.startsWith('spark.') ? key : `sparklet.property.${key}`, value);
  }
}

/** These mean something only to a real Spark that `--master` starts. */
export const JAR_FLAGS = {
  '--jars': 'spark.jars',
  '--packages': 'spark.jars.packages',
  '--driver-class-path': 'spark.driver.extraClassPath',
};

const REMOTE = setting(
  '--remote',
  'spark.remote',
  'URL',
  'a Spark Connect server to run on: sc://host:port',
);

const COMMON: Flag[] = [
  setting(
    '--master',
    'spark.master',
    'URL',
    'local[*] (default), local[N], local[N,F], spark://…, yarn or k8s://…',
  ),
  setting('--name', 'spark.app.name', 'NAME', "the application's name"),
  {
    names: ['--conf', '-c'],
    value: 'KEY=VALUE',
    help: 'a Spark property',
    apply: ({ settings }, text, name) => assign(settings, text, name),
  },
  {
    names: ['--properties-file'],
    value: 'FILE',
    help: 'Spark properties, in place of conf/spark-defaults.conf',
    apply: (invocation, path) => (invocation.propertiesFile = path),
  },
  setting('--driver-memory', 'spark.driver.memory', 'SIZE', 'memory to use before spilling'),
  setting('--files', 'spark.files', 'FILES', 'comma-separated files for SparkFiles.get'),
  { names: ['--driver-java-options'], value: 'OPTIONS', apply: applyJavaOptions },
  setting('--deploy-mode', 'spark.submit.deployMode', 'MODE'),
  setting('--driver-cores', 'spark.driver.cores', 'N'),
  setting('--executor-memory', 'spark.executor.memory', 'SIZE'),
  setting('--executor-cores', 'spark.executor.cores', 'N'),
  setting('--total-executor-cores', 'spark.cores.max', 'N'),
  setting('--num-executors', 'spark.executor.instances', 'N'),
  setting('--queue', 'spark.yarn.queue', 'NAME'),
  { names: ['--supervise', '--verbose', '-v'], apply: () => undefined },
  ...Object.entries(JAR_FLAGS).map(([name, key]) => setting(name, key, 'JARS')),
  refused(['--py-files'], 'Sparklet runs Scala and SQL, not Python'),
];

const SHELL: Flag[] = [
  startupFile('-i', true, 'run a file as one entry, like :paste, before the prompt'),
  startupFile('-I', false, 'run a file entry by entry, like :load, before the prompt'),
];

const SQL: Flag[] = [
  {
    names: ['-e'],
    value: 'SQL',
    help: 'run these statements and exit',
    apply: (invocation, text) => (invocation.statements = text),
  },
  {
    names: ['-f'],
    value: 'FILE',
    help: "run a file's statements and exit",
    apply: (invocation, path) => (invocation.scriptFile = path),
  },
  startupFile('-i', true, "run a file's statements first"),
  {
    names: ['--database'],
    value: 'NAME',
    help: 'the database to start in',
    apply: (invocation, name) => (invocation.database = name),
  },
  {
    names: ['--hivevar', '-d', '--define'],
    value: 'KEY=VALUE',
    help: 'a variable for ${KEY} in statements',
    apply: ({ variables }, text, name) => assign(variables, text, name),
  },
  {
    names: ['--hiveconf'],
    value: 'KEY=VALUE',
    // Only Spark's own keys pass from the launch settings into the session.
    apply: ({ settings, variables }, text, name) => {
      assign(settings, text, name);
      if (!text.startsWith('spark.')) assign(variables, text, name);
    },
  },
  {
    names: ['-S', '--silent'],
    help: 'leave out the banner, row counts and timings',
    apply: (invocation) => (invocation.silent = true),
  },
];

const SUBMIT: Flag[] = [
  {
    names: ['--class'],
    value: 'NAME',
    help: 'the object to run, where the sources have several',
    apply: (invocation, name) => (invocation.mainClass = name),
  },
];

const ABOUT: Flag[] = [
  { names: ['--version'], help: 'print the version', apply: (it) => (it.request = 'version') },
  { names: ['--help', '-h'], help: 'print this help', apply: (it) => (it.request = 'help') },
];

export function flagsOf(command: CommandName): Flag[] {
  const own = {
    shell: [...SHELL, REMOTE],
    sql: [...SQL, REMOTE],
    submit: [...SUBMIT, REMOTE],
    serve: [],
  }[command];
  return [...own, ...COMMON, ...ABOUT];
}
