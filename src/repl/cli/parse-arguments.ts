import { flagsOf } from './flags.js';
import { UsageError, type CommandName, type Invocation } from './invocation.js';

export function parseArguments(command: CommandName, args: readonly string[]): Invocation {
  const invocation: Invocation = {
    command,
    settings: new Map(),
    startupFiles: [],
    variables: new Map(),
    sourceFiles: [],
    programArguments: [],
  };
  const flags = flagsOf(command);
  const rest = [...args];
  while (rest.length > 0 && rest[0].startsWith('-')) {
    const word = rest.shift()!;
    const [, name = word, attached] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? [];
    const flag = flags.find(({ names }) => names.includes(name));
    if (!flag) throw new UsageError(`Unknown option ${name}. --help lists the options.`);
    const value = flag.value ? (attached ?? rest.shift()) : '';
    if (value === undefined) throw new UsageError(`${name} needs a value: ${name} ${flag.value}`);
    flag.apply(invocation, value, name);
  }
  if (invocation.request) return invocation;
  if (command === 'submit') takeProgram(invocation, rest);
  else if (rest.length > 0) throw new UsageError(`Unexpected argument "${rest[0]}". See --help.`);
  if (invocation.statements !== undefined && invocation.scriptFile !== undefined) {
    throw new UsageError('-e and -f cannot be given together.');
  }
  return invocation;
}

function takeProgram(invocation: Invocation, words: string[]): void {
  if (words.length === 0) throw new UsageError('Name the program to run: spark-submit App.scala');
  if (words[0].endsWith('.jar')) {
    throw new UsageError(
      `${words[0]} holds JVM bytecode, and Sparklet has no JVM. ` +
        'Give it the sources instead (spark-submit --class Main src/*.scala), ' +
        "or run the jar with Apache Spark's own spark-submit.",
    );
  }
  if (/\.(py|r|java)$/i.test(words[0])) {
    throw new UsageError(`Cannot run ${words[0]}: Sparklet's spark-submit runs Scala source.`);
  }
  const firstArgument = words.findIndex((word, i) => i > 0 && !word.endsWith('.scala'));
  const split = firstArgument < 0 ? words.length : firstArgument;
  invocation.sourceFiles = words.slice(0, split);
  invocation.programArguments = words.slice(split);
}
