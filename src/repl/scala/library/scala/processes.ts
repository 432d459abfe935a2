/** `scala.sys.process`. The commands of a pipeline run one after another. */
import { spawnSync } from 'node:child_process';
import { IOException, RuntimeException } from '../../../../engine/errors/java-exceptions.js';
import { printErr, printOut } from '../../../../engine/runtime/output.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { emptyLazyList, type LazyList } from '../../../../engine/values/collections/lazy-list.js';
import type { Tuple2 } from '../../../../engine/values/tuples.js';
import { FileInputStream, FileOutputStream, type FileName } from '../java/byte-streams.js';
import { linesOf } from '../java/strings.js';

const NO_BYTES = Buffer.alloc(0);

interface Outcome {
  readonly status: number;
  readonly output: Buffer;
}

type LineSink = (line: string) => unknown;

class ProcessLogger {
  constructor(
    readonly out: LineSink,
    readonly err: LineSink = out,
  ) {}
}

const TERMINAL = new ProcessLogger(
  (line) => printOut(`${line}\n`),
  (line) => printErr(`${line}\n`),
);

class ProcessBuilder {
  constructor(
    private readonly description: string,
    private readonly run: (input: Buffer, logger: ProcessLogger) => Outcome,
  ) {}

  '!'(logger = TERMINAL): number {
    const { status, output } = this.run(NO_BYTES, logger);
    for (const line of linesOf(output.toString())) logger.out(line);
    return status;
  }

  '!!'(logger = TERMINAL): string {
    return this.lines(logger)
      .map((line) => `${line}\n`)
      .join('');
  }

  lazyLines(logger = TERMINAL): LazyList<string> {
    return emptyLazyList.buildAny(this.lines(logger));
  }

  'lazyLines_!'(logger = TERMINAL): LazyList<string> {
    return emptyLazyList.buildAny(linesOf(this.run(NO_BYTES, logger).output.toString()));
  }

  '#|'(next: ProcessBuilder): ProcessBuilder {
    return new ProcessBuilder(this.joinedBy('#|', next), (input, logger) =>
      next.run(this.run(input, logger).output, logger),
    );
  }

  '#&&'(next: ProcessBuilder): ProcessBuilder {
    return this.followedBy('#&&', next, (status) => status === 0);
  }

  '#||'(next: ProcessBuilder): ProcessBuilder {
    return this.followedBy('#||', next, (status) => status !== 0);
  }

  '###'(next: ProcessBuilder): ProcessBuilder {
    return this.followedBy('###', next, () => true);
  }

  '#>'(file: FileName, appends = false): ProcessBuilder {
    return new ProcessBuilder(this.joinedBy('#|', file), (input, logger) => {
      const { status, output } = this.run(input, logger);
      const target = new FileOutputStream(file, appends);
      target.put(output);
      target.close();
      return { status, output: NO_BYTES };
    });
  }

  '#>>'(file: FileName): ProcessBuilder {
    return this['#>'](file, true);
  }

  '#<'(file: FileName): ProcessBuilder {
    return new ProcessBuilder(this.joinedBy('#<', file), (_, logger) =>
      this.run(new FileInputStream(file).takeAll(), logger),
    );
  }

  toString(): string {
    return this.description;
  }

  private lines(logger: ProcessLogger): string[] {
    const { status, output } = this.run(NO_BYTES, logger);
    if (status !== 0) throw new RuntimeException(`Nonzero exit value: ${status}`);
    return linesOf(output.toString());
  }

  private joinedBy(operator: string, next: FileName): string {
    return ` ( ${this.description} ${operator} ${next.toString()} ) `;
  }

  private followedBy(
    operator: string,
    next: ProcessBuilder,
    goesOn: (status: number) => boolean,
  ): ProcessBuilder {
    return new ProcessBuilder(this.joinedBy(operator, next), (input, logger) => {
      const first = this.run(input, logger);
      if (!goesOn(first.status)) return first;
      const { status, output } = next.run(NO_BYTES, logger);
      return { status, output: Buffer.concat([first.output, output]) };
    });
  }
}

/** Quotes keep words together. No shell sees the text. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

function processOf(
  command: string | Iterable<string>,
  folder?: FileName,
  variables: Tuple2<string, string>[] = [],
): ProcessBuilder {
  const words = typeof command === 'string' ? wordsOf(command) : [...command];
  return new ProcessBuilder(`[${words.join(', ')}]`, (input, logger) => {
    const [program = '', ...args] = words;
    const cannotRun = (): Error =>
      new IOException(`Cannot run program "${program}": error=2, No such file or directory`);
    if (program === '' || words.some((word) => word.includes('\0'))) throw cannotRun();
    const env = { ...process.env, ...Object.fromEntries(variables.map(({ _1, _2 }) => [_1, _2])) };
    const result = spawnSync(program, args, {
      input,
      env,
      cwd: folder?.toString(),
      maxBuffer: Infinity,
    });
    if (result.stdout === null) throw cannotRun();
    for (const line of linesOf(result.stderr.toString())) logger.err(line);
    return { status: result.status ?? 128, output: result.stdout };
  });
}

const PACKAGE = 'scala.sys.process';
registerClass(`${PACKAGE}.ProcessBuilder`, ProcessBuilder, { serializable: false });
registerClass(`${PACKAGE}.ProcessLogger`, ProcessLogger, { serializable: false });
registerObject(`${PACKAGE}.package`, { processOf });
registerObject(`${PACKAGE}.Process`, { apply: processOf });
registerObject(`${PACKAGE}.ProcessLogger`, {
  apply: (out: LineSink, err?: LineSink) => new ProcessLogger(out, err),
});
