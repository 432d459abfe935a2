import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';

export interface Engine {
  readonly name: 'Sparklet' | 'Spark';
  /** The command as a newcomer would start it. */
  plain(command: 'spark-shell' | 'spark-sql'): string[];
  /** The shell as it is set up for large jobs. */
  readonly tuned: readonly string[];
}

export const sparklet: Engine = {
  name: 'Sparklet',
  plain: (command) => [process.execPath, resolve('bin', command)],
  tuned: [process.execPath, resolve('bin/spark-shell')],
};

export function sparkAt(home: string): Engine {
  const settings = [
    `spark.sql.shuffle.partitions=${2 * availableParallelism()}`,
    'spark.ui.enabled=false',
    'spark.ui.showConsoleProgress=false',
    'spark.sql.catalogImplementation=in-memory',
  ];
  return {
    name: 'Spark',
    plain: (command) => [join(home, 'bin', command)],
    tuned: [
      join(home, 'bin/spark-shell'),
      ...['--master', 'local[*]', '--driver-memory', '8g'],
      ...settings.flatMap((setting) => ['--conf', setting]),
    ],
  };
}
