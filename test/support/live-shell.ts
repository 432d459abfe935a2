/** Runs the built commands without blocking, so that a test's own servers can answer them. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { binFolder, type RunOptions } from './shell.js';

export interface LiveOptions extends RunOptions {
  /** Runs once, when the output first holds the line `NOW`. */
  onCue?(shell: ChildProcess): unknown;
}

/** Scala, and what it must print or give. An exception gives its class and message. */
export type Check = readonly [code: string, expected: string | RegExp];

/** Scala that gives the cue, and waits until `onCue` has finished. */
export const PAUSE_FOR_CUE =
  '{ println("NOW"); while (!new java.io.File(sys.env("HOME"), "resume").exists) Thread.sleep(10) }';

const SEPARATOR = '-- next check --';
const REPORT = `def report(body: => Any): Unit =
  try body match { case () => (); case result => println(result) } catch { case e: Throwable => println(e) }`;
/** The machine's own logins and clusters must play no part. */
const FOREIGN_SETTING = /^(AWS_|HADOOP_|YARN_|PG|SPARK_(HOME|CONF_DIR)$)/;

export async function runLive(command: string, input: string, options: LiveOptions = {}) {
  const home = mkdtempSync(join(tmpdir(), 'sparklet-test-'));
  const inherited = Object.entries(process.env).filter(([name]) => !FOREIGN_SETTING.test(name));
  const own = {
    HOME: home,
    TZ: 'America/Los_Angeles',
    NO_COLOR: '1',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  const args = ['-c', 'exec "$@" 2>&1', 'sh', join(binFolder, command), ...(options.args ?? [])];
  const env = { ...Object.fromEntries(inherited), ...own, ...options.env };
  const shell = spawn('sh', args, {
    cwd: options.cwd ?? home,
    env,
    timeout: 580_000,
    killSignal: 'SIGKILL',
  });
  let output = '';
  let cued: Promise<void> | undefined;
  async function answerCue(): Promise<void> {
    await options.onCue?.(shell);
    writeFileSync(join(home, 'resume'), '');
  }
  shell.stdout.setEncoding('utf8').on('data', (text) => {
    output += text;
    if (/^NOW$/m.test(output)) cued ??= answerCue();
  });
  shell.stdin.on('error', () => {}).end(input);
  const [status] = await once(shell, 'close');
  await cued;
  rmSync(home, { recursive: true, force: true });
  return { output, status };
}

/** Runs `setUp` and then each check in one shell. Gives all that the checks printed. */
export async function checkScala(
  setUp: string,
  checks: readonly Check[],
  options?: LiveOptions,
): Promise<string> {
  const entries = checks.map(([code]) => `println("${SEPARATOR}")\nreport {\n${code}\n}`);
  const { output } = await runLive(
    'spark-shell',
    [REPORT, setUp, ...entries, ''].join('\n'),
    options,
  );
  const [before, ...printed] = output.split(`${SEPARATOR}\n`);
  expect(before).not.toMatch(/error: |Exception/);
  checks.forEach(([code, expected], index) => {
    const actual = printed[index]?.trim();
    if (typeof expected === 'string') expect.soft(actual, code).toBe(expected);
    else expect.soft(actual, code).toMatch(expected);
  });
  return printed.join('');
}

/** Scala that defines `rows(df)`: each row on one line, in a fixed order. */
export const ROWS =
  'def rows(df: org.apache.spark.sql.Dataset[_]) = df.toDF.collect().map(_.toString).sorted.mkString(" ")';

export function confArguments(
  settings: Readonly<Record<string, string | number | boolean>>,
): string[] {
  return Object.entries(settings).flatMap(([key, value]) => ['--conf', `${key}=${value}`]);
}
