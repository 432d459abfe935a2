import { SPARK_VERSION, SPARKLET_VERSION } from '../../engine/runtime/version.js';
import { flagsOf } from './flags.js';
import type { CommandName } from './invocation.js';

const USAGE: Record<CommandName, string> = {
  shell: 'spark-shell [options]',
  sql: 'spark-sql [options]',
  submit: 'spark-submit [options] App.scala [More.scala ...] [arguments]',
  serve: 'sparklet serve [--conf spark.connect.grpc.binding.port=15002] [options]',
};

export const OVERVIEW = `Usage: sparklet COMMAND [options]

  shell   the Scala shell, like spark-shell
  sql     the SQL shell, like spark-sql
  submit  run a Scala program, like spark-submit
  serve   a Spark Connect server, for PySpark, Java and JDBC

sparklet COMMAND --help lists a command's options.`;

export function versionText(): string {
  return `Sparklet ${SPARKLET_VERSION}, following Apache Spark ${SPARK_VERSION}`;
}

export function helpText(command: CommandName): string {
  const rows = flagsOf(command)
    .filter((flag) => flag.help)
    .map((flag) => [`${flag.names.join(', ')} ${flag.value ?? ''}`, flag.help!]);
  const width = Math.max(...rows.map(([names]) => names.length));
  return [
    `Usage: ${USAGE[command]}`,
    '',
    ...rows.map(([names, help]) => `  ${names.padEnd(width)}  ${help}`),
    '',
    'Flags that size a cluster (--num-executors, --executor-memory and so on) are accepted.',
  ].join('\n');
}
