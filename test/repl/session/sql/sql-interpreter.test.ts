import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder, runSql } from '../../../support/shell.js';

test('piped input carries on after an error, and a semicolon in a string or a comment is safe', () => {
  const input =
    "select ';' -- a; b\n, ${n};\nselect 1 / 0; select\n2;\n-- only a comment\nselect 3";
  const { output, status } = runSql(input, { args: ['--hivevar', 'n=7'] });
  expect(output).toMatch(/^;\t7\n\[DIVIDE_BY_ZERO\] .*\n2\n3\n$/);
  expect(status).toBe(1);
});

test('-e stops at the first error, also one in a sourced file', () => {
  const { output, status } = inScratchFolder((cwd) => {
    writeFileSync(
      join(cwd, 'more.sql'),
      "select 'sourced'; select raise_error('stop'); select 'late';",
    );
    return runSql('', { cwd, args: ['-e', "source more.sql; select 'later'"] });
  });
  expect(output).toBe('sourced\n[USER_RAISED_EXCEPTION] stop\n');
  expect(status).toBe(1);
});

test('a result past spark.driver.maxResultSize is an error, and quit ends the input', () => {
  const input = 'select id from range(1000000000000); select 1;\nquit;\nselect 2;\n';
  const { output } = runSql(input, { args: ['--conf', 'spark.driver.maxResultSize=1m'] });
  expect(output).toMatch(
    /^org\.apache\.spark\.SparkException: .*spark\.driver\.maxResultSize.*\n1\n$/,
  );
});

test('variables come from --hivevar, -d and --hiveconf, which also turns the header on', () => {
  const variables = ['--hivevar', 'a=1', '-d', 'b=2', '--hiveconf', 'c=3'];
  const header = ['--hiveconf', 'hive.cli.print.header=true'];
  const args = [...variables, ...header, '-e', 'SELECT ${a} + ${hivevar:b} + ${hiveconf:c} AS n'];
  expect(runSql('', { args })).toEqual({ output: 'n\n6\n', status: 0 });
});
