import { spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { IllegalStateException, IOException } from '../../errors/java-exceptions.js';
import { FileWriter } from '../../io/file-writer.js';
import { readLineBatches } from '../../io/lines.js';
import { printErr } from '../../runtime/output.js';
import { scratchFolder } from '../../runtime/scratch.js';
import { toText } from '../../values/to-text.js';
import { arrayCursor, cursorOf, drain, flatMapCursor, type Cursor } from '../cursor.js';
import { narrowOperator, type Step } from '../kinds/map-partitions-rdd.js';
import type { RDD } from '../rdd.js';
import type { Pair } from '../shuffle/external-combiner.js';

type Print = (line: unknown) => void;

interface PipeOptions {
  readonly command: string[];
  readonly environment: [string, string][];
  readonly printContext?: ((print: Print) => void) | null;
  readonly printElement?: ((element: unknown, print: Print) => void) | null;
}

let pipesMade = 0;

function writeInput(
  path: string,
  input: Cursor,
  { printContext, printElement }: PipeOptions,
): void {
  const file = new FileWriter(path);
  const print: Print = (line) => file.writeText(`${toText(line)}\n`);
  try {
    printContext?.(print);
    drain(input, printElement ? (element) => printElement(element, print) : print);
  } finally {
    file.close();
  }
}

function runCommand(
  { command, environment }: PipeOptions,
  inputPath: string,
  outputPath: string,
): void {
  const files = [openSync(inputPath, 'r'), openSync(outputPath, 'w')];
  const env = { ...process.env, ...Object.fromEntries(environment) };
  const result = spawnSync(command[0], command.slice(1), {
    stdio: [...files, 'pipe'],
    env,
    maxBuffer: 1 << 26,
  });
  files.forEach((file) => closeSync(file));
  if (result.error) throw new IOException(`Cannot run program "${command[0]}"`);
  printErr(result.stderr.toString());
  if (result.status === 0) return;
  const status = result.status ?? result.signal;
  throw new IllegalStateException(
    `Subprocess exited with status ${status}. Command ran: ${command.join(' ')}`,
  );
}

/** A task cannot feed a process and read from it at once, so both streams go through files. */
const piped = narrowOperator('pipe', (options: PipeOptions): Step => (input, _index, task) => {
  const stem = join(scratchFolder(), `pipe-${task.taskAttemptId()}-${pipesMade++}`);
  const [inputPath, outputPath] = [`${stem}.in`, `${stem}.out`];
  task.onEnd(() => [inputPath, outputPath].forEach((path) => rmSync(path, { force: true })));
  writeInput(inputPath, input, options);
  runCommand(options, inputPath, outputPath);
  const batches = readLineBatches(outputPath, {
    start: 0,
    end: statSync(outputPath).size,
    charset: 'utf-8',
  });
  return flatMapCursor(cursorOf(batches), arrayCursor);
});

export function pipe(
  rdd: RDD,
  command: string | Iterable<string>,
  environment: Iterable<Pair<string, string>> = [],
  printContext?: PipeOptions['printContext'],
  printElement?: PipeOptions['printElement'],
): RDD {
  return piped(rdd, {
    command: typeof command === 'string' ? command.trim().split(/\s+/) : [...command],
    environment: Array.from(environment, (pair) => [pair._1, pair._2]),
    printContext,
    printElement,
  });
}
