import { readFileSync } from 'node:fs';
import { printErr } from '../../../engine/runtime/output.js';
import { compileUnit } from '../../scala/emit/compile-unit.js';
import { allowInspectingLambdas } from '../../scala/inspect/lambda-expressions.js';
import { installScalaRuntime } from '../../scala/runtime/install.js';
import { runPendingTasks } from '../../scala/library/scala/task-queue.js';
import { loadUnit } from '../../scala/runtime/units.js';
import { parseScala } from '../../scala/syntax/parse.js';
import type { TermSymbol } from '../../scala/typer/model/symbols.js';
import { Typer } from '../../scala/typer/typer.js';
import { reportingFailures } from '../scala/failures.js';
import { SourceFiles } from '../scala/source-files.js';
import { warmHostFor } from '../warm-host.js';
import { mainFunction } from './main-function.js';

export interface Submission {
  readonly files: readonly string[];
  readonly mainClass?: string;
  readonly args: readonly string[];
}

/** Spark's own status when it cannot load the main class. */
const MAIN_NOT_FOUND = 101;

/** A submission that cannot start, with the status to exit with. */
class Rejection extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}

function readSource(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Rejection(`${path} ${isMissing ? 'does not exist' : 'cannot be read'}.`);
  }
}

function chooseMain(
  candidates: readonly TermSymbol[],
  wanted: string | undefined,
): TermSymbol | Rejection {
  const matching = candidates.filter(
    (each) => wanted === undefined || each.qualifiedName === wanted,
  );
  if (matching.length === 1) return matching[0];
  const names = candidates.map((each) => each.qualifiedName).join(', ');
  if (candidates.length === 0) {
    const need = 'an object with def main(args: Array[String]), or one that extends App';
    return new Rejection(`There is nothing to run: the program needs ${need}.`, MAIN_NOT_FOUND);
  }
  if (wanted === undefined)
    return new Rejection(`Choose the object to run with --class: ${names}.`);
  return new Rejection(
    `No object named ${wanted} has a main method. These do: ${names}.`,
    MAIN_NOT_FOUND,
  );
}

function run({ files, mainClass, args }: Submission): number {
  const sources = new SourceFiles();
  const texts = files.map((path) => sources.add(path, readSource(path)));
  for (const { text } of texts) warmHostFor(text);
  let rejection: Rejection | undefined;
  const succeeded = reportingFailures(sources, () => {
    const program = new Typer().typeProgram(
      ...texts.map(({ text, base }) => parseScala(text, base)),
    );
    const chosen = chooseMain(program.mainObjects, mainClass);
    if (chosen instanceof Rejection) return void (rejection = chosen);
    const { unit } = compileUnit(program.statements, [mainFunction(chosen)], sources.lineAt);
    const [main] = loadUnit(unit)() as [(args: string[]) => void];
    main([...args]);
    runPendingTasks();
  });
  if (rejection) throw rejection;
  return succeeded ? 0 : 1;
}

/** Compiles the files together, runs their main object, and gives the exit status. */
export function submit(submission: Submission): number {
  installScalaRuntime();
  allowInspectingLambdas();
  try {
    return run(submission);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    printErr(`error: ${error.message}\n`);
    return error.status;
  }
}
