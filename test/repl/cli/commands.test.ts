import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseProperties } from '../../../src/repl/cli/configure.js';
import { binFolder, inScratchFolder, runCommand, runScala, runSql } from '../../support/shell.js';

describe('the command line', () => {
  test.each([
    ['spark-shell', ['--version'], 0, /^Sparklet [\d.]+, following Apache Spark 4\.3\.0\n$/],
    ['spark-sql', ['--help'], 0, /^Usage: spark-sql .*--hivevar/s],
    ['spark-shell', ['--bogus'], 2, /Unknown option --bogus/],
    ['spark-shell', ['--master', 'yarn'], 2, /set SPARK_HOME.*--remote/],
    ['spark-shell', ['--conf', 'novalue'], 2, /takes KEY=VALUE/],
    ['spark-submit', ['app.jar'], 2, /has no JVM.*sources/],
  ])('%s %j', (command, args, status, message) => {
    expect(runCommand(command, '', { args, env: { SPARK_HOME: '' } })).toEqual({
      status,
      output: expect.stringMatching(message),
    });
  });

  test('reads properties as Spark does', () => {
    const text = '# note\nspark.a   1\nspark.b=x \\u00e9 \nother 2\nspark.c: one\\\n  two';
    expect(parseProperties(text)).toEqual([
      ['spark.a', '1'],
      ['spark.b', 'x é'],
      ['spark.c', 'onetwo'],
    ]);
  });
});

describe('spark-shell with piped input', () => {
  test('takes settings and start-up files, and runs the commands', () =>
    inScratchFolder((cwd) => {
      writeFileSync(join(cwd, 'whole.scala'), 'val a = b + 1\ndef b: Int = 1\n');
      writeFileSync(join(cwd, 'lines.scala'), 'val c = List(a)\n  .map(_ * 5)\n');
      writeFileSync(join(cwd, 'my.conf'), 'spark.x file\nspark.y file\n');
      const args = [
        '--master',
        'local[3]',
        '--name=Mine',
        '--properties-file',
        'my.conf',
        '-c',
        'spark.y=flag',
      ];
      const input = [
        'println((sc.defaultParallelism, sc.appName, sc.getConf.get("spark.x"), spark.conf.get("spark.y")))',
        ':type c.sum / 2.0',
        ':sql SELECT 6 * 7',
        ':silent',
        'val quiet = 1',
        ':save saved.scala',
        ':q',
        'println("too late")',
      ];
      const result = runScala(input.join('\n'), {
        cwd,
        args: [...args, '-i', 'whole.scala', '-I', 'lines.scala'],
      });
      expect(result.status).toBe(0);
      expect(result.output.split('\n').filter(Boolean).slice(-4)).toEqual([
        'val c: List[Int] = List(10)',
        '(3,Mine,file,flag)',
        'Double',
        '42',
      ]);
      expect(readFileSync(join(cwd, 'saved.scala'), 'utf8')).toContain(
        ':sql\nSELECT 6 * 7;\n:scala\nval quiet = 1\n',
      );
    }));

  test('carries on after errors, keeps its bindings and exits with 1', () => {
    const input = [
      'val n = 1',
      '{ println("ran"); n.nope }',
      'spark.sql("SELECT nope")',
      ':load absent',
      ':zap',
      'n + 1',
    ];
    const { output, status } = runScala(input.join('\n'));
    expect(status).toBe(1);
    expect(output).toMatch(/error: .*nope.*\n.*n\.nope.*\n *\^/);
    expect(output).toMatch(/AnalysisException: \[UNRESOLVED_COLUMN/);
    expect(output).toContain('FileNotFoundException: absent');
    expect(output).not.toMatch(/^ran$/m);
    expect(output).toMatch(/Int = 2\n+$/);
  });

  test('ends quietly when its reader goes away', () => {
    const input = 'while (true) println("y")';
    const result = spawnSync('sh', ['-c', '"$0" | head -n 1', join(binFolder, 'spark-shell')], {
      input,
      encoding: 'utf8',
      timeout: 60_000,
    });
    expect(result).toMatchObject({ stdout: 'y\n', stderr: '', status: 0 });
  });
});

describe('spark-sql', () => {
  const statements = "SELECT 'a;b', ${n}; -- no; more\nSELECT nope; SELECT 2;";

  test('stops at the first error with -e, after its -i file', () =>
    inScratchFolder((cwd) => {
      writeFileSync(join(cwd, 'first.sql'), 'SELECT 0');
      const { output, status } = runSql('', {
        cwd,
        args: ['-i', 'first.sql', '-d', 'n=7', '-e', statements],
      });
      expect(status).toBe(1);
      expect(output).toMatch(/^0\na;b\t7\n\[UNRESOLVED_COLUMN/);
      expect(output).not.toMatch(/^2$/m);
    }));

  test('carries on with piped input', () => {
    const { output, status } = runSql(statements, { args: ['--hivevar', 'n=7'] });
    expect(status).toBe(1);
    expect(output).toMatch(/^a;b\t7\n\[UNRESOLVED_COLUMN.*\n2\n$/s);
  });

  test('refuses a database that does not exist', () => {
    const { output, status } = runSql('', { args: ['--database', 'absent', '-e', 'SELECT 1'] });
    expect([status, output]).toEqual([1, expect.stringMatching(/^\[SCHEMA_NOT_FOUND\]/)]);
  });
});

test('a piped transcript runs without its prompts and its old output', () => {
  const transcript =
    'scala> val n = List(1,\n     | 2).sum\nn: Int = 9\n\nscala> n + 1\nres0: Int = 10\n';
  expect(runScala(transcript)).toEqual({
    output: 'val n: Int = 3\nval res0: Int = 4\n',
    status: 0,
  });
});

test("Spark's exceptions can be caught as SparkThrowable", () => {
  const entry =
    'try spark.sql("SELEC") catch { case e: org.apache.spark.SparkThrowable => e.getCondition }';
  expect(runScala(entry).output).toContain('= PARSE_SYNTAX_ERROR');
});
